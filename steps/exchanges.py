"""Sending, and judging the reply."""

from pytest_bdd import step, then

from nfcspec.run.host import Host
from nfcspec.run.wording import GROUNDS, sentence
from nfcspec.spec.pattern import Pattern, pattern
from nfcspec.spec.sentences import REFUSAL, Choice, Expectation, Grounds, Request


@step(**sentence(r"the host sends (?!the (?:frame|\w+ frame))(?P<message>.+)"))
def send(host: Host, message: Request) -> None:
    """Hex, or a command by its name: `Read Binary Blocks for block 4 with length=10`."""
    host.send(message)


@step(**sentence(r"the host sends the frame (?P<data>.+?)(?: and listens for (?P<wait>\d{1,5}) ms)?"))
def send_frame(host: Host, data: Pattern, wait: str | None) -> None:
    """Bytes as they are. The reply is then all the bytes that come back."""
    host.send_frames(data, int(wait) / 1000 if wait else None)


@step(**sentence(r"the host sends the (?P<name>\w+) frame(?: and listens for (?P<wait>\d{1,5}) ms)?"))
def send_named_frame(host: Host, name: str, wait: str | None) -> None:
    """A frame that the specification lists, such as NAK."""
    host.send_frames(pattern(host.spec.frame(name)[1].layout), int(wait) / 1000 if wait else None)


@step(**sentence(r"the host listens for (?P<number>\d{1,5}) ms"))
def listen(host: Host, number: int) -> None:
    """On a serial line. The reply is then all the bytes that arrive in that time."""
    host.send_frames(pattern(""), number / 1000)


@step("the host reads the ATR")
def read_atr(host: Host) -> None:
    """Over PC/SC the card's; on a serial reader the SAM's, by IccPowerOn."""
    host.send("atr")


@step(**sentence(r"the reply is (?!well formed)(?P<expected>.+)"))
def reply_is(host: Host, expected: Expectation) -> None:
    """Patterns with `or` between them, `empty`, `nothing`, or `a refusal` by the chip."""
    host.expect(expected)


@then(**sentence(rf"the reply is well formed{GROUNDS}"))
def reply_is_well_formed(host: Host, grounds: Grounds) -> None:
    """It has a layout that its command declares, ends in success, and keeps every range."""
    host.expect_well_formed(grounds)


@step(**sentence(r"the status word is (?P<expected>.+)"))
def status_word_is(host: Host, expected: Expectation) -> None:
    """Data may come before a status word that starts with 9, and before no other."""
    host.expect_status(expected)


@step(**sentence(r"the field (?P<name>[\w ]+?) is (?P<expected>.+)"))
def field_is(host: Host, name: str, expected: Expectation) -> None:
    """One field of the reply, by its name in the command's layout."""
    host.expect_field(name, expected)


@then(**sentence(r"the error code is (?P<expected>.+)"))
def error_code_is(host: Host, expected: Expectation) -> None:
    """The low six bits of the chip's status byte."""
    host.expect_field("error code", expected)


@then(**sentence(rf"the chip refuses the command{GROUNDS}"))
def chip_refuses(host: Host, grounds: Grounds) -> None:
    """The error frame, or what the reader makes of it."""
    host.expect(Expectation((Choice(REFUSAL),), grounds))


@then(**sentence(rf"the device answers with the (?P<name>[\w ]+) frame{GROUNDS}"))
def answers_with_frame(host: Host, name: str, grounds: Grounds) -> None:
    """That frame and nothing else, after a frame sent as it is."""
    layout = host.spec.frame(name)[1].layout
    host.expect(Expectation((Choice(layout, pattern(layout)),), grounds))
