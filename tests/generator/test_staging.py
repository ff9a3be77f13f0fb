import errno
import json
from pathlib import Path

import pytest

from generator.building import staging
from generator.building.staging import staged
from generator.errors import BuildError

OLD = {"index.html": "old", "sheets/a.dxf": "old a", "sheets/b.dxf": "old b"}
NEW = {"index.html": "new", "sheets/a.dxf": "new a", "sheets/c.dxf": "new c"}


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


def swap_in(folder, files, whole_set=True):
    with staged(folder) as stage:
        write(stage.files, files)
        return stage.commit(whole_set)


def visible(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and ".kulman" not in path.parts)
    return {path.relative_to(folder).as_posix(): path.read_text(encoding="utf-8") for path in files}


def fail_at_move(monkeypatch, number, error):
    moves, replace = iter(range(1000)), Path.replace

    def failing(source, target):
        if next(moves) == number:
            raise error
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", failing)


@pytest.fixture
def folder(tmp_path):
    swap_in(tmp_path / "мой набор", OLD)
    return tmp_path / "мой набор"


def test_a_new_set_retires_old_files_and_leaves_foreign_ones(folder):
    foreign = {"notes.txt": "mine", "sheets/mine.dxf": "mine"}
    write(folder, foreign)
    swap_in(folder, NEW)
    assert visible(folder) == NEW | foreign


def test_one_part_leaves_the_rest_of_the_set_and_its_record(folder):
    swap_in(folder, {"sheets/a.dxf": "new a"}, whole_set=False)
    assert visible(folder) == OLD | {"sheets/a.dxf": "new a"}
    assert swap_in(folder, NEW) == []
    assert visible(folder) == NEW


def test_a_foreign_file_of_the_same_name_stops_the_build(tmp_path):
    write(tmp_path, {"index.html": "my site"})
    with pytest.raises(BuildError, match=r"index\.html was not written by Kulman"):
        swap_in(tmp_path, NEW)
    assert [path.name for path in tmp_path.iterdir()] == ["index.html"]
    assert visible(tmp_path) == {"index.html": "my site"}


def test_edited_files_are_kept_each_time(folder):
    for edit in ("first edit", "second edit"):
        write(folder, {"sheets/a.dxf": edit})
        (kept,) = swap_in(folder, NEW)
        assert kept.read_text(encoding="utf-8") == edit
    assert visible(folder) == NEW | {"edited/sheets/a-1.dxf": "first edit", "edited/sheets/a-2.dxf": "second edit"}


@pytest.mark.parametrize("move", range(7))
@pytest.mark.parametrize(
    "error", [PermissionError(errno.EACCES, "in use"), KeyboardInterrupt()], ids=["locked", "ctrl-c"]
)
def test_a_swap_that_stops_at_any_move_is_undone(folder, monkeypatch, move, error):
    fail_at_move(monkeypatch, move, error)
    with pytest.raises((BuildError, KeyboardInterrupt)):
        swap_in(folder, NEW)
    assert visible(folder) == OLD
    assert swap_in(folder, NEW) == []


def test_the_next_build_mends_a_swap_that_was_killed(folder, monkeypatch):
    move_all = staging._move_all

    def killed(moves):
        move_all(moves[:-1])
        raise SystemExit

    with monkeypatch.context() as patch, pytest.raises(SystemExit):
        patch.setattr(staging, "_move_all", killed)
        swap_in(folder, NEW)
    assert swap_in(folder, OLD) == []
    assert visible(folder) == OLD


@pytest.mark.parametrize(
    ("code", "words"), [(errno.ENOSPC, "is full"), (errno.EACCES, r"a\.dxf is open in another program")]
)
def test_a_full_disk_and_a_locked_file_are_named(folder, monkeypatch, code, words):
    fail_at_move(monkeypatch, 1, OSError(code, "refused", str(folder / "sheets/a.dxf")))
    with pytest.raises(BuildError, match=words):
        swap_in(folder, NEW)


def test_a_failed_first_build_leaves_no_folder(tmp_path):
    with pytest.raises(ZeroDivisionError), staged(tmp_path / "out" / "hoist") as stage:
        write(stage.files, NEW)
        raise ZeroDivisionError
    assert not list(tmp_path.iterdir())


def test_a_second_build_into_the_folder_is_turned_away(tmp_path):
    with staged(tmp_path / "set") as stage:
        write(stage.files, NEW)
        with pytest.raises(BuildError, match="Another build"):
            swap_in(tmp_path / "set", OLD)
        stage.commit(whole_set=True)
    assert visible(tmp_path / "set") == NEW


def test_a_file_in_place_of_the_folder_is_named(tmp_path):
    write(tmp_path, {"set": "a file"})
    with pytest.raises(BuildError, match="A file stands where"):
        swap_in(tmp_path / "set", NEW)


def test_a_damaged_manifest_cannot_reach_outside_the_folder(folder):
    write(folder.parent, {"thesis.docx": "mine"})
    write(folder, {".kulman/incoming.json": json.dumps({"files": {"../thesis.docx": ""}})})
    swap_in(folder, NEW)
    assert (folder.parent / "thesis.docx").exists()
