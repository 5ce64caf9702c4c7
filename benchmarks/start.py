"""How soon the small commands are done, from their second start on."""

import sys
import time
from collections.abc import Iterator

from benchmarks.measure import NFCSPEC, Figure, Scale, fresh_path, in_turns, medians, seconds_of, server
from benchmarks.serving import TAG, served

_BASELINE = "import yaml, serial"
_GET_VERSION, _GET_DATA = "FF 00 48 00 00", "FF CA 00 00 00"


def start(scale: Scale) -> Iterator[Figure]:
    """`send`, and `serve` until it is ready."""

    def send(*arguments: str) -> float:
        return seconds_of([*NFCSPEC, "send", *arguments])

    def serve(model: str) -> float:
        link, began = fresh_path(scale), time.perf_counter()
        with server(*NFCSPEC, "serve", model, "--link", link, "--tag", TAG):
            return time.perf_counter() - began

    with served(scale, "acr122s") as (port, _), served(scale, "pn532") as (chip, _):
        subjects = {
            "`send` to `ref:acr122u`, with a tag": lambda: send("ref:acr122u", "--tag", TAG, _GET_DATA),
            "`send` to `ref:pn532`": lambda: send("ref:pn532", "D4 02"),
            "`send` to an ACR122S on a port": lambda: send(f"serial:{port}", _GET_VERSION),
            "`send` to a PN532 on a port": lambda: send(f"serial:{chip}", "D4 02"),
            "`serve pn532` until `ready`": lambda: serve("pn532"),
            "`serve acr122u` until `ready`": lambda: serve("acr122u"),
        }
        measures = [lambda: seconds_of([sys.executable, "-c", _BASELINE]), *subjects.values()]
        in_turns(scale.pick(1, 0), *measures)
        baseline, *times = medians(scale.pick(21, 1), *measures)
    for what, seconds in zip(subjects, times, strict=True):
        yield Figure(what, f'`python -c "{_BASELINE}"`', seconds, baseline, 5, work=1)
