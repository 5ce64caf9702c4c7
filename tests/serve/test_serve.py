"""`nfcspec serve`, as another program meets it."""

import fcntl
import os
import random
import signal
import socket
import stat
import subprocess
import termios
from pathlib import Path

import pytest

from nfcspec.models import MODELS
from nfcspec.recording import read_recording
from nfcspec.wire import pn532
from tests.support.cli import NFCSPEC, nfcspec
from tests.support.serial_host import (
    GET_VERSION,
    VERSION_REPLY,
    ask_acr122,
    ask_chip,
    open_port,
    power_on,
    read_chip_reply,
    wake,
)
from tests.support.served import served

CLASSIC = "classic-1k,uid=A1B2C3D4"
LISTED = "D5 4B 01 01 00 04 08 04 A1 B2 C3 D4"


def resynchronise(port):
    """Ask until the answer to this very question comes, as a host does after a mishap."""
    port.timeout = 0.3
    for attempt in range(100):
        port.reset_input_buffer()
        port.write(pn532.WAKE_UP + pn532.encode(bytes([0xD4, 0, 0, attempt])))
        wanted = pn532.encode(bytes([0xD5, 1, 0, attempt]))
        if port.read_until(wanted).endswith(wanted):
            return True
    return False


@pytest.mark.parametrize("model", MODELS)
def test_every_model_is_served_privately_and_leaves_nothing(model):
    with served(model) as server:
        path = Path(server.port)
        assert path.is_socket() if MODELS[model].framing == "apdu" else path.is_char_device()
        assert [stat.S_IMODE(made.stat().st_mode) for made in (path, server.control)] == [0o600, 0o600]
        server.process.send_signal(signal.SIGINT)
        assert server.process.wait(30) == 0
        assert list(server.folder.iterdir()) == []


@pytest.mark.parametrize("tcp", [False, True])
@pytest.mark.parametrize("timing", ["instant", "real"])
def test_an_acr122s_answers_with_the_firmware_asked_for(tcp, timing):
    options = ("--firmware", "ACR122S100", "--timing", timing)
    with served("acr122s", *options, tcp=tcp) as server:
        baud = server.state()["readers"][0]["baud"]
        with open_port(server.port, baud) as port:
            assert bytes.fromhex(ask_acr122(power_on(port), "FF 00 48 00 00")) == b"ACR122S100"


def test_two_readers_share_a_field_and_have_a_recording_each(tmp_path):
    with served("pn532", "--record", tmp_path / "log.txt", tags=[CLASSIC], readers=2) as server:
        for address in server.ports:
            with open_port(address) as port:
                assert ask_chip(wake(port), "D4 4A 01 00") == LISTED
                ask_chip(port, "D4 32 01 00")
    for name in ("log.txt", "log-2.txt"):
        entries = list(read_recording(tmp_path / name))
        received = b"".join(entry.data for entry in entries if entry.kind == "received")
        assert received.count(pn532.encode(bytes.fromhex(LISTED))) == 1
        assert entries[-1].kind == "end"


def test_a_pending_poll_ends_when_a_tag_is_placed():
    with served("pn532") as server, open_port(server.port) as port:
        wake(port).write(pn532.encode(bytes.fromhex("D4 4A 01 00")))
        server.place(CLASSIC)
        assert read_chip_reply(port) == LISTED


@pytest.mark.parametrize("tcp", [False, True])
def test_clients_that_babble_stall_and_die_do_not_harm_the_next(tcp):
    with served("pn532", tcp=tcp) as server:
        with open_port(server.port) as babbler:
            babbler.write(random.Random(1).randbytes(20_000) + GET_VERSION[:6])
        with open_port(server.port) as staller:
            staller.write(pn532.WAKE_UP + GET_VERSION * 3000)
            with open_port(server.port) as port:
                assert resynchronise(port)


def test_a_dead_clients_exclusive_lock_is_lifted():
    tiocgexcl = 0x80045440
    with served("pn532") as server, open_port(server.port) as port:
        fcntl.ioctl(port, termios.TIOCEXCL)
        assert fcntl.ioctl(port, tiocgexcl, bytes(4)) != bytes(4)
        wake(port)
        assert fcntl.ioctl(port, tiocgexcl, bytes(4)) == bytes(4)


def test_instant_timing_ignores_the_hosts_rate():
    with served("pn532") as server, open_port(server.port, 1200) as port:
        assert ask_chip(wake(port), "D4 02") == "D5 03 32 01 06 07"


def test_real_timing_makes_no_sense_to_a_host_at_the_wrong_rate():
    with served("pn532", "--timing", "real") as server, open_port(server.port) as port:
        wake(port).baudrate = 57600
        port.timeout = 0.3
        port.write(GET_VERSION)
        assert pn532.ACK not in port.read(len(VERSION_REPLY))
        port.baudrate = 115200
        assert resynchronise(port)


@pytest.mark.parametrize(("code", "baud"), [("00", 9600), ("08", 1288000)])
@pytest.mark.parametrize("acknowledged", [True, False])
def test_real_timing_follows_a_pn532s_change_of_rate(code, baud, acknowledged):
    with served("pn532", "--timing", "real") as server, open_port(server.port) as port:
        assert ask_chip(wake(port), f"D4 10 {code}") == "D5 11"
        if acknowledged:  # a pseudo-terminal often loses this
            port.write(pn532.ACK)
        port.baudrate = baud
        assert ask_chip(port, "D4 02") == "D5 03 32 01 06 07"
        assert server.state()["readers"][0]["baud"] == baud


@pytest.mark.parametrize("option", ["--link", "--control", "--record"])
@pytest.mark.parametrize("model", ["pn532", "acr122t"])
def test_a_file_that_exists_is_refused_and_kept(tmp_path, model, option):
    precious = tmp_path / "precious"
    precious.write_text("mine")
    result = nfcspec("serve", model, "--link", tmp_path / "first", option, precious)
    assert (result.returncode, result.stdout) == (2, "")
    assert f"{precious}: " in result.stderr and "exists" in result.stderr
    assert (list(tmp_path.iterdir()), precious.read_text()) == ([precious], "mine")


def test_a_link_that_somebody_replaced_is_left_alone(tmp_path):
    link = tmp_path / "port"
    with subprocess.Popen([*NFCSPEC, "serve", "pn532", "--link", link], stdout=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b"ready")
        link.unlink()
        link.symlink_to("elsewhere")
        process.terminate()
    assert (process.returncode, link.readlink()) == (0, Path("elsewhere"))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["pn532"], "--link PATH"),
        (["pn533", "--link", "a"], "did you mean 'pn532'"),
        (["pn532", "--link", "a", "--link", "a"], "given twice"),
        (["pn532", "--link", "missing/a"], "cannot be created"),
        (["pn532", "--link", "a", "--tag", "clasic-1k"], "classic-1k"),
        (["pn532", "--link", "a", "--fault", "lost-akc"], "did you mean 'lost-ack'"),
        (["pn532", "--listen", "70000"], "0 to 65535"),
        (["acr122u", "--listen", "0"], "for serial models"),
        (["acr122u", "--link", "a" * 120], "at most 103 bytes"),
    ],
)
def test_bad_usage_names_its_cause_and_leaves_nothing(tmp_path, arguments, message):
    result = nfcspec("serve", *arguments, cwd=tmp_path)
    assert (result.returncode, result.stdout, list(tmp_path.iterdir())) == (2, "", [])
    assert message in result.stderr


def test_a_port_in_use_is_refused():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = nfcspec("serve", "pn532", "--listen", taken.getsockname()[1])
    assert result.returncode == 2
    assert "in use" in result.stderr


@pytest.mark.parametrize("tcp", [False, True])
def test_an_unplugged_reader_is_lost_until_it_is_plugged_in(tcp):
    with served("pn532", "--fault", "unplug,on=D402", tcp=tcp) as server:
        with open_port(server.port) as port, pytest.raises(OSError):
            wake(port).write(GET_VERSION)
            port.read(1)
        assert not server.state()["readers"][0]["plugged"]
        assert not os.path.lexists(server.port)
        server.fault("none")
        with open_port(server.port) as port:
            assert resynchronise(port)
