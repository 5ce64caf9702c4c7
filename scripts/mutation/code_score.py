"""Mutates the reference's readers and chip, and counts the mutants that the conformance features catch."""

import argparse
import collections
import hashlib
import json
import sys
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from mutation.code_mutants import PACKAGES, Mutant, mutants_of, read_source, source_files
from mutation.code_survivors import GAP, KINDS, LIST, Reason, load_survivors
from mutation.code_trial import CAUGHT, FATES, Outcome, Trial, with_trial

from nfcspec.errors import NfcspecError, UsageError
from nfcspec.files import read_text


def main(arguments: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(prog="mutate_code", description=__doc__)
    add = parser.add_argument
    add(
        "places",
        nargs="*",
        metavar="PLACE",
        help="as in pn532/, acr122/slot.py or 'acr122/slot.py Slot.note'",
    )
    add("--sample", type=int, metavar="N", help="only this many mutants")
    add("--seed", default="1", help="chooses the sample")
    add("--results", type=Path, metavar="FILE", help="write each mutant's fate there, as JSON")
    add("--again", action="store_true", help="take the catches in --results as read, and try only the rest")
    add("--survivors", type=Path, default=LIST, metavar="FILE", help="in place of the bundled list")
    options = parser.parse_args(arguments)
    if options.again and not options.results:
        parser.error("--again needs --results")
    if options.sample is not None and options.sample < 1:
        parser.error("--sample is 1 or more")
    try:
        return _score(options)
    except NfcspecError as error:
        print(f"mutate_code: {error}", file=sys.stderr)
        return error.exit_status
    except KeyboardInterrupt:
        return 130


def _score(options: argparse.Namespace) -> int:
    places = tuple(options.places or [""])
    listed = {key: why for key, why in load_survivors(options.survivors).items() if key.startswith(places)}
    mutants = _mutants_in(places)
    gone = sorted(listed.keys() - {mutant.key for mutant in mutants})
    if options.sample:
        mutants = sample(mutants, options.sample, options.seed)
    known = _read_results(options.results) if options.again else {}

    def judge(trial: Trial) -> None:
        due = [mutant for mutant in mutants if known.get(mutant.key, Outcome("survived")).fate not in CAUGHT]
        print(f"{len(due)} mutants, {trial.size} scenarios", file=sys.stderr)
        for done, mutant in enumerate(due, 1):
            known[mutant.key] = trial.judge(mutant)
            if done % 500 == 0:
                print(f"{done} tried", file=sys.stderr)

    try:
        with_trial(judge)
    finally:
        if options.results and known:
            rows = {key: outcome._asdict() for key, outcome in known.items()}
            options.results.write_text(json.dumps(rows, indent=1) + "\n", encoding="utf-8")
    outcomes = {mutant.key: known[mutant.key] for mutant in mutants}
    unlisted = [
        mutant for mutant in mutants if outcomes[mutant.key].fate not in CAUGHT and mutant.key not in listed
    ]
    for mutant in unlisted:
        print(f"{outcomes[mutant.key].fate}, and not listed (line {mutant.line}): {mutant.key}")
    # Neither of these fails the run: whoever adds a scenario or deletes code need not tidy the list.
    for key in gone:
        print(f"listed, but there is no such mutant: {key}")
    for key, outcome in outcomes.items():
        if key in listed and outcome.fate in CAUGHT:
            print(f"listed, but caught: {key}")
    print(*table(outcomes, listed), sep="\n")
    return 1 if unlisted else 0


def _mutants_in(places: tuple[str, ...]) -> list[Mutant]:
    files = [
        file for file in source_files() if any(file.startswith(place.partition(" ")[0]) for place in places)
    ]
    mutants = [mutant for file in files for mutant in mutants_of(file, read_source(file))]
    for place in places:
        if not any(mutant.key.startswith(place) for mutant in mutants):
            raise UsageError(f"there is no mutant in {place!r}; a place starts with acr122/ or pn532/")
    return [mutant for mutant in mutants if mutant.key.startswith(places)]


def sample(mutants: Sequence[Mutant], size: int, seed: str) -> list[Mutant]:
    """Drawn by key, so that an edit elsewhere leaves the sample nearly as it was."""
    chosen = set(
        sorted(mutants, key=lambda each: hashlib.sha256(f"{seed} {each.key}".encode()).digest())[:size]
    )
    return [mutant for mutant in mutants if mutant in chosen]


def _read_results(path: Path) -> dict[str, Outcome]:
    try:
        return {key: Outcome(**row) for key, row in json.loads(read_text(path)).items()}
    except (ValueError, TypeError, AttributeError):
        raise UsageError(f"{path}: this is not a file that --results wrote") from None


def table(outcomes: Mapping[str, Outcome], listed: Mapping[str, Reason]) -> Iterator[str]:
    """Markdown, with a column for each package and one for all."""
    columns = []
    for prefix in (*PACKAGES, ""):
        own = {key: outcome.fate for key, outcome in outcomes.items() if key.startswith(prefix)}
        fates = collections.Counter(own.values())
        kinds = collections.Counter(
            listed[key].kind for key in own if key in listed and own[key] not in CAUGHT
        )
        caught, excused = sum(fates[fate] for fate in CAUGHT), kinds.total() - kinds[GAP]
        running = len(own) - caught + fates["failed"]
        columns.append(
            {
                "Mutants": len(own),
                **{f"{fate}: {about}": fates[fate] for fate, about in FATES.items()},
                "Failed, of all": _share(fates["failed"], len(own)),
                "Failed, crashed or hung, of all": _share(caught, len(own)),
                "Failed, of those that neither crash nor hang": _share(fates["failed"], running),
                **{f"Listed as {kind}: {about}": kinds[kind] for kind, about in KINDS.items()},
                "Failed, crashed or hung, without the listed (gaps stay in)": _share(
                    caught, len(own) - excused
                ),
            }
        )
    yield f"| | {' | '.join(PACKAGES)} | All |"
    yield "|---" * (len(columns) + 1) + "|"
    for row in columns[0]:
        yield f"| {row} | {' | '.join(str(column[row]) for column in columns)} |"


def _share(part: int, whole: int) -> str:
    """Rounded down, so that a figure never reaches a target by rounding."""
    return f"{1000 * part // whole / 10}%" if whole else "-"
