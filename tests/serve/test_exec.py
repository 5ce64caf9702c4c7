"""`nfcspec exec`."""

import json
import os
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from tests.support.cli import NFCSPEC, nfcspec

SHOW = [sys.executable, "-c", "import json, os, sys; print(json.dumps({**os.environ, 'argv': sys.argv[1:]}))"]
LIST_TAG = """
import os
from tests.support.serial_host import *
print(ask_chip(wake(open_port(os.environ["NFCSPEC_PORT"])), "D4 4A 01 00"))
"""
COUNT_SIGNALS = """
import signal, sys
numbers = {signal.SIGINT, signal.SIGTERM, signal.SIGHUP}
signal.pthread_sigmask(signal.SIG_BLOCK, numbers)
print("waiting", flush=True)
number = signal.sigwait(numbers)
sys.exit(99 if signal.sigtimedwait(numbers, 0.2) else 40 + number)
"""
ROOT = Path(__file__).parents[2]


@pytest.fixture
def env():
    """Has a temporary folder of its own, which must be empty afterwards."""
    with tempfile.TemporaryDirectory() as folder:
        yield {**os.environ, "TMPDIR": folder}
        assert list(Path(folder).iterdir()) == []


def added_by(model, *arguments, env):
    seen = json.loads(nfcspec("exec", model, "--", *SHOW, *arguments, env=env).stdout)
    return {name: value for name, value in seen.items() if env.get(name) != value and name != "LC_CTYPE"}


def test_each_kind_of_model_sets_its_own_variables(env):
    env = {**env, "LIBNFC_INTRUSIVE_SCAN": "no", "LIBNFC_AUTO_SCAN": "no"}
    assert added_by("acr122u", env=env).keys() == {"argv", "NFCSPEC_CONTROL", "PCSCLITE_CSOCK_NAME"}
    assert added_by("acr122s", env=env).keys() == {"argv", "NFCSPEC_CONTROL", "NFCSPEC_PORT"}
    added = added_by("pn532", "--tag={port}", "{other}", env=env)
    port = added["NFCSPEC_PORT"]
    assert port.startswith(env["TMPDIR"])
    assert added["argv"] == [f"--tag={port}", "{other}"]
    assert added["LIBNFC_DEVICE"] == f"pn532_uart:{port}"
    assert added["LIBNFC_AUTO_SCAN"] == added["LIBNFC_INTRUSIVE_SCAN"] == "false"


def test_runs_at_the_same_time_see_only_their_own_tags(env):
    uids = ["01 02 03 04", "11 12 13 14", "21 22 23 24"]
    program = ["--", sys.executable, "-c", LIST_TAG]
    runs = [
        subprocess.Popen(
            [*NFCSPEC, "exec", "pn532", f"--tag=classic-1k,uid={uid}", *tcp, *program],
            stdout=subprocess.PIPE, text=True, env=env, cwd=ROOT,
        )
        for uid, tcp in zip(uids, ([], [], ["--listen=0"]), strict=True)
    ]  # fmt: skip
    assert [run.communicate(timeout=60)[0] for run in runs] == [
        f"D5 4B 01 01 00 04 08 04 {u}\n" for u in uids
    ]


def test_control_works_inside(env):
    script = '"$@" control place ntag213 && "$@" control state'
    result = nfcspec("exec", "acr122t", "--", "sh", "-c", script, "sh", *NFCSPEC, env=env)
    assert json.loads(result.stdout)["tags"][0]["kind"] == "ntag213"


def test_status_and_streams_are_the_programs_own(env):
    result = nfcspec("exec", "pn532", "--", "sh", "-c", "cat; echo no >&2; exit 7", input="yes", env=env)
    assert (result.returncode, result.stdout, result.stderr) == (7, "yes", "no\n")
    assert nfcspec("exec", "pn532", "--", "sh", "-c", "kill -9 $$", env=env).returncode == 137


def test_a_programs_last_bytes_are_recorded(env, tmp_path):
    nfcspec("exec", "pn532", "--record", tmp_path / "log", "--", "sh", "-c", "printf UU > {port}", env=env)
    assert (tmp_path / "log").read_text().endswith("> 55 55\nend\n")


def test_a_program_that_cannot_start_gives_a_shells_status(env, tmp_path):
    missing = nfcspec("exec", "pn532", "--", tmp_path / "missing", env=env)
    assert (missing.returncode, "command not found" in missing.stderr) == (127, True)
    assert nfcspec("exec", "pn532", "--", tmp_path, env=env).returncode == 126


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_a_signal_is_passed_on(env, number):
    command = [*NFCSPEC, "exec", "pn532", "--", sys.executable, "-c", COUNT_SIGNALS]
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=env) as process:
        process.stdout.readline()
        process.send_signal(number)
    assert process.returncode == 40 + number


def test_ctrl_c_reaches_the_program_once(env):
    keyboard, terminal = os.openpty()
    command = [*NFCSPEC, "exec", "pn532", "--", sys.executable, "-c", COUNT_SIGNALS]
    with subprocess.Popen(command, env=env, preexec_fn=lambda: os.login_tty(terminal)) as process:
        assert os.read(keyboard, 100).startswith(b"waiting")
        os.write(keyboard, b"\x03")
    os.close(keyboard)
    os.close(terminal)
    assert process.returncode == 40 + signal.SIGINT


def test_a_long_temporary_folder_is_avoided(tmp_path):
    long = tmp_path / ("long" * 30)
    long.mkdir()
    socket = Path(added_by("acr122u", env={**os.environ, "TMPDIR": str(long)})["PCSCLITE_CSOCK_NAME"])
    assert len(str(socket)) < 100
    assert not socket.parent.exists()


def test_a_serial_model_is_served_where_there_are_no_terminals_or_unix_sockets(env):
    bare = (
        "import os, selectors, socket, sys; del os.openpty;"
        "pair = socket.socketpair(); socket.socketpair = lambda: pair; del socket.AF_UNIX;"
        "selectors.DefaultSelector = selectors.SelectSelector;"
        "sys.modules.update(termios=None, fcntl=None, tty=None, pty=None);"
        "from nfcspec.cli import main; main()"
    )
    script = '"$1" -m nfcspec control place classic-1k,uid=01020304 && "$1" -c "$2"'
    command = [sys.executable, "-c", bare, "exec", "pn532", "--", "sh", "-c", script, "sh", sys.executable]
    result = subprocess.run(
        [*command, LIST_TAG], capture_output=True, text=True, env=env, cwd=ROOT, timeout=60
    )
    assert (result.stdout, result.stderr) == ("D5 4B 01 01 00 04 08 04 01 02 03 04\n", "")
