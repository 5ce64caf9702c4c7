"""Runs devices side by side on pytest-xdist: one worker to a device, here or on another computer."""

import contextlib
import dataclasses
import pickle
import signal
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import msgspec
import pytest
from xdist.scheduler import EachScheduling

from nfcspec import __version__
from nfcspec.files import read_bytes
from nfcspec.run.interruption import Interruption
from nfcspec.run.ledger import Event, Ledger, Refused, Report
from nfcspec.run.settings import Settings, split_gateway
from nfcspec.spec.digest import suite_digest

ORDERS = "nfcspec"
_LOCAL = "popen"


def xdist_arguments(settings: Settings) -> list[str]:
    gateways = (f"--tx={split_gateway(address)[1] or _LOCAL}" for address in settings.devices)
    return ["-p", "xdist.plugin", "--dist=each", "--max-worker-restart=0", *gateways]


def _edition() -> str:
    return f"nfcspec {__version__} with suite {suite_digest()[:12]}"


class _EachAtOnce(EachScheduling):  # type: ignore[misc]
    """Starts each worker as soon as it has its scenarios, so that a silent device holds up no other."""

    def add_node_collection(self, node: Any, collection: Sequence[str], *rest: Any, **more: Any) -> None:
        self.node2collection[node] = list(collection)
        self.node2pending[node] = list(range(len(collection)))
        self._started.append(node)
        node.send_runtest_all()
        node.shutdown()

    @property
    def tests_finished(self) -> bool:
        return bool(len(self._started) == self.numnodes)


class Foreman:
    """The controller's side: hands each worker its device, and takes its results."""

    def __init__(self, settings: Settings, ledger: Ledger, interruption: Interruption) -> None:
        self._settings, self._ledger = settings, ledger
        self._addresses: dict[str, str] = {}
        self._channels: list[Any] = []
        interruption.listeners.append(self._stop_workers)

    def _stop_workers(self) -> None:
        for channel in self._channels:
            with contextlib.suppress(OSError):
                channel.send(None)

    def pytest_xdist_make_scheduler(self, config: pytest.Config, log: Any) -> Any:
        return _EachAtOnce(config, log)

    def pytest_xdist_setupnodes(self, config: pytest.Config, specs: Sequence[Any]) -> None:
        self._addresses = {
            spec.id: address for spec, address in zip(specs, self._settings.devices, strict=True)
        }
        manager = config.pluginmanager.getplugin("dsession").nodemanager
        # The other computer has nfcspec installed, so xdist need not copy pytest to it.
        manager.roots = []
        connect = manager.group.makegateway

        def connect_or_stand_in(spec: Any) -> Any:
            """xdist gives up on all gateways if one fails, so a worker with no device takes its place."""
            try:
                return connect(spec)
            except Exception as error:
                self._ledger.lose(self._addresses.pop(spec.id), f"its computer cannot be reached: {error}")
                return connect(f"execmodel=main_thread_only//{_LOCAL}//id=for-{spec.id}")

        manager.group.makegateway = connect_or_stand_in

    def pytest_configure_node(self, node: Any) -> None:
        address = self._addresses.get(node.gateway.id)
        settings = dataclasses.replace(self._settings, own=[address] if address else [])
        files = {}
        if address and split_gateway(address)[1]:
            settings = dataclasses.replace(settings, allure=None)
            files = {
                str(path): read_bytes(path) for path in (*settings.specs, *settings.features, *settings.steps)
            }
        channel = node.gateway.newchannel()
        channel.setcallback(lambda data: self._ledger.take(msgspec.json.decode(data, type=Event)))
        self._channels.append(channel)
        node.workerinput[ORDERS] = (channel, _edition(), pickle.dumps(settings), files)

    def pytest_testnodedown(self, node: Any, error: object) -> None:
        if address := self._addresses.get(node.gateway.id):
            cause = str(error or "it did not finish").strip().splitlines()[-1]
            self._ledger.lose(address, f"its worker was lost: {cause}")


def take_orders(config: pytest.Config, interruption: Interruption) -> tuple[Settings, Report]:
    """The worker's side: its settings, and the way to report."""
    channel, edition, pickled, files = config.workerinput[ORDERS]  # type: ignore[attr-defined]
    settings: Settings = pickle.loads(pickled)
    cleanup = contextlib.ExitStack()
    config.add_cleanup(cleanup.close)
    cleanup.enter_context(interruption.handling_signals(forced_by_second=False))

    def report(event: Event) -> None:
        with contextlib.suppress(OSError):
            channel.send(msgspec.json.encode(event))

    def stop(message: object) -> None:
        # Also when the controller has died: the reader is then put back in order all the same.
        if not interruption.asked and signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
            signal.raise_signal(signal.SIGINT)
        interruption.asked = True

    channel.setcallback(stop, endmarker=None)
    if settings.own and edition != _edition():
        report(Refused(f"{settings.own[0]}: that computer has {_edition()}, but this one {edition}"))
        return dataclasses.replace(settings, own=[]), report
    if files:
        folder = Path(cleanup.enter_context(tempfile.TemporaryDirectory(prefix="nfcspec-")))
        settings = _with_copies(settings, files, folder)
    return settings, report


def _with_copies(settings: Settings, files: dict[str, bytes], folder: Path) -> Settings:
    copies = {}
    for index, (name, data) in enumerate(files.items()):
        copies[name] = folder / str(index) / Path(name).name
        copies[name].parent.mkdir()
        copies[name].write_bytes(data)
    specs, features, steps = (
        [copies[str(p)] for p in ps] for ps in (settings.specs, settings.features, settings.steps)
    )
    return dataclasses.replace(settings, specs=specs, features=features, steps=steps)
