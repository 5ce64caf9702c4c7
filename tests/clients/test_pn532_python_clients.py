"""nfcpy and Adafruit's driver, unmodified, against `nfcspec serve pn532`; then every client in turn."""

import signal
import subprocess
import sys

import pytest
import serial

from nfcspec.wire.pn532 import WAKE_UP
from tests.support.libnfc import run
from tests.support.pn532 import counting, frame
from tests.support.served import served

CLASSIC, NTAG = "classic-1k,uid=11223344", "ntag213,uid=04112233445566,ndef=first"
KEY_A = 0x60
KILLED_IN_MID_FRAME = """
import os, signal, sys
os.write(os.open(sys.argv[1], os.O_RDWR | os.O_NOCTTY), bytes.fromhex(sys.argv[2]))
os.kill(os.getpid(), signal.SIGKILL)
"""


@pytest.fixture
def server(monkeypatch):
    with served("pn532") as server:
        # nfcpy accepts only names such as COM0 for a pseudo-terminal.
        (server.folder / "COM0").symlink_to(server.port)
        monkeypatch.chdir(server.folder)
        yield server
        monkeypatch.undo()


def nfcpy():
    return pytest.importorskip("nfc").ContactlessFrontend("com:COM0:pn532")


def activate(frontend):
    nfc = pytest.importorskip("nfc")
    return nfc.tag.activate(frontend, frontend.sense(nfc.clf.RemoteTarget("106A")))


def adafruit(port):
    return pytest.importorskip("adafruit_pn532.uart").PN532_UART(port)


def test_nfcpy_reads_and_writes_ndef_on_a_type_2_tag(server):
    ndef = pytest.importorskip("ndef")
    server.place(NTAG)
    with nfcpy() as frontend:
        assert frontend.device.chipset_name == "PN532v1.6"
        tag = activate(frontend)
        assert (tag.identifier.hex(), tag.product) == ("04112233445566", "NXP NTAG213")
        assert tag.ndef.records[0].text == "first"
        tag.ndef.records = [ndef.TextRecord("second")]
    assert server.saved_tag().ndef_text() == "second"


def test_nfcpy_senses_each_technology(server):
    clf = pytest.importorskip("nfc.clf")
    wanted = [clf.RemoteTarget(name) for name in ("106A", "106B", "212F")]
    with nfcpy() as frontend:
        assert frontend.sense(*wanted) is None
        for tag, attribute in [
            (CLASSIC, "sdd_res"),
            ("topaz,uid=11223344", "rid_res"),
            ("iso14443-4b,uid=11223344", "sensb_res"),
            ("felica,uid=0101112233440000", "sensf_res"),
        ]:
            server.place(tag)
            assert "11223344" in getattr(frontend.sense(*wanted), attribute).hex()


def test_nfcpy_drives_the_ciu_itself_for_topaz_blocks(server):
    server.place("topaz-512,block20=0102030405060708")
    with nfcpy() as frontend:
        tag = activate(frontend)
        assert tag.read_block(20) == bytes(range(1, 9))
        tag.write_block(21, bytearray(b"a block!"))
    assert server.saved_tag().block(21) == b"a block!"


def test_adafruit_authenticates_reads_and_writes(server):
    server.place(f"{CLASSIC},block4={'5A' * 16}")
    with serial.Serial(server.port, 115200, timeout=0.1) as port:
        driver = adafruit(port)
        assert driver.firmware_version == (0x32, 1, 6, 7)
        uid = driver.read_passive_target()
        assert uid.hex() == "11223344"
        assert driver.mifare_classic_authenticate_block(uid, 4, KEY_A, b"\xff" * 6)
        assert driver.mifare_classic_read_block(4) == b"\x5a" * 16
        assert driver.mifare_classic_write_block(5, bytes(range(16)))
        assert not driver.mifare_classic_authenticate_block(uid, 8, KEY_A, bytes(6))
    assert server.saved_tag().block(5) == bytes(range(16))


def test_adafruit_replaces_its_pending_search(server):
    with serial.Serial(server.port, 115200, timeout=0.1) as port:
        driver = adafruit(port)
        assert driver.read_passive_target(timeout=0.1) is None
        assert driver.firmware_version == (0x32, 1, 6, 7)
        server.place(CLASSIC)
        assert driver.read_passive_target().hex() == "11223344"


def test_one_client_after_another_and_one_killed_in_mid_frame(server):
    def kill_a_client():
        half = WAKE_UP + frame(f"D4 00 00 {counting(200)}")[:20]
        killed = subprocess.run([sys.executable, "-c", KILLED_IN_MID_FRAME, server.port, half.hex()])
        assert killed.returncode == -signal.SIGKILL
        server.state()  # by its answer, the server has read those bytes

    server.place(NTAG)
    for _ in range(2):
        assert "04 11 22 33 44 55 66" in run(server, "nfc-list")
        with nfcpy() as frontend:
            assert activate(frontend).ndef.records[0].text == "first"
        with serial.Serial(server.port, 115200, timeout=0.1) as port:
            assert adafruit(port).read_passive_target().hex() == "04112233445566"
        kill_a_client()
    assert "04 11 22 33 44 55 66" in run(server, "nfc-list -t 1")
