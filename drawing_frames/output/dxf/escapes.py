"""Keeps text as it was typed, where DXF would read control codes in it."""

import re

from drawing_frames.lettering.metrics import printable

_PERCENTS = re.compile(r"%{2,}|%(?=[⌀<])")
_UNICODE_CODE = re.compile(r"\\(?=[UuMm]\+|P|~)")
_CODE = re.compile(r"%%[%cCdDpP]|\^ |\\U\+[0-9A-Fa-f]{4}")
_MEANINGS = {"%%%": "%", "%%c": "⌀", "%%d": "°", "%%p": "±", "^ ": "^"}


def to_text(text: str) -> str:
    """For a TEXT entity."""
    return _with_codes(_UNICODE_CODE.sub(r"\\U+005C", printable(text)))


def to_mtext(text: str) -> str:
    """For an MTEXT entity or a dimension, where `<>` would stand for the measurement."""
    return _with_codes(re.sub(r"[\\{}]", r"\\\g<0>", printable(text)).replace("<>", "<{}>"))


def from_text(text: str) -> str:
    return _CODE.sub(lambda code: _MEANINGS.get(code[0].lower()) or chr(int(code[0][3:], 16)), text)


def _with_codes(text: str) -> str:
    """The diameter sign goes as its code, which any font can show."""
    return _PERCENTS.sub(lambda run: "%%%" * len(run[0]), text).replace("^", "^ ").replace("⌀", "%%c")
