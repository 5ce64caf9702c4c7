"""What Allure needs beside the results that allure-pytest writes during the run."""

import json
import re

from nfcspec.record import Run
from nfcspec.report.digest import Digest, one_line

STATUSES = {
    "pass": "passed",
    "fail": "failed",
    "deviation": "passed",
    "inconclusive": "skipped",
    "skipped": "skipped",
    "error": "broken",
}
_CATEGORIES = {
    "fail": "Failures: the device is not as specified",
    "error": "Errors: the harness broke",
    "deviation": "Deviations on record for this firmware",
    "inconclusive": "Inconclusive: ran, but proves nothing",
    "skipped": "Skipped: did not run",
}
_OUR_FILES = re.compile(
    r"[0-9a-f-]{36}-(result\.json|container\.json|globals\.json|attachment(\.\w+)?)"
    r"|environment\.properties|categories\.json|allurerc\.json"
)


def is_allure_file(name: str) -> bool:
    """Whether a run writes such a file. History and executor files are the user's."""
    return bool(_OUR_FILES.fullmatch(name))


def allure_files(run: Run) -> dict[str, bytes]:
    categories = [
        {"name": name, "matchedStatuses": [STATUSES[verdict]], "messageRegex": rf"^{verdict}:[\s\S]*"}
        for verdict, name in _CATEGORIES.items()
    ]
    return {
        "environment.properties": _environment(run),
        "categories.json": json.dumps(categories, indent=2).encode(),
        # Allure 3 takes categories from its configuration only.
        "allurerc.json": json.dumps({"name": "nfcspec", "categories": categories}, indent=2).encode(),
    }


def _environment(run: Run) -> bytes:
    values = {"tool": run.tool, "started": run.started, "suite_sha256": run.suite_sha256}
    for number, device in enumerate(run.devices, 1):
        digest = Digest(device)
        name = f"device{number}" if len(run.devices) > 1 else "device"
        values[name] = digest.label + (f". {digest.caveat}" if digest.caveat else "")
        values[f"{name}.result"] = device.result
        values |= {f"{name}.note{index}": note for index, note in enumerate(device.notes, 1)}
    values |= {f"meta.{key}": value for key, value in run.meta.items()}
    return "".join(f"{_escape(key, ' =:')}={_escape(value)}\n" for key, value in values.items()).encode()


def _escape(text: str, also: str = "") -> str:
    """As java.util.Properties wants it: ASCII, with a backslash before what would end a key."""
    plain = "".join("\\" + c if c in also or c == "\\" else c for c in one_line(text))
    units = memoryview(plain.encode("utf-16")).cast("H")[1:]
    return "".join(chr(unit) if unit < 0x80 else f"\\u{unit:04X}" for unit in units)
