"""Loads YAML into typed structures, and reports each mistake with its file, line and cause.

Every scalar stays text until the target type asks for more, because YAML's own guesses read the hex
`010` as 8, `00` as 0 and `no` as false.
"""

import datetime
import re
from pathlib import Path
from typing import Any, Generic, TypeVar

import msgspec
import msgspec.inspect as types
import yaml

from nfcspec.errors import UsageError, suggest
from nfcspec.files import read_text

MAX_DEPTH = 40
MAX_NODES = 1_000_000

T = TypeVar("T")
KeyPath = tuple[str | int, ...]

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_BOOLEANS = {"true": True, "yes": True, "false": False, "no": False}
_SCALARS = (
    (types.IntType, int, "a whole number"),
    (types.FloatType, float, "a number"),
    (types.DateType, datetime.date, "a date such as 2027-01-31"),
)
_INDENT_TABS = re.compile(r"^ *\t[ \t]*", re.MULTILINE)


class YamlFile(Generic[T]):
    """The content of one file, with the line of every key."""

    def __init__(self, path: Path, shape: type[T], version: int | None = None) -> None:
        """`version` is the newest `format:` that the caller understands."""
        self.path = path
        self.lines: dict[KeyPath, int] = {}
        text = read_text(path)
        # YAML forbids indenting with tabs, so they are read at the first usual width that makes sense.
        errors = []
        for width in (2, 4, 8) if _INDENT_TABS.search(text) else (0,):
            try:
                self.content: T = self._read(_expand_indents(text, width), shape, version)
                return
            except UsageError as error:
                errors.append((len(self.lines), error))
        raise max(errors, key=lambda tried: tried[0])[1]

    def _read(self, text: str, shape: type[T], version: int | None) -> Any:
        self.lines, self._nodes = {}, 0
        root = self._compose(text)
        if version is not None:
            self._check_version(root, version)
        return self._convert(root, types.type_info(shape), ())

    def error(self, keys: KeyPath, cause: str) -> UsageError:
        """An error located at `keys`, or at the nearest key above that the file has."""
        while keys and keys not in self.lines:
            keys = keys[:-1]
        return UsageError(f"{self.path}:{self.lines.get(keys, 1)}: {cause}")

    def _at(self, node: yaml.Node, cause: str) -> UsageError:
        return UsageError(f"{self.path}:{node.start_mark.line + 1}: {cause}")

    def _compose(self, text: str) -> yaml.Node:
        try:
            self._check_depth(text)
            root: yaml.Node | None = yaml.compose(text, Loader=_Loader)
        except yaml.MarkedYAMLError as error:
            line = error.problem_mark.line + 1 if error.problem_mark else 1
            cause = ", ".join(part for part in (error.context, error.problem) if part)
            raise UsageError(f"{self.path}:{line}: not valid YAML: {cause}") from None
        except yaml.reader.ReaderError as error:
            line = text.encode()[: error.position].count(b"\n") + 1
            raise UsageError(f"{self.path}:{line}: not valid YAML: {error.reason}") from None
        if root is None:
            raise UsageError(f"{self.path}:1: the file is empty")
        return root

    def _check_depth(self, text: str) -> None:
        # The composer recurses in C, so deep nesting has to be refused before it runs.
        depth = 0
        for event in yaml.parse(text, Loader=_Loader):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            if depth > MAX_DEPTH:
                line = event.start_mark.line + 1 if event.start_mark else 1
                raise UsageError(f"{self.path}:{line}: nested deeper than the limit of {MAX_DEPTH} levels")

    def _check_version(self, root: yaml.Node, newest: int) -> None:
        pairs = root.value if isinstance(root, yaml.MappingNode) else []
        found = next((value for key, value in pairs if key.value == "format"), None)
        if found is None:
            raise self._at(root, f"the file must state its version, as in 'format: {newest}'")
        if found.value not in [str(number) for number in range(1, newest + 1)]:
            shown = found.value if isinstance(found, yaml.ScalarNode) else "?"
            raise self._at(found, f"format {shown} is unknown: this nfcspec reads formats up to {newest}")

    def _convert(self, node: yaml.Node, shape: types.Type, keys: KeyPath) -> Any:
        self._nodes += 1
        if self._nodes > MAX_NODES or len(keys) > MAX_DEPTH:
            raise self._at(node, f"aliases expand past the limit of {MAX_NODES} values or {MAX_DEPTH} levels")
        self.lines.setdefault(keys, node.start_mark.line + 1)
        name = next((repr(key) for key in reversed(keys) if isinstance(key, str)), "the file")
        shape = _choose(shape, node)
        if isinstance(shape, types.StructType):
            return self._convert_struct(node, shape, keys, name)
        if isinstance(shape, types.DictType):
            pairs = self._pairs(node, keys, name)
            return {key: self._convert(value, shape.value_type, (*keys, key)) for key, value in pairs.items()}
        if isinstance(shape, types.ListType):
            # One value stands for a list of one.
            values = node.value if isinstance(node, yaml.SequenceNode) else [node] if node.value else []
            return [self._convert(value, shape.item_type, (*keys, i)) for i, value in enumerate(values)]
        if not isinstance(node, yaml.ScalarNode):
            raise self._at(node, f"{name} must be a single value; quote it if it has ': ', '{{' or '['")
        return self._convert_scalar(node, shape, name)

    def _pairs(self, node: yaml.Node, keys: KeyPath, name: str) -> dict[str, yaml.Node]:
        if isinstance(node, yaml.ScalarNode) and not node.value:
            return {}
        if not isinstance(node, yaml.MappingNode):
            raise self._at(node, f"{name} must be made of 'key: value' lines")
        pairs: dict[str, yaml.Node] = {}
        for key, value in node.value:
            if not isinstance(key, yaml.ScalarNode):
                raise self._at(key, "a key must be plain text")
            if key.value in pairs:
                first = self.lines[(*keys, key.value)]
                raise self._at(key, f"repeated key {key.value!r}, first used on line {first}")
            self.lines[(*keys, key.value)] = key.start_mark.line + 1
            pairs[key.value] = value
        return pairs

    def _convert_struct(self, node: yaml.Node, shape: types.StructType, keys: KeyPath, name: str) -> Any:
        fields = {field.encode_name: field for field in shape.fields}
        values = {}
        for key, value in self._pairs(node, keys, name).items():
            if key not in fields:
                raise self.error((*keys, key), f"unknown key {key!r}; {suggest(key, fields)}")
            values[fields[key].name] = self._convert(value, fields[key].type, (*keys, key))
        for key, field in fields.items():
            if field.required and field.name not in values:
                raise self.error(keys, f"{name} lacks the key {key!r}")
        return shape.cls(**values)

    def _convert_scalar(self, node: yaml.ScalarNode, shape: types.Type, name: str) -> Any:
        text = node.value.strip()
        if isinstance(shape, types.LiteralType):
            choices = {str(value): value for value in shape.values}
            if text.lower() not in choices:
                raise self._at(node, f"{name} cannot be {text!r}; {suggest(text, choices)}")
            return choices[text.lower()]
        if isinstance(shape, types.BoolType):
            if text.lower() not in _BOOLEANS:
                raise self._at(node, f"{name} must be true or false, not {text!r}")
            return _BOOLEANS[text.lower()]
        for kind, target, wanted in _SCALARS:
            if isinstance(shape, kind):
                try:
                    return msgspec.convert(text, target, strict=False)
                except msgspec.ValidationError:
                    raise self._at(node, f"{name} must be {wanted}, not {text!r}") from None
        return text


def _expand_indents(text: str, width: int) -> str:
    return _INDENT_TABS.sub(lambda found: found[0].expandtabs(width), text)


def _choose(shape: types.Type, node: yaml.Node) -> types.Type:
    """The member of a union that fits the node's form."""
    while isinstance(shape, types.Metadata):
        shape = shape.type
    if not isinstance(shape, types.UnionType):
        return shape
    members = [_choose(member, node) for member in shape.types if not isinstance(member, types.NoneType)]
    mapping = isinstance(node, yaml.MappingNode)
    fitting = (m for m in members if isinstance(m, types.StructType | types.DictType) == mapping)
    return next(fitting, members[0])
