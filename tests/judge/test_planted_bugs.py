"""A host with one bug of each kind is caught, and passes once it is mended."""

import shutil

import pytest

from nfcspec.judge.rules import load_rules
from nfcspec.wire import acr122_serial, pn532
from tests.support.judged import findings, watched
from tests.support.serial_host import ask_acr122, ask_chip, open_port, power_on, read_exactly, wake

LIST = "D4 4A 01 00"
LOAD_KEY, OPEN_SECTOR_1 = "FF 82 00 00 06 FF FF FF FF FF FF", "FF 86 00 00 05 01 00 04 60 00"
AUTHENTICATE = "D4 40 01 60 04 FF FF FF FF FF FF 11 22 33 44"
VERSION, BLINK = "FF 00 00 00 02 D4 02", "FF 00 40 50 04 05 05 01 00"


def trailer(access_bits):
    return f"{'FF ' * 6}{access_bits} 69{' FF' * 6}"


def scriptor(reader, apdus):
    if not shutil.which("scriptor"):
        pytest.skip("scriptor is not installed")
    reader.run("scriptor", answers="\n".join([*apdus, ""]))


def tamashell(reader, commands):
    """libnfc's shell for chip commands."""
    if not shutil.which("pn53x-tamashell"):
        pytest.skip("pn53x-tamashell is not installed")
    reader.run("pn53x-tamashell", answers="\n".join([*(each[3:] for each in commands), "quit", ""]))


def pyserial(reader, program):
    with open_port(reader.port, 115200 if reader.server.model.name == "pn532" else 9600) as port:
        program(port)


def framing(damage):
    def program(port):
        wake(port).write(damage(pn532.encode(b"\xd4\x12\x14")))
        if damage is bytes:
            read_exactly(port, 6 + 9)
        ask_chip(port, "D4 02")

    return program


def blink_twice(waits):
    def program(port):
        frame = acr122_serial.Message(acr122_serial.XFR_BLOCK, bytes.fromhex(BLINK)).encode()
        power_on(port)
        for data in [frame, frame] if waits else [frame + frame]:
            port.write(data)
            read_exactly(port, 4 + 15)

    return program


BUGS = [
    ("malformed-frame", "pn532", pyserial, framing(lambda frame: frame[:-2] + b"\1\0"), framing(bytes)),
    ("wrong-length", "acr122u", scriptor, ["FF 00 00 00 03 D4 02"], [VERSION]),
    ("wrong-length", "pn532", tamashell, [LIST, AUTHENTICATE[:-3]], [LIST, AUTHENTICATE]),
    ("out-of-range", "pn532", tamashell, ["D4 4A 03 00"], [LIST]),
    ("out-of-range", "acr122t", scriptor, [LOAD_KEY.replace("00 00", "00 02")], [LOAD_KEY]),
    ("invalid-command", "pn532", tamashell, ["D4 20"], ["D4 02"]),
    ("missing-get-response", "acr122u-1xx", scriptor, [VERSION], [VERSION, "FF C0 00 00 08"]),
    ("wrong-get-response", "acr122u-1xx", scriptor, [VERSION, "FF C0 00 00 06"], [VERSION, "FF C0 00 00 08"]),
    ("wrong-get-response", "acr122u-1xx", scriptor, ["FF C0 00 00 08"], [VERSION, "FF C0 00 00 08"]),
    ("target-not-listed", "pn532", tamashell, [AUTHENTICATE], [LIST, AUTHENTICATE]),
    (
        "target-not-listed",
        "pn532",
        tamashell,
        [LIST, "D4 52 01", AUTHENTICATE],
        [LIST, AUTHENTICATE, "D4 52 01"],
    ),
    (
        "read-without-authentication",
        "pn532",
        tamashell,
        [LIST, AUTHENTICATE, "D4 40 01 30 08"],
        [LIST, AUTHENTICATE, "D4 40 01 30 06"],
    ),
    (
        "read-without-authentication",
        "acr122u",
        scriptor,
        [LOAD_KEY, "FF B0 00 04 10"],
        [LOAD_KEY, OPEN_SECTOR_1, "FF B0 00 04 10"],
    ),
    ("frame-to-busy-reader", "acr122s", pyserial, blink_twice(waits=False), blink_twice(waits=True)),
    (
        "apdu-before-power-on",
        "acr122l",
        pyserial,
        lambda port: ask_acr122(port, VERSION),
        lambda port: ask_acr122(power_on(port), VERSION),
    ),
    (
        "write-ruins-tag",
        "acr122u",
        scriptor,
        [LOAD_KEY, OPEN_SECTOR_1, f"FF D6 00 07 10 {trailer('FF FF FF')}"],
        [LOAD_KEY, OPEN_SECTOR_1, f"FF D6 00 07 10 {trailer('FF 07 80')}"],
    ),
    (
        "write-ruins-tag",
        "pn532",
        tamashell,
        [LIST, AUTHENTICATE, f"D4 40 01 A0 07 {trailer('00 00 00')}"],
        [LIST, AUTHENTICATE, f"D4 40 01 A0 07 {trailer('78 77 88')}"],
    ),
]


@pytest.mark.parametrize(
    ("rule", "model", "client", "buggy", "mended"), BUGS, ids=[f"{b[0]}-{b[1]}" for b in BUGS]
)
def test_a_bug_is_caught_and_its_mended_version_passes(tmp_path_factory, rule, model, client, buggy, mended):
    for program, verdict in ((buggy, "fail"), (mended, "pass")):
        with watched(tmp_path_factory.mktemp(verdict), model, "classic-1k,uid=11223344") as reader:
            client(reader, program)
            assert reader.broken_rules() == ({rule: 1} if verdict == "fail" else {})
            scenario = next(each for each in reader.watch.device().scenarios if each.id == f"host/{rule}")
            assert scenario.verdict == verdict
            assert scenario.exchanges


def test_every_host_rule_has_a_planted_bug():
    assert {*(bug[0] for bug in BUGS), "baud-change-not-confirmed"} == set(load_rules().host)


def test_a_baud_change_needs_its_ack_only_where_the_log_is_the_hosts_own(tmp_path):
    def nfcpy_log(*frames):
        return "\n".join(f"[nfc.clf.transport] {arrow} {data.hex()}" for arrow, data in frames)

    change = [(">>>", pn532.encode(b"\xd4\x10\x07")), ("<<<", pn532.ACK), ("<<<", pn532.encode(b"\xd5\x11"))]
    ask = (">>>", pn532.encode(b"\xd4\x02"))
    assert findings(nfcpy_log(*change, ask)) == [(4, "host", "baud-change-not-confirmed")]
    assert findings(nfcpy_log(*change, (">>>", pn532.ACK), ask)) == []
    with watched(tmp_path, "pn532") as reader, open_port(reader.port) as port:
        ask_chip(wake(port), "D4 10 07")
        ask_chip(port, "D4 02")
        assert reader.broken_rules() == {}


def test_what_the_manual_permits_is_no_fault(tmp_path):
    with watched(tmp_path, "pn532") as reader, open_port(reader.port) as port:
        wake(port).write(pn532.encode(bytes.fromhex(LIST)))
        read_exactly(port, 6)
        assert ask_chip(port, "D4 42 30 04") == "D5 43 01"  # aborts the poll, and needs no target
        port.write(pn532.NACK)
        read_exactly(port, 10)
        port.write(b"anything may come between frames" + pn532.encode(bytes.fromhex(LIST), extended=True))
        read_exactly(port, 6)
        port.write(pn532.ACK)
        assert ask_chip(port, "D4 52 00") == "D5 53 00"
        assert reader.broken_rules() == {}
