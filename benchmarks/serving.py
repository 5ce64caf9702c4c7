"""A served reference beside servers that do no work."""

import contextlib
import functools
import importlib.util
import json
import os
import shutil
import statistics
import termios
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

from benchmarks.measure import (
    NFCSPEC,
    PEERS,
    Figure,
    Scale,
    Unavailable,
    fresh_path,
    medians,
    output_of,
    require,
    seconds_of,
    server,
)
from nfcspec.serve.private import private_server
from nfcspec.serve.server import Settings
from nfcspec.wire import pn532

Turn = tuple[bytes, bytes]
"""What the host sends, and all that comes back."""

TAG = "classic-1k,uid=F68E2A99"
_BLANK = "00" * 16
_SW_DONE = "9000"


def chip_turn(command: str, answer: str, before: bytes = b"") -> Turn:
    return before + pn532.encode(bytes.fromhex(command)), pn532.ACK + pn532.encode(bytes.fromhex(answer))


OPEN_SECTOR = [
    chip_turn("D4 14 01", "D5 15", pn532.WAKE_UP),
    chip_turn("D4 4A 01 00", "D5 4B 01 01 00 04 08 04 F6 8E 2A 99"),
    chip_turn("D4 40 01 60 04 FF FF FF FF FF FF F6 8E 2A 99", "D5 41 00"),
]
READ_BLOCK = chip_turn("D4 40 01 30 04", "D5 41 00" + _BLANK)
_COMMANDS = {"GetFirmwareVersion": chip_turn("D4 02", "D5 03 32 01 06 07"), "reading a block": READ_BLOCK}
_APDUS = {
    "Get Data": (["FFCA000000"], "f68e2a99" + _SW_DONE),
    "reading a block": (["FF82000006FFFFFFFFFFFF", "FF860000050100046000", "FFB0000410"], _BLANK + _SW_DONE),
}


@contextlib.contextmanager
def served(scale: Scale, model: str, *options: str) -> Iterator[tuple[Path, int]]:
    """`nfcspec serve` with a tag in the field: its link and its process id."""
    link = fresh_path(scale)
    with server(*NFCSPEC, "serve", model, "--link", link, "--tag", TAG, *options) as process:
        yield link, process


@contextlib.contextmanager
def canned(scale: Scale, turns: Sequence[Turn]) -> Iterator[Path]:
    link, script = fresh_path(scale), fresh_path(scale)
    script.write_text(json.dumps([[sent.hex(), back.hex()] for sent, back in turns]))
    with server(*PEERS, "canned", link, script):
        yield link


@contextlib.contextmanager
def opened(link: Path) -> Iterator[int]:
    """The leanest client that there can be, since its own time would flatter every ratio."""
    port = os.open(link, os.O_RDWR | os.O_NOCTTY)
    settings = termios.tcgetattr(port)
    settings[6][termios.VMIN], settings[6][termios.VTIME] = 0, 100
    termios.tcsetattr(port, termios.TCSANOW, settings)
    try:
        yield port
    finally:
        os.close(port)


def round_trips(port: int, turns: Sequence[Turn]) -> list[float]:
    times = []
    for request, answer in turns:
        began = time.perf_counter()
        os.write(port, request)
        heard = os.read(port, 512)
        while len(heard) < len(answer) and (more := os.read(port, 512)):
            heard += more
        times.append(time.perf_counter() - began)
        if heard != answer:
            require(False, f"{request.hex()} got {heard.hex()}, not {answer.hex()}")
    return times


def command(scale: Scale) -> Iterator[Figure]:
    """A command to the served PN532."""
    rounds, count = scale.pick((15, 2000), (1, 5))

    def median(port: int, turn: Turn) -> float:
        return statistics.median(round_trips(port, [turn] * count))

    with served(scale, "pn532") as (link, _), opened(link) as port:
        round_trips(port, OPEN_SECTOR)
        for name, turn in _COMMANDS.items():
            with canned(scale, [turn]) as echo_link, opened(echo_link) as echo:
                ours, bare = medians(
                    rounds, *(functools.partial(median, each, turn) for each in (port, echo))
                )
            against = "a bare Python echo of the same bytes"
            yield Figure(f"A command to the served PN532: {name}", against, ours, bare, 4, work=count)


def transmit(scale: Scale) -> Iterator[Figure]:
    """SCardTransmit to the virtual reader."""
    if importlib.util.find_spec("smartcard") is None:
        raise Unavailable("pyscard is not installed")
    rounds, count = scale.pick((11, 3000), (1, 5))

    def median(socket: Path, apdus: list[str], answer: str) -> float:
        printed = output_of([*PEERS, "transmit", str(count), *apdus], PCSCLITE_CSOCK_NAME=str(socket))
        seconds, answers = json.loads(printed)
        require(answers == [answer], f"{apdus[-1]} got {answers}, not {answer}")
        return float(seconds)

    with served(scale, "acr122u") as (socket, _):
        for name, (apdus, answer) in _APDUS.items():
            with server(*PEERS, "constant", constant := fresh_path(scale), answer):
                measures = (functools.partial(median, each, apdus, answer) for each in (socket, constant))
                ours, bare = medians(rounds, *measures)
            against = "the same server answering a constant"
            yield Figure(f"`SCardTransmit`: {name}", against, ours, bare, 2, work=count)


class _Transcript:
    """A tap that keeps turns."""

    def __init__(self) -> None:
        self.turns: list[Turn] = []

    def sent(self, data: bytes, at: float) -> None:
        unanswered = self.turns.pop()[0] if self.turns and not self.turns[-1][1] else b""
        self.turns.append((unanswered + data, b""))

    def received(self, data: bytes, at: float) -> None:
        self.turns[-1] = self.turns[-1][0], self.turns[-1][1] + data

    def atr(self, data: bytes | None, at: float) -> None:
        """A serial line has none."""


def mfclassic(scale: Scale) -> Iterator[Figure]:
    """nfc-mfclassic dumping a 1K card."""
    if shutil.which("nfc-mfclassic") is None:
        raise Unavailable("nfc-mfclassic is not installed")
    dumps = set()

    def dump(link: Path | str) -> float:
        file = fresh_path(scale)
        seconds = seconds_of(["nfc-mfclassic", "r", "a", "u", file], LIBNFC_DEVICE=f"pn532_uart:{link}")
        require(file.exists(), "nfc-mfclassic wrote no dump")
        dumps.add(file.read_bytes())
        return seconds

    transcript = _Transcript()
    with private_server(Settings("pn532", tags=[TAG])) as source:
        source.stations[0].add_tap(transcript)
        dump(source.start().stations[0].address)
    with served(scale, "pn532") as (link, _), canned(scale, transcript.turns) as replay:
        ours, bare = medians(scale.pick(21, 1), lambda: dump(link), lambda: dump(replay))
    require([len(each) for each in dumps] == [1024], "the dumps differ, or are not of a 1K card")
    against = "a server that replays canned answers"
    yield Figure("`nfc-mfclassic` dumping a 1K card", against, ours, bare, 1.3, work=len(transcript.turns))


def _processor_seconds(process: int) -> float:
    threads = Path(f"/proc/{process}/task").iterdir()
    return sum(int((thread / "schedstat").read_text().split()[0]) for thread in threads) / 1e9


def idle(scale: Scale) -> Iterator[Figure]:
    """A server that nobody speaks to."""
    settling, seconds = scale.pick((1.0, 3.0), (0.0, 0.01))
    with contextlib.ExitStack() as stack:
        processes = [
            stack.enter_context(served(scale, model, "--timing", timing))[1]
            for model in scale.pick(["pn532", "acr122s", "acr122l", "acr122u-1xx", "acr122u"], ["acr122u"])
            for timing in ("instant", "real")
        ]
        time.sleep(settling)
        before = sum(map(_processor_seconds, processes))
        time.sleep(seconds)
        used = sum(map(_processor_seconds, processes)) - before
    what = f"Processor time of {len(processes)} idle servers"
    yield Figure(what, "the time that passed", used, seconds, 0, work=len(processes))
