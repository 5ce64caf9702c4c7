"""What a person at the readers can do and see: the actions behind `nfcspec control`."""

from collections.abc import Sequence
from pathlib import Path
from typing import cast

from nfcspec.errors import UsageError
from nfcspec.hexbytes import to_hex
from nfcspec.models import Model
from nfcspec.reference.bench import Bench
from nfcspec.reference.faults import parse_faults
from nfcspec.reference.tags import ReferenceTag
from nfcspec.serve.stations import Station
from nfcspec.tagfiles import load_tag, save_tag

MAX_TAGS = 64
_OF_A_DISPLAY = ("lines", "rows", "backlight", "contrast", "scrolling")


class Table:
    """Tags and faults are given as users type them. Tags and readers are numbered from 1."""

    def __init__(self, bench: Bench, model: Model, stations: Sequence[Station]) -> None:
        self._bench, self._model, self._stations = bench, model, stations

    def place(self, tag: str, add: bool = False) -> None:
        if add and len(self._bench.field.tags) >= MAX_TAGS:
            raise UsageError(f"the field is full: it holds {MAX_TAGS} tags")
        self._bench.place(load_tag(tag), add=add)

    def remove(self) -> None:
        self._bench.remove()

    def save(self, path: str, number: int | None = None, force: bool = False) -> None:
        tags, file = self._bench.field.tags, Path(path)
        if not tags:
            raise UsageError("there is no tag in the field")
        if number is None and len(tags) > 1:
            raise UsageError(f"there are {len(tags)} tags in the field: choose one with --number")
        if not 1 <= (number or 1) <= len(tags):
            raise UsageError(f"there is no tag {number}: the field holds {len(tags)}")
        if file.exists() and not file.is_file():
            raise UsageError(f"{file}: exists and is not an ordinary file")
        if not force and (file.exists() or file.is_symlink()):
            raise UsageError(f"{file}: already exists; --force replaces it")
        save_tag(cast(ReferenceTag, tags[(number or 1) - 1]), file)

    def fault(self, spec: str, add: bool = False, reader: int | None = None) -> None:
        """Counting starts afresh for the new faults. A bare `unplug` strikes at once; `none` undoes it."""
        faults = parse_faults(spec, self._model)
        if reader is not None and not 1 <= reader <= len(self._stations):
            raise UsageError(f"there is no reader {reader}: {len(self._stations)} served")
        for station in self._stations if reader is None else [self._stations[reader - 1]]:
            station.injector.set(faults, add=add)
            if any(fault.kind == "unplug" and fault.unconditional for fault in faults):
                station.injector.set_unplugged(True)

    def state(self) -> dict[str, object]:
        tags = self._bench.field.tags
        return {
            "format": 1,
            "model": self._model.name,
            "tags": [{"kind": tag.kind, "uid": to_hex(tag.uid)} for tag in tags],
            "readers": [_describe(station) for station in self._stations],
        }


def _describe(station: Station) -> dict[str, object]:
    reader = station.reader
    buzzer, display = getattr(reader, "buzzer", None), getattr(reader, "display", None)
    return {
        "address": station.address,
        "firmware": getattr(reader, "firmware", None),
        "baud": getattr(reader, "baud", None),
        "plugged": not station.injector.unplugged,
        "leds": {name: led.on for name, led in getattr(reader, "leds", {}).items()},
        "buzzer": buzzer and {"on": buzzer.on, "beeps": buzzer.pulses},
        "display": display and {name: getattr(display, name) for name in _OF_A_DISPLAY},
        "faults": station.injector.describe(),
    }
