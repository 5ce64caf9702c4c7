"""The list of mutants that no scenario catches, each with the reason."""

from pathlib import Path
from typing import NamedTuple

import yaml

from nfcspec.errors import UsageError
from nfcspec.files import read_text

LIST = Path(__file__).with_suffix(".yaml")
KINDS = {
    "equivalent": "the code does the same as before",
    "unseen": "no host can see the difference",
    "unspecified": "no document says which is right",
    "elsewhere": "a run on ref: devices does not use the code",
    "gap": "specified and visible, but no scenario checks it",
}
GAP = "gap"
"""The one kind that excuses nothing."""


class Reason(NamedTuple):
    kind: str
    text: str


def load_survivors(path: Path = LIST) -> dict[str, Reason]:
    """By each mutant's key."""
    try:
        functions = yaml.load(read_text(path), getattr(yaml, "CBaseLoader", yaml.BaseLoader)) or {}
    except yaml.YAMLError as error:
        raise UsageError(f"{path}: {error}") from None
    listed: dict[str, Reason] = {}
    for function, groups in functions.items():
        for group in groups:
            kinds = [kind for kind in KINDS if isinstance(group, dict) and group.get(kind)]
            if len(kinds) != 1 or not isinstance(group.get("mutants"), list):
                raise UsageError(
                    f"{path}: {function}: a group has a list of mutants and one reason: {', '.join(KINDS)}"
                )
            for change in group["mutants"]:
                if (key := f"{function}: {change}") in listed:
                    raise UsageError(f"{path}: {key} is listed twice")
                listed[key] = Reason(kinds[0], group[kinds[0]])
    return listed
