"""ACR122S section 6."""

import pytest

from tests.support.acr122 import connect

LIST_TOPAZ = "FF 00 00 00 04 D4 4A 01 04 -> D5 4B 01 01 0C 00 B5 3E 21 00 90 00"
COUNTING = " ".join(f"{number:02}" for number in range(48))


def with_topaz(kind="topaz-512", firmware=None):
    host = connect("acr122s", firmware)
    tag = host.place(kind, uid="B5 3E 21 00")
    host.check(LIST_TOPAZ)
    return host, tag


def test_mifare_classic():
    host = connect("acr122s")
    host.place("classic-4k", uid="F6 8E 2A 99")
    host.check("""
        FF 00 00 00 06 D4 32 05 00 00 01 -> D5 33 90 00
        FF 00 00 00 04 D4 4A 01 00 -> D5 4B 01 01 00 02 18 04 F6 8E 2A 99 90 00
        FF 00 00 00 0F D4 40 01 60 04 FF FF FF FF FF FF F6 8E 2A 99 -> D5 41 00 90 00
        FF 00 00 00 15 D4 40 01 A0 05 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA -> D5 41 00 90 00
        FF 00 00 00 09 D4 40 01 C1 05 01 00 00 00 -> D5 41 00 90 00
        FF 00 00 00 05 D4 40 01 B0 05 -> D5 41 00 90 00
        FF 00 00 00 05 D4 40 01 30 05 -> D5 41 00 65 00 00 00 9A FF FF FF 65 00 00 00 05 FA 05 FA 90 00
        FF 00 00 00 03 D4 44 01 -> D5 45 00 90 00
    """)


def test_topaz_512_blocks():
    host, tag = with_topaz()
    host.check("""
        FF 00 00 00 0D D4 40 01 54 05 01 23 45 67 89 AB CD EF -> D5 09 05 01 23 45 67 89 AB CD EF 90 00
        FF 00 00 00 0D D4 40 01 02 05 00 00 00 00 00 00 00 00 -> D5 09 05 01 23 45 67 89 AB CD EF 90 00
        FF 00 00 00 0D D4 40 01 1B 05 10 00 00 00 00 00 00 00 -> D5 09 05 11 23 45 67 89 AB CD EF 90 00
        FF 00 00 00 0D D4 40 01 1B 05 FF FF FF FF FF FF FF FF -> D5 09 05 FF FF FF FF FF FF FF FF 90 00
        FF 00 00 00 0D D4 40 01 54 3F 01 02 03 04 05 06 07 08 -> D5 09 3F 01 02 03 04 05 06 07 08 90 00
    """)
    assert tag.memory[-8:] == bytes(range(1, 9))
    for segment in range(4):
        reply = bytes.fromhex(host.send(f"FF 00 00 00 0D D4 40 01 10 {segment}0" + " 00" * 8))
        assert reply == b"\xd5\x41\x00" + tag.memory[128 * segment :][:128] + b"\x90\x00"


@pytest.mark.parametrize(("command", "reply"), [("58 20", "D5 41 00 90 00"), ("5A 04", "D5 09 90 00")])
def test_topaz_multiple_writes(command, reply):
    host, tag = with_topaz()
    assert host.send(f"FF 00 00 00 36 D4 40 01 {command} 30 {COUNTING}") == reply
    assert tag.memory[0x20:0x50] == bytes.fromhex(COUNTING)


@pytest.mark.parametrize(
    "command",
    [
        "54",
        "54 40 00 00 00 00 00 00 00 00",
        "54 00 00 00 00 00 00 00 00 00",
        "02 05 00",
        "58 7F 02 AA BB",
        "58 08 03 AA BB",
        "5A 04 02 AA BB",
    ],
)
def test_a_topaz_command_that_cannot_be_done_fails_and_writes_nothing(command):
    host, tag = with_topaz()
    before = bytes(tag.memory)
    assert host.send(f"FF 00 00 00 {3 + len(command.split()):02X} D4 40 01 {command}") == "63 00"
    assert tag.memory == before


@pytest.mark.parametrize("code", ["54", "1B", "02", "10", "58", "5A"])
def test_firmware_100_lacks_the_topaz_512_commands(code):
    host, _ = with_topaz(firmware="ACR122S100")
    host.check(f"""
        FF 00 48 00 00 -> 41 43 52 31 32 32 53 31 30 30
        FF 00 00 00 0D D4 40 01 {code} 10 00 00 00 00 00 00 00 00 -> 63 7F
        FF 00 00 00 06 D4 40 01 53 08 FF -> D5 41 00 FF 90 00
    """)


def test_a_felica_length_byte_is_not_taken_for_a_topaz_command():
    host, _ = with_topaz()
    idm = "01 01 05 01 86 04 02 02"
    host.place("felica", uid=idm)
    assert host.send("FF 00 00 00 09 D4 4A 01 01 00 FF FF 01 00").startswith(f"D5 4B 01 01 14 01 {idm}")
    assert host.send(f"FF 00 00 00 13 D4 40 01 10 06 {idm} 01 09 01 01 80 00").startswith("D5 41 00 1D 07")
