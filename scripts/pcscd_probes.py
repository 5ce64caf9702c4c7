"""The PC/SC calls whose results must be the same on the virtual reader and on pcscd."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing
from typing import Any

from smartcard import scard

from nfcspec.link.base import EscapeRefused, Link
from nfcspec.link.pcsc import open_pcsc

NAME = "ACS ACR122U PICC Interface 00 00"
EXCLUSIVE, SHARED, DIRECT = 1, 2, 3
LEAVE, RESET, UNPOWER = 0, 1, 2
T0, T1, EITHER = 1, 2, 3
UID, VERSION = "FF CA 00 00 00", "FF 00 48 00 00"
AUTHENTICATE, READ = "FF 86 00 00 05 01 00 04 60 00", "FF B0 00 04 10"

Probes = Iterator[tuple[str, str]]


def _shown(outcome: Any) -> str:
    result, *values = outcome if isinstance(outcome, list) else [outcome]
    if result:
        return f"error {result:08X}"
    return " ".join(["ok", *(bytes(v).hex() if isinstance(v, list) else str(v) for v in values)]).strip()


class Program:
    def __init__(self) -> None:
        _, self.context = scard.SCardEstablishContext(scard.SCARD_SCOPE_USER)
        self.handle = 0

    def connect(self, mode: int, protocols: int = EITHER, name: str = NAME) -> str:
        result, handle, protocol = scard.SCardConnect(self.context, name, mode, protocols)
        self.handle = self.handle if result else handle
        return _shown([result, protocol])

    def call(self, function: str, *arguments: object) -> str:
        return _shown(getattr(scard, f"SCard{function}")(self.handle, *arguments))

    def transmit(self, apdu: str = UID, protocol: int = T1) -> str:
        return self.call("Transmit", protocol, list(bytes.fromhex(apdu)))

    def control(self, code: int, data: str = VERSION) -> str:
        return self.call("Control", scard.SCARD_CTL_CODE(code), list(bytes.fromhex(data)))

    def state(self, known: int = 0, milliseconds: int = 5000) -> str:
        result, [(_, state, atr)] = scard.SCardGetStatusChange(self.context, milliseconds, [(NAME, known)])
        return _shown([result, f"{state:08X}", atr])


def probe(place: Callable[[], None], remove: Callable[[], None]) -> Probes:
    a, b = Program(), Program()
    yield from _with_no_card(a)
    place()
    yield "card arrives", a.state(scard.SCARD_STATE_EMPTY)
    for part in (_commands, _sharing, _resets, _transactions):
        yield from part(a, b)
    remove()
    yield "card leaves", b.state(scard.SCARD_STATE_PRESENT)
    yield "transmit after removal", b.transmit()
    yield "status after removal", b.call("Status")
    yield "begin after removal", b.call("BeginTransaction")
    yield "escape after removal", b.control(1)
    yield "reconnect to no card", b.call("Reconnect", SHARED, EITHER, LEAVE)
    place()
    yield "next card arrives", b.state(scard.SCARD_STATE_EMPTY)
    yield "old handle on the next card", b.transmit()
    yield "reconnect to the next card", b.call("Reconnect", SHARED, EITHER, LEAVE)
    yield "transmit to the next card", b.transmit()
    scard.SCardReleaseContext(b.context)
    with closing(open_pcsc("")) as link:
        yield from _own_link(link, place, remove)


def _own_link(link: Link, place: Callable[[], None], remove: Callable[[], None]) -> Probes:
    def send(apdu: str) -> str:
        try:
            return repr(link.exchange(bytes.fromhex(apdu), 5))
        except EscapeRefused:
            return "escape refused"

    def card_goes() -> str:
        return Program().state(scard.SCARD_STATE_PRESENT | scard.SCARD_STATE_EXCLUSIVE, 2000)

    yield "link: ATR", send("")
    yield "link: authenticate", send(AUTHENTICATE)
    link.reset_card()
    yield "link: read after a reset", send(READ)
    yield "link: field off", send("FF 00 00 00 04 D4 32 01 00")
    yield "link: card goes with the field", card_goes()
    yield "link: field on", send("FF 00 00 00 04 D4 32 01 01")
    yield "link: card comes back", send("")
    yield "link: UID", send(UID)
    remove()
    yield "link: card is taken away", card_goes()
    yield "link: version with no card", send(VERSION)
    place()
    yield "link: card is put back", send("")
    yield "link: UID again", send(UID)


def _with_no_card(a: Program) -> Probes:
    yield "readers", str(scard.SCardListReaders(a.context, []))
    yield "empty state", a.state()
    yield "wait times out", a.state(scard.SCARD_STATE_EMPTY, 50)
    yield "connect to no card", a.connect(SHARED)
    yield "connect to no reader", a.connect(SHARED, name="Another")
    yield "connect in a bad mode", a.connect(9)
    yield "connect with no protocol", a.connect(SHARED, 0)
    yield "connect direct", a.connect(DIRECT, 0)
    yield "status of an empty slot", a.call("Status")
    yield "transmit to an empty slot", a.transmit()
    yield "escape by code 1", a.control(1)
    yield "escape by code 3500", a.control(3500)
    yield "unknown control code", a.control(77)
    yield "features", a.control(3400, "")
    yield "disconnect direct", a.call("Disconnect", LEAVE)


def _commands(a: Program, _: Program) -> Probes:
    yield "connect shared", a.connect(SHARED)
    yield "status", a.call("Status")
    yield "UID", a.transmit()
    yield "reply with no status word", a.transmit(VERSION)
    yield "empty reply", a.transmit("00 A4 04 00 00")
    yield "wrong protocol", a.transmit(protocol=T0)
    yield "escape with a card", a.control(1)
    for name, number in [("ATR", 0x90303), ("presence", 0x90300), ("vendor", 0x10100), ("unknown", 0x12345)]:
        yield f"attribute: {name}", a.call("GetAttrib", number)
    yield "attribute: name", a.call("GetAttrib", 0x7FFF0003)
    yield "set an attribute", a.call("SetAttrib", 0x10100, [1])


def _sharing(a: Program, b: Program) -> Probes:
    yield "in use", b.state()
    yield "exclusive while in use", b.connect(EXCLUSIVE)
    yield "another protocol while in use", b.connect(SHARED, T0)
    yield "reconnect exclusive", a.call("Reconnect", EXCLUSIVE, EITHER, LEAVE)
    yield "held exclusively", b.state()
    yield "shared while exclusive", b.connect(SHARED)
    yield "direct while exclusive", b.connect(DIRECT, 0)
    yield "end without begin, exclusive", a.call("EndTransaction", LEAVE)
    yield "reconnect shared", a.call("Reconnect", SHARED, EITHER, LEAVE)
    yield "end without begin, after exclusive use", a.call("EndTransaction", LEAVE)
    yield "second connection", b.connect(SHARED)


def _resets(a: Program, b: Program) -> Probes:
    for name, disposition in [("leave", LEAVE), ("reset", RESET), ("unpower", UNPOWER)]:
        yield f"{name}: authenticate", a.transmit(AUTHENTICATE)
        yield f"{name}: disconnect", a.call("Disconnect", disposition)
        yield f"{name}: the other transmits", b.transmit()
        yield f"{name}: the other's status", b.call("Status")
        yield f"{name}: connect", a.connect(SHARED)
        yield f"{name}: the other reconnects", b.call("Reconnect", SHARED, EITHER, LEAVE)
        yield f"{name}: the other reads", b.transmit(READ)
    yield "reconnect with a reset", a.call("Reconnect", SHARED, EITHER, RESET)
    yield "own transmit after it", a.transmit()
    yield "the other's transmit after it", b.transmit()
    yield "bad disposition", b.call("Reconnect", SHARED, EITHER, 9)
    b.call("Reconnect", SHARED, EITHER, LEAVE)


def _transactions(a: Program, b: Program) -> Probes:
    yield "end without begin", a.call("EndTransaction", LEAVE)
    yield "begin", a.call("BeginTransaction")
    yield "begin again", a.call("BeginTransaction")
    yield "the other ends it", b.call("EndTransaction", LEAVE)
    yield "the other's escape", b.control(1)
    with ThreadPoolExecutor() as pool:
        newcomer = Program()
        calls = [pool.submit(b.transmit), pool.submit(newcomer.connect, SHARED)]
        yield "end the inner", a.call("EndTransaction", LEAVE)
        yield "calls that got through", str(len(wait(calls, 0.5).done))
        yield "end the outer", a.call("EndTransaction", LEAVE)
        yield "the calls that waited", str([call.result() for call in calls])
    newcomer.call("Disconnect", LEAVE)
    a.call("BeginTransaction")
    yield "end with a reset", a.call("EndTransaction", RESET)
    yield "own transmit after that", a.transmit()
    for program in (a, b):
        program.call("Reconnect", SHARED, EITHER, LEAVE)
    a.call("BeginTransaction")
    yield "release in a transaction", _shown(scard.SCardReleaseContext(a.context))
    yield "the other's transmit after that", b.transmit()
