"""`decode`, `check`, `exec --check` and `exec --expect`, as users run them."""

import json
import subprocess
import sys
import tracemalloc
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nfcspec.errors import UsageError
from nfcspec.judge.explain import explain
from nfcspec.judge.judge import KEPT, Judge
from nfcspec.judge.traffic import Seen, read_traffic
from nfcspec.judge.typed import TypedLog
from nfcspec.logs import Log, open_log
from nfcspec.report.store import load_run
from nfcspec.wire import acr122_serial, pn532
from tests.support.cli import NFCSPEC, nfcspec

SAMPLES = sorted((Path(__file__).parents[1] / "samples" / "logs").glob("*.log"))
HOST = """
import sys
from tests.support.serial_host import ask_chip, open_port, wake
port = wake(open_port(sys.argv[1]))
for command in sys.argv[3:]:
    ask_chip(port, command)
sys.exit(int(sys.argv[2]))
"""
LIST, READ = "D4 4A 01 00", "D4 40 01 30 04"
FAULTY = "some words\n> D4 4A 03 00\n\nwhat 12 34 56 78 9A BC is this\n\n> D4 02\n< D5 05 00 00 00 80\n"


def decoded(*words):
    return [explain(seen) for seen in read_traffic(TypedLog(words)) if isinstance(seen, Seen)]


def fields(message):
    return {field.name: (field.value, field.meaning) for field in message.fields}


def host(*options, commands, status=0, tag="ntag213"):
    program = [sys.executable, "-c", HOST, "{port}", status, *commands]
    return nfcspec("exec", "pn532", f"--tag={tag}", *options, "--", *program, cwd=Path(__file__).parents[2])


@pytest.mark.parametrize(
    ("words", "model", "name", "field", "value"),
    [
        (["FF", "CA", "01", "00", "00"], "acr122u-2xx", "Get Data", "item", ("01", "the ATS")),
        (["0xD4,0x4A,0x1,0x3,0x0"], "pn532", "InListPassiveTarget", "BrTy", ("03", "Type B")),
        (["D5 41 14"], "pn532", "Reply to InDataExchange", "Status", ("14", "MIFARE authentication failed")),
        (["0000FF02FED4022B00"], "pn532", "GetFirmwareVersion", "DCS", ("2B", "wrong")),
        (["FF00480000", "41435231323255313032"], "acr122u-1xx", "Get Firmware Version", "version", None),
        (["12 62 00 00 00 00 00 01 02 00 00 61 13"], "acr122l", "IccPowerOn", "bPowerSelect", ("02", "3 V")),
        (
            ["3B8F8001804F0CA000000306030002000000 0069"],
            "acr122u-2xx",
            "ATR: MIFARE Classic 4K",
            "TCK",
            ("69", ""),
        ),
        (["00A4040002AABB", "6A82"], "acr122u-2xx", "APDU for a card", "status word", ("6A 82", "")),
    ],
)
def test_bare_bytes(words, model, name, field, value):
    (exchange,) = decoded(*words)
    assert (exchange.model, exchange.name) == (model, name)
    assert fields(exchange.messages[-1])[field] == value or value is None


def test_get_response_is_unwrapped_and_masked_bytes_stay_masked():
    first, second = decoded("FF00000004D44A0100", "610E", "FFC000000E", "D54B010100040804 xx ** ?? XX 9000")
    assert (first.model, first.chip_command, first.chip_reply) == ("acr122u-1xx", LIST, None)
    assert second.name == "InListPassiveTarget, by Get Response"
    assert (second.chip_command, second.chip_reply) == (LIST, "D5 4B 01 01 00 04 08 04 XX XX XX XX")
    assert fields(second.messages[1])["NFCID1"] == ("XX XX XX XX", "")


def test_one_stream_of_frames_in_both_directions():
    stream = pn532.encode(b"\xd4\x12\x14") + pn532.ACK + pn532.encode(b"\xd5\x13")
    (exchange,) = decoded(stream.hex())
    assert (exchange.command, exchange.reply) == ("D4 12 14", "D5 13")


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
def test_each_format_is_healthy_and_every_byte_of_it_is_explained(sample):
    assert list(Judge(open_log(sample)).findings()) == []
    for seen in read_traffic(open_log(sample)):
        for message in explain(seen).messages if isinstance(seen, Seen) else ():
            if message.kind == "data":
                assert " ".join(field.value for field in message.fields) == message.bytes


STARTS = [
    "D4 4A 01 00",
    "D4 40 01",
    "D4 60",
    "D4 44",
    "D5 4B 01",
    "D5 4B 02",
    "D5 61 01",
    "D5 41",
    "61",
    "3B",
    "FF",
]
PAYLOADS = st.builds(
    lambda wrapper, start, rest, end: bytes.fromhex(wrapper + start) + rest + bytes.fromhex(end),
    st.sampled_from(["", "", "FF 00 00 00 04", "FF C0 00 00", "FF D6 00", "FF 86"]),
    st.sampled_from(["", *STARTS]),
    st.binary(max_size=12),
    st.sampled_from(["", "90 00"]),
)
FRAMINGS = [bytes, pn532.encode, lambda data: acr122_serial.Message(0x6F, data).encode()]


@settings(max_examples=150, deadline=None, derandomize=True)
@given(
    st.lists(st.tuples(st.sampled_from("<>"), PAYLOADS, st.integers(0, 40)), max_size=8),
    st.sampled_from(FRAMINGS),
)
def test_any_traffic_is_judged_and_explained(messages, framed):
    lines = []
    for arrow, data, masked in messages:
        words = framed(data).hex(" ").split()
        lines.append(" ".join([arrow, *("XX" if at == masked else word for at, word in enumerate(words))]))
    assert all(1 <= finding.line <= len(lines) for finding in Judge(Log(lines)).findings())
    for seen in read_traffic(Log(lines)):
        for message in explain(seen).messages if isinstance(seen, Seen) else ():
            assert " ".join(field.value for field in message.fields) in ("", message.bytes)


def test_memory_does_not_grow_with_the_log_or_its_findings():
    def peak(count):
        lines = (line for n in range(count) for line in (f"> D4 4A 03 00 {n % 500:08X}", "< D5 4B 00"))
        judge = Judge(Log(lines))
        tracemalloc.start()
        assert sum(1 for _ in judge.findings()) == count
        size = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert len(judge.kept["out-of-range"]) == KEPT
        return size

    peak(500)  # fills the caches
    assert peak(3000) < 1.2 * peak(600)


def test_check_names_the_side_the_line_the_rule_and_its_source(tmp_path):
    (tmp_path / "a.log").write_text(FAULTY)
    done = nfcspec("check", "a.log", "--out", "run", cwd=tmp_path)
    assert done.returncode == 1
    assert "a.log:2: host fault: out-of-range: MaxTg is 03, outside 01-02" in done.stdout
    assert "(PN532 7.3.5)" in done.stdout
    assert "1 line could not be read (4)" in done.stdout
    subjects = {device.subject: device.result for device in load_run(tmp_path / "run").devices}
    assert subjects["host"] == "not-conformant" and "reader" in subjects
    assert list((tmp_path / "run" / "allure-results").glob("*-result.json"))
    again = nfcspec("check", "a.log", "--out", "run", cwd=tmp_path)
    assert (again.returncode, again.stdout) == (2, "") and "--force" in again.stderr


def test_check_as_json_lists_every_finding_and_as_text_the_first_few():
    log = "> D4 02\n< D5 05 00 00 00 80\n" * 30
    output = json.loads(nfcspec("check", "--json", "-", input=log).stdout)
    assert [finding["line"] for finding in output["findings"]] == list(range(2, 61, 2))
    assert (output["faults"], output["exchanges"]) == ({"host": 0, "reader": 30}, 30)
    assert nfcspec("check", "-", input=log).stdout.count("reader fault:") == KEPT
    assert nfcspec("check", "-", "--ignore=wrong-response-code", input=log).returncode == 0


@pytest.mark.parametrize(
    ("arguments", "text", "message"),
    [
        (["check", "--json", "-"], "Timeout!\nno reader found\n", "no traffic"),
        (["decode", "--json", "-"], "", "no traffic"),
        (["check", "-", "--ignore=late"], "", "unknown rule 'late'"),
        (
            ["check", "-", "--model=acr122s"],
            f"> {pn532.encode(bytes([0xD4, 2])).hex()}",
            "input:1: these are PN532 frames",
        ),
        (["decode", "missing.log"], "", "missing.log: cannot be read"),
        (["decode", "FF", "0G"], "", "bad hex"),
        (["exec", "pn532", "--out=run", "--", "true"], "", "go with --check"),
        (["exec", "pn532", "--expect=a", "--record=a", "--", "true"], "", "would replace"),
        (["exec", "pn532", "--expect=a", "--", "echo", "ran"], "", "a: cannot be read"),
    ],
)
def test_bad_input(tmp_path, arguments, text, message):
    done = nfcspec(*arguments, input=text, cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr


def test_an_empty_word_is_no_bytes():
    with pytest.raises(UsageError, match="no bytes"):
        TypedLog([""])


def test_decode_answers_while_its_input_is_still_open_and_ends_quietly_with_its_reader():
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*NFCSPEC, "decode", "--json", "-"], text=True, **pipes) as decode:
        decode.stdin.write("> D4 02\n< D5 03 32 01 06 07\n" * 5)
        decode.stdin.flush()
        assert decode.stdout.readline().startswith('{"format": 1')
        assert "GetFirmwareVersion" in decode.stdout.readline()
        decode.stdout.close()
        decode.stdin.close()
        assert (decode.wait(60), decode.stderr.read()) == (0, "")


def test_exec_check(tmp_path):
    assert host("--check", commands=[LIST, READ], status=7).returncode == 7
    done = host("--check", "--out", tmp_path, commands=[READ, LIST], status=7)
    assert (done.returncode, done.stdout) == (1, "")
    assert "host fault: target-not-listed" in done.stderr and "PN532 7.3.8" in done.stderr
    (device,) = load_run(tmp_path).devices
    verdicts = {scenario.id: scenario.verdict for scenario in device.scenarios}
    assert (device.subject, device.result) == ("host", "not-conformant")
    assert verdicts["host/target-not-listed"] == "fail"
    assert verdicts["host/malformed-frame"] == "pass"
    assert verdicts["host/write-ruins-tag"] == "skipped"
    assert "target-not-listed" in (tmp_path / "junit.xml").read_text()


def test_a_host_that_broke_no_rule_is_conformant_unless_nothing_was_judged(tmp_path):
    assert host("--check", "--out", tmp_path / "clean", commands=[LIST]).returncode == 0
    (device,) = load_run(tmp_path / "clean").devices
    assert (device.result, {each.verdict for each in device.scenarios}) == ("conformant", {"pass", "skipped"})
    page = (tmp_path / "clean" / "report.html").read_text("utf-8")
    assert "<h1>Host software for the PN532" in page and "It broke no rule in this traffic" in page
    host("--check", "--out", tmp_path / "ignored", "--ignore", "target-not-listed", commands=[READ])
    nfcspec("exec", "pn532", "--check", "--out", tmp_path / "silent", "--", sys.executable, "-c", "")
    assert {load_run(tmp_path / name).devices[0].result for name in ("ignored", "silent")} == {"incomplete"}


def test_exec_expect(tmp_path):
    recording = tmp_path / "recording"
    assert host("--record", recording, commands=[LIST, READ]).returncode == 0
    same = host("--expect", recording, commands=[LIST, READ], tag="ultralight", status=7)
    assert (same.returncode, same.stderr) == (7, "")
    for commands, message in [
        (["D4 4A 02 00", READ], "command 2 differs: MaxTg is 02, not 01"),
        ([LIST], "the host stopped before command 3"),
        ([LIST, READ, "D4 02"], "command 4 is one more than it has\nsent: GetFirmwareVersion"),
    ]:
        done = host("--expect", recording, commands=commands)
        assert done.returncode == 1 and message in done.stderr, done.stderr
    recording.write_text("> D4 14 01\n> D4 4A 01 00\n> D4 40 01 30 XX\n")
    assert host("--expect", recording, commands=[LIST, "D4 40 01 30 08"]).returncode == 0
