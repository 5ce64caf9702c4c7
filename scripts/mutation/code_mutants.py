"""The mutants that mutmut's operators make of the reference's readers and chip."""

import ast
import collections
import contextlib
import dataclasses
import itertools
import re
from collections.abc import Iterator
from pathlib import Path

import libcst as cst
from libcst.metadata import MetadataWrapper, WhitespaceInclusivePositionProvider
from mutmut.mutation.file_mutation import MutationVisitor
from mutmut.mutation.mutators import mutation_operators
from mutmut.mutation.pragma_handling import get_ignored_lines

ROOT = Path(__file__).resolve().parents[2]
REFERENCE = ROOT / "src" / "nfcspec" / "reference"
PACKAGES = ("acr122", "pn532")
TOP_LEVEL = "(module)"
_CONTEXT = 3
_TOKEN = re.compile(r"\s?(?:\w+|[<>=!/+*|&^-]+|\S)")


@dataclasses.dataclass(frozen=True)
class Mutant:
    file: str
    """Below the reference's folder, as in `acr122/slot.py`."""
    function: str
    change: str
    """The code around it, with `«before → after»` inside. It holds no line number, so it survives edits."""
    line: int
    source: str = dataclasses.field(repr=False, compare=False)
    """The whole file, mutated."""

    @property
    def key(self) -> str:
        return f"{self.file} {self.function}: {self.change}"


class _Visitor(MutationVisitor):
    def _skip_node_and_children(self, node: cst.CSTNode) -> bool:
        """mutmut's own runner cannot switch a property or a context manager. Ours can."""
        return not isinstance(node, cst.FunctionDef) and bool(super()._skip_node_and_children(node))


def source_files() -> list[str]:
    paths = (path for package in PACKAGES for path in sorted((REFERENCE / package).glob("*.py")))
    return [path.relative_to(REFERENCE).as_posix() for path in paths]


def read_source(file: str) -> str:
    return (REFERENCE / file).read_text(encoding="utf-8")


def mutants_of(file: str, source: str) -> list[Mutant]:
    tree, seen, mutants = ast.parse(source), collections.Counter[tuple[str, str]](), []
    for line, mutated in _mutations(file, source):
        function, change = _function_at(tree, line), _describe(source, mutated)
        seen[function, change] += 1
        if seen[function, change] > 1:
            change += f" ({seen[function, change]})"
        mutants.append(Mutant(file, function, change, line, mutated))
    return mutants


def _mutations(file: str, source: str) -> Iterator[tuple[int, str]]:
    wrapper = MetadataWrapper(cst.parse_module(source), unsafe_skip_copy=True)
    with contextlib.chdir(ROOT):  # mutmut reads its settings from there.
        visitor = _Visitor(mutation_operators, get_ignored_lines(file, source, wrapper, None))
        wrapper.visit(visitor)
    module, spans = wrapper.module, wrapper.resolve(WhitespaceInclusivePositionProvider)
    starts = [0, *(found.end() for found in re.finditer("\n", source))]
    for mutation in visitor.mutations:
        old, new = mutation.original_node, mutation.mutated_node
        if isinstance(old, cst.BaseCompoundStatement):
            mutated = cst.ensure_type(module.deep_replace(old, new), cst.Module).code
        else:
            # Far quicker than writing the whole tree again.
            start, end = (starts[at.line - 1] + at.column for at in (spans[old].start, spans[old].end))
            mutated = source[:start] + module.code_for_node(new) + source[end:]
        assert mutation.source_span is not None
        yield mutation.source_span.start_line, mutated


def enclosing(tree: ast.Module, line: int) -> list[ast.stmt]:
    """The statements that hold this line, from the outermost in."""
    statements = (node for node in ast.walk(tree) if isinstance(node, ast.stmt))
    return [node for node in statements if node.lineno <= line <= (node.end_lineno or 0)]


def _function_at(tree: ast.Module | ast.ClassDef, line: int) -> str:
    for node in tree.body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef) and node.lineno <= line <= (node.end_lineno or 0):
            inner = _function_at(node, line) if isinstance(node, ast.ClassDef) else TOP_LEVEL
            return node.name if inner == TOP_LEVEL else f"{node.name}.{inner}"
    return TOP_LEVEL


def _describe(source: str, mutated: str) -> str:
    old, new = _without_shared_ends(source.splitlines(), mutated.splitlines())[1:3]
    tokens = (_TOKEN.findall(" ".join(" ".join(lines).split())) for lines in (old, new))
    head, before, after, tail = _without_shared_ends(*tokens)
    was, now = (_shorten("".join(part).strip()) for part in (before, after))
    gap = " " * (before or after or [""])[0].startswith(" ")
    return f"{''.join(head[-_CONTEXT:])}{gap}«{was} → {now}»{''.join(tail[:_CONTEXT])}".strip()


def _without_shared_ends(old: list[str], new: list[str]) -> tuple[list[str], list[str], list[str], list[str]]:
    """What both start with, what is then in each alone, and what both end with."""
    head = _shared_start(old, new)
    tail = _shared_start(old[head:][::-1], new[head:][::-1])
    return old[:head], old[head : len(old) - tail], new[head : len(new) - tail], old[len(old) - tail :]


def _shared_start(old: list[str], new: list[str]) -> int:
    return sum(itertools.takewhile(bool, map(str.__eq__, old, new)))


def _shorten(text: str) -> str:
    return text if len(text) <= 44 else f"{text[:26]}…{text[-16:]}"
