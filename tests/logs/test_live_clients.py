"""Real clients' own debug logs are read to what the served reader recorded."""

import importlib.util
import shutil
import subprocess
import sys

import pytest

from nfcspec.link.replay import open_replay
from nfcspec.logs import open_log
from tests.support.logs import pairs
from tests.support.served import served

TAG = "ntag213,uid=045E6F708192A3,ndef=https://example.org"
APDUS = ["FF CA 00 00 00", "FF B0 00 04 10", "FF D6 00 09 04 01 02 03 04", "FF B0 00 09 04", "FF CA 01 00 00"]

NFCPY = """
import logging, os, nfc
logging.basicConfig()
logging.getLogger("nfc").setLevel(9)
os.symlink(os.environ["NFCSPEC_PORT"], "COM0")
with nfc.ContactlessFrontend("com:COM0:pn532") as reader:
    print(reader.connect(rdwr={"on-connect": lambda tag: False}).ndef.records)
"""
ADAFRUIT = """
import os, serial
from adafruit_pn532.uart import PN532_UART
chip = PN532_UART(serial.Serial(os.environ["NFCSPEC_PORT"], 115200, timeout=0.2), debug=True)
chip.read_passive_target(timeout=10)
chip.ntag2xx_read_block(4)
"""
PYSCARD = f"""
from smartcard.CardConnectionObserver import ConsoleCardConnectionObserver
from smartcard.System import readers
card = readers()[0].createConnection()
card.addObserver(ConsoleCardConnectionObserver())
card.connect()
for apdu in {APDUS}:
    card.transmit(list(bytes.fromhex(apdu)))
"""


def logged_and_recorded(tmp_path, model, needs, command, stdin=""):
    if not (shutil.which(needs) or importlib.util.find_spec(needs)):
        pytest.skip(f"{needs} is not installed")
    with served(model, "--record", tmp_path / "recording", tags=[TAG]) as reader:
        output = subprocess.run(
            command,
            input=stdin.encode(),
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            env={**reader.env, "LIBNFC_LOG_LEVEL": "3"},
            cwd=tmp_path,
            timeout=120,
        )
    (tmp_path / "log").write_bytes(output.stdout)
    assert output.returncode == 0, output.stdout
    log = open_log(tmp_path / "log")
    logged = pairs(log.exchanges())
    assert log.summary.first_unread == []
    return logged, pairs(open_log(tmp_path / "recording").exchanges())


def test_libnfc(tmp_path):
    logged, recorded = logged_and_recorded(tmp_path, "pn532", "nfc-list", ["nfc-list"])
    assert logged == recorded
    assert ("D4 4A 01 00", "D5 4B 01 01 00 44 00 07 04 5E 6F 70 81 92 A3") in logged


def test_nfcpy(tmp_path):
    logged, recorded = logged_and_recorded(tmp_path, "pn532", "nfc", [sys.executable, "-c", NFCPY])
    assert logged == recorded
    assert max(len(bytes.fromhex(command)) for command, _ in logged) == 265  # its extended frame


def test_adafruit(tmp_path):
    command = [sys.executable, "-c", ADAFRUIT]
    logged, recorded = logged_and_recorded(tmp_path, "pn532", "adafruit_pn532", command)
    assert logged == recorded
    assert logged[-1][0] == "D4 40 01 30 04"


@pytest.mark.parametrize(
    ("needs", "command"),
    [
        ("scriptor", ["scriptor"]),
        ("scriptor", ["scriptor", "/dev/stdin"]),  # from a file, it echoes each line
        ("smartcard", [sys.executable, "-c", PYSCARD]),
    ],
    ids=["scriptor", "scriptor-file", "pyscard"],
)
def test_pcsc_clients(tmp_path, needs, command):
    script = "\n".join(["reset", *APDUS, ""])
    logged, recorded = logged_and_recorded(tmp_path, "acr122u", needs, command, script)
    assert logged == recorded
    assert [sent for sent, _ in logged] == APDUS
    replay = open_replay(tmp_path / "recording")
    assert [replay.exchange(bytes.fromhex(apdu), 1) for apdu in APDUS] == [
        bytes.fromhex(r) for _, r in logged
    ]


def test_opensc(tmp_path):
    command = ["opensc-tool", "--card-driver=default", *(f"--send-apdu={apdu}" for apdu in APDUS)]
    logged, recorded = logged_and_recorded(tmp_path, "acr122u", "opensc-tool", command)
    assert logged == recorded[-len(APDUS) :]  # it does not show the commands of its own
    assert [sent for sent, _ in logged] == APDUS
