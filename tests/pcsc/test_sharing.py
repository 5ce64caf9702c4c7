"""The virtual reader as pyscard sees it. scripts/compare_pcscd.py holds the same calls against pcscd."""

import stat
from concurrent.futures import ThreadPoolExecutor

import pytest

from nfcspec.errors import UsageError
from tests.support.pcsc import ATR, NAME, OK, OTHER_ATR, PATIENCE, EchoReader, eventually, serving

EXCLUSIVE, SHARED, DIRECT = 1, 2, 3
LEAVE, RESET, UNPOWER = 0, 1, 2
T0, T1 = 1, 2
IN_USE, NO_CARD, WRONG_PROTOCOL, NOT_TRANSACTED = 0x8010000B, 0x8010000C, 0x8010000F, 0x80100016
UNSUPPORTED, WAS_RESET, WAS_REMOVED = 0x8010001F, 0x80100068, 0x80100069
ESCAPE_CODES = (0x42000001, 0x42000DAC, 0x003136B0)


class Program:
    def __init__(self, scard):
        self.scard = scard
        _, self.context = scard.SCardEstablishContext(scard.SCARD_SCOPE_USER)

    def connect(self, share_mode=SHARED, protocols=T0 | T1, name=NAME):
        result, self.handle, self.protocol = self.scard.SCardConnect(
            self.context, name, share_mode, protocols
        )
        return result

    def reconnect(self, share_mode=SHARED, disposition=LEAVE):
        return self.scard.SCardReconnect(self.handle, share_mode, T0 | T1, disposition)[0]

    def transmit(self, apdu=b"one", protocol=T1):
        result, answer = self.scard.SCardTransmit(self.handle, protocol, list(apdu))
        return result or bytes(answer)

    def control(self, code, data=b"one"):
        result, answer = self.scard.SCardControl(self.handle, code, list(data))
        return result or bytes(answer)

    def watch(self, state=0, milliseconds=PATIENCE * 1000, name=NAME):
        result, [(_, state, atr)] = self.scard.SCardGetStatusChange(
            self.context, milliseconds, [(name, state)]
        )
        return result or (state, bytes(atr))


@pytest.fixture
def start(scard):
    programs = []

    def start(share_mode=None):
        programs.append(Program(scard))
        if share_mode:
            assert programs[-1].connect(share_mode) == 0
        return programs[-1]

    yield start
    for program in programs:
        scard.SCardReleaseContext(program.context)


@pytest.fixture
def background():
    with ThreadPoolExecutor() as pool:
        yield pool.submit


def test_the_socket_is_private_and_goes_with_the_server():
    with serving() as served:
        assert stat.S_IMODE(served.path.stat().st_mode) == 0o600
    assert not served.path.exists()


@pytest.mark.parametrize("slots", [0, 256])
def test_an_impossible_slot_count_is_refused(slots):
    with pytest.raises(UsageError, match="1 to 255"), serving(slots=slots):
        pass


def test_status_and_attributes(scard, served, start):
    program = start(SHARED)
    assert scard.SCardListReaders(program.context, []) == [0, [NAME]]
    assert scard.SCardStatus(program.handle) == [0, NAME, 0x34, T1, list(ATR)]
    assert scard.SCardGetAttrib(program.handle, scard.SCARD_ATTR_ATR_STRING) == [0, list(ATR)]
    assert scard.SCardGetAttrib(program.handle, 0x10102)[0] == UNSUPPORTED
    assert program.connect(name="Another reader") == 0x80100009


def test_the_longest_command_gets_through(served, start):
    apdu = bytes(range(256)) * 256
    assert start(SHARED).transmit(apdu) == apdu + OK


def test_the_first_to_connect_settles_the_protocol_until_a_reset(served, start):
    first, second = start(), start()
    assert (first.connect(protocols=T0), first.protocol) == (0, T0)
    assert first.transmit(protocol=T1) == WRONG_PROTOCOL
    assert second.connect(protocols=T1) == WRONG_PROTOCOL
    assert first.reconnect(disposition=RESET) == 0
    assert (second.connect(protocols=T1), second.protocol) == (0, T1)


def test_a_protocol_that_the_atr_does_not_offer_is_refused(start):
    with serving(EchoReader(b"\x3b\x00", "T=0")):
        assert start().connect(protocols=T1) == WRONG_PROTOCOL


def test_exclusive_use(served, start):
    first, second = start(SHARED), start()
    assert second.connect(EXCLUSIVE) == IN_USE
    assert first.watch()[0] & 0x180 == 0x100
    assert first.reconnect(EXCLUSIVE) == 0
    assert first.watch()[0] & 0x180 == 0x080
    assert [second.connect(mode) for mode in (EXCLUSIVE, SHARED, DIRECT)] == [IN_USE] * 3
    assert first.reconnect(SHARED) == 0
    assert second.connect(SHARED) == 0


@pytest.mark.parametrize(
    ("disposition", "news"), [(LEAVE, b"one" + OK), (RESET, WAS_RESET), (UNPOWER, WAS_RESET)]
)
def test_others_are_told_of_a_reset(scard, served, start, disposition, news):
    first, second = start(SHARED), start(SHARED)
    assert scard.SCardDisconnect(first.handle, disposition) == 0
    assert served.reader.log == ([] if disposition == LEAVE else ["reset"])
    assert second.transmit() == news
    assert second.reconnect() == 0
    assert second.transmit() == b"one" + OK


def test_a_handle_does_not_pass_to_the_next_card(scard, served, start):
    program = start(SHARED)
    served.show(None)
    assert (program.transmit(), program.reconnect(), start().connect()) == (WAS_REMOVED, NO_CARD, NO_CARD)
    assert program.control(ESCAPE_CODES[0]) == b"one" + OK
    served.show(OTHER_ATR)
    assert program.transmit() == WAS_REMOVED
    scard.SCardDisconnect(start(SHARED).handle, RESET)
    assert program.transmit() == WAS_RESET


def test_a_transaction_keeps_others_waiting(scard, served, start, background):
    owner, sender, newcomer = start(SHARED), start(SHARED), start()
    assert [scard.SCardBeginTransaction(owner.handle) for _ in range(2)] == [0, 0]
    sent, connected = background(sender.transmit, b"last"), background(newcomer.connect)
    assert scard.SCardEndTransaction(owner.handle, LEAVE) == 0
    for _ in range(100):
        assert owner.transmit() == b"one" + OK
    assert (sent.done(), connected.done()) == (False, False)
    assert scard.SCardEndTransaction(owner.handle, LEAVE) == 0
    assert (sent.result(PATIENCE), connected.result(PATIENCE)) == (b"last" + OK, 0)
    assert scard.SCardEndTransaction(owner.handle, LEAVE) == NOT_TRANSACTED


def test_a_card_left_in_mid_transaction_is_reset(scard, served, start):
    owner, other = start(SHARED), start(SHARED)
    scard.SCardBeginTransaction(owner.handle)
    scard.SCardReleaseContext(owner.context)
    assert (other.transmit(), served.reader.log) == (WAS_RESET, ["reset"])


@pytest.mark.parametrize(
    ("strict", "answers", "features"),
    [
        (False, [b"one" + OK] * 3, bytes.fromhex("13 04 42 00 00 01")),
        (True, [NOT_TRANSACTED, UNSUPPORTED, UNSUPPORTED], b""),
    ],
)
def test_escape_commands_with_no_card(start, strict, answers, features):
    with serving(EchoReader(None), strict=strict):
        program = start(DIRECT)
        assert program.protocol == 0
        assert [program.control(code) for code in ESCAPE_CODES] == answers
        assert program.control(0x42000D48, b"") == features
        assert program.control(0x42000002) == UNSUPPORTED


def test_card_events_are_counted(served, start, background):
    program = start()
    state, atr = program.watch()
    assert (state, atr) == (0x22, ATR)
    assert program.watch(state, 10) == 0x8010000A
    for atr, flags in [(None, 0x10012), (OTHER_ATR, 0x20022), (ATR, 0x40022)]:
        change = background(program.watch, state)
        served.show(atr)
        assert change.result(PATIENCE) == (flags, atr or b"")
        state = flags


def test_a_wait_can_be_cancelled(scard, served, start, background):
    program = start()
    change = background(program.watch, program.watch()[0])
    eventually(lambda: scard.SCardCancel(program.context) == 0 and change.done())
    assert change.result() == 0x80100002
    assert program.watch()[1] == ATR


def test_an_unplugged_reader_leaves_the_list(scard, served, start):
    program = start(SHARED)
    served.loop.call(served.server.unplug)
    assert scard.SCardListReaders(program.context, [])[0] == 0x8010002E
    assert program.transmit() == 0x80100017
    assert scard.SCardDisconnect(program.handle, RESET) == 0
    assert served.reader.log == []
