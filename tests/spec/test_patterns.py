import pytest

from nfcspec.errors import UsageError
from nfcspec.spec.pattern import Miss, pattern
from nfcspec.spec.sentences import Grounds, parse_expectation, parse_request

h = bytes.fromhex


@pytest.mark.parametrize(
    ("text", "fits", "does_not"),
    [
        ("90 00", "90 00", "90 00 00"),
        ("00*3", "00 00 00", "00 00"),
        ("90 00-03", "90 03", "90 04"),
        ("60/61 ??", "61 FF", "62 FF"),
        ("<data:2..3> 90 00", "01 02 03 90 00", "01 90 00"),
        ("<n> <uid:n> <rest:*>", "02 AA BB CC", "03 AA BB"),
        ("<n> <ats:n-1>", "02 AA", "02 AA BB"),
        ("<a> <a>", "07 07", "07 08"),
        ("<x:*> 90 00 <y:1>", "90 00 90 00 01", "90 01 01"),
        ("empty", "", "00"),
    ],
)
def test_what_fits(text, fits, does_not):
    assert pattern(text).fits(h(fits))
    assert not pattern(text).fits(h(does_not))


def test_a_sample_binds_on_a_device_and_is_exact_on_a_reference():
    sample = pattern("<n=04> <uid:n=F6 8E 2A 99> 90 00")
    other = h("07 04 11 22 33 44 55 66 90 00")
    assert sample.match(other).values["uid"] == h("04 11 22 33 44 55 66")
    assert sample.match(other, exact=True).miss == Miss("n", 0, 1, "04")


def test_a_bound_name_must_come_again():
    assert pattern("01 <uid[-2:]>").match(h("01 33 45"), {"uid": h("11 22 33 44")}).miss == Miss(
        "uid", 1, 2, "33 44"
    )


def test_building_prefers_a_bound_value_and_counts_lengths():
    request = pattern("FF <Lc> <data:Lc=AA> <uid[-2:]=01 02>")
    assert request.build({})[0] == h("FF 01 AA 01 02")
    assert request.build({"data": h("BB CC"), "uid": h("11 22 33")})[0] == h("FF 02 BB CC 22 33")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("FF 0G", "bad hex"),
        ("<uid", "bad field"),
        ("<uid:4=01 02>", "do not add up"),
        ("<uid:n>", "must come first"),
        ("03-01", "bad range"),
        ("<a in 00-01 = 02>", "sample that it allows"),
        ("00*9999", "at most 4096"),
        ("<a:*> " * 7, "varying size"),
    ],
)
def test_a_bad_pattern_is_named(text, cause):
    with pytest.raises(UsageError, match=cause):
        pattern(text)


def test_a_command_by_name_takes_a_decimal_block_and_hex_fields():
    request = parse_request("Read Binary Blocks for block 16 with length=10")
    assert request.command == "Read Binary Blocks"
    assert {name: value.prefix for name, value in request.values} == {"block": b"\x10", "length": b"\x10"}


@pytest.mark.parametrize("text", ["ff ca 00", "FFCA00", "0xFF 0xCA 0x00", "FFh CAh 00h", "ff:ca:00"])
def test_hex_is_not_taken_for_a_name(text):
    assert parse_request(text).body.prefix == h("FF CA 00")


def test_grounds_end_an_expectation():
    expectation = parse_expectation("63 00 or a refusal (assumed) (erratum S-9, T-1)")
    assert [choice.text for choice in expectation.choices] == ["63 00", "a refusal"]
    assert expectation.grounds == Grounds("assumed", ("S-9", "T-1"))
