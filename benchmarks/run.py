"""Measures nfcspec against its speed targets, and prints the table of docs/speed.md. For Linux."""

import argparse
import json
import os
import platform
import re
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from benchmarks import growth, link, scenarios, serving, start
from benchmarks.measure import Figure, Invalid, Scale, Unavailable, private_environment

BENCHMARKS: dict[str, Callable[[Scale], Iterator[Figure]]] = {
    benchmark.__name__.replace("_", "-"): benchmark
    for benchmark in (
        link.link, serving.command, serving.transmit, serving.mfclassic, scenarios.scenarios, start.start,
        link.readers, growth.more_scenarios, growth.more_lines, growth.more_commands, serving.idle,
    )
}  # fmt: skip
_HEADINGS = ("Benchmark", "What", "Took", "Against", "Which took", "Ratio", "Target")


def _amount(value: float, unit: str) -> str:
    if unit == "bytes":
        return f"{value / 1e6:.1f} MB"
    factor, name = (1, "s") if value >= 1 or not value else (1e3, "ms") if value >= 1e-3 else (1e6, "µs")
    return f"{value * factor:.3g} {name}"


def _row(cells: Sequence[str]) -> str:
    return f"| {' | '.join(cells)} |"


def _cells(name: str, figure: Figure) -> list[str]:
    subject, baseline = (_amount(value, figure.unit) for value in (figure.subject, figure.baseline))
    target = f"{figure.target:g}" + ", **missed**" * (not figure.met)
    return [f"`{name}`", figure.what, subject, figure.against, baseline, f"{figure.ratio:.2f}", target]


def _machine() -> str:
    processor = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text()) or [platform.machine()]
    return (
        f"{processor[0]}, {len(os.sched_getaffinity(0))} cores, {platform.system()}, "
        f"Python {platform.python_version()}, load {os.getloadavg()[0]:.1f} at the start"
    )


def _arguments() -> argparse.Namespace:
    listing = "\n".join(f"  {name:16}{benchmark.__doc__}" for name, benchmark in BENCHMARKS.items())
    parser = argparse.ArgumentParser(
        description=__doc__,
        epilog=f"benchmarks:\n{listing}\n\nExits 1 if a target is missed, and 2 if a benchmark cannot run.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("names", nargs="*", metavar="NAME", help="the benchmarks to run; by default all")
    parser.add_argument("--json", action="store_true", help="print JSON in place of the table")
    parser.add_argument(
        "--tiny", action="store_true", help="only see that they run; the figures mean nothing"
    )
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.names if name not in BENCHMARKS]:
        parser.error(f"there is no benchmark {unknown[0]!r}; there are {', '.join(BENCHMARKS)}")
    return arguments


def main() -> int:
    arguments, machine = _arguments(), _machine()
    figures, problems = [], {}
    if not arguments.json:
        print(f"Measured on: {machine}.\n\n{_row(_HEADINGS)}\n|{'---|' * len(_HEADINGS)}", flush=True)
    with tempfile.TemporaryDirectory(prefix="bench-") as private:
        os.environ.update(private_environment(Path(private)))
        for name in arguments.names or BENCHMARKS:
            try:
                with tempfile.TemporaryDirectory(dir=private) as folder:
                    for figure in BENCHMARKS[name](Scale(Path(folder), arguments.tiny)):
                        derived = {"ratio": figure.ratio, "met": figure.met}
                        figures.append({"benchmark": name, **figure._asdict(), **derived})
                        if not arguments.json:
                            print(_row(_cells(name, figure)), flush=True)
            except (Invalid, Unavailable) as error:
                problems[name] = str(error)
                print(f"{name}: not measured: {error}", file=sys.stderr)
    if arguments.json:
        print(json.dumps({"machine": machine, "figures": figures, "not_measured": problems}, indent=1))
    return 2 if problems else int(not arguments.tiny and not all(figure["met"] for figure in figures))


if __name__ == "__main__":
    sys.exit(main())
