"""ACR122S sections 4 and 5, and the same frames on the ACR122L."""

import pytest

from tests.support.acr122 import connect, frame

ACK = "02 00 00 03"
POWER_ON = "02 62 00 00 00 00 00 01 01 00 00 [Checksum] 03"
ATR = "02 80 0D 00 00 00 00 01 00 00 00 3B 2A 00 80 65 24 B0 00 02 00 82 90 00 [Checksum] 03"
POWER_OFF = "02 63 00 00 00 00 00 02 00 00 00 [Checksum] 03"
CHALLENGE = "02 6F 05 00 00 00 00 03 00 00 00 80 84 00 00 08 [Checksum] 03"
NOT_POWERED = "02 80 00 00 00 00 00 03 41 FE 00 [Checksum] 03"
NAK = "02 00 00 00 00 00 00 00 00 00 00 00 03"
OVERLONG = "02 6F 06 01 00 00 00 01 00 00 00 "


@pytest.fixture(params=["acr122s", "acr122l"])
def host(request):
    return connect(request.param, powered=False, sam_random="E3 51 B0 FC 88 AA 2D 18")


def test_a_sam_is_activated_used_and_deactivated(host):
    host.expect(CHALLENGE, ACK, NOT_POWERED)
    host.expect(POWER_ON, ACK, ATR)
    host.expect(
        CHALLENGE, ACK, "02 80 0A 00 00 00 00 03 00 00 00 E3 51 B0 FC 88 AA 2D 18 90 00 [Checksum] 03"
    )
    host.expect(POWER_OFF, ACK, "02 81 00 00 00 00 00 02 00 00 00 [Checksum] 03")
    host.expect(CHALLENGE, ACK, NOT_POWERED)


def test_a_pseudo_apdu_before_power_on_is_not_carried_out(host):
    host.expect("02 6F 09 00 00 00 00 03 00 00 00 FF 00 40 0F 04 00 00 00 00 [Checksum] 03", ACK, NOT_POWERED)
    assert not any(led.on for led in host.reader.leds.values())


def test_an_empty_socket_gives_the_pseudo_atr_and_status_01():
    host = connect("acr122s", powered=False, sam="none")
    host.expect(POWER_ON, ACK, "02 80 02 00 00 00 00 01 01 00 00 3B 00 [Checksum] 03")
    host.expect(
        "02 6F 0B 00 00 00 00 01 00 00 00 FF 00 00 00 06 D4 32 05 00 00 01 [Checksum] 03",
        ACK,
        "02 80 04 00 00 00 00 01 01 00 00 D5 33 90 00 [Checksum] 03",
    )
    assert host.send("80 84 00 00 08") == "63 00"


def test_slot_and_sequence_number_are_echoed(host):
    host.expect(
        "02 63 00 00 00 00 7E FF 00 00 00 [Checksum] 03",
        ACK,
        "02 81 00 00 00 00 7E FF 00 00 00 [Checksum] 03",
    )


@pytest.mark.parametrize(
    ("sent", "status"),
    [
        ("02 62 00 00 00 00 00 01 01 00 00 9D 03", "02 FF FF 03"),
        ("02 62 00 00 00 00 00 01 01 00 00 [Checksum] 04", "02 FD FD 03"),
        (OVERLONG, "02 FE FE 03"),
        (OVERLONG + "[Checksum] 03", "02 FE FE 03"),
        (OVERLONG + "02 " * 0x106 + "[Checksum] 03", "02 FE FE 03"),
        ("02 6F FF FF FF FF 00 01 00 00 00 " + "02 " * 1000, "02 FE FE 03"),
    ],
    ids=["checksum", "etx", "length-header", "length-no-data", "length-whole", "length-endless"],
)
@pytest.mark.parametrize("pause", [0, 1])
@pytest.mark.parametrize("piece_size", [1, 7, 2000])
def test_a_faulty_frame_gets_one_error_frame(host, sent, status, pause, piece_size):
    data = frame(sent)
    for start in range(0, len(data), piece_size):
        host.reader.receive(data[start : start + piece_size])
    host.wait(pause)
    assert host.frames == [frame(status)]
    host.expect(POWER_ON, ACK, ATR)


def test_the_longest_frame_is_accepted(host):
    host.power_on()
    assert host.send("80 84" + " 00" * 0x103) == "67 00"


def test_a_nak_gets_the_last_response_again_and_no_status_frame(host):
    host.expect(NAK)
    host.expect(POWER_ON, ACK, ATR)
    host.expect("02 62 00 00 00 00 00 01 01 00 00 9D 03", "02 FF FF 03")
    host.expect(NAK, ATR)


@pytest.mark.parametrize(
    ("sent", "reply"),
    [
        ("02 65 00 00 00 00 00 01 00 00 00", "02 81 00 00 00 00 00 01 41 00 00"),
        ("02 62 00 00 00 00 00 01 04 00 00", "02 80 00 00 00 00 00 01 41 07 00"),
        ("02 62 01 00 00 00 00 01 00 00 00 AA", "02 80 00 00 00 00 00 01 41 01 00"),
    ],
)
def test_a_header_that_makes_no_sense_fails_as_in_ccid(host, sent, reply):
    host.expect(sent + " [Checksum] 03", ACK, reply + " [Checksum] 03")


@pytest.mark.parametrize(("model", "replies"), [("acr122s", []), ("acr122l", ["02 FC FC 03"])])
def test_half_a_frame_is_dropped_after_silence(model, replies):
    host = connect(model, powered=False)
    host.expect("02 62 00 00", *replies)
    host.expect(POWER_ON, ACK, ATR)


def test_a_slow_host_is_waited_for(host):
    for byte in frame(POWER_ON):
        host.reader.receive(bytes([byte]))
        host.clock.skip_work()
        host.clock.advance_to(host.clock.now + 0.09)
    assert host.frames == [frame(ACK), frame(ATR)]


def test_an_endless_poll_keeps_the_reader_deaf_until_a_tag_comes(host):
    host.power_on()
    host.expect("02 6F 09 00 00 00 00 01 00 00 00 FF 00 00 00 04 D4 4A 01 00 [Checksum] 03", ACK)
    host.expect(POWER_OFF)
    host.place("classic-4k", uid="F6 8E 2A 99")
    reply = "02 80 0E 00 00 00 00 01 00 00 00 D5 4B 01 01 00 02 18 04 F6 8E 2A 99 90 00 [Checksum] 03"
    assert host.frames == [frame(reply)]


@pytest.mark.parametrize(("model", "stx"), [("acr122s", 0x02), ("acr122l", 0x32)])
def test_the_reply_to_a_speed_change_leaves_at_the_old_rate(model, stx):
    host = connect(model)
    rates = []
    host.reader.on_output = lambda data: (host.frames.append(data), rates.append(host.reader.baud))
    replies = [host.send(f"FF 00 44 {code} 00", stx) for code in ("01", "02", "00")]
    assert replies == ["90 01", "63 00", "90 00"]
    assert rates == [9600, 9600, 115200, 115200, 115200, 115200]
    assert host.reader.baud == 9600
