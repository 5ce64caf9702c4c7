"""The pytest plugin that runs feature files against devices."""

import importlib.util
import sys
from collections.abc import Generator
from pathlib import Path
from types import ModuleType

import pytest

from nfcspec.errors import UsageError
from nfcspec.run.allure_results import AllureResults
from nfcspec.run.conductor import Conductor
from nfcspec.run.interruption import Interruption
from nfcspec.run.ledger import Ledger, Report
from nfcspec.run.settings import Settings, add_options
from nfcspec.run.step_lookup import remember_definitions
from nfcspec.terminal import printable


def pytest_addoption(parser: pytest.Parser) -> None:
    add_options(parser)


@pytest.hookimpl(wrapper=True)
def pytest_cmdline_main(config: pytest.Config) -> Generator[None, object, object]:
    """Comes before allure-pytest is configured, which has to be told its folder."""
    try:
        config.stash[_ORDERS] = settings, _, _ = _orders(config)
    except UsageError as error:
        raise pytest.UsageError(printable(str(error))) from None
    if settings.allure:
        config.option.allure_report_dir = str(settings.allure)
    return (yield)


_ORDERS = pytest.StashKey[tuple[Settings, Report, Interruption]]()


def _orders(config: pytest.Config) -> tuple[Settings, Report, Interruption]:
    """From `nfcspec run`, in this process or in its controller; or else from pytest's command line."""
    if launch := config.pluginmanager.getplugin("nfcspec-launch"):
        return launch.settings, launch.ledger.take, launch.interruption
    interruption = Interruption()
    if "nfcspec" in getattr(config, "workerinput", ()):
        from nfcspec.run.workers import take_orders

        return *take_orders(config, interruption), interruption
    settings = Settings.from_config(config)
    if config.getoption("numprocesses", None) and not all(d.startswith("ref:") for d in settings.devices):
        raise UsageError("-n would have several workers share a device; `nfcspec run A B` gives each its own")
    return settings, Ledger(settings.devices).take, interruption


@pytest.hookimpl(trylast=True)
def pytest_configure(config: pytest.Config) -> None:
    settings, report, interruption = config.stash[_ORDERS]
    # A user's conftest.py may name it for their own pytest. Here steps/ has the same sentences.
    config.pluginmanager.set_blocked("nfcspec.testing.steps")
    try:
        conductor = Conductor(config, settings, report, interruption)
        root = conductor.suite.root
        bundled = sorted([*(root / "fixtures").glob("*.py"), *(root / "steps").glob("*.py")])
        for index, path in enumerate([*bundled, *settings.steps]):
            config.pluginmanager.register(_import(path, f"nfcspec_steps_{index}_{path.stem}"))
    except UsageError as error:
        raise pytest.UsageError(printable(str(error))) from None
    config.pluginmanager.register(conductor, "nfcspec-conductor")
    remember_definitions(config)
    if config.getoption("allure_report_dir", None):
        config.pluginmanager.register(AllureResults(config, conductor), "nfcspec-allure")


def _import(path: Path, name: str) -> ModuleType:
    spec = importlib.util.spec_from_file_location(name, path)
    assert spec is not None and spec.loader is not None
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    try:
        spec.loader.exec_module(module)
    except Exception as error:
        raise UsageError(f"{path}: cannot be imported: {type(error).__name__}: {error}") from None
    return module
