"""Finds out what is at the end of a link, with commands that change nothing."""

import re
from typing import NamedTuple

from nfcspec.device import acr122_serial, acr122l, pn532
from nfcspec.device.driver import GET_VERSION, Driver
from nfcspec.device.patience import QUIET, REPLY_LIMIT, USB_LIMIT
from nfcspec.device.pcsc import GetResponseDriver, PollingDriver
from nfcspec.device.trace import TracedLink
from nfcspec.errors import DeviceError, UsageError
from nfcspec.hexbytes import to_hex
from nfcspec.link.base import Complete, Link
from nfcspec.models import MODELS, Framing, Model
from nfcspec.wire import acr122_serial as serial_wire
from nfcspec.wire import pn532 as chip_wire

_VERSION = re.compile(rb"ACR122([UTSL])(\d)\d\d(?:SAM\d)?")
_USUAL: list[tuple[Framing, int]] = [
    ("acr122-serial", 9600), ("pn532", 115200), ("acr122-serial", 115200), ("pn532", 9600),
]  # fmt: skip
_QUICK, _PATIENT = 0.4, 1.2
KNOWN_FIRMWARE = {
    "acr122u-1xx": r"ACR122U10[0-2]",
    "acr122u-2xx": r"ACR122U2(0\d|1[0-6])",
    "acr122t": r"ACR122[TU]201",
    "acr122s": r"ACR122S10[0-5]",
    "acr122l": r"ACR122L10[01].*",
    "pn532": r"1\.[4-6]",
}
"""The versions that the datasheets or public reports show, and those between them."""


class Identity(NamedTuple):
    model: Model
    firmware: str | None

    @property
    def on_record(self) -> bool:
        return re.fullmatch(KNOWN_FIRMWARE[self.model.name], self.firmware or "") is not None

    @property
    def other_model(self) -> Model | None:
        """The model that the version names, where the user named another."""
        version = None if self.on_record else _VERSION.match((self.firmware or "").encode())
        return _model_of(version) if version and _model_of(version) != self.model else None


def create_driver(link: TracedLink, model: Model) -> Driver:
    if model.framing == "apdu":
        return (GetResponseDriver if model.name == "acr122u-1xx" else PollingDriver)(link, model)
    if model.name == "acr122l":
        return acr122l.Acr122LDriver(link, model)
    return (pn532.ChipDriver if model.framing == "pn532" else acr122_serial.SerialReaderDriver)(link, model)


def detect(
    link: Link, model: Model | None = None, *, fixed_rate: bool = False, likely: Framing | None = None
) -> Identity:
    """Leaves the link at the device's framing and rate.

    `model` is the user's word for it. `likely` only says what to try first.
    """
    if model and (
        link.framing not in (None, model.framing) or (link.framing, model.framing) == (None, "apdu")
    ):
        raise UsageError(f"the {model.title} cannot be reached over this kind of link")
    if link.framing == "apdu":
        return _detect_usb(link, model)
    wanted = model.framing if model else link.framing
    tried: list[str] = []
    heard = b""
    for framing, rate, patience in _attempts(link, wanted, fixed_rate or link.framing is not None, likely):
        if rate:
            link.set_baud(rate)
        probe = _probe_chip if framing == "pn532" else _probe_serial_reader
        found, received = probe(link, patience, model)
        if found:
            if patience == _PATIENT:
                link.exchange(b"", _PATIENT)  # A slow link may still owe the answer to the quick round.
            link.framing = framing
            return found
        heard = received or heard
        tried.append(("PN532" if framing == "pn532" else "ACR122") + (f" at {rate}" if rate else ""))
    outcome = (
        f"it sent only {to_hex(heard[:24])}{' ...' * (len(heard) > 24)}" if heard else "it never answered"
    )
    raise DeviceError(
        f"not identified: {outcome}. Tried {', '.join(dict.fromkeys(tried))}. "
        "Check the port, the wiring and the power; ?baud= and --model narrow the search"
    )


def _attempts(
    link: Link, wanted: Framing | None, fixed: bool, likely: Framing | None
) -> list[tuple[Framing, int | None, float]]:
    usual: list[tuple[Framing, int | None]] = list(_USUAL)
    rare: list[tuple[Framing, int | None]] = [
        ("pn532", r) for r in pn532.RATES[:-1] if ("pn532", r) not in usual
    ]
    if fixed or link.baud is None:
        usual, rare = [("acr122-serial", link.baud), ("pn532", link.baud)], []
    if likely:
        usual.sort(key=lambda attempt: attempt[0] != likely)
    rounds = [(usual, _QUICK), (usual, _PATIENT), (rare, _QUICK)]
    return [(kind, rate, wait) for tries, wait in rounds for kind, rate in tries if wanted in (None, kind)]


def _model_of(version: re.Match[bytes]) -> Model:
    letter, family = version[1].decode().lower(), version[2]
    return MODELS[f"acr122{letter}" + (("-1xx" if family == b"1" else "-2xx") if letter == "u" else "")]


class _Asker:
    """Waits briefly for a sign of life, and for an answer that has been promised as long as it may take."""

    def __init__(self, link: Link, patience: float, promise: bytes, answered: Complete) -> None:
        self._link, self._patience, self._answered = link, patience, answered
        self._promise: bytes | None = promise

    def __call__(self, frame: bytes) -> bytes:
        received = self._link.exchange(frame, self._patience, self._answered) or b""
        if self._promise and self._promise in received and not self._answered(received):
            start = received
            received += (
                self._link.exchange(b"", REPLY_LIMIT, lambda rest: self._answered(start + rest)) or b""
            )
            if not self._answered(received):
                self._promise = None
        return received


def _probe_serial_reader(link: Link, patience: float, model: Model | None) -> tuple[Identity | None, bytes]:
    accepted = serial_wire.status_frame(serial_wire.ACCEPTED)
    asker = _Asker(link, patience, accepted, acr122_serial.answered)

    def ask(kind: int, data: bytes = b"") -> bytes:
        return asker(serial_wire.Message(kind, data).encode())

    received = ask(serial_wire.XFR_BLOCK, GET_VERSION)
    responded = any(
        piece.kind == "message" and piece.fault is None and piece.raw[1] == serial_wire.DATA_BLOCK
        for piece in serial_wire.split(received, from_host=False)
    )
    if accepted not in received and not responded and not _VERSION.search(received):
        return None, received
    # It may need its SAM interface on, or be one answer behind.
    for _ in range(2):
        if not _VERSION.search(received):
            ask(serial_wire.POWER_ON)
            received = ask(serial_wire.XFR_BLOCK, GET_VERSION) + ask(serial_wire.XFR_BLOCK, GET_VERSION)
    version = _VERSION.search(received)
    if model is None and (version is None or _model_of(version).framing != "acr122-serial"):
        raise DeviceError(
            f"not identified: it frames like a serial ACR122, but {_version_said(received)}. "
            "To test it all the same, name the model with --model"
        )
    return Identity(model or _model_of(version), version[0].decode() if version else None), received  # type: ignore[arg-type]


def _version_said(received: bytes) -> str:
    pieces = serial_wire.split(received, from_host=False)
    answers = [p.raw[serial_wire.DATA_OFFSET : -2] for p in pieces if p.kind == "message" and not p.fault]
    if answers:
        return f"its version is {_spelt(answers[-1])}"
    return f"two requests for its version got {to_hex(received[:64]) or 'nothing'}"


def _spelt(version: bytes) -> str:
    if re.match(rb"[ -~]{4}", version):
        return f"{version[:64].decode('latin-1')!a}, which is no known model's"
    return to_hex(version[:64]) or "missing"


def _probe_chip(link: Link, patience: float, model: Model | None) -> tuple[Identity | None, bytes]:
    ask = _Asker(link, patience, chip_wire.ACK[1:-1], pn532.answered)
    received = ask(chip_wire.WAKE_UP + chip_wire.encode(pn532.GET_VERSION))
    if chip_wire.ACK[1:-1] not in received and b"\xd5\x03" not in received:
        return None, received
    # A chip that has just started may want its mode set first.
    for command in (pn532.NORMAL_MODE, pn532.GET_VERSION, pn532.GET_VERSION):
        if b"\xd5\x03" not in received:
            link.exchange(b"", QUIET)
            received = ask(chip_wire.encode(command))
    version = re.search(rb"\xd5\x03(.)(.)(.)", received, re.DOTALL)
    if model is None and (version is None or version[1] != b"\x32"):
        raise DeviceError(
            f"not identified: it frames like a PN532, but GetFirmwareVersion gave "
            f"{to_hex(received[:32]) or 'nothing'}. To test it all the same, give --model pn532"
        )
    return Identity(MODELS["pn532"], f"{version[2][0]}.{version[3][0]}" if version else None), received


def _detect_usb(link: Link, model: Model | None) -> Identity:
    named = re.search(r"ACR ?122([UT]?)|ACR ?38|Touchatag", link.name, re.IGNORECASE)
    if model is None and not named:
        raise DeviceError(
            f"not identified: {link.name!r} is no ACR122 by its name. If it is one, give --model"
        )
    answer = link.exchange(GET_VERSION, USB_LIMIT) or b""
    if not _VERSION.match(answer):
        answer = link.exchange(GET_VERSION, USB_LIMIT) or b""  # it may be one answer behind
    version = _VERSION.match(answer)
    if model is not None:
        return Identity(model, version[0].decode() if version else None)
    if version is None or _model_of(version).framing != "apdu":
        raise DeviceError(f"not identified: its version is {_spelt(answer)}. Give --model")
    if named and named[1] and named[1].upper().encode() != version[1]:
        raise DeviceError(
            f"not identified: its name is {link.name!r} but its version is {version[0].decode()}. "
            "Say which it is with --model"
        )
    return Identity(_model_of(version), version[0].decode())
