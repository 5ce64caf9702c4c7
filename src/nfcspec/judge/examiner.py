"""Looks for the known kinds of faulty unit in what a device answers during a run."""

from collections.abc import Iterator, Sequence

from nfcspec import record
from nfcspec.device.trace import Crossing
from nfcspec.judge.layouts import layouts_of
from nfcspec.judge.rules import Breach, load_rules
from nfcspec.judge.turns import Turn, Unwrapper
from nfcspec.judge.units import Lateness, Listings
from nfcspec.spec.decode import Decoder

_LISTED_ONE = b"\xd5\x4b\x01"


class Examiner:
    """Of a scenario that passes it reads only the listings, so it costs a healthy run next to nothing."""

    def __init__(self, decoder: Decoder) -> None:
        self._decoder = decoder
        self._lateness = Lateness()
        self._diagnoses: dict[str, str] = {}
        self.prelude: Sequence[Crossing] = ()
        """What was exchanged just before the next scenario."""

    @property
    def notes(self) -> list[str]:
        return list(self._diagnoses.values())

    def examine(self, crossings: Sequence[Crossing]) -> list[str]:
        """The diagnoses that these exchanges bear out."""
        return list(dict.fromkeys(map(self._note, self._breaches(crossings))))

    def annotate(self, scenario: record.Scenario, crossings: Sequence[Crossing]) -> None:
        """Adds to the reason of a scenario that went wrong what is known to be wrong with the device."""
        prelude, self.prelude = self.prelude, ()
        if scenario.verdict in ("pass", "deviation"):
            if any(_LISTED_ONE in (crossing.received or b"") for crossing in crossings):
                for breach in self._breaches(crossings, listings_only=True):
                    if breach.rule == "swapped-sens-res":
                        self._note(breach)
        elif scenario.verdict in ("fail", "inconclusive"):
            found = self.examine([*prelude, *crossings])
            # A late unit spoils scenarios that are too short to show it.
            found += ["late-by-one"] * ("late-by-one" in self._diagnoses)
            for rule in dict.fromkeys(found):
                scenario.reason = f"{scenario.reason} Diagnosis: {rule}. {load_rules().units[rule].text}."

    def _note(self, breach: Breach) -> str:
        if breach.rule not in self._diagnoses:
            rule = load_rules().units[breach.rule]
            source = rule.cite(self._decoder.spec)
            self._diagnoses[breach.rule] = (
                f"Diagnosis: {breach.rule}. {rule.text} ({source}). Here {breach.detail}."
            )
        return breach.rule

    def _breaches(self, crossings: Sequence[Crossing], *, listings_only: bool = False) -> Iterator[Breach]:
        layouts, unwrapper, listings = layouts_of(self._decoder), Unwrapper(), Listings(set())
        self._lateness.forget()
        for crossing in crossings:
            reply = crossing.reply
            if reply is None or reply.layer not in ("apdu", "chip"):
                if crossing.sent:  # a look at the ATR is no message to the reader
                    self._lateness.forget()
                listings.forget()
                continue
            layer = "pn532" if reply.layer == "chip" else "apdu"
            turn = unwrapper.unwrap(Turn(layer, reply.request, reply.data))
            if not listings_only:
                suits = layouts.suits(turn)
                if late := self._lateness.see(turn, layouts, suits=suits):
                    yield late
            yield from listings.see(turn)
