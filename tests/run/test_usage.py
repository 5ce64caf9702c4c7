import os
import pty
import subprocess
from pathlib import Path

import pytest

from tests.support.cli import NFCSPEC, nfcspec
from tests.support.runs import run

ONE = ("ref:acr122t", "-k", "acr122t/examples/led-1")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["ref:acr122x"], "unknown model 'acr122x'"),
        (["acr122s"], "its reference reader is ref:acr122s"),
        (["serail:/dev/x"], "did you mean 'serial'"),
        (["ref:acr122s?firmwear=1"], "did you mean 'firmware'"),
        (["ref:acr122s?firmware=ACR122T201"], "ACR122T201"),
        (["serial:/dev/x?baud=fast"], "bad baud rate"),
        (["ref:acr122s", "--model", "acr122t"], "cannot be reached over this kind of link"),
        (["ref:acr122t", "-k", "no_such_word"], "nothing was selected by -k 'no_such_word'"),
        (["ref:acr122t", "-k", "led and"], "-k"),
        (["--meta", "lab"], "is not KEY=VALUE"),
        (["--key", "FF FF"], "has 2 bytes"),
        (["--spec", "gone.yaml"], "gone.yaml: cannot be read"),
        (["--feature", "gone"], "gone: there is no such file or folder"),
        (["replay:gone.txt"], "gone.txt"),
    ],
)
def test_bad_usage_is_exit_2_and_leaves_no_folder(tmp_path, arguments, cause):
    done = nfcspec("run", *arguments, cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr
    assert "Traceback" not in done.stderr
    assert not list(tmp_path.iterdir())


def test_a_port_that_cannot_be_opened_is_exit_3_and_still_reported(tmp_path):
    result = run(tmp_path / "out", tmp_path / "no-port")
    assert (result.status, result.device["result"]) == (3, "incomplete")
    assert "no such port" in result.out


def test_an_earlier_run_is_kept_unless_forced(tmp_path):
    run(tmp_path, *ONE, "--meta", "try=first")
    refused = run(tmp_path, *ONE, "--meta", "try=second")
    assert (refused.status, refused.record["meta"]) == (2, {"try": "first"})
    assert run(tmp_path, *ONE, "--meta", "try=third", "--force").record["meta"] == {"try": "third"}
    assert len(list((tmp_path / "allure-results").glob("*-result.json"))) == 1


def test_require_complete_fails_a_selection(tmp_path):
    assert run(tmp_path, *ONE, "--require-complete").status == 1


def test_strict_fails_deviations(tmp_path):
    arguments = ("ref:acr122u", "-k", "acr122t/examples/atr-desfire", "--force")
    lenient = run(tmp_path, *arguments)
    assert (lenient.status, lenient.scenarios["acr122t/examples/atr-desfire"]["verdict"]) == (0, "deviation")
    assert run(tmp_path, *arguments, "--strict").status == 1


def test_a_terminal_gets_a_progress_bar(tmp_path):
    master, slave = pty.openpty()
    command = [*NFCSPEC, "run", *ONE, "--out", tmp_path]
    with subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=slave, env={**os.environ, "TERM": "xterm"}
    ):
        os.close(slave)
        shown = b""
        with pytest.raises(OSError):  # the end of a pseudo-terminal
            while chunk := os.read(master, 4096):
                shown += chunk
    os.close(master)
    assert b"1/1" in shown


def test_output_that_nobody_reads_changes_neither_the_status_nor_the_reports(tmp_path):
    (log := tmp_path / "host.log").write_text("> D4 4A 07 00\n" * 500)
    theirs, ours = os.pipe()
    os.close(theirs)
    for arguments, status in [
        (("run", *ONE, "--out", tmp_path / "run"), 0),
        (("list", "acr122t"), 0),
        (("send", "ref:pn532", "D4 02"), 0),
        (("send", "ref:pn532", "no hex"), 2),
        (("decode", log), 0),
        (("check", log, "--json", "--out", tmp_path / "check"), 1),
    ]:
        done = subprocess.run([*NFCSPEC, *arguments], stdout=ours, stderr=ours, timeout=300)
        assert done.returncode == status, arguments
    os.close(ours)
    assert all((tmp_path / name / "report.html").exists() for name in ("run", "check"))


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize("arguments", [("decode", "D4 02"), ("send", "ref:pn532", "D4 02")])
def test_output_to_a_full_disk_is_an_error_that_says_so(arguments):
    with Path("/dev/full").open("w") as full:
        done = subprocess.run([*NFCSPEC, *arguments], stdout=full, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert done.stderr.startswith("nfcspec: standard output cannot be written")
