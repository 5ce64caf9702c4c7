"""The pcsc: link, through pyscard and pcsc-lite's own library to the virtual reader."""

import contextlib
import subprocess
import sys
import threading

import pytest

from nfcspec.errors import DeviceError
from nfcspec.link.base import EscapeRefused
from nfcspec.link.pcsc import link as link_module
from nfcspec.link.pcsc import open_pcsc
from nfcspec.link.pcsc import service as service_module
from nfcspec.serve.pcsc import driver
from tests.support.pcsc import (
    ATR,
    BARE,
    CRASH,
    EMPTY,
    FIELD_OFF,
    FIELD_ON,
    HANG,
    NAME,
    OK,
    OTHER_ATR,
    PATIENCE,
    REFUSED,
    BareClient,
    EchoReader,
    eventually,
    serving,
)

pytestmark = pytest.mark.usefixtures("scard")


def opened(name_part=""):
    return contextlib.closing(open_pcsc(name_part))


@pytest.fixture
def link(served):
    with opened() as link:
        yield link


@pytest.mark.parametrize(("atr", "protocol"), [(ATR, "T=1"), (b"\x3b\x00", "T=0")])
def test_apdus_go_to_the_card_in_either_protocol(atr, protocol):
    with serving(EchoReader(atr, protocol)) as served, opened("picc") as link:
        assert (link.name, link.framing) == (NAME, "apdu")
        assert link.exchange(b"", 0) == atr
        assert link.exchange(b"one", PATIENCE) == b"one" + OK
    assert served.reader.log == [("transmit", b"one")]


@pytest.mark.parametrize("atr", [ATR, None])
def test_replies_without_a_status_word_come_whole(served, link, atr):
    served.show(atr)
    assert link.exchange(EMPTY, PATIENCE) == b""
    assert link.exchange(BARE, PATIENCE) == b"\x7f"


def test_the_card_is_held_exclusively_until_close(served, link):
    with BareClient(served.path) as other:
        assert other.connect() == 0x8010000B
        link.close()
        assert other.connect() == 0
    assert served.reader.log == []
    with pytest.raises(DeviceError, match="closed"):
        link.exchange(b"one", PATIENCE)


def test_it_follows_cards_as_they_come_and_go(served, link):
    for atr in (None, ATR, OTHER_ATR, None):
        served.show(atr)
        assert link.exchange(b"one", PATIENCE) == b"one" + OK
        assert link.exchange(b"", 0) == atr
    assert [way for way, _ in served.reader.log] == ["escape", "transmit", "transmit", "escape"]


def test_the_field_can_be_turned_off_and_on_again(served, link):
    for apdu in (FIELD_OFF, FIELD_ON, b"one"):
        assert link.exchange(apdu, PATIENCE) == apdu + OK
    assert served.reader.log == [("transmit", FIELD_OFF), ("escape", FIELD_ON), ("transmit", b"one")]


def test_asking_for_the_atr_waits_for_a_card(served, link):
    served.show(None)
    assert link.exchange(b"", 0.05) is None
    threading.Timer(0.3, served.show, [OTHER_ATR]).start()
    assert link.exchange(b"", PATIENCE) == OTHER_ATR


def test_reset_card_cycles_the_power_of_whatever_card_is_there(served, link):
    link.reset_card()
    served.show(OTHER_ATR)
    link.reset_card()
    assert link.exchange(b"one", PATIENCE) == b"one" + OK
    served.show(None)
    link.reset_card()
    link.reset_card()
    assert served.reader.log == ["reset", "reset", ("transmit", b"one")]


@pytest.mark.parametrize(
    ("platform", "code"), [("linux", 0x42000DAC), ("darwin", 0x42000001), ("win32", 0x003136B0)]
)
def test_a_driver_that_lists_no_features_is_tried_with_the_platforms_codes(
    monkeypatch, scard, platform, code
):
    monkeypatch.setattr(driver, "FEATURE_REQUEST", -1)
    monkeypatch.setattr(driver, "LIBCCID_ESCAPE", code)
    monkeypatch.setattr(driver, "ACS_ESCAPES", ())
    with serving(EchoReader(None)) as served, opened() as link, monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        if platform == "win32":
            patch.setattr(scard, "SCARD_CTL_CODE", lambda number: 0x310000 | number << 2)
        assert link.exchange(b"one", PATIENCE) == b"one" + OK
    assert served.reader.log == [("escape", b"one")]


def test_with_escapes_disabled_all_else_works():
    with serving(EchoReader(None), strict=True) as served, opened() as link:
        with pytest.raises(EscapeRefused, match=r"no card.*ifdDriverOptions"):
            link.exchange(b"one", PATIENCE)
        served.show(ATR)
        assert link.exchange(b"two", PATIENCE) == b"two" + OK
    assert served.reader.log == [("transmit", b"two")]


def test_with_escapes_disabled_the_card_is_not_hidden_for_good():
    harmless = [FIELD_ON, b"\xff\x00\x51\xdf\x00"]
    with serving(strict=True) as served, opened() as link:
        for apdu in (FIELD_OFF, b"\xff\x00\x51\xfe\x00", b"\xff\x00\x51\x7f\x00"):
            with pytest.raises(EscapeRefused, match="may hide the card"):
                link.exchange(apdu, PATIENCE)
        for apdu in harmless:
            link.exchange(apdu, PATIENCE)
    assert served.reader.log == [("transmit", apdu) for apdu in harmless]


def test_a_held_card_is_not_replaced_by_the_next_one(served, link):
    assert link.exchange(b"one", PATIENCE) == b"one" + OK
    link.hold_card(True)
    served.show(None)
    served.show(ATR)
    assert link.exchange(b"two", PATIENCE) is None
    link.hold_card(False)
    assert link.exchange(b"three", PATIENCE) == b"three" + OK
    assert served.reader.log == [("transmit", b"one"), ("transmit", b"three")]


def test_an_escape_that_the_reader_fails_is_no_answer(served, link):
    served.show(None)
    assert link.exchange(REFUSED, PATIENCE) is None
    assert served.reader.log == [("escape", REFUSED)]


def test_a_command_that_failed_on_its_way_is_not_sent_twice(served, link):
    assert link.exchange(CRASH, PATIENCE) is None
    assert link.exchange(b"one", PATIENCE) == b"one" + OK
    assert served.reader.log == [("transmit", CRASH), ("transmit", b"one")]
    assert [str(served.errors.pop())] == ["the reader crashed"]


@pytest.mark.parametrize("atr", [ATR, None])
def test_a_late_answer_is_not_taken_for_the_next(served, link, atr):
    served.show(atr)
    assert link.exchange(HANG, 0.05) is None
    eventually(lambda: served.reader.go_on.listeners)
    threading.Timer(0.1, served.loop.call, [served.reader.go_on.fire]).start()
    assert link.exchange(b"one", PATIENCE) == b"one" + OK


def test_a_reader_that_never_answers_is_lost(monkeypatch, link):
    monkeypatch.setattr(service_module, "LATE_SECONDS", 0.1)
    assert link.exchange(HANG, 0.05) is None
    with pytest.raises(DeviceError, match="stopped answering"):
        link.exchange(b"one", PATIENCE)


def test_the_process_exits_while_a_command_hangs(served):
    program = (
        "from nfcspec.link.pcsc import open_pcsc\n"
        "link = open_pcsc('')\n"
        "print(link.exchange(b'hang', 0.2))\n"
        "link.close()\n"
    )
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, timeout=PATIENCE)
    assert (done.returncode, done.stdout, done.stderr) == (0, "None\n", "")


@pytest.mark.parametrize("atr", [ATR, None])
@pytest.mark.parametrize("sent", [b"", b"one"])
@pytest.mark.parametrize(
    ("event", "message"), [("unplug", "was unplugged"), ("close", "service is not running")]
)
def test_a_lost_reader_or_service_is_a_device_error(served, link, atr, sent, event, message):
    served.show(atr)
    link.exchange(b"one", PATIENCE)
    served.loop.call(getattr(served.server, event))
    with pytest.raises(DeviceError, match=message) as raised:
        link.exchange(sent, PATIENCE)
    assert not isinstance(raised.value, EscapeRefused)


def test_a_reader_unplugged_in_mid_command_is_a_device_error(served, link):
    def unplug():
        eventually(lambda: served.reader.log)
        served.loop.call(served.server.unplug)

    threading.Thread(target=unplug).start()
    with pytest.raises(DeviceError, match="was unplugged"):
        link.exchange(HANG, PATIENCE)


def test_a_reader_that_another_program_holds(monkeypatch, served):
    monkeypatch.setattr(link_module, "SHARING_SECONDS", 0.1)
    with BareClient(served.path) as other:
        other.connect()
        with pytest.raises(DeviceError, match="another program is using"):
            open_pcsc("")


def test_a_program_that_only_glances_at_the_card_is_waited_for(monkeypatch, served):
    monkeypatch.setattr(link_module, "SHARING_SECONDS", PATIENCE)
    with BareClient(served.path) as other:
        other.connect()
        threading.Timer(0.1, other.socket.close).start()
        with opened() as link:
            assert link.exchange(b"one", PATIENCE) == b"one" + OK


def test_a_connect_that_is_held_up_has_a_limit(monkeypatch, served):
    monkeypatch.setattr(service_module, "SERVICE_SECONDS", 0.2)
    with BareClient(served.path) as other:
        other.connect()
        other.ask(0x07, other.handle, 0)
        with pytest.raises(DeviceError, match="did not answer"):
            open_pcsc("")


def test_no_service():
    with pytest.raises(DeviceError, match="not running; PCSCLITE_CSOCK_NAME points to"):
        open_pcsc("")


def test_no_reader(served):
    served.loop.call(served.server.unplug)
    with pytest.raises(DeviceError, match="modprobe -r pn533_usb"):
        open_pcsc("")


def test_no_pyscard(monkeypatch):
    monkeypatch.setitem(sys.modules, "smartcard", None)
    with pytest.raises(DeviceError, match=r"pip install 'nfcspec\[pcsc\]'"):
        open_pcsc("")
