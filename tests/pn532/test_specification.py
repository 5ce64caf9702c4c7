"""The transcription is whole, and the driver leaves a chip as it found it."""

import pytest

from nfcspec.device.connect import Connection
from nfcspec.device.pn532 import answered
from nfcspec.hexbytes import parse_hex
from nfcspec.reference.pn532.chip import COMMANDS
from nfcspec.spec.pattern import pattern
from nfcspec.spec.suite import Suite

ANSWER = "00 FF 02 FE D5 13 18"


@pytest.fixture(scope="module")
def manual():
    return Suite().document("pn532")


@pytest.fixture
def connection():
    connection = Connection("ref:pn532")
    connection.driver.open()
    connection.driver.remember()
    connection.driver.begin()
    yield connection
    connection.close()


def test_the_specification_and_the_reference_have_the_same_32_commands(manual):
    codes = {pattern(command.request).prefix[1] for command in manual.commands.values()}
    assert codes == set(COMMANDS)
    assert len(codes) == 32


def test_no_table_figure_erratum_or_error_code_is_missing(manual):
    tables = [f"Table {n}" for n in range(1, 28)] + [f"Figure {n}" for n in range(1, 116)]
    assert list(manual.tables) == tables
    assert list(manual.errata) == [f"P-{n}" for n in range(1, 69)]
    assert len(manual.error_codes.keys() - {"00"}) == 26
    assert all(code.cause and code.cause.in_reader for code in manual.error_codes.values())


def test_every_capture_names_its_source(manual):
    for example in manual.examples.values():
        observed = all(exchange.basis == "observed" for exchange in example.exchanges.values())
        assert observed == bool(example.url), example.name
    assert all("https://" in reason for reason in manual.left_out.values())


@pytest.mark.parametrize(
    ("received", "whole"),
    [
        (f"00 00 FF 00 FF 00 00 {ANSWER}", False),
        (f"00 00 FF 00 FF 00 00 {ANSWER} 00", True),
        (f"00 00 FF 00 FF 00 {ANSWER}", True),
        (f"00 FF 00 FF 00 {ANSWER}", False),
        (f"00 FF 00 FF {ANSWER}", True),
        (f"00 {ANSWER}", False),
        (f"00 {ANSWER} 00", True),
        ("00 00 FF 00 FF 00", False),
    ],
)
def test_a_postamble_is_waited_for_only_after_a_preamble(received, whole):
    assert answered(parse_hex(received)) == whole


def test_tidy_aborts_a_command_that_was_started(connection):
    assert connection.driver.start(parse_hex("D4 00 05 00 00 00")).data is None
    assert connection.reference.bench.field.emulated
    connection.driver.tidy()
    assert not connection.reference.bench.field.emulated
    assert any(
        crossing.sent.endswith(parse_hex("00 00 FF 00 FF 00")) for crossing in connection.link.crossings
    )


def test_tidy_follows_and_undoes_a_change_of_rate_made_with_raw_frames(connection):
    connection.driver.send_raw(parse_hex("00 00 FF 03 FD D4 10 03 19 00"))
    assert connection.link.baud == 115200
    connection.driver.send_raw(parse_hex("00 00 FF 00 FF 00"))
    assert connection.link.baud == connection.reference.reader.baud == 57600
    connection.driver.tidy()
    assert connection.link.baud == connection.reference.reader.baud == 115200


def test_tidy_drives_only_the_port_that_the_scenario_drove(connection):
    connection.driver.chip(parse_hex("D4 0E 94 00"))
    connection.driver.tidy()
    writes = [c.reply.request for c in connection.link.crossings if c.reply and c.reply.request[1] == 0x0E]
    assert writes == [parse_hex("D4 0E 94 00"), parse_hex("D4 0E BF 00")]
