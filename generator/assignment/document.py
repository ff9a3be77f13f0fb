"""From YAML to a tree of plain text that remembers its lines.

No value is given a type here, so a group `0412` and an author `No` stay as they were typed.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field

import yaml

from generator.errors import Fault, InputError

Tree = str | list["Tree"] | dict[str, "Tree"]
KeyPath = tuple[str | int, ...]

DEEPEST_NESTING = 20

_KEY_WITH_NO_SPACE = re.compile(r"^( *(?:- +)?[A-Za-z_][\w.]* *):(?=\S)", re.MULTILINE)
_INDENT = re.compile(r"^ +(?=[\w-])", re.MULTILINE)
_SYNTAX_ADVICE = "Write one `key: value` on each line, indent alike, and put text with a colon in quotes"


@dataclass
class Document:
    """`places` gives the source and line of each key; `faults` are those found so far."""

    source: str
    tree: dict[str, Tree] = field(default_factory=dict)
    places: dict[KeyPath, tuple[str, int | None]] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)

    def fault(self, path: KeyPath, problem: str) -> Fault:
        """A fault at a key; for a key that is missing, at the nearest that holds it."""
        known = (path[:length] for length in range(len(path), 0, -1) if path[:length] in self.places)
        source, line = self.places.get(next(known, ()), (self.source, None))
        key = ": ".join(step if isinstance(step, str) else f"item {step + 1}" for step in path)
        return Fault(source, problem, line, key)

    def override(self, path: tuple[str, ...], value: str, source: str) -> None:
        branch = self.tree
        for depth, key in enumerate(path[:-1], 1):
            inner = branch.get(key)
            if not isinstance(inner, dict):
                if inner:
                    self.faults.append(self.fault(path[:depth], "must hold indented `key: value` lines"))
                inner = branch[key] = {}
            branch = inner
        branch[path[-1]] = value
        self.places[path] = source, None


def parse(text: str, source: str) -> Document:
    indent = min(map(len, _INDENT.findall(text)), default=2)
    text = _KEY_WITH_NO_SPACE.sub(r"\1: ", text.expandtabs(indent))
    try:
        _refuse_expansion(text, source)
        root = yaml.compose(text, yaml.BaseLoader)
    except yaml.MarkedYAMLError as error:
        raise InputError([_syntax_fault(error, source)]) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise InputError([Fault(source, "a control character; is this a text file?", line)]) from None
    if not isinstance(root, yaml.MappingNode):
        raise InputError([Fault(source, "no `key: value` lines; `kulman new` writes a file to start from", 1)])
    document = Document(source)
    document.tree = _mapping(root, (), document)
    return document


def _syntax_fault(error: yaml.MarkedYAMLError, source: str) -> Fault:
    # An unclosed bracket or quote is noticed far below the line that has to be mended.
    opened_earlier = error.context_mark and "block" not in (error.context or "")
    mark = error.context_mark if opened_earlier else error.problem_mark
    problem = ", ".join(filter(None, (error.context, error.problem)))
    return Fault(source, f"broken YAML ({problem}). {_SYNTAX_ADVICE}", mark.line + 1 if mark else None)


def _refuse_expansion(text: str, source: str) -> None:
    depth = 0
    for event in yaml.parse(text, yaml.BaseLoader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if isinstance(event, yaml.AliasEvent):
            problem = "an alias (*name) is not allowed; write the value out, or put it in quotes"
        elif depth > DEEPEST_NESTING:
            problem = f"nested deeper than {DEEPEST_NESTING} levels"
        else:
            continue
        raise InputError([Fault(source, problem, event.start_mark.line + 1 if event.start_mark else None)])


def _tree(node: yaml.Node, path: KeyPath, document: Document) -> Tree:
    if isinstance(node, yaml.MappingNode):
        return _mapping(node, path, document)
    if isinstance(node, yaml.SequenceNode):
        for index, item in enumerate(node.value):
            document.places[(*path, index)] = document.source, item.start_mark.line + 1
        return [_tree(item, (*path, index), document) for index, item in enumerate(node.value)]
    return " ".join(node.value.split())


def _mapping(node: yaml.MappingNode, path: KeyPath, document: Document) -> dict[str, Tree]:
    mapping: dict[str, Tree] = {}
    for key_node, value_node in _with_decimal_commas(node):
        line = key_node.start_mark.line + 1
        if not isinstance(key_node, yaml.ScalarNode):
            document.faults.append(Fault(document.source, f"a key must be a word. {_SYNTAX_ADVICE}", line))
            continue
        key = key_node.value.strip().lower()
        if key in mapping:
            first = document.places[(*path, key)][1]
            document.faults.append(Fault(document.source, f"given twice, first on line {first}; keep one", line, key))
            continue
        document.places[(*path, key)] = document.source, line
        mapping[key] = _tree(value_node, (*path, key), document)
    return mapping


def _with_decimal_commas(node: yaml.MappingNode) -> list[tuple[yaml.Node, yaml.Node]]:
    """YAML reads `{time: 0,5}` as `time: 0` and a key `5`; this joins the halves again."""
    pairs: list[tuple[yaml.Node, yaml.Node]] = []
    for key, value in node.value:
        before = pairs[-1][1] if pairs and node.flow_style else None
        if (
            isinstance(before, yaml.ScalarNode)
            and isinstance(key, yaml.ScalarNode)
            and value.value == ""
            and key.start_mark.index == before.end_mark.index + 1
            and (before.value[-1:] + key.value[:1]).isdigit()
        ):
            before.value += f",{key.value}"
        else:
            pairs.append((key, value))
    return pairs
