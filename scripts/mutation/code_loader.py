"""Puts a second copy of the readers and the chip, with one file changed, behind the `ref:` devices.

The bench's own tools, such as the initiator that it holds to a chip, keep the first copy. So a mutant
never talks to itself, and is never caught for breaking the bench.
"""

import importlib
import importlib.machinery
import sys
from collections.abc import Sequence
from types import CodeType, ModuleType

from mutation.code_mutants import REFERENCE, read_source, source_files

MARK = "copy of "
"""Comes before the name of each file of the copy, in tracebacks and traces."""
_PACKAGE = "nfcspec.reference."
_USERS = ("nfcspec.link.", "nfcspec_steps_")


class Copy:
    def __init__(self) -> None:
        self.sources = {file: read_source(file) for file in [*source_files(), "bench.py"]}
        self._files = {_module_name(file): file for file in self.sources}
        self._code = {file: _compile(file, source) for file, source in self.sources.items()}

    def change(self, file: str, source: str) -> None:
        self._code[file] = _compile(file, source)

    def install(self) -> None:
        """For good: call it in a process that ends soon after."""
        for name in self._files:
            sys.modules.pop(name, None)
        sys.meta_path.insert(0, self)
        for name in self._files:
            importlib.import_module(name)
        for module in [module for name, module in sys.modules.items() if name.startswith(_USERS)]:
            for name, value in vars(module).items():
                if isinstance(value, type) and value.__module__ in self._files:
                    setattr(module, name, getattr(sys.modules[value.__module__], value.__name__))

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> importlib.machinery.ModuleSpec | None:
        if name not in self._files:
            return None
        file = self._files[name]
        origin, is_package = str(REFERENCE / file), file.endswith("__init__.py")
        return importlib.machinery.ModuleSpec(name, self, origin=origin, is_package=is_package)  # type: ignore[arg-type]

    def create_module(self, spec: importlib.machinery.ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        exec(self._code[self._files[module.__name__]], vars(module))


def _compile(file: str, source: str) -> CodeType:
    return compile(source, MARK + file, "exec")


def _module_name(file: str) -> str:
    return _PACKAGE + file.removesuffix(".py").removesuffix("/__init__").replace("/", ".")
