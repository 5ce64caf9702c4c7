"""Faults, options and recordings of a USB model, as pyscard meets them."""

import sys

import pytest

from nfcspec.recording import read_recording
from tests.support.cli import nfcspec

pytest.importorskip("smartcard")

HOST = """
from smartcard.scard import *
_, context = SCardEstablishContext(SCARD_SCOPE_USER)
_, (name,) = SCardListReaders(context, [])
_, card, protocol = SCardConnect(context, name, SCARD_SHARE_SHARED, SCARD_PROTOCOL_ANY)
print(SCardControl(card, SCARD_CTL_CODE(1), [0xFF, 0, 0x48, 0, 0])[0] == SCARD_S_SUCCESS)
for _ in range(3):
    result, answer = SCardTransmit(card, protocol, [0xFF, 0xCA, 0, 0, 0])
    print(bytes(answer).hex() if result == SCARD_S_SUCCESS else "lost")
"""


def run_host(*options):
    tag = "--tag=classic-1k,uid=01020304"
    result = nfcspec("exec", "acr122u", tag, *options, "--", sys.executable, "-c", HOST)
    assert (result.returncode, result.stderr) == (0, "")
    return result.stdout.split()


def test_the_recording_holds_what_the_host_got_and_unplugging_fails_the_command(tmp_path):
    faults = "--fault=truncate,on=FFCA,nth=2;unplug,on=FFCA,nth=3"
    assert run_host(faults, "--record", tmp_path / "log") == ["True", "010203049000", "010203", "lost"]
    events = [entry for entry in read_recording(tmp_path / "log") if entry.data is not None]
    assert [entry.kind for entry in events] == ["atr", *["sent", "received"] * 3, "sent"]
    assert events[-2].data == b"\x01\x02\x03"


def test_strict_refuses_escape_commands():
    assert run_host("--pcsc-strict") == ["False", *["010203049000"] * 3]
