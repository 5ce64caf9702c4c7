"""The `pytest11` entry point. Every project's pytest loads it, so it adds one fixture and imports nothing."""

import sys
from collections.abc import Generator, Iterator
from typing import TYPE_CHECKING

import pytest

if TYPE_CHECKING:
    from nfcspec.testing import Reader


@pytest.fixture
def nfc_reader(request: pytest.FixtureRequest) -> "Iterator[type[Reader]]":
    """Starts reference NFC readers, which end with the test: `reader = nfc_reader("acr122u")`."""
    from nfcspec.testing._fixture import readers_of_a_test

    with readers_of_a_test(request.node.nodeid) as start:
        yield start


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport() -> Generator[None, pytest.TestReport, pytest.TestReport]:
    report = yield
    if report.failed and (module := sys.modules.get("nfcspec.testing._reader")):
        report.sections += [(f"nfcspec: {reader!r}", module.trace_of(reader)) for reader in module.OPEN]
    return report
