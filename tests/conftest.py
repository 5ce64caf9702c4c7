import os

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def isolated_from_this_computer(tmp_path_factory):
    """Nothing that a test starts may probe real readers or daemons, or write to the user's folders."""
    private = tmp_path_factory.mktemp("private")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PCSCLITE_CSOCK_NAME", str(private / "no-pcscd"))
        patch.setenv("LIBNFC_AUTO_SCAN", "false")
        patch.setenv("LIBNFC_INTRUSIVE_SCAN", "false")
        patch.setenv("LIBNFC_DEVICE", f"pn532_uart:{private / 'no-port'}")
        patch.setenv("XDG_CACHE_HOME", str(private / "cache"))
        patch.setenv("XDG_STATE_HOME", str(private / "state"))
        patch.delenv("NFCSPEC_CONTROL", raising=False)
        yield


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"In CI a skip is a failure: {report.longrepr}"
    return report
