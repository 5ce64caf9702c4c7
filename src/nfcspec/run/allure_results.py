"""Makes allure-pytest's results read as scenarios: Gherkin steps, the wire trace, suites by section."""

import hashlib
from collections.abc import Iterator
from typing import Any

import allure
import allure_commons
import pluggy
import pytest
from allure_commons.logger import AllureFileLogger
from allure_commons.model2 import Label, Parameter, StatusDetails, TestStepResult

from nfcspec import record
from nfcspec.report.allure import STATUSES
from nfcspec.run.items import ScenarioItem
from nfcspec.terminal import printable

_allure_hook = pluggy.HookimplMarker("allure")


class AllureResults:
    """Stands in for allure-pytest's file logger, to rewrite each result before it is stored."""

    def __init__(self, config: pytest.Config) -> None:
        manager = allure_commons.plugin_manager
        self._files = next(plugin for plugin in manager.get_plugins() if isinstance(plugin, AllureFileLogger))
        self._item: ScenarioItem | None = None
        manager.unregister(self._files)
        manager.register(self)

        def step_aside() -> None:
            manager.unregister(self)
            manager.register(self._files)

        config.add_cleanup(step_aside)

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_call(self, item: pytest.Item) -> Iterator[None]:
        self._item = item if isinstance(item, ScenarioItem) else None
        try:
            return (yield)
        finally:
            if self._item and self._item.result and self._item.result.exchanges:
                allure.attach(_trace(self._item.result), "Wire trace", allure.attachment_type.TEXT)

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
        if self._item and self._item.result:
            _rewrite(result, self._item, self._item.result)
        self._files.report_result(result)


def _rewrite(result: Any, item: ScenarioItem, scenario: record.Scenario) -> None:
    station, document = item.station, item.plan.document
    model, status = station.spec.model, STATUSES[scenario.verdict]
    section = document and document.sections.get(item.plan.case.sources[document.id])
    suites = [model.title, printable(f"{scenario.source} {section.title if section else ''}".strip())]
    # A port's name changes from run to run; it counts only where a run has two readers of one model.
    twins = len(station.settings.devices) > 1 and station.address != f"ref:{model.name}"
    identity = f"{model.name} {scenario.id}" + f" {station.address}" * twins
    result.name, result.fullName, result.titlePath = (
        printable(scenario.name),
        f"{model.name}/{scenario.id}",
        suites,
    )
    result.historyId = result.testCaseId = hashlib.sha256(identity.encode(errors="replace")).hexdigest()[:32]
    result.description = result.descriptionHtml = None
    result.status = status
    result.statusDetails = StatusDetails(
        message=printable(f"{scenario.verdict}: {scenario.reason or 'as specified'}")
    )
    result.parameters = [Parameter(name="device", value=printable(station.address), excluded=not twins)]
    labels = {"parentSuite": suites[0], "suite": suites[1], "framework": "pytest-bdd", "tag": scenario.basis}
    result.labels = [Label(name=name, value=value) for name, value in labels.items()]
    outcomes = {"done": "passed", "stopped": status, "not-run": "skipped"}
    result.steps = [
        TestStepResult(name=printable(f"{step.keyword} {step.text}"), status=outcomes[step.outcome])
        for step in scenario.steps
    ]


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
