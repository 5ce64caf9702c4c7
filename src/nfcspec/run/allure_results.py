"""Makes allure-pytest's results read as scenarios: Gherkin steps, the wire trace, suites by section."""

import hashlib
import uuid
from collections.abc import Container, Generator
from pathlib import Path
from typing import Any

import allure_commons
import pluggy
import pytest
from allure_commons import model2
from allure_commons.logger import AllureFileLogger

from nfcspec import record
from nfcspec.models import MODELS
from nfcspec.report.allure import STATUSES
from nfcspec.run.conductor import Conductor
from nfcspec.run.items import ScenarioItem
from nfcspec.terminal import printable

_allure_hook = pluggy.HookimplMarker("allure")


class AllureResults:
    """Stands in for allure-pytest's file logger, to rewrite each result before it is stored."""

    def __init__(self, config: pytest.Config, conductor: Conductor) -> None:
        manager = allure_commons.plugin_manager
        self._files = next(plugin for plugin in manager.get_plugins() if isinstance(plugin, AllureFileLogger))
        self._conductor = conductor
        self._item: ScenarioItem | None = None
        manager.unregister(self._files)
        manager.register(self)

        def step_aside() -> None:
            manager.unregister(self)
            manager.register(self._files)

        config.add_cleanup(step_aside)
        if conductor.settings.collects:
            _leave_fixtures_alone(config.pluginmanager)

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self, item: pytest.Item) -> Generator[None, object, object]:
        self._item = item if isinstance(item, ScenarioItem) else None
        return (yield)

    @_allure_hook
    def report_attached_data(self, body: Any, file_name: str) -> None:
        self._files.report_attached_data(body, file_name)

    @_allure_hook
    def report_attached_file(self, source: Any, file_name: str) -> None:
        self._files.report_attached_file(source, file_name)

    @_allure_hook
    def report_container(self, container: Any) -> None:
        # pytest-bdd makes a fixture of every step, which would put a file of noise beside each.
        if self._item is None:
            self._files.report_container(container)

    @_allure_hook
    def report_result(self, result: Any) -> None:
        if self._item is None:
            self._files.report_result(result)
        elif self._item.result:
            device, alone = (
                self._conductor.devices[self._item.station],
                len(self._conductor.settings.devices) == 1,
            )
            _store(self._files, result, device, self._item.result, alone=alone)


def _leave_fixtures_alone(plugins: pytest.PytestPluginManager) -> None:
    """allure-pytest times each fixture and finalizer for a container, and a scenario's are not stored."""
    listener: Any = plugins.unregister(name="allure_listener")
    listener.pytest_fixture_setup = listener.pytest_fixture_post_finalizer = None
    listener._update_fixtures_children = lambda item: None
    plugins.register(listener, "allure_listener")


def add_missing(run: record.Run, written: Container[tuple[str, str]], folder: Path) -> None:
    """For the scenarios that no process on this computer ran: on another one, or not at all."""
    files = AllureFileLogger(folder)
    for device in run.devices:
        for scenario in device.scenarios:
            if (device.device, scenario.id) not in written:
                result = model2.TestResult(uuid=str(uuid.uuid4()))
                _store(files, result, device, scenario, alone=len(run.devices) == 1)


def _store(files: Any, result: Any, device: record.Device, scenario: record.Scenario, *, alone: bool) -> None:
    status = STATUSES[scenario.verdict]
    sections = (section for document in device.documents for section in document.sections)
    title = next((section.title for section in sections if section.source == scenario.source), "")
    suites = [MODELS[device.model or ""].title, printable(f"{scenario.source} {title}".strip())]
    # A port's name changes from run to run, so it counts only where two readers might be of one model.
    named = not alone and device.device != f"ref:{device.model}"
    identity = f"{device.model} {scenario.id}" + f" {device.device}" * named
    result.name, result.fullName = printable(scenario.name), printable(f"{device.model}/{scenario.id}")
    result.historyId = result.testCaseId = hashlib.sha256(identity.encode(errors="replace")).hexdigest()[:32]
    result.titlePath, result.description, result.descriptionHtml, result.status = suites, None, None, status
    message = printable(f"{scenario.verdict}: {scenario.reason or 'as specified'}")
    result.statusDetails = model2.StatusDetails(message=message)
    result.parameters = [model2.Parameter(name="device", value=printable(device.device), excluded=not named)]
    labels = {"parentSuite": suites[0], "suite": suites[1], "framework": "pytest-bdd", "tag": scenario.basis}
    result.labels = [model2.Label(name=name, value=value) for name, value in labels.items()]
    outcomes = {"done": "passed", "stopped": status, "not-run": "skipped"}
    result.steps = [
        model2.TestStepResult(name=printable(f"{step.keyword} {step.text}"), status=outcomes[step.outcome])
        for step in scenario.steps
    ]
    if scenario.exchanges:
        name = f"{result.uuid}-attachment.txt"
        files.report_attached_data(_trace(scenario), name)
        result.attachments.append(model2.Attachment(name="Wire trace", source=name, type="text/plain"))
    files.report_result(result)


def _trace(scenario: record.Scenario) -> str:
    lines = []
    for exchange in scenario.exchanges:
        lines.append(f"-> {exchange.sent or '(read)'}" + f"   {exchange.command}" * bool(exchange.command))
        lines.append(
            f"<- {'(nothing)' if exchange.received is None else exchange.received}   {exchange.ms} ms"
        )
        if miss := exchange.mismatch:
            lines.append(f"!! {miss.field} is {miss.received}, expected {miss.expected}")
    return printable("\n".join(lines))
