"""Keeps .venv in step with pyproject.toml. It needs nothing but Python itself."""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def set_up(extras: str = "", *, optional: str = "") -> None:
    """Install the project with these extras, unless that is done. `optional` ones may fail to build."""
    if sys.version_info < (3, 11):  # noqa: UP036 - this runs before anything has checked the version
        sys.exit(f"nfcspec needs Python 3.11 or newer; this is {sys.version.split()[0]}.")
    stamp = VENV / f"installed-{extras.replace(',', '-') or 'base'}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Setting up {VENV}; this happens once.", file=sys.stderr)
    if not PYTHON.exists() or _pip("--version", quiet=True):
        try:
            venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
        except (OSError, subprocess.CalledProcessError, SystemExit) as error:
            sys.exit(f"Cannot create {VENV}: {error}\nOn Debian and Ubuntu, install python3-venv.")
    if optional and not _pip("install", "-e", f".[{extras},{optional}]", quiet=True):
        stamp.write_text(wanted)
        return
    if _pip("install", "--quiet", "-e", f".[{extras}]" if extras else "."):
        sys.exit("pip could not install the dependencies; its message is above.")
    if optional:
        print(
            f"The extra [{optional}] did not build, so its tests will skip. See docs/pcsc.md.",
            file=sys.stderr,
        )
    stamp.write_text(wanted)


def _pip(*arguments: str, quiet: bool = False) -> int:
    command = [str(PYTHON), "-m", "pip", "--disable-pip-version-check", *arguments]
    return subprocess.run(command, cwd=ROOT, capture_output=quiet).returncode


def run_module(*arguments: str) -> None:
    """Become `python -m ...` in the environment, so that signals and the exit status are its own."""
    command = [str(PYTHON), "-m", *arguments]
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    os.execv(PYTHON, command)
