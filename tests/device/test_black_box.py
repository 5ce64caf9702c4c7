"""Whole runs over pyserial and pyscard, on served readers of which the harness knows nothing."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from nfcspec.models import MODELS, TAG_KINDS, find_tag_kinds
from tests.support.runs import EVERYTHING, run, with_verdict
from tests.support.served import served

KEY_A, KEY_B, DATA = "A0A1A2A3A4A5", "B0B1B2B3B4B5", "0123456789ABCDEF" * 2
ON_OTHER_LINKS = "pn532/refusals/set-serial-baud-rate/other-link"
"""Its risk is that of a link with no rate to follow."""
NOT_FOR_A_HOST = ("bench", "operator")


def side_by_side(function, things):
    """The runs spend most of their time waiting."""
    with ThreadPoolExecutor(4) as pool:
        return dict(zip(things, pool.map(function, things), strict=True))


def reasons(scenarios):
    return {key: scenario["reason"] for key, scenario in scenarios.items()}


@pytest.mark.parametrize("model", MODELS)
def test_a_black_box_gets_the_references_verdicts_and_takes_the_declared_risks(tmp_path, model):
    if MODELS[model].framing == "apdu":
        pytest.importorskip("smartcard")
    with served(model) as reader, ThreadPoolExecutor(1) as pool:
        in_process = pool.submit(run, tmp_path / "ref", f"ref:{model}")
        box = run(tmp_path / "box", reader.device, "--changer", reader.changer, *EVERYTHING, env=reader.env)
    expected = in_process.result().scenarios
    assert box.scenarios.keys() == expected.keys()
    checked = {key: each for key, each in box.scenarios.items() if each.get("cause") not in NOT_FOR_A_HOST}
    assert (
        reasons({k: each for k, each in checked.items() if each["verdict"] != expected[k]["verdict"]}) == {}
    )
    assert (box.status, box.device["result"], box.device["model"]) == (0, "conformant", model)
    # In process `risks` are as declared; behind the gate, as it judged the bytes.
    both = {key: (expected[key].get("risks", []), each.get("risks", [])) for key, each in checked.items()}
    assert {key: pair for key, pair in both.items() if pair[0] != pair[1] and key != ON_OTHER_LINKS} == {}
    assert not any("NOT RESTORED" in note or "sent again" in note for note in box.device["notes"])


def run_on(folder, model, tag, *options):
    """The run, and whether the tag came out of it as it went in."""
    with served(model, tags=[tag] if tag else []) as reader:
        before = tag and reader.saved_tag().image()
        result = run(folder, reader.device, *options, env=reader.env)
        result.untouched = not tag or reader.saved_tag().image() == before
    return result


def test_a_default_run_leaves_every_kind_of_tag_untouched(tmp_path):
    pytest.importorskip("smartcard")
    models = dict(zip(TAG_KINDS, [*MODELS] * 3, strict=False)) | {"dep-peer": "pn532", "ntag213": "acr122s"}

    def default_run(kind):
        tag = kind if kind == "dep-peer" else f"{kind},ndef=https://example.com/"
        # The scenarios that need no tag are the same for every kind, so one run of each framing has them.
        selection = () if kind in ("classic-1k", "ntag213", "dep-peer") else ("-k", kind)
        return run_on(tmp_path / kind, models[kind], tag, "--key", "D3F7D3F7D3F7", "--key", KEY_A, *selection)

    for kind, result in side_by_side(default_run, list(TAG_KINDS)).items():
        assert result.untouched, kind
        assert (kind, reasons(with_verdict(result, "fail")), result.status) == (kind, {}, 0)
        assert any(kind in each.get("tags", ()) for each in with_verdict(result, "pass").values()), kind


USED_CARDS = {
    f"classic-1k,block4={DATA * 3}{KEY_A}FF078069{KEY_B}{DATA}": ("acr122t", True),
    f"classic-4k,block4={DATA * 3}{KEY_A}7F078840{KEY_B}": ("acr122s", True),
    f"classic-1k,block4={DATA * 3}{KEY_A}0F00FF00{KEY_B}": ("acr122u-2xx", False),
    f"classic-1k,block4={DATA * 3}{DATA[:12]}FF078069{DATA[:12]}": ("acr122l", False),
    f"ultralight,page4={DATA * 3}": ("acr122u-2xx", True),
    f"ultralight,page2=0000F0FF,page4={DATA * 3}": ("acr122t", False),
    f"ntag213,page4={DATA * 3},page41=0400000480000000": ("pn532", False),
    f"ultralight-c,page4={DATA * 3}": ("acr122s", True),
    f"topaz-512,block1={DATA * 6},block62={DATA}": ("acr122s", True),
    f"felica,block0={DATA}": ("acr122l", True),
}


def test_allowed_writes_leave_used_cards_as_they_were(tmp_path, monkeypatch):
    pytest.importorskip("smartcard")
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))

    def writing_run(tag):
        options = ("--allow", "writes", "--key", KEY_A, "--key", KEY_B, "-k", tag.partition(",")[0])
        return run_on(tmp_path / str([*USED_CARDS].index(tag)), USED_CARDS[tag][0], tag, *options)

    for tag, result in side_by_side(writing_run, list(USED_CARDS)).items():
        assert result.untouched, tag
        assert (tag, reasons(with_verdict(result, "fail")), result.status) == (tag, {}, 0)
        writes = {each["verdict"] for each in result.scenarios.values() if each.get("risks") == ["writes"]}
        assert ("pass" if USED_CARDS[tag][1] else "inconclusive") in writes, tag
    assert list((tmp_path / "state").rglob("*.json")) == []


def test_following_the_advice_tag_by_tag_runs_all_that_needs_no_bench_or_operator(tmp_path):
    def one_run(kind):
        return run_on(tmp_path / str(kind), "acr122s", kind, *EVERYTHING, *["-k", kind] * bool(kind))

    runs = side_by_side(one_run, [None, *TAG_KINDS])
    runs = {kind: result for kind, result in runs.items() if result.status != 2}  # no scenario wants it
    assert {result.status for result in runs.values()} == {0}
    for key, scenario in runs[None].scenarios.items():
        remedy = scenario.get("remedy", "")
        if scenario["verdict"] == "pass" or scenario["cause"] == "bench" or "--operator" in remedy:
            continue
        assert remedy.startswith("place a"), (key, scenario["reason"])
        for kind in find_tag_kinds(remedy.split(maxsplit=2)[2]):
            verdict = runs[kind].scenarios[key]
            if verdict.get("remedy", "").startswith("place a fresh tag"):
                again = run_on(tmp_path / f"{kind}-{hash(key)}", "acr122s", kind, *EVERYTHING, "-k", key)
                verdict = again.scenarios[key]
            assert verdict["verdict"] == "pass", (key, kind, verdict["reason"])
