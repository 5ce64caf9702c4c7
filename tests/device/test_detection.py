"""What is at the end of a link, found with harmless commands and in bounded time."""

import random

import pytest

from nfcspec.device.detect import detect
from nfcspec.errors import DeviceError
from nfcspec.link.base import Link
from nfcspec.link.reference import ReferenceLink
from nfcspec.models import MODELS
from nfcspec.safety.inspector import Inspector
from nfcspec.wire import acr122_serial, pn532
from tests.support.guarded import Wire
from tests.support.partial_chip import PartialChip

SERIAL = ["acr122s", "acr122l", "pn532"]


def unknown_link(model, faults=(), **options):
    link = Wire(ReferenceLink(MODELS[model], options, faults))
    if link.framing != "apdu":
        link.framing = None
        link.set_baud(9600)
    return link


@pytest.mark.parametrize("model", MODELS)
def test_every_model_is_found_with_commands_that_the_gate_would_pass(model):
    link = unknown_link(model)
    identity = detect(link)
    assert (identity.model.name, identity.on_record) == (model, True)
    inspector = Inspector(identity.model)
    assert [found for sent in link.sent for found in inspector.inspect(sent, None) if found.hazards] == []


@pytest.mark.parametrize("model", SERIAL)
@pytest.mark.parametrize("fault", ["delay,ms=2000", "split,ms=40", "lost-ack", "noise", "late-by-one"])
def test_a_slow_or_nearly_right_device_is_found(model, fault):
    assert detect(unknown_link(model, [fault])).model.name == model


def test_a_reader_at_its_other_rate_is_found():
    link = unknown_link("acr122s", baud="115200")
    assert (detect(link).model.name, link.baud) == ("acr122s", 115200)


@pytest.mark.parametrize("model", SERIAL)
def test_the_likely_framing_is_tried_first_and_excludes_no_other(model):
    link = unknown_link(model)
    assert detect(link, likely="pn532").model.name == model
    assert link.sent[0].startswith(pn532.WAKE_UP)


class Scripted(Link):
    """Adds up the time that a real port would have been waited for."""

    def __init__(self, respond, framing=None, name=""):
        self.respond, self.framing, self.name, self.baud = respond, framing, name, 9600
        self.sent, self.waited = [], 0.0

    def exchange(self, sent, timeout, complete=None):
        self.sent.append(sent)
        received = self.respond(sent)
        self.waited += 0 if complete and complete(received) else timeout
        return received or None


@pytest.mark.parametrize(
    ("respond", "said"),
    [
        (lambda sent: b"", "it never answered. Tried ACR122 at 9600, PN532 at 115200"),
        (lambda sent: random.Random(1).randbytes(300), "it sent only .* Tried ACR122 at 9600"),
        (lambda sent: sent, "it sent only"),
        (lambda sent: pn532.ACK * bool(sent), "frames like a PN532"),
        (lambda sent: b"\x02\x00\x00\x03" * bool(sent), "frames like a serial ACR122"),
    ],
)
def test_a_port_with_no_reader_is_given_up_within_the_limit(respond, said):
    link = Scripted(respond)
    with pytest.raises(DeviceError, match=said):
        detect(link)
    assert link.waited < 12


def test_another_chip_is_sent_nothing_after_its_version():
    chip = PartialChip("33 02 07 07")
    with pytest.raises(DeviceError, match="--model pn532"):
        detect(Scripted(chip))
    assert chip.commands == [b"\xd4\x02"]


@pytest.mark.parametrize(
    ("name", "version", "model", "on_record"),
    [
        ("ACS ACR122U PICC Interface 00 00", b"ACR122U207", "acr122u-2xx", True),
        ("ACS ACR122U PICC Interface 00 00", b"ACR122U299", "acr122u-2xx", False),
        ("ACS ACR122 0", b"ACR122U150", "acr122u-1xx", False),
    ],
)
def test_firmware_is_matched_by_range(name, version, model, on_record):
    identity = detect(Scripted(lambda sent: version, "apdu", name))
    assert (identity.model.name, identity.on_record) == (model, on_record)


def test_a_name_that_conflicts_with_the_version_needs_the_users_word():
    link = Scripted(lambda sent: b"ACR122U201", "apdu", "ACS ACR122T PICC Interface 00 00")
    with pytest.raises(DeviceError, match=r"its version is ACR122U201.*--model"):
        detect(link)
    assert detect(link, MODELS["acr122t"]).model.name == "acr122t"


def test_another_makers_reader_is_sent_nothing():
    link = Scripted(lambda sent: b"\x90\x00", "apdu", "Yubico YubiKey CCID 00 00")
    with pytest.raises(DeviceError, match="--model"):
        detect(link)
    assert link.sent == []


def test_a_version_of_no_known_model_is_shown_as_text():
    answer = acr122_serial.Message(acr122_serial.DATA_BLOCK, b"ACME 2\x1b[2J").encode()
    with pytest.raises(DeviceError, match=r"its version is 'ACME 2\\x1b\[2J', which is no known"):
        detect(Scripted(lambda _: acr122_serial.status_frame(acr122_serial.ACCEPTED) + answer))


def test_a_model_that_was_named_against_the_version_is_noticed():
    assert detect(unknown_link("acr122s"), MODELS["acr122l"]).other_model == MODELS["acr122s"]
    assert detect(unknown_link("acr122s", firmware="ACR122S199"), MODELS["acr122s"]).other_model is None
