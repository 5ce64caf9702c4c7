"""Several devices, devices on other computers, and runs that are cut short."""

import contextlib
import os
import shutil
import signal
import socket
import subprocess
import sys
import time

import pytest

from nfcspec.files import suite_root
from tests.support.cli import NFCSPEC, nfcspec
from tests.support.runs import read_run, run, verdicts
from tests.support.served import served

SOME = ("-k", "acr122s/frames or acr122s/baud or pn532/commands")
SLOW = ("--timing", "real")


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@contextlib.contextmanager
def listening(command_for, **options):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]

    def bound():
        with socket.socket() as other, contextlib.suppress(OSError):
            other.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            other.bind(("127.0.0.1", port))
            return False
        return True

    with subprocess.Popen(command_for(port), stdout=subprocess.DEVNULL, **options) as server:
        try:
            wait_for(bound)
            yield port
        finally:
            server.kill()


@contextlib.contextmanager
def under_way(folder, *arguments):
    """A run that has finished a scenario on every device, and is far from its end."""

    def begun():
        with contextlib.suppress(FileNotFoundError):
            return all("pass" in verdicts(device).values() for device in read_run(folder).devices)

    command = [*NFCSPEC, "run", *map(str, arguments), "--out", folder]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, start_new_session=True) as process:
        try:
            wait_for(begun)
            yield process
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def allure_count(folder):
    return len(list((folder / "allure-results").glob("*-result.json")))


def test_readers_run_side_by_side_into_one_record_and_a_dead_one_stops_none(tmp_path):
    (tmp_path / "who.feature").write_text("Feature: Who\n  Scenario: Worker\n    Then the process is noted\n")
    (tmp_path / "conftest.py").write_text(
        "import os\nfrom pytest_bdd import then\n\n@then('the process is noted')\ndef note(host):\n"
        "    host.notes.append(os.environ['PYTEST_XDIST_WORKER'])\n"
    )
    with served("acr122s") as first, served("pn532") as second:
        devices = [first.device, str(tmp_path / "no-port"), second.device]
        result = run(
            tmp_path / "out", *devices, "--feature", tmp_path / "who.feature", "-k", f"{SOME[1]} or user/"
        )
    assert result.status == 3
    assert [(device["device"], device["model"]) for device in result.devices] == list(
        zip(devices, ["acr122s", None, "pn532"], strict=True)
    )
    workers = []
    for device in result.devices[::2]:
        assert set(verdicts(device).values()) <= {"pass", "skipped"}
        workers += next(s["notes"] for s in device["scenarios"] if s["id"] == "user/who/worker")
    assert workers == ["gw0", "gw2"]
    assert allure_count(tmp_path / "out") == sum(len(device["scenarios"]) for device in result.devices)


def test_a_reader_that_is_lost_midway_does_not_stop_the_other(tmp_path):
    with served("acr122s", *SLOW) as lost, served("acr122s", *SLOW) as kept:
        select = ("-k", "acr122s/leds or acr122s/bounds/icc")
        with under_way(tmp_path, lost.device, kept.device, *select) as process:
            lost.fault("unplug")
            assert process.wait(120) == 3
    first, second = read_run(tmp_path).devices
    assert first["error"] and "pass" in verdicts(first).values() and "fail" not in verdicts(first).values()
    assert "error" not in second
    assert all(s["verdict"] == "pass" or s["cause"] == "operator" for s in second["scenarios"])


def test_each_reader_gets_its_own_rig(tmp_path):
    with served("acr122s") as first, served("acr122s") as second:
        rig = tmp_path / "rig.py"
        controls = {first.device: str(first.control), second.device: str(second.control)}
        rig.write_text(
            f"import subprocess, sys\nsys.exit(subprocess.call([*{NFCSPEC}, 'control', '--control', "
            f"{controls}[sys.argv[1]], *sys.argv[2:]]))"
        )
        changer = f"{sys.executable} {rig} {{device}}"
        result = run(
            tmp_path / "out", first.device, second.device, "--changer", changer, "-k", "acr122s/pages"
        )
    assert [list(verdicts(device).values()) for device in result.devices] == [["pass", "pass"]] * 2


@pytest.mark.parametrize("count", [1, 2])
def test_ctrl_c_restores_the_readers_and_reports_what_ran(tmp_path, count):
    with contextlib.ExitStack() as stack:
        readers = [stack.enter_context(served("acr122s", *SLOW)) for _ in range(count)]
        for reader in readers:
            assert nfcspec("send", reader.device, "FF 00 40 0D 04 00 00 00 00").stdout == "90 01\n"
        with under_way(
            tmp_path, *(reader.device for reader in readers), "-k", "acr122s/leds or led-"
        ) as process:
            os.killpg(process.pid, signal.SIGINT)
            assert process.wait(120) == 130
        for reader in readers:
            assert nfcspec("send", reader.device, "FF 00 40 00 04 00 00 00 00").stdout == "90 01\n"
    result = read_run(tmp_path)
    assert result.record["interrupted"] and (tmp_path / "report.html").exists()
    for device in result.devices:
        assert (device["result"], device.get("error")) == ("incomplete", None)
        assert {"pass", "skipped"} <= set(verdicts(device).values()) <= {"pass", "skipped", "inconclusive"}
    assert allure_count(tmp_path) == sum(len(device["scenarios"]) for device in result.devices)


def test_results_so_far_survive_a_kill(tmp_path):
    with served("acr122s", *SLOW) as reader, under_way(tmp_path / "run", reader.device) as process:
        process.kill()
    result = read_run(tmp_path / "run")
    assert result.record["interrupted"] and result.device["result"] == "incomplete"
    assert nfcspec("report", tmp_path / "run", "--out", tmp_path / "again").returncode == 0
    assert (tmp_path / "again" / "report.html").exists()


def test_a_reader_behind_a_socket_gateway_runs_the_users_files_too(tmp_path):
    (tmp_path / "far").mkdir()
    (tmp_path / "mine.yaml").write_text(
        "format: 1\nexamples:\n"
        "  v: {name: V, source: '1', exchanges: {v: {send: FF 00 48 00 00, reply: '<v:10>'}}}\n"
    )

    def gateway(port):
        return [sys.executable, "-m", "execnet.script.socketserver", f"127.0.0.1:{port}"]

    with served("acr122s") as reader, listening(gateway, cwd=tmp_path / "far") as port:
        far = f"{reader.device}@socket=127.0.0.1:{port}"
        result = run(
            tmp_path / "out", far, "--spec", "mine.yaml", "-k", "acr122s/frames/bad or mine/", cwd=tmp_path
        )
    assert (result.status, result.device["device"]) == (0, far)
    passed = ["acr122s/frames/bad-checksum", "acr122s/frames/bad-etx", "mine/examples/v"]
    assert verdicts(result.device) == dict.fromkeys(passed, "pass")
    assert allure_count(tmp_path / "out") == 3
    gone = run(tmp_path / "gone", far, "ref:acr122t", "-k", "led-1")
    assert gone.status == 3 and "cannot be reached" in gone.device["error"]
    assert set(verdicts(gone.devices[1]).values()) == {"pass"}


@pytest.mark.parametrize(
    ("accepter", "url", "baud_change"),
    [
        ("telnet(rfc2217),tcp", "rfc2217://127.0.0.1:{}?ign_set_control", "pass"),
        ("tcp", "socket://127.0.0.1:{}", "skipped"),
    ],
)
def test_a_reader_behind_ser2net(tmp_path, accepter, url, baud_change):
    if not shutil.which("ser2net"):
        pytest.skip("ser2net is not installed")

    with served("acr122s", *SLOW) as reader:

        def ser2net(port):
            (tmp_path / "ser2net.yaml").write_text(
                f"connection: &reader\n  accepter: {accepter},127.0.0.1,{port}\n"
                f"  connector: serialdev(nouucplock),{os.path.realpath(reader.port)},9600n81,local\n"
            )
            return ["ser2net", "-n", "-c", tmp_path / "ser2net.yaml", "-P", tmp_path / "pid"]

        with listening(ser2net) as port:
            select = "acr122s/frames/nak or acr122s/baud/change"
            result = run(tmp_path / "out", f"serial:{url.format(port)}", "-k", select)
    assert result.status == 0, result.out
    assert result.scenarios["acr122s/frames/nak"]["verdict"] == "pass"
    assert result.scenarios["acr122s/baud/change"]["verdict"] == baud_change


def test_plain_pytest_refuses_to_share_a_port_between_workers(tmp_path):
    command = [
        sys.executable,
        "-m",
        "pytest",
        "features",
        "--device",
        tmp_path / "port",
        "-n2",
        "-pno:cacheprovider",
    ]
    done = subprocess.run(command, cwd=suite_root(), capture_output=True, text=True)
    assert done.returncode == 4 and "several workers share a device" in done.stderr
