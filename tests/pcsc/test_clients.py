"""Other people's programs, unmodified, on a reference reader."""

import json
import shutil
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from nfcspec.reference.bench import Bench
from nfcspec.tagfiles import load_tag
from tests.support.cli import NFCSPEC, nfcspec
from tests.support.pcsc import NAME, PATIENCE, serving

HERE = Path(__file__).parent
CLASSIC = "classic-1k,uid=A1B2C3D4"
CLASSIC_ATR = "3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 00 01 00 00 00 00 6A"


def installed(program):
    return shutil.which(program) or pytest.skip(f"{program} is not installed")


def run_on(model, options, *command, **keywords):
    done = nfcspec("exec", model, *options, "--", *command, timeout=2 * PATIENCE, **keywords)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_pcsc_scan_reports_cards_as_they_come_and_go():
    bench = Bench()
    with serving(bench.add_reader("acr122u"), bench.clock) as served:
        command = [installed("stdbuf"), "-oL", installed("pcsc_scan"), "-n"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as scan:
            watchdog = threading.Timer(PATIENCE, scan.kill)
            watchdog.start()

            def prints(text):
                return any(text in line for line in scan.stdout)

            try:
                assert prints(NAME)
                assert prints("Card removed")
                served.loop.call(lambda: bench.place(load_tag(CLASSIC)))
                assert prints("Card inserted")
                assert prints(CLASSIC_ATR)
                served.loop.call(bench.remove)
                assert prints("Card removed")
            finally:
                watchdog.cancel()
                scan.kill()


def test_scriptor_loses_its_authentication_in_a_reset():
    read = "FF B0 00 04 04"
    script = ["FF 82 00 00 06 FF FF FF FF FF FF", "FF 86 00 00 05 01 00 04 60 00", read, "reset", read]
    output = run_on("acr122u", ["--tag", CLASSIC], installed("scriptor"), input="\n".join(script) + "\n")
    replies = [line[2:].partition(" : ")[0].strip() for line in output.splitlines() if line.startswith("< ")]
    assert replies == ["90 00", "90 00", "00 00 00 00 90 00", f"OK: {CLASSIC_ATR}", "63 00"]


def test_scriptor_speaks_t0_to_firmware_1xx():
    output = run_on("acr122u-1xx", [], installed("scriptor"), input="FF 00 00 00 02 D4 02\nFF C0 00 00 08\n")
    assert "Using T=0 protocol" in output
    assert "< 61 08" in output
    assert "< D5 03 32 01" in output


def test_opensc_tool():
    arguments = ["--card-driver", "default", "--atr", "--send-apdu", "FF CA 00 00 00"]
    output = run_on("acr122t", ["--tag", CLASSIC], installed("opensc-tool"), *arguments)
    assert CLASSIC_ATR.lower().replace(" ", ":") in output
    assert "Received (SW1=0x90, SW2=0x00):\nA1 B2 C3 D4" in output


def test_pyscards_card_monitor(scard):
    program = f"""
import queue, subprocess
from smartcard.CardMonitoring import CardMonitor, CardObserver
arrived, left = queue.Queue(), queue.Queue()
class Observer(CardObserver):
    def update(self, _, cards):
        for events, some in zip((arrived, left), cards):
            for card in some:
                events.put(card)
monitor, observer = CardMonitor(), Observer()
monitor.addObserver(observer)
subprocess.run({[*NFCSPEC, "control", "place", CLASSIC]!r}, check=True)
connection = arrived.get().createConnection()
connection.connect()
print(connection.transmit([0xFF, 0xCA, 0, 0, 0]))
connection.disconnect()
subprocess.run({[*NFCSPEC, "control", "remove"]!r}, check=True)
print(left.get().reader)
monitor.deleteObserver(observer)
"""
    output = run_on("acr122u", [], sys.executable, "-c", program)
    assert output.splitlines()[-2:] == [str(([0xA1, 0xB2, 0xC3, 0xD4], 0x90, 0)), NAME]


def test_nfc_pcsc():
    if not (HERE / "node_modules" / "nfc-pcsc").is_dir():
        pytest.skip("run `npm ci` in tests/pcsc")
    options = ["--firmware", "ACR122U214"]
    output = run_on("acr122u", options, installed("node"), HERE / "nfc_pcsc_client.js", *NFCSPEC)
    expected = {"name": NAME, "version": "ACR122U214", "uid": "a1b2c3d4", "block": "sixteen bytes.ok"}
    assert json.loads(output) == expected


@pytest.mark.parametrize("timing", ["instant", "real"])
def test_our_own_link_finds_the_card_again_after_turning_the_field_off(scard, timing):
    program = """
import time
from nfcspec.link.pcsc import open_pcsc
link = open_pcsc("")
def send(apdu):
    print(link.exchange(bytes.fromhex(apdu), 20).hex(" ").upper())
link.exchange(b"", 20)
send("FF 00 00 00 04 D4 32 01 00")
while link.exchange(b"", 0):
    time.sleep(0.01)
send("FF 00 00 00 04 D4 32 01 01")
link.exchange(b"", 20)
send("FF CA 00 00 00")
"""
    output = run_on("acr122u", ["--tag", CLASSIC, "--timing", timing], sys.executable, "-c", program)
    assert output.splitlines() == ["D5 33 90 00", "D5 33 90 00", "A1 B2 C3 D4 90 00"]


def test_strict_mode_from_the_command_line(scard):
    program = "from nfcspec.link.pcsc import open_pcsc; open_pcsc('').exchange(b'\\xff\\0\\x48\\0\\0', 20)"
    done = nfcspec("exec", "acr122u", "--pcsc-strict", "--", sys.executable, "-c", program)
    assert "EscapeRefused" in done.stderr


def test_the_unplug_fault_loses_the_link(scard):
    program = f"""
import subprocess
from nfcspec.link.pcsc import open_pcsc
link = open_pcsc("")
subprocess.run({[*NFCSPEC, "control", "fault", "unplug"]!r}, check=True)
print(link.exchange(bytes.fromhex("FF 00 48 00 00"), 20))
"""
    done = nfcspec("exec", "acr122u", "--", sys.executable, "-c", program)
    assert f"DeviceError: the PC/SC reader {NAME} was unplugged" in done.stderr
