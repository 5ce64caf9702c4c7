"""The pytest plugin that runs feature files against devices."""

import importlib.util
import sys
from pathlib import Path
from types import ModuleType

import pytest

from nfcspec.errors import UsageError
from nfcspec.run.allure_results import AllureResults
from nfcspec.run.conductor import Conductor
from nfcspec.run.settings import add_options
from nfcspec.terminal import printable


def pytest_addoption(parser: pytest.Parser) -> None:
    add_options(parser)
    parser.addoption(
        "--steps", dest="nfcspec_steps", action="append", default=[], type=Path, help="your own steps"
    )


@pytest.hookimpl(trylast=True)
def pytest_configure(config: pytest.Config) -> None:
    try:
        conductor = Conductor(config)
        root = conductor.suite.root
        bundled = sorted([*(root / "fixtures").glob("*.py"), *(root / "steps").glob("*.py")])
        for index, path in enumerate([*bundled, *config.option.nfcspec_steps]):
            config.pluginmanager.register(_import(path, f"nfcspec_steps_{index}_{path.stem}"))
    except UsageError as error:
        raise pytest.UsageError(printable(str(error))) from None
    config.pluginmanager.register(conductor, "nfcspec-conductor")
    if config.getoption("allure_report_dir", None):
        config.pluginmanager.register(AllureResults(config), "nfcspec-allure")


def _import(path: Path, name: str) -> ModuleType:
    spec = importlib.util.spec_from_file_location(name, path)
    if spec is None or spec.loader is None or not path.is_file():
        raise UsageError(f"{path}: there is no such Python file")
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    try:
        spec.loader.exec_module(module)
    except Exception as error:
        raise UsageError(f"{path}: cannot be imported: {type(error).__name__}: {error}") from None
    return module
