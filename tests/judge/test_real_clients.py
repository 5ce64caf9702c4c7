"""Other people's programs draw no false alarm, and where one really breaks a rule it is that rule."""

import importlib.util
import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from nfcspec.wire.pn532 import encode
from tests.support.cli import NFCSPEC, nfcspec
from tests.support.judged import watched
from tests.support.libnfc import read_until
from tests.support.serial_host import open_port, read_chip_reply

NFCPY = """
import logging, ndef, nfc
logging.basicConfig()
logging.getLogger("nfc").setLevel(9)
with nfc.ContactlessFrontend("com:COM0:pn532") as reader:
    targets = [nfc.clf.RemoteTarget(name) for name in ("106A", "106B", "212F")]
    tag = nfc.tag.activate(reader, reader.sense(*targets, iterations=2))
    if tag.ndef:
        tag.ndef.records = [ndef.TextRecord("written")]
"""
ADAFRUIT = """
import serial
from adafruit_pn532.uart import PN532_UART
chip = PN532_UART(serial.Serial("COM0", 115200, timeout=0.1))
uid = chip.read_passive_target(timeout=10)
if chip.mifare_classic_authenticate_block(uid, 4, 0x60, b"\\xff" * 6):
    assert chip.mifare_classic_write_block(5, bytes(16)) and chip.mifare_classic_read_block(5)
"""
PY122U = """
from py122u import nfc
reader = nfc.Reader()
reader.connect()
reader.get_uid(), reader.firmware_version()
reader.load_authentication_data(1, [0xFF] * 6)
reader.authentication(4, 0x60, 1)
reader.update_binary_blocks(4, 16, [7] * 16)
assert reader.read_binary_blocks(4, 16) == [7] * 16
reader.create_value_block(5, [0, 0, 0, 1]), reader.increment_value_block(5, [0, 0, 0, 1])
reader.read_value_block(5), reader.mute_buzzer(), reader.set_timeout(1)
"""
SCRIPT = "FF CA 00 00 00\nFF 82 00 00 06 FF FF FF FF FF FF\nFF 86 00 00 05 01 00 04 60 00\nFF B0 00 04 10\n"


def need(name):
    if not (shutil.which(name) or ("-" not in name and importlib.util.find_spec(name))):
        pytest.skip(f"{name} is not installed")


@pytest.mark.parametrize(
    ("tag", "commands"),
    [
        *((kind, ["nfc-list"]) for kind in ("desfire", "iso14443-4b", "felica", "topaz", "dep-peer")),
        ("classic-1k", ["nfc-list", "nfc-mfclassic r a u dump", "nfc-mfclassic w a u dump", "nfc-anticol"]),
        ("classic-1k", ["mifare-classic-write-ndef -y", "mifare-classic-read-ndef -y -o out"]),
        ("classic-1k,ndef=text", ["mifare-classic-format -y", "pn53x-diagnose"]),
        ("classic-1k,block63=0F1E2D3C4B5AFF0780690F1E2D3C4B5A", ["nfc-mfclassic r a u dump"]),
        ("ntag213", ["nfc-mfultralight r dump", "nfc-mfultralight w dump"]),
        ("ultralight", ["nfc-mfultralight r dump", "mifare-ultralight-info"]),
        ("ultralight-c", ["mifare-ultralight-info"]),
        ("topaz", ["nfc-jewel r dump", "nfc-jewel w dump"]),
        ("desfire", ["mifare-desfire-info", "nfc-anticol"]),
    ],
)
def test_libnfc_and_libfreefare(tmp_path, tag, commands):
    with watched(tmp_path, "pn532", tag) as reader:
        for command in commands:
            need(command.split()[0])
            subprocess.run(
                command.split(),
                input=b"n\n" * 4,
                env=reader.env,
                cwd=tmp_path,
                capture_output=True,
                timeout=120,
            )
        assert reader.broken_rules() == {}


def test_nfc_poll_while_its_tag_leaves(tmp_path):
    need("nfc-poll")
    with watched(tmp_path, "pn532", "ntag213") as reader:
        command = ["stdbuf", "-o0", "nfc-poll"]
        with subprocess.Popen(command, env=reader.env, stdout=subprocess.PIPE, text=True) as poll:
            read_until(poll, "Waiting for card removing...")
            reader.server.call(reader.server.bench.remove)
            poll.communicate(timeout=60)
        assert reader.broken_rules() == {}


@pytest.mark.parametrize(
    "tag", ["ntag213", "topaz-512", "felica", "iso14443-4a", "iso14443-4b", "classic-1k"]
)
def test_nfcpy(tmp_path, tag):
    need("nfc")
    with watched(tmp_path, "pn532", f"{tag},ndef=text") as reader:
        (tmp_path / "log").write_text(reader.run(sys.executable, "-c", NFCPY))
        assert reader.broken_rules() == {}
    if tag == "ntag213":
        assert nfcspec("check", tmp_path / "log").returncode == 0


@pytest.mark.parametrize(
    ("uid", "broken"),
    [("11223344", {}), ("04112233445566", {"wrong-length": 1})],  # it sends all 7 bytes, where 4 belong
)
def test_adafruit(tmp_path, uid, broken):
    need("adafruit_pn532")
    with watched(tmp_path, "pn532", f"classic-1k,uid={uid}") as reader:
        subprocess.run([sys.executable, "-c", ADAFRUIT], cwd=tmp_path, capture_output=True, timeout=120)
        assert reader.broken_rules() == broken
        assert any(turn.command[:4] == b"\xd4\x40\x01\x60" for turn in reader.watch.turns() if turn.command)


def test_a_host_that_wakes_the_chip_before_each_frame_and_writes_it_in_pieces(tmp_path):
    """As pn532pi does."""
    with watched(tmp_path, "pn532", "classic-1k") as reader, open_port(reader.port) as port:
        for command in ("D4 02", "D4 14 01 14 01", "D4 4A 01 00"):
            frame = encode(bytes.fromhex(command))
            for piece in (b"\x55\0\0\x55", frame[:3], frame[3:6], frame[6:-2], frame[-2:]):
                port.write(piece)
            read_chip_reply(port)
        assert reader.broken_rules() == {}


@pytest.mark.parametrize(
    ("needs", "command"),
    [
        ("scriptor", ["scriptor"]),
        ("opensc-tool", ["opensc-tool", *(f"--send-apdu={apdu}" for apdu in SCRIPT.splitlines())]),
        ("py122u", [sys.executable, "-c", PY122U]),
    ],
)
def test_pcsc_clients(tmp_path, needs, command):
    need(needs)
    with watched(tmp_path, "acr122u", "classic-1k") as reader:
        reader.run(*command, answers=SCRIPT)
        assert reader.broken_rules() == {}


def test_the_led_command_of_py122u_has_a_wrong_lc(tmp_path):
    need("py122u")
    with watched(tmp_path, "acr122u", "classic-1k") as reader:
        program = PY122U + "try: reader.reset_lights()\nexcept Exception: pass"
        reader.run(sys.executable, "-c", program)
        (finding,) = reader.watch.findings()
    assert (finding.rule, finding.detail) == ("wrong-length", "Lc is FC, not 04, in LED and Buzzer Control")


def test_nfc_pcsc(tmp_path):
    client = Path(__file__).parents[1] / "pcsc" / "nfc_pcsc_client.js"
    if not (client.parent / "node_modules" / "nfc-pcsc").is_dir():
        pytest.skip("run `npm ci` in tests/pcsc")
    with watched(tmp_path, "acr122u") as reader:
        reader.run("node", client, *NFCSPEC)
        assert reader.broken_rules() == {}


@pytest.mark.parametrize(
    ("model", "needs", "command", "name"),
    [
        ("pn532", "nfc-list", ["nfc-mfclassic", "r", "a", "u", "dump"], "InDataExchange"),
        ("pn532", "nfc", [sys.executable, "-c", NFCPY], "InListPassiveTarget"),
        ("acr122u", "scriptor", ["scriptor"], "Read Binary Blocks"),
    ],
    ids=["libnfc", "nfcpy", "scriptor"],
)
def test_a_live_log_decodes_to_what_the_reader_recorded(tmp_path, model, needs, command, name):
    need(needs)
    with watched(tmp_path, model, "classic-1k", record=tmp_path / "recording") as reader:
        reader.env["LIBNFC_LOG_LEVEL"] = "3"
        log = reader.run(*command, answers=SCRIPT)
    decoded = [
        json.loads(done.stdout)
        for done in (
            nfcspec("decode", "--json", "-", input=log),
            nfcspec("decode", "--json", tmp_path / "recording"),
        )
    ]
    logged, recorded = (
        [(each["name"], each["command"], each["reply"]) for each in output["exchanges"] if each["command"]]
        for output in decoded
    )
    assert logged == recorded
    assert name in [each[0] for each in logged]
    assert decoded[0]["model"] == decoded[1]["model"]
    assert decoded[0]["unread_lines"] == 0
