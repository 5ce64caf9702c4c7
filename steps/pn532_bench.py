"""What the bench can do to a reference's chip and its field, and what it can see of them."""

from collections.abc import Callable

import pytest
from pytest_bdd import given, step, then

from nfcspec.errors import UsageError, suggest
from nfcspec.hexbytes import to_hex
from nfcspec.link.reference import ReferenceLink
from nfcspec.models import find_tag_kinds
from nfcspec.reference.air import AirFrame, Tag
from nfcspec.reference.causes import CAUSES
from nfcspec.reference.field import Heard
from nfcspec.reference.impostor import Impostor
from nfcspec.reference.outside_target import add_slow_target
from nfcspec.reference.tags import build_tag
from nfcspec.reference.tags.framing import payload_of
from nfcspec.run.host import Host
from nfcspec.run.wording import GROUNDS, sentence
from nfcspec.spec.pattern import Pattern, pattern
from nfcspec.spec.sentences import NO_REPLY, Grounds


class Probe(Tag):
    """A coil that lies in the field and only listens."""

    kind = "probe"

    def __init__(self) -> None:
        self.uid, self.memory = b"", bytearray()
        self.frames: list[bytes] = []
        self.since: float | None = None

    def receive(self, frame: AirFrame) -> None:
        self.frames.append(payload_of(frame) or frame.data)

    def power_off(self) -> None:
        pass

    def started(self) -> float:
        if self.since is None:
            raise UsageError("an earlier step must say 'the bench starts recording'")
        return self.since


@pytest.fixture
def pn532_probe(reference: ReferenceLink) -> Probe:
    probe = Probe()
    reference.bench.field.emulated.append(probe)
    return probe


@pytest.fixture
def pn532_mishaps() -> dict[str, Callable[[], None]]:
    """What ends each cause that is in force."""
    return {}


@step(
    **sentence(
        r"the bench arranges (?P<cause>[a-z-]+)(?: for (?P<count>\d{1,3}) answers?)?"
        r"(?: after (?P<spared>\d{1,3}) good ones?)?"
    )
)
def arrange(
    reference: ReferenceLink,
    pn532_mishaps: dict[str, Callable[[], None]],
    cause: str,
    count: str | None,
    spared: str | None,
) -> None:
    """A cause of errors, such as `bad-crc` or `overheated`, by its name in docs/reference-pn532.md."""
    if cause not in CAUSES:
        raise UsageError(f"the bench knows no cause {cause!r}; {suggest(cause, CAUSES)}")

    def start() -> None:
        if count:
            _after_answers(reference, int(count), lambda: end_cause(pn532_mishaps, cause))
        pn532_mishaps[cause] = CAUSES[cause].start(reference.reader.chip)

    if spared and int(spared):
        _after_answers(reference, int(spared), start)
    else:
        start()


def _after_answers(reference: ReferenceLink, left: int, action: Callable[[], None]) -> None:
    def count_down(question: AirFrame, heard: Heard) -> Heard:
        nonlocal left
        left -= 1
        if left == 0:
            action()
        return heard

    reference.bench.field.disturbances.append(count_down)


@step(**sentence(r"the bench ends (?P<cause>[a-z-]+)"))
def end_cause(pn532_mishaps: dict[str, Callable[[], None]], cause: str) -> None:
    if cause not in pn532_mishaps:
        raise UsageError(f"the bench has not arranged {cause!r}")
    pn532_mishaps.pop(cause)()


@step(**sentence(r"the bench makes the tag answer (?P<question>.+) with (?P<data>.+?)(?P<short> in 4 bits)?"))
def misanswer(reference: ReferenceLink, host: Host, question: str, data: Pattern, short: str | None) -> None:
    """From now on, to each frame that fits the pattern. Both are given without their CRC."""
    bound, asked = dict(host.values), pattern(question)
    Impostor(
        reference.bench.field,
        lambda frame: asked.match(frame, bound, exact=True).miss is None,
        data.build(bound)[0],
        4 if short else 0,
    )


@step(**sentence(r"the bench adds an? (?P<kind>.+?)(?: with (?P<options>.+))?"))
def add_tag(reference: ReferenceLink, kind: str, options: dict[str, str]) -> None:
    """Beside what lies in the field. The options are the tag's."""
    reference.bench.place(build_tag(find_tag_kinds(kind)[0], options), add=True)


@given(
    **sentence(
        r"a second chip plays a (?P<role>DEP target|Type A card) "
        r"that (?:echoes after (?P<delay>\d{1,5}) ms|never answers)"
    )
)
def add_second_chip(reference: ReferenceLink, role: str, delay: str | None) -> None:
    """Once it is activated. Until an echo is due, it asks for more time."""
    seconds = None if delay is None else int(delay) / 1000
    add_slow_target(reference.bench.field, seconds, as_card=role == "Type A card")


@given(**sentence(r"the chip's companion SAM is an? (?P<kind>.+?)(?: with (?P<options>.+))?"))
def fit_companion(reference: ReferenceLink, kind: str, options: dict[str, str]) -> None:
    """The contactless SAM of SAMConfiguration, played by a tag with these options."""
    reference.reader.chip.companion.wire.place(build_tag(find_tag_kinds(kind)[0], options))


@step("the chip is reset")
def reset_chip(reference: ReferenceLink) -> None:
    """By its reset pin."""
    reset = getattr(reference.reader, "reset", None)
    if reset is None:
        raise UsageError("the chip inside a reader has no reset pin within reach")
    reset()


@step("the bench starts recording")
def start_recording(reference: ReferenceLink, pn532_probe: Probe) -> None:
    """The frames that are sent on the air, and the time. It forgets what it had recorded."""
    pn532_probe.frames.clear()
    pn532_probe.since = reference.bench.clock.now


@then(**sentence(r"the chip has sent (?P<frames>.+) on the air" + GROUNDS))
def has_sent(host: Host, pn532_probe: Probe, frames: str, grounds: Grounds) -> None:
    """All the frames recorded, less their CRCs, with `;` between them; or `nothing`. `...` skips any."""
    host.settle()
    pn532_probe.started()
    wanted = [] if frames == NO_REPLY else [text.strip() for text in frames.split(";")]
    found = "; ".join(map(to_hex, pn532_probe.frames)) or NO_REPLY
    fits = _fits(wanted, pn532_probe.frames, host.values)
    host.require("what went on the air", frames if fits else found, frames, grounds)


def _fits(wanted: list[str], frames: list[bytes], bound: dict[str, bytes]) -> bool:
    if not wanted:
        return not frames
    if wanted[0] == "...":
        return any(_fits(wanted[1:], frames[skipped:], bound) for skipped in range(len(frames) + 1))
    if not frames or pattern(wanted[0]).match(frames[0], bound, exact=True).miss is not None:
        return False
    return _fits(wanted[1:], frames[1:], bound)


@then(**sentence(rf"the recording has lasted (?P<least>\d+) to (?P<most>\d+) ms{GROUNDS}"))
def has_lasted(
    host: Host, reference: ReferenceLink, pn532_probe: Probe, least: str, most: str, grounds: Grounds
) -> None:
    host.settle()
    taken, wanted = (reference.bench.clock.now - pn532_probe.started()) * 1000, f"{least} to {most} ms"
    host.require(
        "the time", wanted if int(least) <= taken <= int(most) else f"{taken:.1f} ms", wanted, grounds
    )


@then(**sentence(rf"the bench senses (?P<article>a|no) field{GROUNDS}"))
def senses_field(host: Host, reference: ReferenceLink, article: str, grounds: Grounds) -> None:
    """From any antenna."""
    host.settle()
    found = "a field" if reference.bench.field.has_other_carrier(None) else "no field"
    host.require("what the bench senses", found, f"{article} field", grounds)
