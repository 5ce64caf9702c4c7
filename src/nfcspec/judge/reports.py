"""The usual folder of reports, for traffic that was judged with no pytest run around it."""

import datetime
import hashlib
import uuid
from pathlib import Path

from nfcspec import __version__, record
from nfcspec.report.allure import STATUSES
from nfcspec.report.folder import prepare_folder, write_reports
from nfcspec.spec.digest import suite_digest
from nfcspec.terminal import printable


def check_folder(folder: Path, force: bool) -> None:
    """Finds out early whether the reports can be written, and leaves no empty folder behind."""
    existed = folder.exists()
    prepare_folder(folder, force)
    if not existed:
        folder.rmdir()


def write_host_reports(devices: list[record.Device], folder: Path, force: bool = False) -> Path | None:
    """Returns the folder, or None if no rule was put to the test and an earlier run was left in its place."""
    started = datetime.datetime.now(datetime.UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
    run = record.Run(record.FORMAT, f"nfcspec {__version__}", started, suite_digest(), {}, devices)
    _write_allure_results(devices, prepare_folder(folder, force))
    return write_reports([run], folder)


def _write_allure_results(devices: list[record.Device], folder: Path) -> None:
    from allure_commons.logger import AllureFileLogger
    from allure_commons.model2 import Label, StatusDetails, TestResult

    files = AllureFileLogger(folder)
    for device in devices:
        for scenario in device.scenarios:
            name = printable(f"{device.device}/{scenario.id}")
            labels = {"parentSuite": printable(device.device), "suite": scenario.source}
            result = TestResult(
                uuid=str(uuid.uuid4()),
                name=scenario.name,
                fullName=name,
                historyId=hashlib.sha256(name.encode()).hexdigest()[:32],
                status=STATUSES[scenario.verdict],
                statusDetails=StatusDetails(
                    message=f"{scenario.verdict}: {scenario.reason or 'as specified'}"
                ),
                labels=[Label(name=label, value=value) for label, value in labels.items()],
            )
            files.report_result(result)
