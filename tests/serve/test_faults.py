"""Faults, in process and on a clock of our own."""

import pytest

from nfcspec.errors import UsageError
from nfcspec.files import suite_root
from nfcspec.models import find_model
from nfcspec.reference.faults import parse_faults, with_faults
from nfcspec.reference.faults.language import KINDS
from nfcspec.wire import acr122_serial, pn532
from tests.support.faulty_rig import Rig
from tests.support.serial_host import GET_VERSION, VERSION_REPLY

CLASSIC = "classic-1k,uid=A1B2C3D4"
REPLY = VERSION_REPLY[6:]
ACR_VERSION = "FF 00 48 00 00"
EVERY_LINK = ["pn532", "acr122s", "acr122l", "acr122t", "acr122u-1xx", "acr122u-2xx"]


def struck(spec, count=8, piece=99):
    rig = Rig("pn532", spec)
    return [n for n in range(1, count + 1) if not rig.write(GET_VERSION, piece).startswith(pn532.ACK)]


@pytest.mark.parametrize("piece", [1, 4, 99])
@pytest.mark.parametrize(
    ("selector", "expected"),
    [
        ("", [1, 2, 3, 4, 5, 6, 7, 8]),
        (",nth=3", [3]),
        (",from=7", [7, 8]),
        (",every=3", [3, 6]),
        (",from=2,every=3", [2, 5, 8]),
        (",every=2,times=2", [2, 4]),
        (",on=D4 02,nth=2", [2]),
        (",on=??02,nth=2", [2]),
        (",on=D44A", []),
        (",on=D40200", []),
        (",chance=0", []),
        (",nth=1; LOST-ACK, nth=8", [1, 8]),
    ],
)
def test_selectors_choose_commands_however_they_are_cut_up(selector, expected, piece):
    assert struck("lost-ack" + selector, piece=piece) == expected


def test_chance_repeats_with_its_seed():
    first, again, other = (struck(f"lost-ack,chance=0.25,seed={seed}", 200) for seed in (1, 1, 2))
    assert first == again != other
    assert 30 < len(first) < 70


def test_an_unfinished_frame_does_not_hide_the_next_command():
    rig = Rig("pn532", "lost-ack")
    rig.write(pn532.encode(b"\xd4\x00" + bytes(50))[:10])
    assert rig.write(GET_VERSION) == REPLY


@pytest.mark.parametrize(
    ("spec", "expected"),
    [
        ("lost-ack", REPLY),
        ("lost-reply", pn532.ACK),
        ("garbled-command", b""),
        ("truncate", pn532.ACK + REPLY[:6]),
        ("truncate,keep=2", pn532.ACK + REPLY[:2]),
        ("truncate,keep=999", pn532.ACK + REPLY[:-1]),
        ("empty", pn532.ACK + bytes.fromhex("00 00 FF 02 FE D5 03 28 00")),
        ("bad-checksum", pn532.ACK + bytes.fromhex("00 00 FF 06 FA D5 03 32 01 06 07 17 00")),
        ("unplug", b""),
    ],
)
def test_what_a_pn532s_host_gets(spec, expected):
    assert Rig("pn532", spec).write(GET_VERSION) == expected


def test_noise_is_seeded_and_comes_before_the_reply():
    first, again, other = (Rig("pn532", f"noise,bytes=9,seed={n}").write(GET_VERSION) for n in (1, 1, 2))
    assert first == again != other
    assert first[:6] + first[15:] == VERSION_REPLY


def test_a_nack_or_a_nak_gets_a_good_copy():
    rig = Rig("pn532", "bad-checksum")
    rig.write(GET_VERSION)
    assert rig.write(pn532.NACK) == REPLY
    rig = Rig("acr122s", "bad-checksum")
    spoilt = acr122_serial.split(rig.write(rig.frame(ACR_VERSION)), from_host=False)
    (good,) = acr122_serial.split(rig.write(acr122_serial.NAK), from_host=False)
    assert [piece.fault for piece in (*spoilt, good)] == [None, "checksum", None]
    assert spoilt[1].raw[:-2] == good.raw[:-2]


def test_an_acr122s_refuses_a_garbled_command():
    rig = Rig("acr122s", "garbled-command")
    assert rig.write(rig.frame(ACR_VERSION)) == acr122_serial.status_frame(acr122_serial.ETX_ERROR)


def test_a_delay_outlasts_instant_timing_and_keeps_the_order():
    rig = Rig("pn532", "delay,ms=500,nth=1")
    for _ in range(2):
        rig.reader.receive(GET_VERSION)
        rig.clock.skip_work()
    rig.clock.advance_to(rig.clock.now + 0.499)
    assert rig.take() == pn532.ACK
    rig.clock.advance_to(rig.clock.now + 0.002)
    assert rig.take() == REPLY + VERSION_REPLY


def test_split_frames_come_in_spaced_pieces():
    rig = Rig("pn532", "split,bytes=5,ms=7")
    assert rig.write(GET_VERSION) == VERSION_REPLY
    times, pieces = zip(*rig.log[-5:], strict=True)
    assert [len(piece) for piece in pieces] == [5, 1, 5, 5, 3]
    assert times[-1] - times[0] == pytest.approx(4 * 0.007)


def test_a_delayed_reply_to_a_change_of_rate_leaves_at_the_old_rate():
    rig, rates = Rig("acr122s", "delay"), []
    rig.reader.baud = 9600
    rig.reader.on_output = lambda data: rates.append(rig.reader.baud)
    rig.write(rig.frame("FF 00 44 01 00"))
    assert (rates, rig.reader.baud) == ([9600, 9600], 115200)


@pytest.mark.parametrize("model", ["acr122s", "acr122t"])
def test_an_acr122s_replies(model):
    version = Rig(model).ask(ACR_VERSION)
    assert Rig(model, "empty").ask(ACR_VERSION) == ""
    assert Rig(model, "delay").ask(ACR_VERSION) == version
    rig = Rig(model, "chip-silent,nth=1;chip-garbled,nth=2")
    assert [rig.ask("FF 00 00 00 02 D4 02")[-5:] for _ in range(3)] == ["63 01", "63 27", "90 00"]


def test_a_usb_reply_is_truncated_and_delayed():
    rig = Rig("acr122t", "truncate,keep=3;delay,ms=250")
    assert rig.ask(ACR_VERSION) == "41 43 52"
    assert rig.seconds == pytest.approx(0.25, abs=0.02)


@pytest.mark.parametrize("model", ["pn532", "acr122s", "acr122t"])
def test_a_unit_that_is_late_by_one_repeats_an_answer_and_stays_behind(model):
    rig = Rig(model, "late-by-one,from=2,times=2")
    assert [rig.chip(f"D4 00 00 0{n}")[-1] for n in (1, 2, 3, 4)] == ["1", "1", "2", "4"]


@pytest.mark.parametrize("model", EVERY_LINK)
def test_a_unit_that_relists_a_card_and_swaps_sens_res(model):
    def listings(spec):
        rig = Rig(model, spec, CLASSIC)
        return [(rig.chip("D4 4A 01 00"), rig.chip("D4 44 00"))[0] for _ in range(2)]

    listed = "D5 4B 01 01 00 04 08 04 A1 B2 C3 D4"
    assert listings("none") == [listed, "D5 4B 00"]
    assert listings("relists-card") == [listed, listed]
    assert listings("swapped-sens-res") == [listed.replace("00 04", "04 00"), "D5 4B 00"]


@pytest.mark.parametrize("command", ["D4 4A 02 00", "D4 60 01 01 00"])
def test_sens_res_is_swapped_for_two_targets_and_in_a_poll(command):
    tags = ("classic-1k,uid=A1B2C3D4", "classic-1k,uid=11223344")
    healthy, faulty = (Rig("pn532", spec, *tags).chip(command) for spec in ("none", "swapped-sens-res"))
    assert healthy.count("00 04 08") == 2
    assert faulty == healthy.replace("00 04 08", "04 00 08")


def test_a_poll_that_fails_has_no_sens_res_to_swap():
    assert Rig("pn532", "swapped-sens-res;chip-error,code=0D", CLASSIC).chip("D4 60 01 01 00") == "D5 61 0D"


@pytest.mark.parametrize("model", EVERY_LINK)
def test_a_tag_is_removed_before_the_chosen_command(model):
    rig = Rig(model, "remove-tag,on=D440??30,nth=2", "ultralight")
    rig.chip("D4 4A 01 00")
    assert [rig.chip("D4 40 01 30 04")[:8] for _ in range(2)] == ["D5 41 00", "D5 41 01"]
    assert rig.bench.field.tags == []


@pytest.mark.parametrize(("option", "done"), [("", 8), (",keep=0", 0), (",keep=15", 15)])
@pytest.mark.parametrize("model", ["pn532", "acr122s", "acr122t"])
def test_a_tear_counts_writes_and_leaves_one_half_done(model, option, done):
    rig = Rig(model, "tear,nth=2" + option, CLASSIC)
    (tag,) = rig.bench.field.tags
    rig.chip("D4 4A 01 00")
    rig.chip("D4 40 01 60 04 FF FF FF FF FF FF A1 B2 C3 D4")
    assert [rig.chip("D4 40 01 A0 04" + byte * 16) for byte in ("11", "22")] == ["D5 41 00", "D5 41 01"]
    assert tag.memory[64:80] == b"\x22" * done + b"\x11" * (16 - done)
    assert rig.bench.field.tags == []


@pytest.mark.parametrize("order", [(0, 1), (1, 0)])
def test_overlapping_commands_of_two_readers_leave_a_tag_as_it_was(order):
    rig = Rig("pn532", "tear", CLASSIC)
    other = with_faults(rig.bench.add_reader("pn532"), rig.bench, rig.model, "tear")
    injectors, (tag,) = (rig.reader.injector, other.injector), rig.bench.field.tags
    before = tag.receive
    for injector in injectors:
        injector.begin(b"\xd4\x40")
    assert tag.receive != before
    for index in order:
        injectors[index].end()
    assert tag.receive == before


@pytest.mark.parametrize(
    ("model", "spec", "message"),
    [
        ("pn532", "", "unknown kind ''"),
        ("pn532", "delay=200", "as in delay,ms=200"),
        ("pn532", "delay,msec=1", "did you mean 'ms'"),
        ("pn532", "delay,ms", "needs a value"),
        ("pn532", "delay,ms=-1", "from 0 to 3600000"),
        ("pn532", "delay,ms=1,ms=2", "given twice"),
        ("pn532", "empty,nth=0", "from 1 to"),
        ("pn532", "empty,nth=1,every=2", "cannot go with every"),
        ("pn532", "empty,chance=nan", "from 0 to 1"),
        ("pn532", "empty,on=4A", "starts with D4"),
        ("pn532", "empty,on=D4G", "bad hex"),
        ("pn532", "chip-error", "code must be one of 01, 02"),
        ("pn532", "chip-error,code=08", "code must be one of"),
        ("pn532", "chip-silent", "does not apply to pn532"),
        ("acr122t", "lost-ack", "only to acr122s, acr122l, pn532"),
    ],
)
def test_a_bad_spec_names_its_cause(model, spec, message):
    with pytest.raises(UsageError, match=message):
        parse_faults(spec, find_model(model))


def test_the_manual_lists_every_kind():
    manual = (suite_root() / "docs/faults.md").read_text(encoding="utf-8")
    assert [kind for kind in KINDS if f"| `{kind}" not in manual] == []
