"""`nfcspec control`."""

import json
import socket
import stat

import pytest

from nfcspec.errors import UsageError
from nfcspec.serve.control_client import PROTOCOL, request
from nfcspec.serve.private import private_server
from nfcspec.serve.server import Settings
from nfcspec.tagfiles import load_tag
from tests.support.cli import nfcspec
from tests.support.serial_host import ask_acr122, open_port, power_on
from tests.support.served import served


@pytest.fixture(scope="module")
def shared_server():
    with served("acr122l") as server:
        yield server


@pytest.fixture
def server(shared_server):
    shared_server.remove()
    shared_server.fault("none")
    return shared_server


def kinds(server):
    return [tag["kind"] for tag in server.state()["tags"]]


def test_place_replaces_unless_told_to_add_and_the_server_is_named_in_three_ways(server):
    server.place("topaz")
    assert nfcspec("control", "--control", server.control, "place", "classic-1k").returncode == 0
    assert nfcspec("control", "place", "--add", "felica", "--control", server.control).returncode == 0
    assert kinds(server) == ["classic-1k", "felica"]
    assert nfcspec("control", "remove", env=server.env).returncode == 0
    assert kinds(server) == []


def test_files_are_named_from_the_clients_folder_and_not_overwritten(server, tmp_path):
    server.place("ntag213,ndef=hello")
    assert nfcspec("control", "save", "a tag.bin", env=server.env, cwd=tmp_path).returncode == 0
    server.place("ultralight")
    again = nfcspec("control", "save", "a tag.bin", env=server.env, cwd=tmp_path)
    assert (again.returncode, "--force" in again.stderr) == (2, True)
    assert nfcspec("control", "place", "a tag.bin", env=server.env, cwd=tmp_path).returncode == 0
    assert server.saved_tag().memory == load_tag("ntag213,ndef=hello").memory


def test_a_table_of_answers_is_named_from_the_clients_folder(server, tmp_path):
    (tmp_path / "a.yaml").write_text('format: 1\napdus: [{command: "00 A4 *", response: "90 00"}]')
    result = nfcspec("control", "place", "iso14443-4a,apdus=a.yaml", env=server.env, cwd=tmp_path)
    assert (result.stderr, kinds(server)) == ("", ["iso14443-4a"])


def test_save_needs_to_know_which_tag(server):
    with pytest.raises(UsageError, match="no tag in the field"):
        server.saved_tag()
    server.place("topaz")
    server.place("ntag215", add=True)
    with pytest.raises(UsageError, match="--number"):
        server.saved_tag()
    with pytest.raises(UsageError, match="no tag 3"):
        server.saved_tag(3)
    assert server.saved_tag(2).kind == "ntag215"


def test_state_shows_what_the_host_did(server):
    server.fault("delay,ms=0,on=FF0040")
    with open_port(server.port) as port:
        ask_acr122(power_on(port), "FF 00 40 0D 04 03 00 01 01")
        ask_acr122(port, "FF 00 68 00 02 48 69")
    (reader,) = json.loads(nfcspec("control", "state", env=server.env).stdout)["readers"]
    assert sum(reader["leds"].values()) == 1
    assert reader["buzzer"] == {"on": False, "beeps": [0.3]}
    assert reader["display"]["lines"][0] == "Hi"
    assert reader["faults"] == [{"spec": "delay,ms=0,on=FF0040", "matched": 1, "struck": 1}]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["place", "clasic-1k"], "classic-1k"),
        (["place", "classic-1k,uid=1"], "odd number"),
        (["fault", "delay,ms=soon"], "whole number"),
        (["fault", "empty", "--reader", "2"], "no reader 2"),
    ],
)
def test_a_mistake_changes_nothing(server, arguments, message):
    server.place("topaz")
    server.fault("empty")
    before = server.state()
    result = nfcspec("control", *arguments, env=server.env)
    assert (result.returncode, server.state()) == (2, before)
    assert message in result.stderr


def test_without_a_server_the_status_says_why(server, tmp_path):
    assert nfcspec("control", "remove").returncode == 2
    for wrong in (tmp_path / "nothing", server.port, __file__):
        result = nfcspec("control", "--control", wrong, "remove")
        assert (result.returncode, str(wrong) in result.stderr) == (3, True)


@pytest.mark.parametrize(
    "nonsense",
    [
        b"\xff\xfe",
        b"[]",
        b"[" * 50_000,
        *(
            json.dumps({"protocol": PROTOCOL, "action": action, "arguments": arguments}).encode()
            for action, arguments in [("__init__", {}), ("place", {}), ("place", {"tag": 1}), ("remove", 3)]
        ),
    ],
    ids=lambda nonsense: repr(nonsense[-30:]),
)
def test_nonsense_and_stalled_clients_block_nobody(server, nonsense):
    with socket.socket(socket.AF_UNIX) as stalled, socket.socket(socket.AF_UNIX) as client:
        stalled.connect(str(server.control))
        stalled.send(b"{")
        client.connect(str(server.control))
        client.sendall(nonsense + b"\n")
        assert json.loads(client.recv(4096))["error"] == "not a control request"
        assert kinds(server) == []


def test_a_path_too_long_for_a_socket_becomes_a_private_file_with_a_token(tmp_path):
    path = tmp_path / ("long" * 30)
    with private_server(Settings("pn532", control=path)) as server:
        server.start()
        request(path, "place", tag="topaz")
        assert stat.S_IMODE(path.stat().st_mode) == 0o600
        forged = tmp_path / "forged"
        forged.write_text(path.read_text().strip() + "0")
        with pytest.raises(UsageError, match="token"):
            request(forged, "remove")
        assert len(request(path, "state")["tags"]) == 1
    assert not path.exists()
