"""The pytest plugin, in users' projects."""

import json
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from nfcspec.testing import Reader, _plugin
from tests.support.project import PLUGIN, run_pytest, write_files

ROOT = Path(__file__).parents[2]


def test_the_entry_point_names_the_plugin():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    assert project["entry-points"]["pytest11"] == {"nfcspec": PLUGIN}


def test_the_plugin_has_one_hook_and_one_fixture():
    assert [name for name in vars(_plugin) if name.startswith("pytest_")] == ["pytest_runtest_makereport"]
    fixtures = [name for name, value in vars(_plugin).items() if type(value) is type(_plugin.nfc_reader)]
    assert fixtures == ["nfc_reader"]


def test_the_plugin_imports_nothing_that_pytest_has_not():
    code = (
        f"import sys, pytest; old = set(sys.modules); import {PLUGIN}; print(*sorted(set(sys.modules) - old))"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=60)
    assert done.stdout.split() == ["nfcspec", "nfcspec.testing", PLUGIN]


def test_a_project_that_does_not_use_it_runs_as_without_it(tmp_path):
    test = """
        import os, sys, threading

        def test_fails():
            assert 1 == 2

        def test_sees(request):
            print(sorted(vars(request.config.option)), request.fixturenames, request.config.getini("markers"))
            print([item for item in sorted(os.environ.items()) if "PYTEST" not in item[0]])
            print(threading.active_count(), [name for name in sys.modules if name.count("nfcspec.") and
                  name not in ("nfcspec.testing", "nfcspec.testing._plugin")])
    """
    write_files(tmp_path, {"test_theirs.py": test, "theirs.feature": "not Gherkin"})
    arguments, bare = ["-qq", "-s", "-Werror"], {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    loaded = run_pytest(tmp_path, *arguments, **bare, PYTEST_PLUGINS=PLUGIN)
    without = run_pytest(tmp_path, *arguments, **bare, PYTEST_PLUGINS="")
    assert "assert 1 == 2" in loaded.stdout
    assert (loaded.returncode, loaded.stdout, loaded.stderr) == (1, without.stdout, "")


def test_a_failing_test_shows_the_wire_and_reports_on_request(tmp_path):
    test = """
        import serial

        def test_bad_host(nfc_reader):
            reader = nfc_reader("pn532", tags=["classic-1k,uid=DEADBEEF"])
            with serial.Serial(reader.port, timeout=30) as port:
                port.write(bytes.fromhex("5555 0000000000000000 0000FF03FDD414011700"))
                port.read(15)
                port.write(bytes.fromhex("0000FF05FBD440013004B700"))
                port.read(16)
            reader.assert_host_broke_no_rule()
    """
    write_files(tmp_path, {"test_it.py": test})
    shown = run_pytest(tmp_path, NFCSPEC_OUT="out").stdout
    assert "1 failed in" in shown
    assert "> 00 00 FF 05 FB D4 40 01 30 04 B7 00" in shown
    assert "< 00 00 FF 00 FF 00 00 00 FF 03 FD D5 41 27 C3 00" in shown
    assert "<Tag classic-1k DE AD BE EF>" in shown
    assert "(PN532 " in shown.partition("AssertionError: the host broke a rule")[2].splitlines()[1]
    (folder,) = (tmp_path / "out").iterdir()
    (device,) = json.loads((folder / "results.json").read_text())["devices"]
    assert (device["subject"], device["result"]) == ("host", "not-conformant")
    assert "test_bad_host" in (folder / "report.html").read_text()


PYSCARD_TESTS = """
    import os, queue, pytest
    from smartcard.CardMonitoring import CardMonitor, CardObserver
    from smartcard.Exceptions import CardConnectionException
    from smartcard.pcsc.PCSCExceptions import EstablishContextException
    from smartcard.System import readers

    KEPT = []

    def uid():
        card = readers()[0].createConnection()
        card.connect()
        KEPT.append(card)  # as a careless host does
        return bytes(card.transmit([0xFF, 0xCA, 0, 0, 0])[0])

    def test_before_a_reader_starts(nfc_reader):
        with pytest.raises(EstablishContextException):
            readers()

    @pytest.mark.parametrize("number", range(6))
    def test_one_after_another(nfc_reader, number):
        nfc_reader(["acr122u", "acr122t"][number % 2], tags=[f"classic-1k,uid=0102030{number}"])
        assert uid() == bytes([1, 2, 3, number])

    def test_the_latest_open_reader_wins(nfc_reader):
        first, second = (nfc_reader("acr122u", tags=[f"classic-1k,uid=0000000{n}"]) for n in (1, 2))
        assert uid()[3] == 2
        second.close()
        assert uid()[3] == 1

    def test_a_context_outlives_unplugging(nfc_reader):
        reader = nfc_reader("acr122u", tags=["classic-1k,uid=01020304"])
        card = readers()[0].createConnection()
        card.connect()
        reader.fault("unplug")
        assert readers() == []
        reader.place("classic-1k,uid=05060708")
        reader.fault("none")
        with pytest.raises(CardConnectionException):
            card.transmit([0xFF, 0xCA, 0, 0, 0])
        card.disconnect()
        card.connect()
        assert card.transmit([0xFF, 0xCA, 0, 0, 0])[0] == [5, 6, 7, 8]

    @pytest.mark.parametrize(("kind", "name"), [("ntag213", 3), ("classic-1k", 1), ("classic-4k", 2)])
    def test_a_monitor(nfc_reader, kind, name):
        reader, cards = nfc_reader("acr122u"), queue.Queue()

        class Observer(CardObserver):
            def update(self, _, changes):
                for card in changes[0]:
                    cards.put(card)

        monitor, observer = CardMonitor(), Observer()
        monitor.addObserver(observer)
        reader.place(kind)
        assert cards.get(timeout=30).atr[14] == name
        monitor.deleteObserver(observer)
"""


@pytest.mark.parametrize("workers", ["0", "2"])
def test_pyscard_in_process_finds_only_the_test_s_reader(tmp_path, workers):
    pytest.importorskip("smartcard")
    write_files(tmp_path, {"test_it.py": PYSCARD_TESTS})
    with Reader("acr122u", tags=["ntag213"], export=False) as systems_own:
        done = run_pytest(tmp_path, "-n", workers, PCSCLITE_CSOCK_NAME=systems_own.socket)
    assert "12 passed in" in done.stdout, done.stdout
    assert systems_own.exchanges == []


def test_connections_that_are_left_to_their_destructors_do_no_harm(tmp_path):
    pytest.importorskip("smartcard")
    test = """
        import gc
        from smartcard.CardRequest import CardRequest
        from smartcard.System import readers

        def test_fails_with_a_connection_open(nfc_reader):
            nfc_reader("acr122u", tags=["ntag213"])
            request = CardRequest(timeout=30)
            service = request.waitforcard()
            service.connection.connect()
            assert False

        def test_garbage_while_the_reader_s_thread_allocates(nfc_reader):
            def greedy(apdu):
                return bytes(len([[] for _ in range(100_000)][:2]))

            nfc_reader("acr122u").place("iso14443-4a", answer=greedy)
            card = readers()[0].createConnection()
            card.connect()
            cycle = [readers()[0].createConnection()]
            cycle.append(cycle)
            del cycle
            assert card.transmit([0, 0, 0, 0]) == ([], 0, 0)

        def test_afterwards():
            assert gc.isenabled()
            gc.collect()
    """
    write_files(tmp_path, {"test_it.py": test})
    done = run_pytest(tmp_path, "-Werror")
    assert "1 failed, 2 passed in" in done.stdout, done.stdout
    assert done.stderr == ""


def test_a_process_that_is_tied_to_another_service_is_refused(tmp_path):
    pytest.importorskip("smartcard")
    test = """
        from smartcard.System import readers
        AT_IMPORT = readers()

        def test_exported(nfc_reader):
            nfc_reader("acr122u")

        def test_not_exported(nfc_reader):
            assert nfc_reader("acr122u", export=False).socket
    """
    write_files(tmp_path, {"test_it.py": test})
    with Reader("acr122u", export=False) as systems_own:
        done = run_pytest(tmp_path, PCSCLITE_CSOCK_NAME=systems_own.socket)
    assert "1 failed, 1 passed" in done.stdout
    assert "UsageError: this process used PC/SC before the reader started" in done.stdout
