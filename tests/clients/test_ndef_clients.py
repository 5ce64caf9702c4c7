"""nfcpy and libfreefare, unmodified, judge the reference tags through a served PN532."""

import ctypes.util
import importlib.util
import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.served import served

needs_nfcpy = pytest.mark.skipif(not importlib.util.find_spec("nfc"), reason="nfcpy is not installed")
needs_libfreefare = pytest.mark.skipif(
    not (shutil.which("mifare-desfire-info") and ctypes.util.find_library("freefare")),
    reason="libfreefare-bin is not installed",
)

# nfcpy opens only ports with the name of one, so the test links COM0 to the served chip.
NFCPY = """
import json, sys, ndef, nfc

with nfc.ContactlessFrontend("com:COM0:pn532") as reader:
    targets = [nfc.clf.RemoteTarget(name) for name in ("106A", "106B", "212F")]
    tag = nfc.tag.activate(reader, reader.sense(*targets, iterations=2))
    print(json.dumps(eval(sys.argv[1])))
"""
READ_THEN_WRITE = (
    "[tag.type, tag.ndef.records[0].iri, tag.ndef.capacity,"
    " setattr(tag.ndef, 'records', [ndef.TextRecord(sys.argv[2])])][:3]"
)


@pytest.fixture(scope="module")
def chip():
    with served("pn532") as server:
        (server.folder / "COM0").symlink_to(server.port)
        yield server


def run(chip, *command):
    done = subprocess.run(command, env=chip.env, cwd=chip.folder, capture_output=True, text=True, timeout=120)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def nfcpy(chip, expression, *arguments):
    return json.loads(run(chip, sys.executable, "-c", NFCPY, expression, *arguments).splitlines()[-1])


@needs_nfcpy
@pytest.mark.parametrize(
    ("kind", "forum_type", "capacity"),
    [
        ("topaz", 1, 90),
        ("topaz-512", 1, 462),
        ("ultralight", 2, 46),
        ("ultralight-c", 2, 137),
        ("ntag216", 2, 868),
        ("felica", 3, 1008),
        ("iso14443-4a,wtx=1", 4, 2046),
        ("iso14443-4b", 4, 2046),
        ("desfire", 4, 2046),
    ],
)
def test_nfcpy_reads_and_writes_ndef(chip, kind, forum_type, capacity):
    url, text = "https://example.org/a,b", ("0123456789" * 30)[: capacity - 10]
    chip.place(f"{kind},ndef={url}")
    assert nfcpy(chip, READ_THEN_WRITE, text) == [f"Type{forum_type}Tag", url, capacity]
    assert chip.saved_tag().ndef_text() == text


@needs_nfcpy
@pytest.mark.parametrize("kind", ["topaz", "topaz-512", "felica"])
def test_nfcpy_formats_a_blank_tag(chip, kind):
    chip.place(kind)
    assert nfcpy(chip, "[tag.ndef, tag.format(version=0x10)]") == [None, True]
    assert chip.saved_tag().ndef_message() == b""


@needs_nfcpy
@pytest.mark.parametrize(
    ("kind", "key_page", "stored"), [("ultralight-c", 44, b"7654"), ("ntag213", 43, b"0123")]
)
def test_nfcpy_protects_a_tag_with_a_password(chip, kind, key_page, stored):
    chip.place(f"{kind},ndef=secret")
    assert nfcpy(chip, "tag.protect(b'0123456789abcdef', read_protect=True, protect_from=4)") is True
    assert chip.saved_tag().page(key_page) == stored
    assert nfcpy(chip, "tag.ndef") is None
    read = "[tag.authenticate(b'0123456789abcdef'), tag.ndef.records[0].text]"
    assert nfcpy(chip, read) == [True, "secret"]


@needs_libfreefare
def test_mifare_desfire_info(chip):
    chip.place("desfire,uid=04112233445566,production=01020304051020")
    lines = [" ".join(line.split()) for line in run(chip, "mifare-desfire-info").splitlines()]
    assert {"UID: 0x04112233445566", "Batch number: 0x0102030405", "Free memory: 4832 bytes"} <= set(lines)
    assert "Master Key settings (0x0f):" in lines


@needs_libfreefare
@pytest.mark.parametrize("options", ["", ",version=04010100021805 04010100061805"], ids=["EV1", "first"])
def test_libfreefare_creates_writes_and_reads_ndef(chip, options):
    message = b"\xd1\x01\xcbT\x02en" + b"0123456789" * 20
    (chip.folder / "in.ndef").write_bytes(message)
    (chip.folder / "out.ndef").unlink(missing_ok=True)
    chip.place("desfire" + options)
    run(chip, "mifare-desfire-create-ndef", "-y")
    assert chip.saved_tag().ndef_message() == b""
    run(chip, "mifare-desfire-write-ndef", "-y", "-i", "in.ndef")
    assert chip.saved_tag().ndef_message() == message
    assert "NDEF size: 207 bytes" in run(chip, "mifare-desfire-read-ndef", "-y", "-o", "out.ndef")
    assert (chip.folder / "out.ndef").read_bytes() == message


@needs_nfcpy
@needs_libfreefare
def test_nfcpy_reads_what_libfreefare_wrote(chip):
    chip.place("desfire")
    run(chip, "mifare-desfire-create-ndef", "-y")
    run(chip, "mifare-desfire-write-ndef", "-y")
    assert nfcpy(chip, "tag.ndef.records[0].resource.iri") == "http://libnfc.org"


@needs_libfreefare
@pytest.mark.parametrize(
    ("kind", "tool"),
    [("desfire", "desfire"), ("classic-1k", "classic")],
)
def test_libfreefare_reads_the_ndef_option(chip, kind, tool):
    chip.place(f"{kind},ndef=from {kind}")
    run(chip, f"mifare-{tool}-read-ndef", "-y", "-o", "option.ndef")
    assert (chip.folder / "option.ndef").read_bytes().endswith(f"T\x02enfrom {kind}".encode())


@needs_libfreefare
@pytest.mark.parametrize("scheme", ["des", "3des", "des-iso", "3des-iso", "3k3des", "aes"])
def test_libfreefare_agrees_on_secure_messaging(chip, scheme):
    chip.place("desfire")
    script = Path(__file__).with_name("freefare_session.py")
    written = bytes(range(100)).hex(" ").upper()
    seen = json.loads(run(chip, sys.executable, script, scheme))
    assert seen == {"files": [written] * 3, "values": [70] * 3, "uid": chip.saved_tag().uid.hex()}
    image = chip.saved_tag().image()
    assert [image[f"data.030201.{number}"] for number in (0, 1, 3)] == [written] * 3
    assert image["key.030201.0"].startswith("20 22 24 26") and image["key.030201.1"].startswith("60 62 64 66")
    assert image["app.030201"].startswith("0B")
