"""The public API, without the fixture. No USB reader is exported, as other tests use PC/SC here."""

import os
import select
import sys
import threading
from pathlib import Path

import pytest

from nfcspec import testing
from nfcspec.models import MODELS
from nfcspec.testing import Reader, UsageError
from tests.support.serial_host import GET_VERSION, ask_acr122, ask_chip, open_port, power_on, wake


@pytest.fixture
def reader():
    with Reader("pn532") as reader:
        yield reader


@pytest.fixture
def port(reader):
    with wake(open_port(reader.port)) as port:
        yield port


def test_the_public_names_stay():
    def public(thing):
        return " ".join(sorted(n for n in {*dir(thing), *thing.__annotations__} if not n.startswith("_")))

    assert {name: public(getattr(testing, name)) for name in testing.__all__ if name != "UsageError"} == {
        "Display": "backlight contrast lines pixels scrolling",
        "Exchange": "command matches name reply",
        "Finding": "message rule source",
        "Indicator": "on pulses",
        "Reader": "assert_host_broke_no_rule buzzer close display env exchanges fault findings firmware leds"
        " model place port remove run socket strikes tags trace wait_for write_reports",
        "Tag": "block kind memory ndef_message ndef_text page save uid",
    }


@pytest.mark.parametrize("model", MODELS)
def test_every_model_starts_and_leaves_nothing(model):
    threads = threading.active_count()
    with Reader(model, tags=["ntag213,ndef=hello"], export=False) as reader:
        address = Path(reader.socket if MODELS[model].framing == "apdu" else reader.port)
        assert address.exists()
        assert str(address) in reader.env.values()
    assert not address.parent.exists()
    assert threading.active_count() <= threads
    assert reader.tags[0].ndef_text == "hello"
    assert "The host sent nothing" in reader.trace


def test_the_environment_follows_the_latest_reader_and_is_put_back():
    before = dict(os.environ)
    first, second, third = Reader("pn532"), Reader("acr122s"), Reader("acr122l")
    second.close()
    assert (os.environ["NFCSPEC_PORT"], os.environ["LIBNFC_DEVICE"]) == (
        third.port,
        f"pn532_uart:{first.port}",
    )
    told = first.run([sys.executable, "-c", "import os; print(os.environ['NFCSPEC_PORT'])"])
    assert told.stdout == f"{first.port}\n"
    third.close()
    assert os.environ["NFCSPEC_PORT"] == first.port
    first.close()
    assert dict(os.environ) == before


def test_a_tag_keeps_its_memory_from_reader_to_reader(reader, port, tmp_path):
    tag, other = reader.place("ntag213"), reader.place("felica", add=True)
    ask_chip(port, "D4 4A 01 00")
    assert ask_chip(port, "D4 40 01 A2 05 01 02 03 04") == "D5 41 00"
    with Reader("pn532") as second, wake(open_port(second.port)) as second_port:
        assert second.place(tag) is tag
        assert (reader.tags, second.tags) == ([other], [tag])
        ask_chip(second_port, "D4 4A 01 00")
        assert ask_chip(second_port, "D4 40 01 30 05").startswith("D5 41 00 01 02 03 04")
    tag.save(tmp_path / "tag.yaml")
    reader.remove(other)
    assert reader.tags == []
    assert reader.place(tmp_path / "tag.yaml").page(5) == bytes([1, 2, 3, 4])


def test_a_function_answers_and_its_fault_is_not_lost():
    def applet(apdu):
        assert apdu[1] != 0xEE, "unexpected"
        return apdu[::-1] + b"\x90\x00" if apdu[0] == 0x80 else None

    reader = Reader("pn532")
    reader.place("iso14443-4a,random=0102030405060708", answer=applet)
    with wake(open_port(reader.port)) as port:
        ask_chip(port, "D4 4A 01 00")
        assert ask_chip(port, "D4 40 01 80 01 02 03") == "D5 41 00 03 02 01 80 90 00"
        assert ask_chip(port, "D4 40 01 00 84 00 00 02") == "D5 41 00 01 02 90 00"
        assert ask_chip(port, "D4 40 01 80 EE 00 00") == "D5 41 00 6F 00"
    with pytest.raises(AssertionError, match="unexpected"):
        reader.close()
    reader.close()


def test_exchanges_and_waiting(reader, port):
    port.write(GET_VERSION)
    exchange = reader.wait_for("D4 02", timeout=30)
    assert (exchange.name, exchange.reply) == ("GetFirmwareVersion", bytes.fromhex("D5 03 32 01 06 07"))
    assert [each.command.hex() for each in reader.exchanges] == ["d41401", "d402"]
    assert exchange.matches("?? 02")
    assert not exchange.matches(b"\xd4\x02\x00")
    with pytest.raises(TimeoutError, match="sent D4 02 1 of 2 times"):
        reader.wait_for(b"\xd4\x02", count=2, timeout=0.01)


def test_leds_buzzer_and_display():
    with Reader("acr122l") as reader, power_on(open_port(reader.port, 9600)) as port:
        dark = reader.display
        for apdu in ("FF 00 68 00 02 48 69", "FF 00 43 FF 00", "FF 00 41 04 00", "FF 00 42 00 03 02 01 02"):
            assert ask_acr122(port, apdu) == "90 00"
    assert [name for name, led in reader.leds.items() if led.on] == ["LED_2"]
    assert reader.buzzer.pulses == [0.2, 0.2]
    assert (dark.lines, reader.display.lines) == (["", ""], ["Hi", ""])
    assert {x // 8 for row in reader.display.pixels for x, lit in enumerate(row) if lit} == {0, 1}
    assert str(reader.display) in reader.trace


def test_findings_have_a_source_and_can_be_ignored(reader, port):
    reader.assert_host_broke_no_rule()
    ask_chip(port, "D4 40 01 30 04")
    (finding,) = reader.findings
    assert finding.source.startswith("PN532 ")
    with pytest.raises(AssertionError, match=finding.rule):
        reader.assert_host_broke_no_rule()
    reader.assert_host_broke_no_rule(ignore=[finding.rule])
    with pytest.raises(UsageError, match=f"did you mean '{finding.rule}'"):
        reader.assert_host_broke_no_rule(ignore=[finding.rule + "s"])


def test_a_silent_host_does_not_pass(reader):
    with pytest.raises(AssertionError, match="sent nothing"):
        reader.assert_host_broke_no_rule()


def test_an_exception_gets_the_trace():
    with pytest.raises(KeyError) as raised, Reader("pn532") as reader, wake(open_port(reader.port)):
        raise KeyError
    assert "D4 14 01 17 00  # SAMConfiguration" in raised.value.__notes__[0]


def test_arguments_reach_the_program_as_they_are(reader, tmp_path):
    code = "import os, sys; print(sys.argv[1:], input(), os.listdir()); sys.exit('oh')"
    done = reader.run([sys.executable, "-c", code, "$HOME; *", "-p{port}"], input="typed\n", cwd=tmp_path)
    assert (done.returncode, done.stderr) == (1, "oh\n")
    assert done.stdout == f"{['$HOME; *', '-p' + reader.port]} typed []\n"


def test_a_program_that_hangs_is_killed(reader):
    with pytest.raises(TimeoutError, match=r"did not end within 0\.1 s"):
        reader.run([sys.executable, "-c", "import time; time.sleep(600)"], timeout=0.1)


def test_what_a_program_leaves_running_is_killed(reader, tmp_path):
    os.mkfifo(tmp_path / "held")
    with os.fdopen(os.open(tmp_path / "held", os.O_RDONLY | os.O_NONBLOCK), "rb") as held:
        assert reader.run(["sh", "-c", "exec 3>held; sleep 600 &"], cwd=tmp_path).returncode == 0
        assert select.select([held], [], [], 30)[0], "the last writer is still there"


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda _: Reader("acr122x"), "unknown model"),
        (lambda _: Reader("pn532", timing="fast"), "timing is"),
        (lambda _: Reader("pn532", tags="ntag213"), "tags is a list"),
        (lambda _: Reader("pn532", firmware="9"), "does not fit"),
        (lambda reader: reader.place("ntag21"), "did you mean"),
        (lambda reader: reader.place("ntag213", answer=bytes), "not for ntag213"),
        (lambda reader: reader.place("ntag213").page(45), "pages 0 to 44"),
        (lambda reader: reader.fault("taer"), "did you mean 'tear'"),
        (lambda reader: reader.socket, "no PC/SC socket"),
        (lambda reader: reader.leds, "pn532 has no LEDs"),
        (lambda reader: reader.run("ls -l"), "as a list"),
        (lambda reader: reader.run(["no-such-program"]), "command not found"),
        (lambda reader: reader.wait_for("D4 0"), "bad hex"),
        (lambda reader: reader.close() or reader.remove(), "is closed"),
    ],
)
def test_mistakes_are_named(reader, mistake, message):
    with pytest.raises(UsageError, match=message):
        mistake(reader)
