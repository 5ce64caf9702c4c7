"""Build hook: keeps the copy of the suite out of editable installs."""

from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class EditableWithoutSuite(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            # Any entry here replaces the wheel's force-include table.
            build_data["force_include_editable"] = {"README.md": "nfcspec-editable.md"}
