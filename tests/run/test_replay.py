"""A recorded run is judged again without its device."""

import pytest

from tests.support.cli import nfcspec
from tests.support.runs import EVERYTHING, run, verdicts, with_verdict
from tests.support.served import served


@pytest.mark.parametrize("model", ["acr122s", "pn532", "acr122u"])
def test_a_replay_in_another_order_gives_the_recorded_verdicts(tmp_path, model):
    if model == "acr122u":
        pytest.importorskip("smartcard")
    recording, select = tmp_path / "run.txt", ("-k", "classic or felica or baud")
    with served(model) as reader:
        arguments = (reader.device, "--changer", reader.changer, *EVERYTHING, "--record", recording)
        live = run(tmp_path / "live", *arguments, *select, env=reader.env)
    again = run(tmp_path / "again", f"replay:{recording}", *select, "--shuffle", "7")
    assert len(with_verdict(live, "pass")) > 20
    assert verdicts(again.device) == verdicts(live.device)
    assert (again.device["origin"], again.device["firmware"]) == ("replay", live.device["firmware"])


def test_a_replay_judges_a_faulty_reader_again_and_skips_what_it_lacks(tmp_path):
    recording = tmp_path / "run.txt"
    with served("acr122s", "--fault", "swapped-sens-res", tags=["classic-4k"]) as reader:
        live = run(
            tmp_path / "live", reader.device, "--record", recording, "-k", "acr122s/examples/classic-read"
        )
    again = run(tmp_path / "again", f"replay:{recording}", "-k", "acr122s/examples/classic-read or led-1")
    assert (live.status, again.status) == (1, 1)
    assert verdicts(again.device) == {
        "acr122s/examples/led-1": "skipped",
        "acr122s/examples/classic-read": "fail",
    }


def test_a_run_on_a_reference_replays_too(tmp_path):
    recording, select = tmp_path / "run.txt", ("-k", "acr122s/examples/classic or acr122s/frames/nak")
    live = run(tmp_path / "live", "ref:acr122s", "--record", recording, *select)
    again = run(tmp_path / "again", f"replay:{recording}", *select)
    assert verdicts(again.device) == verdicts(live.device)


def test_send_replays_its_recording(tmp_path):
    commands = ("FF 00 48 00 00", "FF 00 00 00 04 D4 4A 01 00")
    live = nfcspec("send", "ref:acr122s", "--tag", "classic-1k", "--record", tmp_path / "r.txt", *commands)
    again = nfcspec("send", f"replay:{tmp_path / 'r.txt'}", *commands)
    assert "D5 4B 01 01 00 04 08 04" in live.stdout
    assert (again.returncode, again.stdout) == (0, live.stdout)
