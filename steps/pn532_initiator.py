"""A second device that the bench holds to a chip in the target role. Its steps run in order."""

import pytest
from pytest_bdd import step, then

from nfcspec.errors import UsageError, suggest
from nfcspec.hexbytes import parse_hex, to_hex
from nfcspec.link.reference import ReferenceLink
from nfcspec.reference.outside_initiator import Outcome, OutsideInitiator
from nfcspec.run.host import Host
from nfcspec.run.wording import GROUNDS, sentence
from nfcspec.spec.pattern import Pattern
from nfcspec.spec.sentences import NO_REPLY, Expectation, Grounds

_PATIENCE = 30.0
"""Seconds on the bench's clock: more than all of an initiator's time-outs and retries."""
_RATES = ("106", "212", "424")
_YES_OR_NO = ("yes", "no")
_RECEIVED, _WAITING = "what the initiator receives", "still to come"


class Visit:
    def __init__(self, reference: ReferenceLink) -> None:
        self._reference = reference
        self.initiator = OutsideInitiator(reference.bench.field)
        self.last: Outcome | None = None

    def result(self) -> bytes | str:
        """The answer to the last step, or words for why there is none."""
        if self.last is None:
            raise UsageError("the initiator has done nothing yet")
        clock = self._reference.bench.clock
        deadline = clock.now + _PATIENCE
        while self.last.status is None and (due := clock.next_due()) is not None and due <= deadline:
            clock.advance_to(due)
        if self.last.status is None:
            return _WAITING
        return self.last.data if self.last.status == 0 else NO_REPLY


@pytest.fixture
def pn532_visit(reference: ReferenceLink) -> Visit:
    return Visit(reference)


def _shown(result: bytes | str) -> str:
    return (to_hex(result) or "empty") if isinstance(result, bytes) else result


def _settings(options: dict[str, str], **allowed: str | tuple[str, ...]) -> dict[str, str]:
    """Each name comes with its default, or with its choices, of which the first is the default."""
    for name, value in options.items():
        if name not in allowed:
            raise UsageError(f"the initiator has no option {name!r} here; {suggest(name, allowed)}")
        if isinstance(allowed[name], tuple) and value not in allowed[name]:
            raise UsageError(f"{name} is {' or '.join(allowed[name])}, not {value!r}")
    return {name: d[0] if isinstance(d, tuple) else d for name, d in allowed.items()} | options


@step(**sentence(r"an initiator looks for a DEP target(?: with (?P<options>.+))?"))
def look_for_dep_target(pn532_visit: Visit, options: dict[str, str]) -> None:
    """Options: `rate`, `mode=active`, `NFCID3i`, `Gi`, `DID=yes`, `NAD=yes`. It gets ATR_RES."""
    no = _YES_OR_NO[::-1]
    nfcid3 = "01 02 03 04 05 06 07 08 09 0A"
    chosen = _settings(
        options, rate=_RATES, mode=("passive", "active"), NFCID3i=nfcid3, Gi="", DID=no, NAD=no
    )
    pn532_visit.last = pn532_visit.initiator.activate_dep(
        int(chosen["rate"]),
        active=chosen["mode"] == "active",
        nfcid3=parse_hex(chosen["NFCID3i"]),
        general_bytes=parse_hex(chosen["Gi"]),
        use_did=chosen["DID"] == "yes",
        use_nad=chosen["NAD"] == "yes",
    )


@step(**sentence(r"an initiator looks for a Type A card(?: with (?P<options>.+))?"))
def look_for_card(pn532_visit: Visit, options: dict[str, str]) -> None:
    """Options: `RATS=no`, `CID=yes`, `NAD=yes`. It gets what InListPassiveTarget has after Tg."""
    chosen = _settings(options, RATS=_YES_OR_NO, CID=_YES_OR_NO[::-1], NAD=_YES_OR_NO[::-1])
    pn532_visit.last = pn532_visit.initiator.activate_card(
        rats=chosen["RATS"] == "yes", use_cid=chosen["CID"] == "yes", use_nad=chosen["NAD"] == "yes"
    )


@step(**sentence(r"an initiator looks for a FeliCa card(?: with (?P<options>.+))?"))
def look_for_felica(pn532_visit: Visit, options: dict[str, str]) -> None:
    """Options: `rate`, and the polling `request`. It receives POL_RES with its length byte."""
    chosen = _settings(options, rate=_RATES[1:], request="00 FF FF 00 00")
    pn532_visit.last = pn532_visit.initiator.poll_felica(int(chosen["rate"]), parse_hex(chosen["request"]))


@step(**sentence(r"the initiator sends (?!the )(?P<data>.+?)(?P<more> and announces more)?"))
def initiator_sends(pn532_visit: Visit, host: Host, data: Pattern, more: str | None) -> None:
    """A DEP message or an APDU of any length. If a NAD is in use, it comes first."""
    pn532_visit.last = pn532_visit.initiator.exchange(data.build(host.values)[0], more=bool(more))


@step(**sentence(r"the initiator sends the frame (?P<data>.+?)(?: with (?P<options>.+))?"))
def initiator_sends_frame(pn532_visit: Visit, host: Host, data: Pattern, options: dict[str, str]) -> None:
    """One raw frame, as the last activation would send it. Options: `rate`, `type=B`, `CRC=no`."""
    chosen = _settings(options, rate=("0", *_RATES, "848"), type=("", "B"), CRC=_YES_OR_NO)
    pn532_visit.last = pn532_visit.initiator.send_frame(
        data.build(host.values)[0],
        crc=chosen["CRC"] == "yes",
        rate=int(chosen["rate"]),
        type_b=chosen["type"] == "B",
    )


@step(**sentence(r"the initiator sends the DEP packet (?P<data>.+)"))
def initiator_sends_packet(pn532_visit: Visit, host: Host, data: Pattern) -> None:
    """Any bytes from CMD0 on."""
    pn532_visit.last = pn532_visit.initiator.send_dep_packet(data.build(host.values)[0])


@step(**sentence(r"the initiator (?P<action>deselects|reselects|releases) the chip"))
def initiator_selects(pn532_visit: Visit, action: str) -> None:
    """After a release its field goes off."""
    initiator = pn532_visit.initiator
    actions = {
        "deselects": initiator.deselect,
        "reselects": initiator.reselect,
        "releases": initiator.release,
    }
    pn532_visit.last = actions[action]()


@step(
    **sentence(
        r"the initiator asks for (?P<out>106|212|424) kbps to the chip and (?P<back>106|212|424) kbps back"
    )
)
def initiator_changes_rates(pn532_visit: Visit, out: str, back: str) -> None:
    """By PSL_REQ or PPS."""
    pn532_visit.last = pn532_visit.initiator.change_rates(int(out), int(back))


@step(**sentence(r"(?:an|the) initiator switches its field (?P<state>on|off)"))
def initiator_switches_field(pn532_visit: Visit, state: str) -> None:
    pn532_visit.last = pn532_visit.initiator.switch_field(state == "on")


@step(**sentence(r"the initiator receives (?P<expected>.+)"))
def initiator_receives(pn532_visit: Visit, host: Host, expected: Expectation) -> None:
    """The answer to its last step: `empty` if that has none to give, `nothing` if it failed."""
    host.settle()
    result = pn532_visit.result()
    for choice in expected.choices:
        if choice.body is None or not isinstance(result, bytes):
            if choice.text == result:
                return host.met(expected.grounds)
        elif (match := choice.body.match(result, host.values, exact=True)).miss is None:
            host.values.update(match.values)
            return host.met(expected.grounds)
    wanted = " or ".join(choice.text for choice in expected.choices)
    return host.require(_RECEIVED, _shown(result), wanted, expected.grounds)


@then(**sentence(rf"the initiator is still waiting{GROUNDS}"))
def initiator_waits(pn532_visit: Visit, host: Host, grounds: Grounds) -> None:
    """Its last step has neither succeeded nor failed, 30 seconds on."""
    host.settle()
    host.require(_RECEIVED, _shown(pn532_visit.result()), _WAITING, grounds)
