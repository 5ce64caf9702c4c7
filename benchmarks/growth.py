"""Ten times the work: the time may grow with it, and the memory for logs and serving may not."""

import functools
import itertools
import random
import re
import statistics
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from benchmarks.measure import NFCSPEC, Figure, Scale, fresh_path, in_turns, output_of, require, seconds_of
from benchmarks.serving import OPEN_SECTOR, READ_BLOCK, Turn, chip_turn, opened, round_trips, served
from nfcspec.hexbytes import to_hex
from nfcspec.report.store import load_run

_TIMES = 10
_FLAT = 1.1
_SCENARIO = """
  Scenario: Number {0}
    Given a MIFARE Classic 1K in the field
    And block 4 is authenticated with key A
    When the host sends Read Binary Blocks for block 4
    Then the status word is 90 00
"""
# A child's peak includes its parent's size at the fork, so the parent has to be small.
_PEAK_OF_CHILD = """\
import os, sys
quiet = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
_, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ, file_actions=quiet), 0)
print(usage.ru_maxrss * 1024)
sys.exit(os.waitstatus_to_exitcode(status))
"""


class _Cost(NamedTuple):
    seconds: float
    memory: int = 0


def _compare(scale: Scale, what: str, usual: int, cost: Callable[[int], _Cost]) -> Iterator[Figure]:
    if not scale.tiny:
        cost(_TIMES)
    sizes = (usual * _TIMES, usual)
    costs = in_turns(scale.pick(3, 1), *(functools.partial(cost, size) for size in sizes))
    large, small = ([statistics.median(column) for column in zip(*each, strict=True)] for each in costs)
    what = what.format(f"{sizes[0]:,}")
    yield Figure(what, f"{usual:,}", large[0], small[0], 11, work=sizes[0])
    if small[1]:
        yield Figure(f"{what}: peak memory", f"{usual:,}", large[1], small[1], _FLAT, "bytes", sizes[0])


def more_scenarios(scale: Scale) -> Iterator[Figure]:
    """Ten times the scenarios."""

    def cost(count: int) -> _Cost:
        feature, folder = fresh_path(scale).with_suffix(".feature"), fresh_path(scale)
        feature.write_text("Feature: Many\n" + "".join(map(_SCENARIO.format, range(count))))
        run = [*NFCSPEC, "run", "ref:acr122t", "--feature", str(feature), "-k", "user/", "--out", str(folder)]
        seconds = seconds_of(run)
        verdicts = [scenario.verdict for scenario in load_run(folder).devices[0].scenarios]
        require(verdicts == ["pass"] * count, f"not all of {count} scenarios passed")
        return _Cost(seconds)

    yield from _compare(scale, "`run` with {} scenarios", scale.pick(500, 1), cost)


def _taps() -> Iterator[Turn]:
    """One card after another is listed and read. No two are alike, so that no cache can hide growth."""
    noise = random.Random(0)
    yield OPEN_SECTOR[0]
    while True:
        uid = f"F6 {noise.randbytes(3).hex()}"
        yield chip_turn("D4 4A 01 00", f"D5 4B 01 01 00 04 08 04 {uid}")
        yield chip_turn(f"D4 40 01 60 04 FF FF FF FF FF FF {uid}", "D5 41 00")
        for block in ("04", "05"):
            yield chip_turn(f"D4 40 01 30 {block}", f"D5 41 00 {noise.randbytes(16).hex()}")


def _write_log(path: Path, lines: int) -> None:
    """As libnfc prints it."""
    with path.open("w") as log:
        for sent, back in itertools.islice(_taps(), lines // 2):
            log.write(f"debug\tlibnfc.bus.uart\tTX: {to_hex(sent)}\n")
            log.write(f"debug\tlibnfc.bus.uart\tRX: {to_hex(back)}\n")


def more_lines(scale: Scale) -> Iterator[Figure]:
    """Ten times the lines of a log."""

    def cost(subcommand: str, lines: int) -> _Cost:
        if not (log := scale.folder / f"{lines}.log").exists():
            _write_log(log, lines)
        began = time.perf_counter()
        peak = output_of([sys.executable, "-S", "-c", _PEAK_OF_CHILD, *NFCSPEC, subcommand, log])
        return _Cost(time.perf_counter() - began, int(peak))

    for subcommand in ("check", "decode"):
        what = f"`{subcommand}` of {{}} log lines"
        yield from _compare(scale, what, scale.pick(10_000, 2), functools.partial(cost, subcommand))


def more_commands(scale: Scale) -> Iterator[Figure]:
    """Ten times the served commands."""

    def cost(count: int) -> _Cost:
        with served(scale, "pn532") as (link, process), opened(link) as port:
            round_trips(port, OPEN_SECTOR)
            seconds = sum(round_trips(port, [READ_BLOCK] * count))
            peak = re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{process}/status").read_text())
        return _Cost(seconds, int(peak[0]) * 1024)

    yield from _compare(scale, "`serve` answering {} commands", scale.pick(10_000, 2), cost)
