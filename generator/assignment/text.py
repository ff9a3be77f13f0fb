"""From a file, as Notepad saves it, to text."""

import codecs
import re
import unicodedata
from pathlib import Path

from generator.errors import Fault, InputError

LARGEST_FILE = 1_000_000

# UTF-32's little-endian mark starts with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_RUSSIAN_WINDOWS = "cp1251"
_RUSSIAN = re.compile("[А-яЁё«»№–—·°\u00a0]")
_LEAST_RUSSIAN_SHARE = 0.8
_SPACES = re.compile("[\u00a0\u2007\u2009\u202f]")
_INVISIBLE = re.compile("[\u00ad\u200b\ufeff]|\x1a\\s*\\Z")


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            content = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise InputError([Fault(str(path), _why_unreadable(path, error))]) from None
    if len(content) > LARGEST_FILE:
        raise InputError([Fault(str(path), "the file is over 1 MB; an assignment is a short text file")])
    try:
        return tidied(content.decode(_encoding(content)))
    except UnicodeDecodeError as error:
        problem = "this is not text in UTF-8, UTF-16 or Windows-1251; save the file as UTF-8"
        raise InputError([Fault(str(path), problem, content.count(b"\n", 0, error.start) + 1)]) from None


def tidied(text: str) -> str:
    """The same text with one kind of line end, one kind of space, and «й» as one character."""
    text = re.sub(r"\r+\n?", "\n", unicodedata.normalize("NFC", text))
    return _SPACES.sub(" ", _INVISIBLE.sub("", text))


def _why_unreadable(path: Path, error: OSError) -> str:
    if path.is_dir():
        return "this is a folder; give an assignment file"
    if not isinstance(error, FileNotFoundError):
        return f"the file cannot be read ({error.strerror})"
    with_hidden_suffix = Path(f"{path}.txt")
    if with_hidden_suffix.is_file():
        return f"no such file, but there is {with_hidden_suffix.name}: Notepad has added .txt to the name"
    return "no such file; `kulman new` writes one to start from"


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    if b"\0" in content:
        # Keys are Latin, so UTF-16 with no mark shows its byte order by where the zeros stand.
        return "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        # Damaged UTF-8 or another code page would decode as well, but to nonsense: that is left to fail as UTF-8.
        beyond_ascii = [character for character in content.decode(_RUSSIAN_WINDOWS, "replace") if character > "~"]
        if len(_RUSSIAN.findall("".join(beyond_ascii))) >= _LEAST_RUSSIAN_SHARE * len(beyond_ascii):
            return _RUSSIAN_WINDOWS
    return "utf-8"
