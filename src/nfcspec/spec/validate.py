"""Finds the mistakes in a specification that its shape alone does not show."""

import contextlib
import re
from collections.abc import Iterator

from nfcspec.errors import UsageError, suggest
from nfcspec.hexbytes import parse_hex, to_hex
from nfcspec.models import TAG_FAMILIES, TAG_KINDS, find_model
from nfcspec.spec import schema
from nfcspec.spec.document import Document, firmware_range, items_of, split_header
from nfcspec.spec.pattern import Field, Pattern, byte_set, pattern
from nfcspec.spec.sentences import parse_expectation, parse_request
from nfcspec.wire import acr122_serial
from nfcspec.yamlfile import KeyPath, YamlFile

_KEYWORDS = ("Given ", "When ", "Then ", "And ", "But ")
_ID = re.compile(r"\w[\w.-]*")


def check_id(file: YamlFile[schema.SpecFile], keys: KeyPath, text: str) -> None:
    if not _ID.fullmatch(text):
        raise file.error(keys, f"{text!r} cannot be an id: use letters, digits and '-'")


class Validator:
    """Checks one file's entries against the whole document."""

    def __init__(self, document: Document, file: YamlFile[schema.SpecFile]) -> None:
        self.document, self.file = document, file

    @contextlib.contextmanager
    def at(self, *keys: str | int) -> Iterator[None]:
        try:
            yield
        except UsageError as error:
            raise self.file.error(keys, str(error)) from None

    def check(self) -> None:
        content = self.file.content
        if isinstance(content.document, schema.Heading):
            with self.at("document", "models"):
                for model in content.document.models:
                    find_model(model)
        for part in schema.Content.__struct_fields__:
            for key, entry in getattr(content, part).items():
                if part not in ("tables", "left_out", "sections"):
                    check_id(self.file, (part, key), key)
                for inner in ("statuses", "refusals", "exchanges"):
                    for name in getattr(entry, inner, ()):
                        check_id(self.file, (part, key, inner, name), name)
                self._check_references((part, key), entry)
        for key, command in content.commands.items():
            self._check_command(("commands", key), command)
        for key, example in content.examples.items():
            self._check_example(("examples", key), example)
        for key, error in content.error_codes.items():
            with self.at("error_codes", key):
                if to_hex(parse_hex(key)[:1]) != key:
                    raise UsageError(f"an error code is one byte in upper-case hex, not {key!r}")
            self._check_trial(("error_codes", key, "cause"), error.cause)
        for key, frame in content.frames.items():
            self._check_patterns(("frames", key), frame, "layout")
        for key, outcome in content.outcomes.items():
            self._check_patterns(("outcomes", key), outcome, "reply")
        for key, variant in content.variants.items():
            self._check_patterns(("variants", key), variant, "reply", "means")
            with self.at("variants", key, "request"):
                parse_request(variant.request)
        self._check_inventory()

    def _check_patterns(self, keys: KeyPath, entry: object, *names: str) -> None:
        for name in names:
            with self.at(*keys, name):
                pattern(getattr(entry, name))

    def _check_references(self, keys: KeyPath, entry: object) -> None:
        sections, errata = self.document.sections, self.document.errata
        source = getattr(entry, "source", None)
        if source is not None and sections and source not in sections:
            raise self.file.error((*keys, "source"), f"no section {source!r}; {suggest(source, sections)}")
        for erratum in getattr(entry, "erratum", ()):
            if erratum not in errata:
                raise self.file.error(
                    (*keys, "erratum"), f"no erratum {erratum!r}; {suggest(erratum, errata)}"
                )
        if isinstance(entry, schema.Scope):
            with self.at(*keys, "firmware"):
                firmware_range(entry.firmware)
            with self.at(*keys, "only"):
                for model in entry.only:
                    find_model(model)
        tags = [*TAG_KINDS, *TAG_FAMILIES, "none"]
        if isinstance(entry, schema.Setup) and entry.tag and entry.tag not in tags:
            raise self.file.error((*keys, "tag"), f"unknown tag {entry.tag!r}; {suggest(entry.tag, tags)}")

    def _check_inventory(self) -> None:
        if not self.file.content.sections and not self.file.content.tables:
            return
        items = list(items_of(self.document))
        cited = {item.source for item in items}
        for key, section in self.file.content.sections.items():
            if (key in cited) == bool(section.none):
                wrong = (
                    "has items, so it needs no 'none'" if section.none else "has no item: say why, in 'none'"
                )
                raise self.file.error(("sections", key), f"section {key} {wrong}")
        known = {f"{item.kind}/{item.key}" for item in items}
        known |= {name.rpartition("/")[0] for name in known}
        for key, table in self.file.content.tables.items():
            if bool(table.items) == bool(table.none):
                raise self.file.error(("tables", key), f"{key} needs either 'items' or 'none'")
            for name in table.items:
                if name not in known:
                    raise self.file.error(
                        ("tables", key, "items"), f"no item {name!r}; {suggest(name, known)}"
                    )

    def _check_command(self, keys: KeyPath, command: schema.Command) -> None:
        self._check_patterns(keys, command, "request")
        with self.at(*keys, "name"):
            if parse_request(command.name).command != command.name or command.name.startswith("the "):
                raise UsageError(f"a step could not send {command.name!r}: it reads as hex or as a sentence")
        names = {field.name for field in pattern(command.request).fields}
        for index, form in enumerate(command.reply):
            with self.at(*keys, "reply", index):
                for name, values in ({} if isinstance(form, str) else form.when).items():
                    if name not in names:
                        raise UsageError(f"the request has no field {name!r}; {suggest(name, names)}")
                    byte_set(values)
                layout = pattern(form if isinstance(form, str) else form.layout)
                names |= {field.name for field in layout.fields}
        for name, status in command.statuses.items():
            with self.at(*keys, "statuses", name, "word"):
                if pattern(status.word).sample_size({}) != 2:
                    raise UsageError(f"a status word has two bytes, not {status.word}")
            names |= {field.name for field in pattern(status.word).fields}
            self._check_trial((*keys, "statuses", name, "cause"), status.cause)
        for name, field in command.fields.items():
            with self.at(*keys, "fields", name):
                if name not in names:
                    raise UsageError(f"no layout of {command.name} has <{name}>; {suggest(name, names)}")
                _check_field(field)
        if command.carries and command.carries not in names:
            raise self.file.error((*keys, "carries"), f"no layout of {command.name} has <{command.carries}>")
        self._check_trial((*keys, "trial"), command.trial)
        for name, trial in command.refusals.items():
            self._check_trial((*keys, "refusals", name), trial)

    def _check_trial(self, keys: KeyPath, trial: schema.Trial | None) -> None:
        if trial is None:
            return
        self._check_references(keys, trial)
        with self.at(*keys, "send"):
            if trial.send:
                parse_request(trial.send)
        with self.at(*keys, "reply"):
            if trial.reply:
                parse_expectation(trial.reply)
        for index, step in enumerate(trial.steps):
            if not step.startswith(_KEYWORDS):
                raise self.file.error((*keys, "steps", index), "a step starts with Given, When, Then or And")

    def _check_example(self, keys: KeyPath, example: schema.Example) -> None:
        if not example.exchanges:
            raise self.file.error(keys, "an example needs at least one exchange")
        sizes: dict[str, int] = {}
        for name, exchange in example.exchanges.items():
            here = (*keys, "exchanges", name)
            self._check_references(here, exchange)
            if bool(exchange.send) == bool(exchange.frame):
                raise self.file.error(here, f"{name!r} needs either 'send' or 'frame'")
            if exchange.printed and not exchange.erratum:
                raise self.file.error(
                    (*here, "printed"), "printed bytes need the 'erratum' that corrects them"
                )
            with self.at(*here, "send" if exchange.send else "frame"):
                request = parse_request(exchange.send or exchange.frame)
                if request.body is not None and exchange.basis != "observed":
                    _check_lengths(exchange.send or exchange.frame, sizes, apdu=bool(exchange.send))
            with self.at(*here, "reply"):
                for choice in parse_expectation(exchange.reply).choices:
                    if choice.body is not None:
                        _check_lengths(choice.text, sizes, apdu=False)


def _check_field(field: schema.FieldSpec) -> None:
    sample = pattern(field.sample).build({})[0]
    bounds = b"".join(parse_hex(value) for value in field.bounds or ())
    if field.range and not byte_set(field.range).issuperset(sample + bounds):
        raise UsageError(f"the sample and the bounds must lie within {field.range}")
    for value in field.names:
        byte_set(value)
    for bit in field.bits:
        if bit not in tuple("01234567"):
            raise UsageError(f"a bit is numbered 0 to 7, not {bit!r}")
    if field.outside:
        parse_expectation(field.outside)
        if not field.range:
            raise UsageError("'outside' needs a 'range'")


def _check_lengths(text: str, sizes: dict[str, int], *, apdu: bool) -> None:
    """dwLength and Lc must agree with the bytes that follow. Notes the size of each name in `sizes`."""
    header, data = split_header(text)
    body = pattern(data)
    size = body.sample_size(sizes)
    for field in body.fields:
        if field.name and not field.part and (own := _own_size(field)) is not None:
            sizes.setdefault(field.name, own)
    if header is not None:
        head = parse_hex(header)
        if len(head) != acr122_serial.DATA_OFFSET:
            raise UsageError(f"STX and the header are {acr122_serial.DATA_OFFSET} bytes, not {len(head)}")
        stated = int.from_bytes(head[2:6], "little")
        if size is not None and stated != size:
            raise UsageError(f"dwLength says {stated} bytes ({stated:02X}), but {size} ({size:02X}) follow")
    if apdu and size is not None:
        _check_lc(body, size)


def _own_size(field: Field) -> int | None:
    if field.sample is not None:
        return len(field.sample)
    return field.low if field.low == field.high > 1 else None


def _check_lc(body: Pattern, size: int) -> None:
    start = body.prefix
    # FF 88 has the key type where other commands have Lc.
    if len(start) >= 5 and size > 5 and start[0] == 0xFF and start[1] != 0x88 and start[4] != size - 5:
        raise UsageError(f"Lc says {start[4]} bytes ({start[4]:02X}), but {size - 5} ({size - 5:02X}) follow")
