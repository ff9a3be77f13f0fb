"""Puts a finished set into its folder, all of it or none, and touches nothing that Kulman did not write.

The folder's `.kulman/manifest.json` lists Kulman's own files with their hashes. A file that has been edited
since is moved to `edited/` before it is replaced.
"""

import errno
import hashlib
import json
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path, PurePosixPath

from filelock import FileLock, Timeout

from generator.errors import BuildError

EDITED = "edited"
_OWN = ".kulman"
_MANIFEST = "manifest.json"
# Stands from just before a swap until its end, so that the files of a swap that was killed are still known as ours.
_INCOMING = "incoming.json"
_MANIFEST_FORMAT = 1


class Stage:
    """New files go into `files`, and `commit` swaps them in. `scratch` is thrown away."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._own = folder / _OWN
        self._work = self._own / "work"
        self.files, self.scratch, self._replaced = (self._work / name for name in ("new", "scratch", "old"))

    def open(self) -> None:
        self.close()
        self.files.mkdir(parents=True)
        self.scratch.mkdir()

    def close(self) -> None:
        shutil.rmtree(self._work, ignore_errors=True)

    def refuse_foreign(self, names: list[str]) -> None:
        """Raise `BuildError` if any of these files is there and is not Kulman's."""
        own = self._own_hashes()
        if foreign := [name for name in names if (self.folder / name).is_dir() or self._is_foreign(name, own)]:
            raise BuildError(
                f"{self.folder / foreign[0]} was not written by Kulman, so it will not be replaced. "
                "Move it, or name another folder with -o."
            )

    def commit(self, whole_set: bool) -> list[Path]:
        """Swap the new files in, and return where edited ones were kept. A whole set also retires old files."""
        new = {path.relative_to(self.files).as_posix(): _hash(path) for path in _files_in(self.files)}
        self.refuse_foreign(list(new))
        own = self._own_hashes()
        outgoing = [name for name in own if (whole_set or name in new) and (self.folder / name).is_file()]
        kept = {name: self._free_place(name) for name in outgoing if _hash(self.folder / name) not in own[name]}
        manifest = new if whole_set else {**read_manifest(self.folder), **new}
        _write_manifest(self._work / _MANIFEST, manifest)
        _write_manifest(self._own / _INCOMING, {**_read_manifest(self._own / _INCOMING), **new})
        _move_all(
            [(self.folder / name, kept.get(name, self._replaced / name)) for name in outgoing]
            + [(self.files / name, self.folder / name) for name in new]
            + [(self._work / _MANIFEST, self._own / _MANIFEST)]
        )
        (self._own / _INCOMING).unlink()
        return list(kept.values())

    def _own_hashes(self) -> dict[str, set[str]]:
        hashes: dict[str, set[str]] = {}
        for listing in (_MANIFEST, _INCOMING):
            for name, digest in _read_manifest(self._own / listing).items():
                hashes.setdefault(name, set()).add(digest)
        return hashes

    def _is_foreign(self, name: str, own: dict[str, set[str]]) -> bool:
        return name not in own and (self.folder / name).exists()

    def _free_place(self, name: str) -> Path:
        path = self.folder / EDITED / name
        places = (path.with_stem(f"{path.stem}-{number}") for number in count(1))
        return next(place for place in places if not place.exists())


@contextmanager
def staged(folder: Path) -> Iterator[Stage]:
    """A stage inside `folder`. File errors become `BuildError`; a failure leaves no new folder behind."""
    own = folder / _OWN
    try:
        created = [path for path in (own, *own.parents) if not path.exists()]
        own.mkdir(parents=True, exist_ok=True)
        stage = Stage(folder)
        try:
            with FileLock(own / "lock", timeout=0):
                try:
                    stage.open()
                    yield stage
                finally:
                    stage.close()
        except Timeout:
            raise BuildError(f"Another build is writing to {folder}. Wait for it, or name another with -o.") from None
        finally:
            if created and not (own / _MANIFEST).exists():
                _remove_unused(created)
    except OSError as error:
        raise BuildError(_explained(error, folder)) from error


def read_manifest(folder: Path) -> dict[str, str]:
    """The hash of each file that Kulman wrote there; nothing if the manifest is missing or damaged."""
    return _read_manifest(folder / _OWN / _MANIFEST)


def _read_manifest(path: Path) -> dict[str, str]:
    try:
        files = json.loads(path.read_text(encoding="utf-8"))["files"]
        return {name: str(digest) for name, digest in files.items() if _stays_inside(name)}
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return {}


def _write_manifest(path: Path, files: dict[str, str]) -> None:
    manifest = {"format": _MANIFEST_FORMAT, "files": dict(sorted(files.items()))}
    path.write_text(json.dumps(manifest, indent=1) + "\n", encoding="utf-8", newline="\n")


def _stays_inside(name: str) -> bool:
    return not (name.startswith("/") or ".." in PurePosixPath(name).parts or set(name) & set(":\\"))


def _files_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file())


def _hash(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    """Make every move, or undo those made."""
    started = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            started.append((source, target))
            source.replace(target)
    except BaseException:
        for source, target in reversed(started):
            if not source.exists():
                target.replace(source)
        raise


def _remove_unused(created: list[Path]) -> None:
    """Take back the folders made for a build that failed, the innermost first."""
    own = created[0]
    with suppress(OSError):
        for name in ("lock", _INCOMING):
            (own / name).unlink(missing_ok=True)
        for folder in created:
            folder.rmdir()


def _explained(error: OSError, folder: Path) -> str:
    names = [Path(name) for name in (error.filename, error.filename2) if name]
    place = next((name for name in names if _OWN not in name.parts), folder)
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return f"The disk that holds {folder} is full. Free some space and build again."
    if isinstance(error, PermissionError):
        return f"{place} is open in another program, or is read-only. Close it, or name another folder with -o."
    if isinstance(error, NotADirectoryError | FileExistsError):
        return f"A file stands where the folder {place} should be. Name another folder with -o."
    return f"{place} cannot be written: {error.strerror or error}."
