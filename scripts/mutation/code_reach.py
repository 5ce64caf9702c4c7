"""Which scenarios can be affected by a change to a line of the reference."""

import ast
import collections
from collections.abc import Iterable, Iterator, Mapping

from mutation.code_mutants import enclosing

Line = tuple[str, int]


class Reach:
    def __init__(self, sources: Mapping[str, str], executed: Iterable[Iterable[Line]]) -> None:
        """`executed` has each scenario's lines. Scenarios are then named by their place in it."""
        self._trees = {file: ast.parse(source) for file, source in sources.items()}
        self._scenarios: dict[Line, set[int]] = collections.defaultdict(set)
        for scenario, lines in enumerate(executed):
            for line in lines:
                self._scenarios[line].add(scenario)
        self._uses: dict[str, set[Line]] = collections.defaultdict(set)
        for file, tree in self._trees.items():
            for node in ast.walk(tree):
                if isinstance(node, ast.Name | ast.Attribute) and isinstance(node.ctx, ast.Load):
                    self._uses[node.id if isinstance(node, ast.Name) else node.attr].add((file, node.lineno))
        self._known: dict[Line, set[int]] = {}

    def of(self, file: str, line: int) -> set[int]:
        if (file, line) not in self._known:
            lines = self._lines(file, line, set())
            self._known[file, line] = set().union(*(self._scenarios.get(each, ()) for each in lines))
        return self._known[file, line]

    def _lines(self, file: str, line: int, followed: set[str]) -> Iterator[Line]:
        *outer, statement = enclosing(self._trees[file], line) or [self._trees[file].body[0]]
        if any(isinstance(node, ast.FunctionDef) for node in (*outer, statement)):
            yield from ((file, number) for number in _span(statement))
        elif outer or isinstance(statement, ast.ClassDef):
            # A class's attribute may be read anywhere, also by a step.
            yield from (each for each in self._scenarios if each[0] == file)
        else:
            # A constant acts where it is used, or where a constant that is made of it is used.
            for name in _assigned(statement).difference(followed):
                followed.add(name)
                for use in self._uses[name]:
                    yield from self._lines(*use, followed)


def _span(statement: ast.stmt) -> range:
    """A default argument bears on all of its function; the head of any other block only on itself."""
    body = None if isinstance(statement, ast.FunctionDef) else getattr(statement, "body", None)
    return range(statement.lineno, body[0].lineno if body else (statement.end_lineno or 0) + 1)


def _assigned(statement: ast.stmt) -> set[str]:
    names = (node for node in ast.walk(statement) if isinstance(node, ast.Name))
    return {name.id for name in names if isinstance(name.ctx, ast.Store)}
