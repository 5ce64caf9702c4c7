"""Runs the suite through pytest, and gives the record."""

import dataclasses
import datetime
import os
import time
from collections.abc import Callable, Generator, Sequence
from pathlib import Path

import pytest

from nfcspec import __version__, record
from nfcspec.errors import NfcspecError, UsageError
from nfcspec.link.open import parse_address
from nfcspec.run.cases import feature_files, read_cases
from nfcspec.run.interruption import Interruption
from nfcspec.run.ledger import Ledger
from nfcspec.run.settings import Settings, split_gateway
from nfcspec.spec.digest import suite_digest
from nfcspec.spec.suite import Suite

# The user's own pytest set-up must not change a verdict, so nothing is loaded but what is named here.
UNUSED_PLUGINS = (
    "cacheprovider", "logging", "warnings", "faulthandler", "junitxml", "doctest", "unraisableexception",
    "threadexception", "unittest",
)  # fmt: skip
_ISOLATION = (
    "--disable-plugin-autoload", "--noconftest", "--capture=no", "--assert=plain",
    f"--config-file={os.devnull}", "--rootdir=.", *(f"-pno:{name}" for name in UNUSED_PLUGINS),
    "-p", "pytest_bdd.plugin", "-p", "allure_pytest.plugin", "-p", "nfcspec.run.plugin",
)  # fmt: skip
_ORDERLY = (pytest.ExitCode.OK, pytest.ExitCode.TESTS_FAILED, pytest.ExitCode.NO_TESTS_COLLECTED)


class Launch:
    """One run. It is also the pytest plugin that takes the place of the terminal output."""

    __name__ = "nfcspec-launch"

    def __init__(
        self, settings: Settings, select: str = "", on_change: Callable[[Ledger], None] | None = None
    ) -> None:
        """Finds what mistakes it can before any device is opened."""
        for address in settings.devices:
            parse_address(split_gateway(address)[0])
        Suite(settings.specs)
        features = _own_features(settings.features)
        steps = [
            path for path in dict.fromkeys(f.with_name("conftest.py") for f in features) if path.is_file()
        ]
        self.settings = dataclasses.replace(settings, features=features, steps=steps, collects=True)
        self.ledger = Ledger(settings.devices, on_change)
        self.interruption = Interruption()
        self._select, self._crash = select, ""
        self._digest = suite_digest([*settings.specs, *features, *steps])
        self._started = datetime.datetime.now(datetime.UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
        self._began = time.perf_counter()

    def run(self) -> record.Run:
        arguments, plugins = [*_ISOLATION, *[f"-k={self._select}"] * bool(self._select)], [self]
        if self.settings.side_by_side:
            from nfcspec.run.workers import Foreman, xdist_arguments

            arguments += xdist_arguments(self.settings)
            plugins.append(Foreman(self.settings, self.ledger, self.interruption))  # type: ignore[arg-type]
        for variable in ("PYTEST_ADDOPTS", "PYTEST_PLUGINS"):
            os.environ.pop(variable, None)
        with self.interruption.handling_signals(forced_by_second=True):
            status = pytest.main(arguments, plugins=plugins)
        run = self.record(interrupted=self.interruption.asked)
        if self.ledger.finished:
            run.warnings += filter(None, [self.ledger.problem])
        elif self.ledger.problem:
            raise UsageError(self.ledger.problem)
        if self._crash or (status not in _ORDERLY and not run.interrupted):
            crash = self._crash or f"pytest ended with status {status}"
            raise NfcspecError(
                f"internal error: {crash if os.environ.get('NFCSPEC_DEBUG') else crash.splitlines()[-1]}"
            )
        return run

    def record(self, *, interrupted: bool) -> record.Run:
        """The run as it stands."""
        return record.Run(
            format=record.FORMAT,
            tool=f"nfcspec {__version__}",
            started=self._started,
            suite_sha256=self._digest,
            meta={},
            devices=self.ledger.devices(),
            seconds=round(time.perf_counter() - self._began, 3),
            interrupted=interrupted,
        )

    def pytest_plugin_registered(self, plugin: object, manager: pytest.PytestPluginManager) -> None:
        if isinstance(plugin, pytest.TerminalReporter):
            manager.unregister(plugin)

    @pytest.hookimpl(wrapper=True)
    def pytest_cmdline_main(self) -> Generator[None, object, object]:
        try:
            return (yield)
        except pytest.UsageError as error:
            self.ledger.problem = self.ledger.problem or str(error)
            return pytest.ExitCode.OK

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        if report.failed:
            self._crash = report.longreprtext

    def pytest_internalerror(self, excrepr: object) -> bool:
        self._crash = str(excrepr)
        return True


def _own_features(paths: Sequence[Path]) -> list[Path]:
    files = list(dict.fromkeys(file.resolve() for path in paths for file in feature_files(path)))
    for file in files:
        if not read_cases(file):
            raise UsageError(f"{file}: the feature has no scenario")
    return files
