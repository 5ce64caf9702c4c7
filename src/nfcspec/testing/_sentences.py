"""The steps about a host program. `nfcspec run` and a user's pytest-bdd each supply `nfcspec_scene`."""

from typing import TYPE_CHECKING

import pytest
from pytest_bdd import given, parsers, step, then, when

from nfcspec.errors import UsageError
from nfcspec.hexbytes import parse_hex, to_hex
from nfcspec.testing._scene import DEFAULT_LIMIT, Scene

if TYPE_CHECKING:
    from nfcspec.testing._reader import Reader

_SECONDS = r"(?P<seconds>\d{1,5}(?:\.\d+)?) seconds?"


@pytest.fixture
def served_reader(nfcspec_scene: Scene) -> "Reader":
    """The scenario's served reader, for steps of your own."""
    return nfcspec_scene.reader


@given(
    parsers.re(r"a served (?P<model>\S+)(?: with firmware (?P<firmware>\S+))?(?: in (?P<real>real) time)?")
)
def a_served_reader(nfcspec_scene: Scene, model: str, firmware: str | None, real: str | None) -> None:
    """A reference for host programs, just powered up. `a served reader` is of the run's model."""
    nfcspec_scene.serve(None if model == "reader" else model, firmware, "real" if real else "instant")


@step(parsers.re(r'the fault "(?P<spec>.+)" is injected'))
def fault_is_injected(nfcspec_scene: Scene, spec: str) -> None:
    """Into the served reader, beside any others. The fault `none` ends them all."""
    nfcspec_scene.reader.fault(spec, add=spec.strip().lower() != "none")


@when(parsers.re(rf'the host program "(?P<line>.+)" runs(?: for at most {_SECONDS})?'))
def program_runs(nfcspec_scene: Scene, line: str, seconds: str | None) -> None:
    """To its end, within 30 seconds, in the feature's folder, with no shell. Fills in {port} and {python}."""
    nfcspec_scene.start(line)
    program_ends(nfcspec_scene, seconds)


@step(parsers.re(r'the host program "(?P<line>.+)" is started'))
def program_is_started(nfcspec_scene: Scene, line: str) -> None:
    """It runs on during the next steps, and is killed at the scenario's end."""
    nfcspec_scene.start(line)


@step(parsers.re(rf"the host program ends(?: within {_SECONDS})?"))
def program_ends(nfcspec_scene: Scene, seconds: str | None) -> None:
    """By itself, within 30 seconds."""
    nfcspec_scene.finish(float(seconds) if seconds else None)


@then(parsers.re(r"the host program exits with status (?P<status>\d{1,3})"))
def program_exits_with(nfcspec_scene: Scene, status: str) -> None:
    from nfcspec.testing._program import said_by

    result = nfcspec_scene.finish()
    found = result.returncode if result.returncode >= 0 else 128 - result.returncode
    if found != int(status):
        nfcspec_scene.fail(f"the exit status is {found}, expected {status}. {said_by(result)}")


@then(parsers.re(r'the host program\'s (?P<stream>output|error output) contains "(?P<text>.+)"'))
def output_contains(nfcspec_scene: Scene, stream: str, text: str) -> None:
    """Once the program has ended."""
    from nfcspec.testing._program import said_by

    result = nfcspec_scene.finish()
    if text not in (result.stdout if stream == "output" else result.stderr):
        nfcspec_scene.fail(f"the {stream} does not contain {text!r}. {said_by(result)}")


@step(parsers.re(r"the host has sent (?P<start>.+)"))
def host_has_sent(nfcspec_scene: Scene, start: str) -> None:
    """A command that starts so; `??` is any byte. A program that is still running gets 30 seconds."""
    try:
        nfcspec_scene.reader.wait_for(start, timeout=DEFAULT_LIMIT if nfcspec_scene.running else 0)
    except TimeoutError:
        nfcspec_scene.fail(f"the host has sent no command that starts with {start}.")
    nfcspec_scene.catch_up()


@then(parsers.re(r"the host has not sent (?P<start>.+)"))
def host_has_not_sent(nfcspec_scene: Scene, start: str) -> None:
    try:
        sent = nfcspec_scene.reader.wait_for(start, timeout=0)
    except TimeoutError:
        return
    nfcspec_scene.fail(f"the host has sent {to_hex(sent.command)}.")


@then(parsers.re(r"(?P<unit>block|page) (?P<first>\d{1,3}) holds (?P<content>.+)"))
def block_holds(nfcspec_scene: Scene, unit: str, first: str, content: str) -> None:
    """Looks into the served reader's latest tag, without traffic. Longer data runs on into the next ones."""
    tag, wanted = nfcspec_scene.tag, parse_hex(content)
    count, rest = divmod(len(wanted), tag.unit_size)
    if rest or not count:
        raise UsageError(f"a {tag.unit} of {tag.kind} has {tag.unit_size} bytes, but {len(wanted)} are given")
    found = nfcspec_scene.reader._look(lambda: b"".join(tag.block(int(first) + n) for n in range(count)))
    if found != wanted:
        nfcspec_scene.fail(f"{unit} {first} holds {to_hex(found)}, expected {to_hex(wanted)}.")


@then(parsers.re(r'the tag\'s NDEF text is "(?P<text>.*)"'))
def ndef_text_is(nfcspec_scene: Scene, text: str) -> None:
    """The text or URL in the first record on the served reader's latest tag."""
    found = nfcspec_scene.reader._look(nfcspec_scene.tag.ndef_text)
    if found != text:
        nfcspec_scene.fail(f"the NDEF text is {'missing' if found is None else repr(found)}, not {text!r}.")


@then(parsers.re(r'the served reader displays "(?P<text>.*)"'))
def reader_displays(nfcspec_scene: Scene, text: str) -> None:
    """As one whole line of the ACR122L's display, spaces at either end aside. The report gets the picture."""
    nfcspec_scene.catch_up()
    lines = [line.strip() for line in nfcspec_scene.reader.display.lines]
    if text.strip() not in lines:
        nfcspec_scene.fail(f"the display shows {' / '.join(map(repr, lines))}, expected a line {text!r}.")


@then("the fault has struck")
def fault_has_struck(nfcspec_scene: Scene) -> None:
    """Shows that the host did send a command which the fault was aimed at."""
    if not nfcspec_scene.reader.strikes:
        nfcspec_scene.fail("no fault in force has struck a command.")


@then(parsers.re(r"the host broke no rule(?: but (?P<rules>.+))?"))
def host_broke_no_rule(nfcspec_scene: Scene, rules: str | None) -> None:
    """Fails too if the host sent nothing. After `but` come the ids of rules to ignore, with commas."""
    ignored = [rule.strip() for rule in rules.split(",")] if rules else []
    try:
        nfcspec_scene.reader.assert_host_broke_no_rule(ignore=ignored)
    except AssertionError as error:
        nfcspec_scene.fail(str(error))
