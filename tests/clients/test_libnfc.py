"""libnfc and libfreefare, unmodified, against `nfcspec serve pn532`."""

import pytest

from tests.support.libnfc import output_of, read_until, run, running
from tests.support.served import served

CLASSIC = "classic-1k,uid=11223344"
NO_TO_ALL = "n\n" * 4


@pytest.fixture(scope="module")
def server():
    """One chip for all tools, since each must cope with what the last one left behind."""
    with served("pn532") as server:
        yield server


@pytest.mark.parametrize(
    ("tag", "lists", "lines"),
    [
        (CLASSIC, 1, ["ATQA (SENS_RES): 00 04 UID (NFCID1): 11 22 33 44 SAK (SEL_RES): 08"]),
        ("classic-4k,uid=11223344", 1, ["00 02 UID (NFCID1): 11 22 33 44 SAK (SEL_RES): 18"]),
        ("ultralight,uid=04112233445566", 1, ["00 44 UID (NFCID1): 04 11 22 33 44 55 66 SAK (SEL_RES): 00"]),
        ("desfire", 1, ["SAK (SEL_RES): 20 ATS: 75 77 81 02 80"]),
        ("iso14443-4b,uid=11223344", 1, ["1 ISO14443B passive", "PUPI: 11 22 33 44"]),
        ("felica,uid=0102030405060708", 2, ["(212 kbps)", "(424 kbps)", "01 02 03 04 05 06 07 08"]),
        ("topaz,uid=11223344", 1, ["ATQA (SENS_RES): 0c 00 4-LSB JEWELID: 11 22 33 44"]),
        ("dep-peer,uid=08223344", 3, ["08 22 33 44 SAK (SEL_RES): 40", "(NFCID2): 01 fe"]),
    ],
)
def test_nfc_list(server, tag, lists, lines):
    server.place(tag)
    output = run(server, "nfc-list")
    assert output.count("passive target(s) found") == lists, output
    assert all(line in output for line in lines), output


def test_nfc_list_finds_two_tags_and_invents_none(server):
    server.place(CLASSIC)
    server.place("ntag213,uid=04112233445566", add=True)
    output = run(server, "nfc-list -t 1")
    assert "2 ISO14443A passive" in output and "11 22 33 44 SAK" in output and "44 55 66 SAK" in output
    server.remove()
    assert run(server, "nfc-list").endswith("opened")


@pytest.mark.parametrize("kind", ["classic-1k", "ntag213", "iso14443-4a"])
def test_nfc_poll_sees_a_tag_until_it_leaves(server, kind):
    server.place(f"{kind},uid=04112233445566")
    with running(server, "nfc-poll") as poll:
        assert "04 11 22 33 44 55 66" in read_until(poll, "Waiting for card removing...")
        assert poll.poll() is None
        server.remove()
        assert "Target Released done." in output_of(poll)


def test_nfc_mfclassic_reads_and_writes(server):
    server.place(f"{CLASSIC},block5={'5A' * 16}")
    assert "64 of 64 blocks read" in run(server, "nfc-mfclassic r a u card.mfd")
    dump, memory = bytearray((server.folder / "card.mfd").read_bytes()), server.saved_tag().memory
    assert dump[80:96] == b"\x5a" * 16
    # The tool stores zeros for key B.
    assert all(dump[start : start + 58] == memory[start : start + 58] for start in range(0, 1024, 64))
    # It also writes only the first block of each sector.
    dump[128:144] = bytes(range(16))
    (server.folder / "card.mfd").write_bytes(dump)
    assert "60 of 64 blocks written" in run(server, "nfc-mfclassic w a u card.mfd")
    assert server.saved_tag().block(8) == bytes(range(16))


def test_nfc_mfclassic_fails_on_an_unknown_key(server):
    server.place(f"{CLASSIC},block63=0F1E2D3C4B5AFF0780690F1E2D3C4B5A")
    assert "authentication failed for block 0x3f" in run(server, "nfc-mfclassic r a u locked.mfd")
    assert not (server.folder / "locked.mfd").exists()


@pytest.mark.parametrize(("kind", "pages"), [("ultralight", 16), ("ntag213", 45)])
def test_nfc_mfultralight_reads_and_writes(server, kind, pages):
    server.place(f"{kind},page6=0A0B0C0D")
    assert f"{pages} of {pages} pages read" in run(server, "nfc-mfultralight r tag.mfd")
    dump = bytearray((server.folder / "tag.mfd").read_bytes())
    assert (dump[:64], dump[24:28]) == (server.saved_tag().memory[:64], b"\x0a\x0b\x0c\x0d")
    dump[32:36] = b"page"
    (server.folder / "tag.mfd").write_bytes(dump)
    assert "0 pages failed" in run(server, "nfc-mfultralight w tag.mfd", NO_TO_ALL)
    assert server.saved_tag().page(8) == b"page"


@pytest.mark.parametrize(
    ("tag", "found"),
    [
        (CLASSIC, "UID: 11223344 ATQA: 0004 SAK: 08"),
        ("desfire,uid=04112233445566", "UID: 04112233445566 ATQA: 0344 SAK: 20 ATS: 06 75 77 81 02 80"),
    ],
)
def test_nfc_anticol(server, tag, found):
    server.place(tag)
    assert found in run(server, "nfc-anticol")


def test_nfc_jewel_reads_and_writes(server):
    server.place("topaz,block3=0102030405060708")
    assert "15 of 15 blocks read" in run(server, "nfc-jewel r tag.bin")
    dump = bytearray((server.folder / "tag.bin").read_bytes())
    assert (dump, dump[24:32]) == (server.saved_tag().memory[:120], bytes(range(1, 9)))
    dump[40:48] = b"a block!"
    (server.folder / "tag.bin").write_bytes(dump)
    assert "12 of 15 blocks written" in run(server, "nfc-jewel w tag.bin", NO_TO_ALL)
    assert server.saved_tag().block(5) == b"a block!"


def test_pn53x_diagnose(server):
    assert "Communication line test: OK ROM test: OK RAM test: OK" in run(server, "pn53x-diagnose")


def test_libfreefare_writes_reads_and_formats(server):
    message = b"\xd1\x01\x0cU\x04example.org"
    (server.folder / "in.ndef").write_bytes(message)
    server.place(CLASSIC)
    factory = server.saved_tag().memory
    run(server, "mifare-classic-write-ndef -y -i in.ndef")
    assert server.saved_tag().ndef_message() == message
    run(server, "mifare-classic-read-ndef -y -o out.ndef")
    assert (server.folder / "out.ndef").read_bytes() == message
    assert "done" in run(server, "mifare-classic-format -y")
    assert server.saved_tag().memory == factory


def test_dep_initiator_and_target_talk_across_two_chips():
    with served("pn532", readers=2) as server, running(server, "nfc-dep-target", reader=1) as target:
        assert "Sending: Hello World! Received: Hello Mars!" in run(server, "nfc-dep-initiator")
        assert "Received: Hello World! Sending: Hello Mars! Data sent." in output_of(target)
