import contextlib
import os
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nfcspec.errors import UsageError
from nfcspec.reference.tags import KINDS, build_tag
from nfcspec.tagfiles import load_tag, save_tag
from tests.support.antenna import Antenna

SAMPLES = Path(__file__).parents[1] / "samples" / "tags"
DUMPS = sorted(path.name for path in SAMPLES.iterdir() if path.name != "apdus-1.yaml")
TEXT_DUMPS = [name for name in DUMPS if not name.endswith((".mfd", ".bin"))]
SUFFIXES = {
    "classic": "yaml mfd eml json nfc mct",
    "ultralight": "yaml bin eml json nfc",
    "ntag": "yaml bin eml json nfc",
    "topaz": "yaml bin",
}


def sample(name):
    return load_tag(str(SAMPLES / name))


def edited(folder, name, old, new):
    text = (SAMPLES / name).read_text()
    assert old in text
    (folder / name).write_text(text.replace(old, new, 1))
    return load_tag(str(folder / name))


@pytest.mark.parametrize("suffix", ["mfd", "eml", "json", "nfc", "mct"])
def test_the_classic_samples(suffix):
    air = Antenna(sample(f"classic-mini.{suffix}"))
    assert (air.tag.kind, air.bits("26", 7), air.tag.sak) == ("classic-mini", "04 00", 0x09)
    assert air.tag.uid == bytes.fromhex("A1B2C3D4")
    assert air.select().authenticate(4, "B0B1B2B3B4B5", 0x61)
    assert air.send("30 04").startswith("48 65 6C 6C 6F 00")


@pytest.mark.parametrize("suffix", ["bin", "eml", "json", "nfc"])
def test_the_ntag_samples(suffix):
    tag = sample(f"ntag213.{suffix}")
    assert (tag.kind, tag.uid.hex(), tag.ndef_text()) == ("ntag213", "04112233445566", "https://example.org/")
    assert (tag.counter, tag.signature) == ((0, bytes(32)) if suffix == "bin" else (258, b"\x5a" * 32))


@pytest.mark.parametrize(("name", "key_settings"), [("image-1.yaml", "0F 81"), ("desfire.nfc", "EB 02")])
def test_the_desfire_samples(name, key_settings):
    air = Antenna(sample(name)).activate()
    assert air.tag.ats == bytes.fromhex("067577810280")
    assert (air.apdu("5A 010203"), air.apdu("45")) == ("00", f"00 {key_settings}")
    assert air.apdu("BD 01 000000 000000") == "00 48 65 6C 6C 6F"


@pytest.mark.parametrize("suffix", ["yaml", "mfd", "eml", "json", "nfc", "mct"])
@pytest.mark.parametrize("kind", KINDS)
def test_a_saved_tag_loads_as_it_was_or_is_not_saved(tmp_path, kind, suffix):
    tag, path = (
        build_tag(kind, {} if kind == "dep-peer" else {"ndef": "saved"}),
        tmp_path / f"é, tag.{suffix}",
    )
    held = next((held for family, held in SUFFIXES.items() if kind.startswith(family)), "yaml")
    if suffix in held.replace("bin", "mfd").split():
        save_tag(tag, path)
        assert load_tag(str(path)).image() == tag.image()
        assert os.name != "posix" or path.stat().st_mode & 0o077 == 0
    else:
        with pytest.raises(UsageError, match=r"\.yaml holds every kind"):
            save_tag(tag, path)
        assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("suffix", ["mfd", "eml", "json", "nfc", "mct"])
@pytest.mark.parametrize("uid", ["04112233445566", "04112233040506"])
def test_a_seven_byte_uid_survives(tmp_path, uid, suffix):
    save_tag(build_tag("classic-1k", {"uid": uid}), tmp_path / f"tag.{suffix}")
    assert load_tag(str(tmp_path / f"tag.{suffix}")).uid.hex() == uid


@pytest.mark.parametrize("name", DUMPS)
def test_the_content_tells_the_format_when_the_suffix_does_not(tmp_path, name):
    (tmp_path / "dump.txt").write_bytes((SAMPLES / name).read_bytes())
    assert load_tag(str(tmp_path / "dump.txt")).image() == sample(name).image()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("name", TEXT_DUMPS)
def test_a_dump_saved_on_windows(tmp_path, name, encoding):
    (tmp_path / name.upper()).write_text((SAMPLES / name).read_text() + "\n", encoding, newline="\r\n")
    assert load_tag(str(tmp_path / name.upper())).image() == sample(name).image()


@pytest.mark.parametrize("name", DUMPS)
def test_a_truncated_dump_is_refused(tmp_path, name):
    data = (SAMPLES / name).read_bytes()
    for size in (0, 64, 120, 176, len(data) // 2, len(data) - 45):
        (tmp_path / name).write_bytes(data[:size])
        with pytest.raises(UsageError, match=name):
            load_tag(str(tmp_path / name))


@pytest.mark.parametrize(("kind", "size"), [("classic-4k", 1024), ("classic-1k", 320), ("classic-1k", 512)])
def test_a_dump_cut_to_the_size_of_another_kind_is_refused(tmp_path, kind, size):
    (tmp_path / "tag.mfd").write_bytes(build_tag(kind).memory[:size])
    with pytest.raises(UsageError, match="truncated"):
        load_tag(str(tmp_path / "tag.mfd"))


def test_the_variants_of_binary_dumps(tmp_path):
    ntag, path = sample("ntag213.eml"), tmp_path / "tag.bin"
    for data, kind in (
        (build_tag("classic-1k").memory + bytes(3072), "classic-1k"),
        (build_tag("ultralight-c").memory[:176], "ultralight-c"),
        (build_tag("ntag215").memory[:532], "ntag215"),
        (bytes.fromhex((SAMPLES / "ntag213.eml").read_text()), "ntag213"),
        (ntag.version + bytes(8) + ntag.signature + ntag.memory, "ntag213"),
    ):
        path.write_bytes(data)
        assert load_tag(str(path)).kind == kind
    assert load_tag(str(path)).signature == ntag.signature


@pytest.mark.parametrize(
    ("name", "old", "new", "unread"),
    [
        ("classic-mini.mct", "A0A1A2A3A4A5", "-" * 12, 6),
        ("classic-mini.nfc", "A0 A1 A2 A3 A4 A5", "?? ?? ?? ?? ?? ??", 6),
    ],
)
def test_an_unread_key_opens_nothing(tmp_path, caplog, name, old, new, unread):
    air = Antenna(edited(tmp_path, name, old, new))
    assert not any(air.select().authenticate(4, key) for key in ("FF" * 6, "00" * 6, "A0A1A2A3A4A5"))
    assert air.select().authenticate(4, "B0B1B2B3B4B5", 0x61)
    assert f"{unread} bytes were not read" in caplog.text


def test_sectors_that_mifare_classic_tool_left_out_stay_closed(tmp_path, caplog):
    save_tag(build_tag("classic-1k"), tmp_path / "tag.mct")
    lines = (tmp_path / "tag.mct").read_text().splitlines()
    (tmp_path / "tag.mct").write_text("\n".join([*lines[:6], "*No keys found", *lines[10:15]]))
    air = Antenna(load_tag(str(tmp_path / "tag.mct")))
    assert [sector for sector in range(16) if air.select().authenticate(sector * 4)] == [0, 2]
    assert (air.tag.kind, "896 bytes" in caplog.text) == ("classic-1k", True)


def test_flipper_version_2_has_the_atqa_the_other_way_round(tmp_path):
    assert edited(tmp_path, "classic-mini.nfc", "Version: 4", "Version: 2").atqa == b"\x04\x00"


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("classic-mini.eml", "48656C", "4865XC", ":5: the line: bad hex"),
        ("classic-mini.eml", "48656C", "4865", ":5: the line must be 16 bytes long, not 15"),
        ("classic-mini.mct", "Sector: 2", "Sector: 1", ":11: sector 1 appears twice"),
        ("classic-mini.json", '"4":', '"40":', ": block 4 is missing"),
        ("classic-mini.json", "mfc v2", "iclass", ": a dump of FileType 'iclass'"),
        ("classic-mini.json", '"Card"', "Card", ":4: not valid JSON"),
        ("classic-mini.nfc", "Version: 4", "Version: 9", ":2: Version '9' cannot be loaded"),
        ("ntag213.nfc", "NTAG213", "NTAG203", ":8: NTAG/Ultralight type 'NTAG203' cannot be loaded"),
        ("image-1.yaml", "format: 1", "format: 2", ":2: format 2 is unknown"),
        ("image-1.yaml", "sak: 20", "sak: 2020", ":6: desfire: sak: must be 1 byte long"),
        ("image-1.yaml", "sak: 20", "function: os:abort", ":6: desfire has no option 'function'"),
    ],
)
def test_a_mistake_is_located(tmp_path, name, old, new, message):
    with pytest.raises(UsageError, match=name + message):
        edited(tmp_path, name, old, new)


DAMAGE = st.tuples(
    st.floats(0, 1),
    st.integers(0, 40),
    st.one_of(
        st.binary(max_size=3), st.sampled_from([b"\n", b"??", b"--", b"[", b'"', b":", b"9" * 5000, b"00"])
    ),
)


@pytest.mark.parametrize("name", DUMPS)
@settings(max_examples=40)
@given(st.lists(DAMAGE, min_size=1, max_size=3))
def test_no_damage_gives_a_traceback(tmp_path_factory, name, damage):
    data, path = bytearray((SAMPLES / name).read_bytes()), tmp_path_factory.getbasetemp() / name
    for where, removed, inserted in damage:
        start = int(where * len(data))
        data[start : start + removed] = inserted
    path.write_bytes(data)
    with contextlib.suppress(UsageError):
        assert load_tag(str(path)).kind in KINDS
