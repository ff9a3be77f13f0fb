"""Mends the text that the kernel's STEP writer gives: whole names, and the same bytes for the same model."""

import re
from itertools import count

_STYLES = b"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION"
_REFERENCE = re.compile(rb"#(\d+)")
_ENTITY = re.compile(rb"#(\d+)=([^;]*);")
_OCCURRENCE = re.compile(rb"(NEXT_ASSEMBLY_USAGE_OCCURRENCE\()\s*'\d+'(.*?;)(?=\n)", re.DOTALL)
_LINE_BREAK = re.compile(rb"\n *")


def tidied(content: bytes) -> bytes:
    content = _with_whole_strings(content.replace(b"\r\n", b"\n"))
    return _with_ordered_styles(_with_numbered_occurrences(content))


def _with_whole_strings(content: bytes) -> bytes:
    """The writer breaks a long string over lines, and a break inside an escape garbles the name when it is read."""
    pieces = content.split(b"'")
    pieces[1::2] = [quoted.replace(b"\n", b"") for quoted in pieces[1::2]]
    return b"'".join(pieces)


def _with_numbered_occurrences(content: bytes) -> bytes:
    """The writer counts them from the start of the process, not of the file."""
    numbers = count(1)
    return _OCCURRENCE.sub(
        lambda match: b"%s'%d'%s" % (match[1], next(numbers), _LINE_BREAK.sub(b"", match[2])), content
    )


def _with_ordered_styles(content: bytes) -> bytes:
    """The writer ends the file with each part's colours, in the order of their addresses in memory."""
    start, end = content.rindex(b"#", 0, content.index(_STYLES)), content.rindex(b"ENDSEC;")
    unwrapped = _LINE_BREAK.sub(b"", content[start:end]).replace(b" = ", b"=")
    entities = {int(number): text for number, text in _ENTITY.findall(unwrapped)}
    first = min(entities)
    renumbered: dict[int, int] = {}

    def references(number: int) -> list[int]:
        return [int(each) for each in _REFERENCE.findall(entities[number])]

    def visit(number: int) -> None:
        if number in entities and number not in renumbered:
            renumbered[number] = first + len(renumbered)
            for inner in references(number):
                visit(inner)

    def updated(reference: re.Match[bytes]) -> bytes:
        return b"#%d" % renumbered.get(int(reference[1]), int(reference[1]))

    # A part's styles end with a reference to its geometry, which is numbered in the order of the tree.
    parts = [number for number, text in entities.items() if text.startswith(_STYLES)]
    for number in (*sorted(parts, key=lambda number: references(number)[-1]), *entities):
        visit(number)
    lines = (b"#%d = %s;\n" % (new, _REFERENCE.sub(updated, entities[old])) for old, new in renumbered.items())
    return content[:start] + b"".join(lines) + content[end:]
