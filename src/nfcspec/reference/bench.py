"""A clock, a field and the reference readers that share them."""

from collections.abc import Mapping

from nfcspec.errors import UsageError, suggest
from nfcspec.hexbytes import parse_hex
from nfcspec.models import find_model
from nfcspec.reference.acr122.acr122l import Acr122L
from nfcspec.reference.acr122.acr122s import Acr122S
from nfcspec.reference.acr122.acr122t import Acr122T
from nfcspec.reference.acr122.acr122u_1xx import Acr122U1xx
from nfcspec.reference.acr122.firmware import PN532_1_4, PN532_1_6, find_firmware
from nfcspec.reference.acr122.serial_reader import BAUD_RATES
from nfcspec.reference.air import Tag
from nfcspec.reference.clock import Clock
from nfcspec.reference.field import Field
from nfcspec.reference.pn532 import Chip, Hsu
from nfcspec.reference.pn532.miscellaneous import BAUD_RATES as HSU_BAUD_RATES
from nfcspec.reference.sam import DEFAULT_ATR, Sam

_OPTIONS = {
    "acr122s": ("baud", "chip", "sam", "sam_random"),
    "acr122l": ("baud", "chip", "sam", "sam2", "sam3", "sam_random"),
    "acr122t": ("chip",),
    "acr122u-1xx": ("chip", "sam", "sam_random"),
    "acr122u-2xx": ("chip",),
    "pn532": ("baud", "chip"),
}
_CHIP_VERSIONS = {"1.4": PN532_1_4, "1.6": PN532_1_6}
_ATR_SIZES = range(2, 34)


class Pn532Board(Hsu):
    """A bare chip on a serial line."""

    model = "pn532"
    firmware: str


Reader = Acr122S | Acr122L | Acr122T | Acr122U1xx | Pn532Board


class Bench:
    """Nothing here moves the clock: a reader that polls finds a new tag once its driver lets time pass."""

    def __init__(self) -> None:
        self.clock = Clock()
        self.field = Field(self.clock)
        self.readers: list[Reader] = []

    def add_reader(self, model: str, firmware: str | None = None, options: Mapping[str, str] = {}) -> Reader:
        model = find_model(model).name
        for name in options:
            if name not in _OPTIONS[model]:
                raise UsageError(f"{model} has no option {name!r}; {suggest(name, _OPTIONS[model])}")
        reader = (
            self._board(firmware, options) if model == "pn532" else self._acr122(model, firmware, options)
        )
        self.readers.append(reader)
        return reader

    def place(self, tag: Tag, add: bool = False) -> None:
        """Put `tag` in the field: beside what is there with `add`, otherwise in its place."""
        if not add:
            self.field.remove()
        self.field.place(tag)

    def remove(self) -> None:
        self.field.remove()

    def _board(self, firmware: str | None, options: Mapping[str, str]) -> Pn532Board:
        version = options.get("chip", "1.6") if firmware is None else firmware
        if firmware is not None and firmware not in _CHIP_VERSIONS:
            raise UsageError(
                f"firmware {firmware!r} does not fit pn532: it takes {' or '.join(_CHIP_VERSIONS)}"
            )
        if options.get("chip", version) != version:
            raise UsageError(f"firmware {firmware} and chip={options['chip']} disagree: a pn532 is its chip")
        board = Pn532Board(Chip(self.field, _chip_version(version)))
        board.firmware = version
        board.baud = _baud(options, HSU_BAUD_RATES, board.baud)
        return board

    def _acr122(self, model: str, name: str | None, options: Mapping[str, str]) -> Reader:
        firmware = find_firmware(model, name)
        if "chip" in options:
            firmware = firmware._replace(chip_version=_chip_version(options["chip"]))
        if model == "acr122u-1xx":
            return Acr122U1xx(model, firmware, self.field, _sam(options, 1))
        if model not in ("acr122s", "acr122l"):
            return Acr122T(model, firmware, self.field)
        baud = _baud(options, BAUD_RATES, BAUD_RATES[0])
        if model == "acr122s":
            return Acr122S(model, firmware, self.field, [_sam(options, 1)], baud)
        return Acr122L(model, firmware, self.field, [_sam(options, socket) for socket in (1, 2, 3)], baud)


def _chip_version(text: str) -> bytes:
    if text not in _CHIP_VERSIONS:
        raise UsageError(f"option chip: {text!r} is not {' or '.join(_CHIP_VERSIONS)}")
    return _CHIP_VERSIONS[text]


def _baud(options: Mapping[str, str], rates: tuple[int, ...], default: int) -> int:
    text = options.get("baud", str(default)).strip()
    if text not in map(str, rates):
        raise UsageError(f"option baud: {text!r} is not one of {', '.join(map(str, rates))}")
    return int(text)


def _sam(options: Mapping[str, str], socket: int) -> Sam | None:
    name = f"sam{socket}" if f"sam{socket}" in options else "sam"
    random = _hex(options, "sam_random", b"")
    if options.get(name, "").strip().lower() == "none":
        return None
    atr = _hex(options, name, DEFAULT_ATR)
    if len(atr) not in _ATR_SIZES or atr[0] not in (0x3B, 0x3F):
        raise UsageError(
            f"option {name}: give 'none' or an ATR, which starts with 3B or 3F and has 2 to 33 bytes"
        )
    return Sam(atr, random, seed=socket)


def _hex(options: Mapping[str, str], name: str, default: bytes) -> bytes:
    try:
        return parse_hex(options[name]) if name in options else default
    except UsageError as error:
        raise UsageError(f"option {name}: {error}") from None
