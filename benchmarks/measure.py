"""What the benchmarks share: figures, taking turns, and timed processes."""

import contextlib
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

T = TypeVar("T")
ROOT = Path(__file__).resolve().parent.parent
_SCRIPT = Path(sys.executable).with_name("nfcspec")
NFCSPEC = [str(_SCRIPT)] if _SCRIPT.exists() else [sys.executable, "-m", "nfcspec"]
PEERS = [sys.executable, str(ROOT / "benchmarks" / "peers.py")]


class Invalid(Exception):
    """A subject or a baseline did not do its work, so its time means nothing."""


class Unavailable(Exception):
    """A program that the benchmark needs is not installed."""


class Figure(NamedTuple):
    what: str
    against: str
    subject: float
    baseline: float
    target: float
    unit: str = "s"
    """`s` or `bytes`."""
    work: int = 0
    """How many exchanges, scenarios or lines the subject got through."""

    @property
    def ratio(self) -> float:
        return self.subject / self.baseline

    @property
    def met(self) -> bool:
        return self.ratio <= self.target


class Scale(NamedTuple):
    folder: Path
    """For the benchmark's own files."""
    tiny: bool = False

    def pick(self, full: T, tiny: T) -> T:
        return tiny if self.tiny else full


def in_turns(rounds: int, *measures: Callable[[], T]) -> list[list[T]]:
    """Each measure's results. The order is reversed every round, so that drift favours none."""
    results: list[list[T]] = [[] for _ in measures]
    order = list(enumerate(measures))
    for _ in range(rounds):
        for index, measure in order:
            results[index].append(measure())
        order.reverse()
    return results


def medians(rounds: int, *measures: Callable[[], float]) -> list[float]:
    return [statistics.median(results) for results in in_turns(rounds, *measures)]


def require(condition: object, otherwise: str) -> None:
    if not condition:
        raise Invalid(otherwise)


def output_of(command: Sequence[str | Path], **variables: str) -> str:
    done = subprocess.run(
        command, env=os.environ | variables, stdin=subprocess.DEVNULL, capture_output=True, text=True
    )
    said = (done.stdout + done.stderr)[-1000:]
    require(done.returncode == 0, f"{' '.join(map(str, command))} ended with {done.returncode}: {said}")
    return done.stdout


def seconds_of(command: Sequence[str | Path], **variables: str) -> float:
    began = time.perf_counter()
    output_of(command, **variables)
    return time.perf_counter() - began


def fresh_path(scale: Scale) -> Path:
    return Path(tempfile.mkdtemp(dir=scale.folder), "x")


@contextlib.contextmanager
def server(*command: str | Path) -> Iterator[int]:
    """Gives the process id once the server has said `ready`."""
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        try:
            assert process.stdout is not None
            require(process.stdout.readline().startswith(b"ready"), f"{command} did not start")
            yield process.pid
        finally:
            process.terminate()


def private_environment(folder: Path) -> dict[str, str]:
    """Leads no client to this computer's own readers or daemons, and no cache to the user's folders."""
    return {
        "PCSCLITE_CSOCK_NAME": str(folder / "no-pcscd"),
        "LIBNFC_AUTO_SCAN": "false",
        "LIBNFC_INTRUSIVE_SCAN": "false",
        "LIBNFC_DEVICE": f"pn532_uart:{folder / 'no-port'}",
        "XDG_CACHE_HOME": str(folder / "cache"),
        "XDG_STATE_HOME": str(folder / "state"),
        # Both sides of a ratio start from compiled modules, as installed programs do.
        "PYTHONDONTWRITEBYTECODE": "",
        "PYTHONPYCACHEPREFIX": str(folder / "bytecode"),
    }
