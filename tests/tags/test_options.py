import subprocess
import sys

import pytest

from nfcspec.errors import UsageError
from nfcspec.reference.tags import KINDS, build_tag
from nfcspec.tagfiles import load_tag

CAPACITIES = {
    "classic-mini": 190,
    "classic-1k": 716,
    "classic-4k": 3356,
    "ultralight": 46,
    "ultralight-c": 137,
    "ntag213": 137,
    "ntag215": 492,
    "ntag216": 868,
    "desfire": 2046,
    "iso14443-4a": 2046,
    "iso14443-4b": 2046,
    "felica": 1008,
    "topaz": 90,
    "topaz-512": 462,
}


def test_factory_tags_can_share_a_field():
    assert len({build_tag(kind).uid for kind in KINDS}) == len(KINDS)


@pytest.mark.parametrize("kind", CAPACITIES)
def test_ndef_fills_a_tag_and_no_more(kind):
    message = bytes(n % 251 for n in range(CAPACITIES[kind]))
    assert build_tag(kind, {"message": message.hex()}).ndef_message() == message
    with pytest.raises(UsageError, match=f"this tag holds {CAPACITIES[kind]}$"):
        build_tag(kind, {"message": message.hex() + "00"})
    assert build_tag(kind).ndef_message() == (b"" if kind.startswith("ntag") else None)
    assert load_tag(f"{kind},ndef=").ndef_message() == b""


@pytest.mark.parametrize(
    "text", ["https://example.org/a,b?x=1,y=2", "Hello, world", "Grüße, 世界", "tel:+123", "Note: a=b,c=d,"]
)
def test_commas_stay_in_the_text(text):
    for typed in (f"ntag213,ndef={text},uid=04112233445566", f"NTAG213,uid=04,11,22,33,44,55,66,ndef={text}"):
        tag = load_tag(typed)
        assert (tag.ndef_text(), tag.uid.hex()) == (text, "04112233445566")


def test_a_url_becomes_a_uri_record():
    assert load_tag("topaz,ndef=https://a.b").ndef_message() == b"\xd1\x01\x04U\x04a.b"


def test_longer_data_runs_on():
    tag = load_tag("ultralight,page4=0102030405")
    assert (tag.page(4), tag.page(5)) == (b"\1\2\3\4", b"\5\0\0\0")
    with pytest.raises(UsageError, match="pages 0 to 15"):
        tag.page(16)


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("", "unknown tag kind ''"),
        ("clasic-1k", "did you mean 'classic-1k'"),
        ("clasic-1k,ndef=https://a.b/", "did you mean 'classic-1k'"),
        ("missing.mfd", "missing.mfd: cannot be read"),
        ("classic-1k,uid", "NAME=VALUE"),
        ("classic-1k,uid=0102", "uid: must be 4 or 7 bytes long, not 2"),
        ("classic-1k,uid=0102030Z", "uid: bad hex"),
        ("classic-1k,uid=01020304,UID=01020304", "given twice"),
        ("classic-1k,iud=01020304", "did you mean 'uid'"),
        ("classic-1k,page4=00", "no option 'page4'"),
        ("classic-1k,block64=00", "past the last block, 63"),
        ("classic-1k,block4=", "block4: has no value"),
        ("classic-1k,function=a:b", "no option 'function'"),
        ("dep-peer,ndef=hi", "no option 'ndef'"),
        ("ntag213,counter=-1", "decimal number"),
        ("ntag213,ndef=a,message=00", "together with ndef"),
        ("ntag213,ndef=\udcff", "cannot be stored"),
        ("iso14443-4a,ats=7577810280", "start with its own length, 05"),
        ("iso14443-4a,apdu.0=9000", "a command is hex"),
        ("desfire,data.010203.1=00", "its application is not declared"),
    ],
)
def test_a_mistake_is_named(typed, message):
    with pytest.raises(UsageError, match=message):
        load_tag(typed)


def test_building_a_tag_imports_nothing_heavy():
    script = (
        "import sys; from nfcspec.tagfiles import KINDS, load_tag; [load_tag(kind) for kind in KINDS];"
        "print(sorted({'Crypto', 'ndef', 'msgspec', 'yaml', 'dataclasses'} & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "[]\n"
