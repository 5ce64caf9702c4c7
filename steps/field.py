"""Tags coming and going, and what a scenario needs to know of the one in the field."""

from pytest_bdd import given, step, when

from nfcspec.errors import UsageError
from nfcspec.hexbytes import to_hex
from nfcspec.models import find_tag_kinds
from nfcspec.run.cases import EMPTY_STEP, TAG_STEP
from nfcspec.run.host import Host
from nfcspec.run.procedures import list_tag, through_the_chip
from nfcspec.run.stage import Stage
from nfcspec.run.verdicts import Inconclusive
from nfcspec.run.wording import sentence
from nfcspec.spec.pattern import Pattern
from nfcspec.spec.sentences import Expectation


@given(**sentence(TAG_STEP))
def tag_in_the_field(host: Host, stage: Stage, kinds: str, datatable: list[list[str]] | None = None) -> None:
    """As if just placed. A table of `| option | value |` rows sets up a reference's tag."""
    if any(len(row) != 2 for row in datatable or ()):
        raise UsageError("each row of samples is | option | value |")
    stage.present(find_tag_kinds(kinds), {row[0]: row[1] for row in datatable or ()})
    if not host.exact:
        host.driver.reset_field()


@given(EMPTY_STEP)
def empty_field(stage: Stage) -> None:
    stage.present((), {})


@when("the tag is removed")
def remove_tag(stage: Stage) -> None:
    """Needs a reference, `--changer` or `--operator`."""
    stage.present((), {})


@when(**sentence(r"an? (?P<kinds>.+) is placed in the field"))
def place_tag(stage: Stage, kinds: str) -> None:
    """In place of what was there. Needs a reference, `--changer` or `--operator`."""
    stage.present(find_tag_kinds(kinds), {})


@step(**sentence(r"the tag is listed|the host lists the tag"))
def tag_is_listed(host: Host, stage: Stage) -> None:
    """As target 1. Binds `<uid>`, and for Type A `<sens_res>`, `<sel_res>` and `<ats>`."""
    list_tag(host, stage.kind)


@given("the tag's identity is known")
def identity_is_known(host: Host, stage: Stage) -> None:
    """Binds the same names, and leaves the tag as if just placed."""
    with through_the_chip(host, stage.kind):
        pass


@given(**sentence(r"the tag answers (?P<data>.+?) with (?P<expected>.+)"))
def tag_answers(host: Host, stage: Stage, data: Pattern, expected: Expectation) -> None:
    """A precondition, asked through the chip. The tag is then as if just placed."""
    with through_the_chip(host, stage.kind):
        host.send(f"D4 40 01 {data.text}")
        host.expect(" or ".join(f"D5 41 00 {choice.text}" for choice in expected.choices))


@given(**sentence(r"the tag's UID has (?P<number>\d+) bytes"))
def uid_has_size(host: Host, number: int) -> None:
    if len(host.values.get("uid", b"")) != number:
        raise Inconclusive(f"the tag's UID does not have {number} bytes")


@given(**sentence(r"the tag offers (?P<number>212|424) kbps"))
def tag_offers_rate(host: Host, stage: Stage, number: int) -> None:
    """In both directions, by TA(1) of its ATS."""
    identity_is_known(host, stage)
    ats, wanted = host.values.get("ats", b""), 0x11 if number == 212 else 0x22
    if len(ats) < 3 or not ats[1] & 0x10 or ats[2] & wanted != wanted:
        raise Inconclusive(f"the tag's ATS, {to_hex(ats)}, does not offer {number} kbps")


@given(**sentence(r"the FeliCa tag has service (?P<service>[0-9A-Fa-f]{4})"))
def felica_has_service(host: Host, stage: Stage, service: str) -> None:
    with through_the_chip(host, stage.kind):
        host.send(f"D4 40 01 0D 02 <uid> 01 {service[2:]} {service[:2]}")
        if (host.reply.data or b"").endswith(b"\xff\xff"):
            raise Inconclusive(f"the FeliCa tag has no service {service}")
