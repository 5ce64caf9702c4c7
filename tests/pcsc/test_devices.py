import json
import sys

import pytest
from serial.tools import list_ports
from serial.tools.list_ports_common import ListPortInfo

from nfcspec.cli import main
from tests.support.pcsc import NAME


def port(device, **details):
    info = ListPortInfo(device, skip_link_detection=True)
    vars(info).update(details)
    return info


@pytest.fixture(autouse=True)
def ports(monkeypatch):
    found = [
        port("/made-up/ttyUSB10"),
        port("/made-up/ttyUSB2", description="CP2102", vid=0x10C4, pid=0xEA60, serial_number="0001"),
    ]
    monkeypatch.setattr(list_ports, "comports", lambda: found)
    return found


@pytest.fixture
def devices(capsys):
    def run(*arguments):
        with pytest.raises(SystemExit) as ended:
            main(["devices", *arguments])
        assert ended.value.code == 0
        return capsys.readouterr()

    return run


def test_each_line_starts_with_the_argument_for_run(scard, served, devices):
    out, err = devices()
    assert out.splitlines() == [
        "serial:/made-up/ttyUSB2                  CP2102, USB 10C4:EA60, serial number 0001",
        "serial:/made-up/ttyUSB10",
        f"'pcsc:{NAME}'  PC/SC reader",
    ]
    assert (err, served.reader.log) == ("", [])


def test_json(scard, served, devices):
    listing = json.loads(devices("--json").out)
    assert (listing["format"], listing["notes"]) == (1, [])
    assert listing["devices"][0] == {
        "device": "serial:/made-up/ttyUSB2",
        "kind": "serial",
        "description": "CP2102",
        "usb_id": "10C4:EA60",
        "serial_number": "0001",
    }
    assert listing["devices"][2]["device"] == f"pcsc:{NAME}"


def test_serial_ports_are_listed_without_pyscard(monkeypatch, devices):
    monkeypatch.setitem(sys.modules, "smartcard", None)
    out, err = devices()
    assert len(out.splitlines()) == 2
    assert "note: PC/SC needs pyscard" in err


def test_an_empty_list_says_why(scard, ports, devices):
    ports.clear()
    out, err = devices()
    assert out == ""
    assert "no serial port" in err
    assert "service is not running" in err


def test_a_devices_text_stays_text(ports, devices):
    ports[:] = [port("/made-up/a b", description="\x1b[2J\nserial:fake")]
    assert devices().out == "'serial:/made-up/a b'  \\x1b[2J\\nserial:fake\n"
