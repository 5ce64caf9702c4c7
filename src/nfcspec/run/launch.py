"""Runs the suite through pytest, in this process, and returns the record."""

import datetime
import hashlib
import os
import time
from collections.abc import Callable, Generator, Iterable, Sequence
from pathlib import Path

import pytest

from nfcspec import __version__, record
from nfcspec.errors import NfcspecError, UsageError
from nfcspec.files import read_bytes, suite_root
from nfcspec.run.cases import feature_files, read_cases
from nfcspec.run.conductor import Conductor

Progress = Callable[[int, int, str], None]
"""Told how many scenarios are done, how many there are, and the latest one's verdict."""

# The user's own pytest set-up must not change a verdict, so nothing is loaded but what is named here.
_UNUSED_PLUGINS = (
    "cacheprovider", "logging", "warnings", "faulthandler", "junitxml", "doctest", "unraisableexception",
    "threadexception", "unittest",
)  # fmt: skip
_ISOLATION = (
    "--disable-plugin-autoload", "--noconftest", "--capture=no", "--assert=plain",
    f"--config-file={os.devnull}", *(f"-pno:{name}" for name in _UNUSED_PLUGINS),
    "-p", "pytest_bdd.plugin", "-p", "allure_pytest.plugin", "-p", "nfcspec.run.plugin",
)  # fmt: skip


class _Observer:
    """Takes the place of pytest's terminal output."""

    def __init__(self, progress: Progress | None) -> None:
        self.conductor: Conductor | None = None
        self.problem: str | None = None
        self.crash: str | None = None
        self._progress, self._done, self._total = progress, 0, 0

    @pytest.hookimpl(wrapper=True)
    def pytest_cmdline_main(self, config: pytest.Config) -> Generator[None, object, object]:
        try:
            return (yield)
        except pytest.UsageError as error:
            self.problem = str(error)
            return pytest.ExitCode.USAGE_ERROR

    def pytest_plugin_registered(self, plugin: object, manager: pytest.PytestPluginManager) -> None:
        if isinstance(plugin, pytest.TerminalReporter):
            manager.unregister(plugin)
        elif isinstance(plugin, Conductor):
            self.conductor = plugin

    @pytest.hookimpl(wrapper=True)
    def pytest_collection(self) -> Generator[None, object, object]:
        try:
            return (yield)
        except pytest.UsageError as error:
            self.problem = str(error)
            raise pytest.exit.Exception(self.problem) from None

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        if report.failed:
            self.crash = report.longreprtext

    def pytest_internalerror(self, excrepr: object) -> bool:
        self.crash = str(excrepr)
        return True

    def pytest_collection_finish(self, session: pytest.Session) -> None:
        self._total = len(session.items)

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.when == "call" and self._progress:
            self._done += 1
            self._progress(self._done, self._total, report.outcome)


def launch(
    arguments: Sequence[str],
    *,
    features: Sequence[Path] = (),
    specs: Sequence[Path] = (),
    progress: Progress | None = None,
) -> record.Run:
    """`arguments` are options of pytest and of its nfcspec plugin."""
    root, began = suite_root(), time.perf_counter()
    started = datetime.datetime.now(datetime.UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
    own = [file.resolve() for path in features for file in feature_files(path)]
    for file in own:
        if file.suffix.lower() != ".feature":
            raise UsageError(f"{file}: a feature file's name must end in .feature")
        if not read_cases(file):
            raise UsageError(f"{file}: the feature has no scenario")
    steps = [path for path in dict.fromkeys(file.with_name("conftest.py") for file in own) if path.is_file()]
    observer = _Observer(progress)
    for variable in ("PYTEST_ADDOPTS", "PYTEST_PLUGINS"):
        os.environ.pop(variable, None)
    status = pytest.main(
        [
            *_ISOLATION,
            f"--rootdir={root}",
            *arguments,
            *(f"--spec={path}" for path in specs),
            *(f"--steps={path}" for path in steps),
            str(root / "features"),
            *map(str, own),
        ],
        plugins=[observer],
    )
    if observer.problem:
        raise UsageError(observer.problem)
    if observer.crash or observer.conductor is None:
        crash = observer.crash or f"pytest ended with status {status}"
        raise NfcspecError(
            f"internal error: {crash if os.environ.get('NFCSPEC_DEBUG') else crash.splitlines()[-1]}"
        )
    return record.Run(
        format=record.FORMAT,
        tool=f"nfcspec {__version__}",
        started=started,
        suite_sha256=suite_digest([*specs, *own, *steps]),
        meta={},
        devices=observer.conductor.devices,
        seconds=round(time.perf_counter() - began, 3),
        interrupted=status == pytest.ExitCode.INTERRUPTED,
    )


def suite_digest(own: Iterable[Path] = ()) -> str:
    """Of the specifications, features and steps, whatever the platform's line ends."""
    root = suite_root()
    patterns = ("specs/**/*.yaml", "features/**/*.feature", "steps/*.py", "fixtures/*.py")
    bundled = {path.relative_to(root).as_posix(): path for pattern in patterns for path in root.glob(pattern)}
    digest = hashlib.sha256()
    for name, path in [*sorted(bundled.items()), *((path.name, path) for path in own)]:
        digest.update(os.fsencode(name) + b"\0" + read_bytes(path).replace(b"\r\n", b"\n") + b"\0")
    return digest.hexdigest()
