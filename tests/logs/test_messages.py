"""Faults are kept, a poster's edits are no faults, and what cannot be read is counted."""

import itertools
import subprocess
import sys
import tracemalloc

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nfcspec.errors import UsageError
from nfcspec.hexbytes import to_hex
from nfcspec.logs import Log, open_log
from nfcspec.logs.messages import Exchange, Message, Note
from nfcspec.textlines import MAX_LINE
from nfcspec.wire import acr122_serial, pn532
from tests.support.logs import pairs, read

TX, RX = "debug\tlibnfc.bus.uart\tTX: ", "debug\tlibnfc.bus.uart\tRX: "
USB_TX, USB_RX = "libnfc.driver.acr122_usb TX: ", "libnfc.driver.acr122_usb RX: "
ASK = f"{TX}00 00 ff 02 fe d4 02 2a 00\n"
SERIAL = "nfcspec-recording 1\nframing: acr122-serial\n"


def messages(text):
    return [item for item in Log(text.split("\n")).messages() if isinstance(item, Message)]


@pytest.mark.parametrize(
    ("text", "sender", "line", "fault"),
    [
        (f"{TX}00 00 ff 02 fe d4 02 2b 00", "host", 1, "dcs"),
        (f"{TX}00 00 ff 05 fe d4 02 00 ff 01 2a 00", "host", 1, "lcs"),
        (f"{TX}00 00 ff 04 fc d4 4a\n{ASK}", "host", 1, "truncated"),
        (f"{ASK}{RX}00 00 ff 06 fa\n{RX}d5 03\n{RX}32 01 06 07\n{RX}e9 00", "device", 2, "dcs"),
        (f"{ASK}{RX}00 00 ff 06 fa\n{RX}d5 03\n{ASK}", "device", 2, "truncated"),
        (f"{ASK}{RX}00 00 ff 06 fa\ndebug libnfc.bus.uart Timeout!", "device", 2, "truncated"),
        (f"{USB_RX}80 01 00 00 00 00 00 00 81 00 90 00", "device", 1, "length"),
        (f"{USB_RX}80 04 00 00 00 00 00 00 81 00 90 00", "device", 1, "truncated"),
        (f"{SERIAL}> 02 62 00 00 00 00 00 01 01 00 00 9D 03", "host", 3, "checksum"),
        (f"{SERIAL}> 02 62 00 00 00 00 00 01 01 00 00 62 04", "host", 3, "etx"),
        (f"{SERIAL}> 02 6F FF FF 00 00 00 01 00 00 00 02 03", "host", 3, "length"),
    ],
)
def test_a_framing_fault_is_kept_with_its_side_and_line(text, sender, line, fault):
    found = messages(text)
    assert [(each.sender, each.line, each.fault) for each in found if each.fault] == [(sender, line, fault)]
    assert not any(each.kind == "noise" for each in found)


@pytest.mark.parametrize("mask", ["XX XX XX XX", "** ** ** **", "xxxxxxxx", "?? ?? ?? ??"])
def test_masked_bytes_are_unknown_and_excuse_the_checksum(mask):
    text = f"{RX}00 00 ff 0c f4\n{RX}d5 4b\n{RX}01 01 00 04 08 04 {mask}\n{RX}e4 00"
    assert pairs(read(text)) == [(None, "D5 4B 01 01 00 04 08 04 XX XX XX XX")]
    assert messages(text)[0].fault is None


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        (f"{ASK}{RX}00 00 ff 06 fa d5 03 ... e8 00\n{ASK}", "D5 03"),
        (f"{ASK}{RX}00 00 ff 06 fa d5 03\n[...]\n{RX}e8 00\n{ASK}", "D5 03"),
        (f"{ASK}{RX}00 00 ff 06 fa d5 03", "D5 03"),
        ("Reading:  0x0 0x0 0xFF 0x6 0xFA 0xD5 0x3 0x32\nSending : 0x0, 0x0, 0xFF, 0x0, 0xFF", "D5 03 32"),
        ("transmit response received [ <Buffer 01 02 ... 14 more bytes>, 64 ]", "01 02"),
        ("ffff8c21a40b7e00 31 C Bi:3:005:2 0 44 = 80220000 00000700 81000102", "01 02"),
        ("> FF B0 00 04 10\n< 01 02 \u2026 90 00", "01 02"),
        ("Sending: FF CA 00 00 00\nReceived (SW1=0x90, SW2=0x00):", ""),
    ],
)
def test_what_the_log_cut_short_is_no_fault(text, shown):
    (reply,) = [item.reply for item in read(text) if isinstance(item, Exchange) and item.reply]
    assert (to_hex(reply.data), reply.message.cut) == (shown, True)
    assert not any(each.fault or each.kind == "noise" for each in messages(text))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("> FF CA 00 00 00\n< A1 B2 C3 D4 90 00\nA1 B2 C3 D4", [("FF CA 00 00 00", "A1 B2 C3 D4 90 00")]),
        ("> FF CA 00 00 00\n< D4 02 C3 D4 90 00", [("FF CA 00 00 00", "D4 02 C3 D4 90 00")]),
        ("> FF B0 00 04 04\n< FF 00 00 01 90 00", [("FF B0 00 04 04", "FF 00 00 01 90 00")]),
        ("> 60\n< AF 04 01\n> AF\n< 00 04 11", [("60", "AF 04 01"), ("AF", "00 04 11")]),
        ("< 90 00\n> 90 60 00 00 00\n< 91 1C", [(None, "90 00"), ("90 60 00 00 00", "91 1C")]),
        (
            "> FF 00 00 00 16 D4 42\n<\n> FF CA 00 00 00",
            [("FF 00 00 00 16 D4 42", ""), ("FF CA 00 00 00", None)],
        ),
        ("> FF 00 48 00 00\n<  : wrong SW size for: ", [("FF 00 48 00 00", "")]),
        ("< 90 60 00 00 00\n> 04 01 91 AF", [("90 60 00 00 00", "04 01 91 AF")]),
        ("APDU: A0 A4 00 00\nSW: ", [("A0 A4 00 00", "")]),
        ("> FF CA 00 00 00\n> 63 00", [("FF CA 00 00 00", "63 00")]),
        ("FF CA 00 00 00 -> A1 B2 C3 D4 90 00", [("FF CA 00 00 00", "A1 B2 C3 D4 90 00")]),
        ("FF CA 00 00 00\nA1 B2 C3 D4 90 00", [("FF CA 00 00 00", "A1 B2 C3 D4 90 00")]),
        ("Send: FFCA000000\nResponse: 6300", [("FF CA 00 00 00", "63 00")]),
        ("TX: FF CA 00 00 00\nRX: 63 00", [("FF CA 00 00 00", "63 00")]),
        ("TX: D4 02\nRX: D5 03 32 01 06 07", [("D4 02", "D5 03 32 01 06 07")]),
        ("TX: 00 A4 04 00 00\nRX: 6A 82", [("00 A4 04 00 00", "6A 82")]),
        ("D4 02\nD5 03 32 01 06 07", [("D4 02", "D5 03 32 01 06 07")]),
        ("0000FF02FED4022A00\n0000FF00FF00\n0000FF01FF7F8100", [("D4 02", "7F")]),
        ("Sending: 0x0 0x0 0xFF 0x2 0xFFFFFFFE 0xD4 0x2 0xFFFFFF2A 0x0", [("D4 02", None)]),
        ("> FF 82 00 00 06 <key>\n< 90 00", [("FF 82 00 00 06", "90 00")]),
    ],
)
def test_typed_transcripts(text, expected):
    assert pairs(read(text)) == expected


def test_prose_is_no_traffic():
    text = "> 10 tags were tried\nstate 01 -> 02\nwrite: 5 bytes\n2026-03-02\nadd a face\n> quoted\n>\n"
    text += "1234\n12:30"
    log = Log(text.split("\n"))
    assert (list(log.messages()), log.summary.lines, log.summary.unread) == ([], 9, 0)


def test_unread_lines_are_counted_and_a_lost_digit_is_a_gap():
    log = Log(
        ["mytool wrote 01 02 03 04 05 06", "words", "[nfc.clf.transport] >>> 0000ff02fd4022a00", "e4 00"]
    )
    assert list(log.messages()) == [Note(3, "gap")]
    assert (log.summary.unread, log.summary.first_unread, log.summary.formats) == (3, [1, 3, 4], {})


def test_a_late_answer_stays_where_it_was_logged():
    answer = f"{USB_RX}80 04 00 00 00 00 00 00 81 00 d5 33 90 00\n"
    ask = USB_TX + "6f 07 00 00 00 00 00 00 00 00 ff 00 00 00 02 d4 {}\n"
    found = pairs(read(ask.format("32") + answer + ask.format("02") + answer))
    assert [reply for _, reply in found] == ["D5 33 90 00"] * 2


def test_two_readers_in_one_log_are_paired_apart():
    line = "00000009 {} 0{}0000 {} 02 00 00 00 00 01 00 00 00 {}\n".format
    text = line("->", 1, "6F", "01 01") + line("->", 2, "6F", "02 02")
    text += line("<-", 2, "80", "90 02") + line("<-", 1, "80", "90 01")
    assert pairs(read(text)) == [("01 01", "90 01"), ("02 02", "90 02")]


def test_a_ccid_message_may_span_transfers():
    message = bytes.fromhex("80 46 00 00 00 00 01 00 81 00") + bytes(range(70))
    (found,) = messages(f"0x82\t{message[:64].hex()}\n0x82\t{message[64:].hex()}")
    assert (found.data, found.fault, found.cut) == (message, None, False)


def test_facts_and_times():
    text = "libnfc.driver.pn53x_usb device found\n23:59:59.500 -> write: 02\n00:00:00.250 -> read: 03 32"
    chip, command, reply = Log(text.split("\n")).messages()
    assert (chip, reply.at - command.at) == (Note(1, "fact", "chip", "pn53x_usb"), 0.75)


def test_a_recordings_parts_and_silences_are_passed_on():
    text = (
        "nfcspec-recording 1\nframing: apdu\n[mifare/read]\n> FF B0 00 04 10\n< (none)\n> 60\n< (empty)\nend"
    )
    *_, part, silent, empty = read(text)
    assert part == Note(3, "part", text="mifare/read")
    assert ([each.kind for each in silent.messages], silent.reply) == (["data", "silence"], None)
    assert empty.reply.data == b""


STREAMS = {
    "pn532": st.binary(min_size=1, max_size=265).map(pn532.encode) | st.just(pn532.ACK),
    "acr122-serial": st.binary(max_size=60).map(lambda data: acr122_serial.Message(0x80, data).encode()),
}


@given(st.sampled_from(list(STREAMS)), st.sampled_from("<>"), st.data())
def test_the_same_frames_in_any_pieces(framing, arrow, data):
    stream = b"".join(data.draw(st.lists(STREAMS[framing] | st.binary(max_size=5), max_size=5)))
    cuts = [0, *sorted(data.draw(st.sets(st.integers(0, len(stream))))), len(stream)]

    def frames(pieces):
        lines = [f"0.000000 {arrow} {to_hex(piece)}" for piece in pieces if piece]
        text = "\n".join(["nfcspec-recording 1", f"framing: {framing}", *lines])
        return [each._replace(line=0) for each in messages(text)]

    assert frames(stream[start:end] for start, end in itertools.pairwise(cuts)) == frames([stream])


@pytest.mark.parametrize(
    "lines",
    [
        [ASK, f"{RX}00 00 ff 00 ff 00", f"{RX}00 00 ff 02 fe", f"{RX}d5 15 16 00"],
        [f"{RX}01 02 03"],
        [f"{RX}00 00 ff 00 ff 00"],
        ["transmitting [ <Buffer ff ca 00 00 00>, 12 ]"],
        ["01 02 03"],
    ],
)
def test_memory_does_not_grow_with_the_log(lines):
    def peak(count):
        tracemalloc.start()
        for _ in Log(itertools.islice(itertools.cycle(lines), count)).exchanges():
            pass
        try:
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(6000) < 1.3 * peak(1500) + 20_000


def test_standard_input():
    script = "from nfcspec.logs import open_log; print(next(open_log('-').messages()).data.hex())"
    result = subprocess.run([sys.executable, "-c", script], input=ASK.encode("utf-16"), capture_output=True)
    assert result.stdout.strip() == b"00ff02fed4022a"


@pytest.mark.parametrize(
    ("text", "message"),
    [(None, "log: cannot be read"), ("\n" + "0" * (MAX_LINE + 1), "log:2: the line is over the limit")],
    ids=["missing", "long"],
)
def test_a_file_that_cannot_be_read(tmp_path, text, message):
    if text:
        (tmp_path / "log").write_text(text)
    with pytest.raises(UsageError, match=message):
        list(open_log(tmp_path / "log").messages())
