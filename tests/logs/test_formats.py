"""Every chip-*.log sample holds one session and every apdu-*.log another, each in one tool's words."""

import html
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nfcspec.logs import Log, open_log
from nfcspec.logs.messages import Exchange, Message
from nfcspec.textlines import split_lines
from tests.support.logs import pairs, read

SAMPLES = {path.stem: path for path in sorted((Path(__file__).parents[1] / "samples" / "logs").glob("*.log"))}
TEXTS = {name: path.read_text(encoding="utf-8") for name, path in SAMPLES.items()}
BLOCK = "43 41 46 45 20 31 32 20 3E 20 00 FF 10 20 30 40"
SESSIONS = {
    "chip": [
        ("D4 02", "D5 03 32 01 06 07"),
        ("D4 4A 01 00", "D5 4B 01 01 00 44 00 07 04 5E 6F 70 81 92 A3"),
        ("D4 40 01 30 04", f"D5 41 00 {BLOCK}"),
    ],
    "apdu": [
        ("FF CA 00 00 00", "04 5E 6F 70 81 92 A3 90 00"),
        ("FF B0 00 04 10", f"{BLOCK} 90 00"),
        ("FF D6 00 05 04 DE AD 0B 01", "90 00"),
        ("FF CA 01 00 00", "6A 81"),
    ],
}
DUMPS = [name for name in SAMPLES if "opensc" in name or "wireshark" in name]


def each_line(change):
    return lambda text: "\n".join(map(change, text.splitlines()))


DAMAGE = {
    "none": str,
    "quoted": each_line(lambda line: f"> {line}"),
    "quoted twice": each_line(lambda line: f">> {line}"),
    "indented": each_line(lambda line: f"    {line}"),
    "fenced": lambda text: f"My log:\n```{text.strip()}```\nAny idea?",
    "coloured": each_line(lambda line: f"\x1b[0;36m{line}\x1b[0m"),
    "escape byte lost": each_line(lambda line: f"[0;36m{line}[0m"),
    "white space collapsed": each_line(lambda line: " ".join(line.split())),
    "tabs expanded": str.expandtabs,
    "html": lambda text: html.escape(text, quote=False),
    "bold bytes": lambda text: re.sub(r"(?<= )(5[Ee])(?= )", r"**\1**", text),
    "serial monitor": each_line(lambda line: line if " -> " in line[:16] else f"10:11:12.131 -> {line}"),
}


def assert_reads_cleanly(text, session):
    log = Log(text.split("\n"))
    items = list(log.exchanges())
    assert pairs(items) == session
    messages = [message for item in items if isinstance(item, Exchange) for message in item.messages]
    assert [message for message in messages if message.fault or message.cut or message.kind == "noise"] == []
    assert log.summary.first_unread == []


@pytest.mark.parametrize("damage", DAMAGE)
@pytest.mark.parametrize("name", SAMPLES)
def test_every_format_reads_to_the_same_session(name, damage):
    assert_reads_cleanly(DAMAGE[damage](TEXTS[name]), SESSIONS[name[:4]])


@pytest.mark.parametrize("name", [name for name in SAMPLES if name not in [*DUMPS, "apdu-scriptor"]])
def test_the_journals_prefix_is_passed_over(name):
    prefix = each_line(lambda line: f"Mar 02 10:11:12 bench pcscd[812]: {line}")
    assert_reads_cleanly(prefix(TEXTS[name]), SESSIONS[name[:4]])


@pytest.mark.parametrize("name", [name for name in SAMPLES if name not in [*DUMPS, "apdu-scriptor"]])
def test_a_log_run_together_on_one_line(name):
    assert pairs(read(" ".join(TEXTS[name].split()))) == SESSIONS[name[:4]]


def test_all_formats_in_one_file():
    session = [pair for name in SAMPLES for pair in SESSIONS[name[:4]]]
    assert pairs(read("\n".join(TEXTS.values()))) == session


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_any_encoding_and_line_end(tmp_path, encoding, line_end):
    text = TEXTS["apdu-nfc-pcsc"].replace("\n", line_end).replace(" ca ", "\u00a0ca\u00a0")
    (tmp_path / "my lög").write_bytes(text.encode(encoding))
    assert list(open_log(tmp_path / "my lög").messages()) == list(
        open_log(SAMPLES["apdu-nfc-pcsc"]).messages()
    )


@given(st.sampled_from(list(SAMPLES)), st.sampled_from(["utf-8", "utf-16"]), st.integers(1, 200))
def test_the_same_messages_however_the_file_arrives(name, encoding, size):
    data = TEXTS[name].replace("\n", "\r\n").encode(encoding)
    lines = split_lines((data[start : start + size] for start in range(0, len(data), size)), name)
    assert list(Log(lines).messages()) == list(open_log(SAMPLES[name]).messages())


def wrap(line, width, anywhere):
    while len(line) > width:
        at = width if anywhere else line.rfind(" ", 0, width + 1)
        at = at if at > 0 else width
        yield line[:at]
        line = line[at:]
    yield line


@pytest.mark.parametrize("name", [name for name in SAMPLES if name not in DUMPS])
@pytest.mark.parametrize("quote", ["", "> "])
def test_the_same_session_at_any_width(name, quote):
    # Where bytes may have one digit, a break inside a byte cannot be told from one between two.
    unpadded = any(tool in name for tool in ("seeed", "typed", "pyscard", "scriptor", "acs", "acr122s"))
    for width in range(68, 101):
        for anywhere in {False, not unpadded}:
            lines = [quote + part for line in TEXTS[name].split("\n") for part in wrap(line, width, anywhere)]
            assert pairs(read("\n".join(lines))) == SESSIONS[name[:4]], (width, anywhere)


@pytest.mark.parametrize("name", SAMPLES)
def test_an_excerpt_blames_nobody(name):
    lines = TEXTS[name].split("\n")
    for excerpt in [*(lines[cut:] for cut in range(len(lines))), *(lines[:cut] for cut in range(len(lines)))]:
        messages = [item for item in Log(excerpt).messages() if isinstance(item, Message)]
        assert [message for message in messages if message.fault or message.kind == "noise"] == [], excerpt


FRAGMENTS = sorted({word for text in TEXTS.values() for word in re.split(r"(?<=[\s:])", text)})
ODDITIES = [
    "XX",
    "**",
    "...",
    "\n",
    "\n> ",
    "0.000001 < ",
    "0.000001 > ",
    "(none)",
    "[a]\n",
    "framing: pn532\n",
]


@settings(max_examples=400)
@given(st.data())
def test_no_edit_raises_or_loses_a_message(data):
    text = data.draw(st.sampled_from(list(TEXTS.values())))
    insertions = st.sampled_from(FRAGMENTS) | st.sampled_from(ODDITIES) | st.text(max_size=6)
    for _ in range(data.draw(st.integers(1, 8))):
        at = data.draw(st.integers(0, len(text)))
        text = text[:at] + data.draw(insertions) + text[at + data.draw(st.integers(0, 30)) :]
    messages = [item for item in Log(text.split("\n")).messages() if isinstance(item, Message)]
    paired = [message for item in read(text) if isinstance(item, Exchange) for message in item.messages]
    assert sorted(map(repr, paired)) == sorted(map(repr, messages))


@given(st.binary(max_size=400))
def test_any_bytes_are_read_to_the_end(data):
    lines = list(split_lines([data], "binary"))
    log = Log(lines)
    list(log.exchanges())
    assert log.summary.lines == len(lines) - (lines[-1] == "")
