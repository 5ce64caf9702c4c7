"""All the specifications, and the part of them that binds one device."""

import contextlib
import functools
import hashlib
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

import msgspec

from nfcspec.errors import UsageError, suggest
from nfcspec.files import cache_folder, suite_root, write_atomically
from nfcspec.models import Model, find_model
from nfcspec.spec.document import Document, Item, firmware_range, items_of
from nfcspec.spec.pattern import Pattern, Span, pattern
from nfcspec.spec.schema import Command, Erratum, ErrorCode, Frame, Outcome, Scope, Variant

CHIP = "pn532"


class Suite:
    """The bundled documents, read when first needed, and the user's own."""

    def __init__(self, user_files: Iterable[Path] = (), root: Path | None = None) -> None:
        self.root = root or suite_root()
        folders = sorted(path.parent for path in (self.root / "specs").glob("*/document.yaml"))
        self._folders = {folder.name: folder for folder in folders}
        self._documents: dict[str, Document] = {}
        self.user_files = list(user_files)
        self.user_entries: dict[str, dict[str, str]] = {}
        """For each document, the keys of `Document.files` that the user added, with file and line."""
        for path in self.user_files:
            self._add(path)

    @property
    def ids(self) -> list[str]:
        return list({**self._folders, **self._documents})

    def document(self, name: str) -> Document:
        if name not in self._documents:
            self._documents[name] = _load_cached(self._folders[name])
        return self._documents[name]

    def documents_for(self, model: Model) -> list[Document]:
        own = [self.document(name) for name in self._documents if name not in self._folders]
        binding = [d for d in own if not d.heading.models or model in map(find_model, d.heading.models)]
        return [*(self.document(name) for name in model.documents if name in self._folders), *binding]

    def has_erratum(self, key: str) -> bool:
        return any(key in self.document(name).errata for name in self.ids)

    def _add(self, path: Path) -> None:
        from nfcspec.spec import load

        file = load.read_spec(path)
        heading = load.heading_of(file, self.ids)
        if heading.id not in self.ids:
            self._documents[heading.id] = Document(heading=heading)
        document = self.document(heading.id)
        self.user_entries.setdefault(heading.id, {}).update(load.add_files(document, [file]))


def _load_cached(folder: Path) -> Document:
    """Parsing YAML takes longer than all the rest of a short command, so its outcome is kept."""
    sources = [
        *folder.glob("*.yaml"),
        *folder.parent.glob("shared/*.yaml"),
        *Path(__file__).parent.glob("*.py"),
    ]
    stamps = sorted((str(path), (stat := path.stat()).st_mtime_ns, stat.st_size) for path in sources)
    stamp = hashlib.sha256(repr(stamps).encode()).digest()
    cached = cache_folder() / f"{folder.name}-{hashlib.sha256(bytes(folder)).hexdigest()[:16]}.msgpack"
    with contextlib.suppress(OSError, msgspec.DecodeError):
        stored = cached.read_bytes()
        if stored.startswith(stamp):
            return msgspec.msgpack.decode(stored[len(stamp) :], type=Document)
    from nfcspec.spec.load import load_folder

    document = load_folder(folder)
    with contextlib.suppress(OSError, UsageError):
        cached.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(cached, stamp + msgspec.msgpack.encode(document))
    return document


def _plain(name: str) -> str:
    return re.sub(r"[\W_]", "", name.lower()) or name


class DeviceSpec:
    """What the documents say of one model with one firmware."""

    def __init__(self, suite: Suite, model: Model, firmware: str | None = None) -> None:
        self.suite, self.model, self.firmware = suite, model, firmware
        self.documents = suite.documents_for(model)
        digits = re.match(r"ACR122\w(\d{3})", firmware or "")
        # A version that cannot be read gets the newest rules.
        self.version = int(digits[1]) if digits else 999
        self.commands = [
            (document, key, command)
            for document in self.documents
            for key, command in document.commands.items()
            if self.has(command)
        ]
        self.variants: list[tuple[Document, Variant]] = [
            (d, variant) for d in self.documents for variant in d.variants.values() if self.has(variant)
        ]

    def has(self, scope: Scope) -> bool:
        if scope.only and self.model not in map(find_model, scope.only):
            return False
        return self.version in firmware_range(scope.firmware)

    def is_own(self, document: Document) -> bool:
        """A reader answers for its own datasheet, and for the chip's manual only as far as it is run."""
        return document.id != CHIP or self.model.name == CHIP

    @functools.cached_property
    def items(self) -> dict[str, Item]:
        return {item.id: item for d in self.documents for item in items_of(d) if self.has(item.scope)}

    @functools.cached_property
    def examples(self) -> dict[str, list[str]]:
        """The ids of each example's exchanges."""
        found: dict[str, list[str]] = {}
        for item in self.items.values():
            if item.kind == "example":
                found.setdefault(item.id.rpartition("/")[0], []).append(item.id)
        return found

    @functools.cached_property
    def errata(self) -> dict[str, tuple[Document, Erratum]]:
        return {key: (d, erratum) for d in self.documents for key, erratum in d.errata.items()}

    @functools.cached_property
    def error_codes(self) -> dict[int, ErrorCode]:
        found = [(key, code) for d in reversed(self.documents) for key, code in d.error_codes.items()]
        return {int(text, 16): code for key, code in found for text in (code.printed or key, key)}

    def frames(self) -> Iterator[tuple[Document, str, Frame]]:
        return ((d, key, frame) for d in self.documents if self.is_own(d) for key, frame in d.frames.items())

    def frame(self, name: str) -> tuple[Document, Frame]:
        """By its name or its key."""
        for document, key, frame in self.frames():
            if _plain(name) in (_plain(key), _plain(frame.name)):
                return document, frame
        names = [frame.name for _, _, frame in self.frames()]
        raise UsageError(f"the {self.model.title} has no frame {name!r}; {suggest(name, names)}")

    def outcome(self, key: str) -> tuple[Document, Outcome]:
        for document in self.documents:
            if key in document.outcomes:
                return document, document.outcomes[key]
        raise UsageError(f"no specification of the {self.model.title} has the outcome {key!r}")

    @functools.cached_property
    def _by_name(self) -> dict[str, list[tuple[Document, Command]]]:
        found: dict[str, list[tuple[Document, Command]]] = {}
        for document, key, command in self.commands:
            for name in {_plain(key), _plain(command.name)}:
                found.setdefault(name, []).append((document, command))
        return found

    def command(self, name: str, prefer: str = "") -> Command:
        """By its name or its key; from the document `prefer` if several have it."""
        found = self._by_name.get(_plain(name))
        if not found:
            names = [command.name for _, _, command in self.commands]
            raise UsageError(f"the {self.model.title} has no command {name!r}; {suggest(name, names)}")
        return next((command for document, command in found if document.id == prefer), found[0][1])


def field_name(command: Command, written: str) -> str:
    """A request's field, in any case and with spaces for underscores."""
    names = {_plain(field.name): field.name for field in pattern(command.request).fields}
    if _plain(written) not in names:
        raise UsageError(f"{command.name} has no field {written!r}; {suggest(written, names.values())}")
    return names[_plain(written)]


def encode(
    command: Command, given: Mapping[str, Pattern], bound: Mapping[str, bytes] = {}
) -> tuple[bytes, list[Span]]:
    """A command's request. Fields that are not given take their samples, which may name bound values."""
    layout = pattern(command.request)
    chosen = {name: pattern(field.sample) for name, field in command.fields.items() if field.sample}
    chosen |= {field_name(command, name): value for name, value in given.items()}
    built = {name: value.build(bound) for name, value in chosen.items()}
    data, spans = layout.build({name: value for name, (value, _) in built.items()})
    return data, [span for span in spans if built[span.name][1]]
