"""What to tell the user when PC/SC is not set up, on each platform."""

import os
import sys
from collections.abc import Sequence


def _for_platform(*, linux: str, macos: str, windows: str) -> str:
    return {"win32": windows, "darwin": macos}.get(sys.platform, linux)


def no_pyscard(cause: str) -> str:
    remedy = "run `pip install pyscard`"
    linux = (
        "run `pip install 'nfcspec[pcsc]'`, which needs a C compiler, Python's headers and libpcsclite-dev"
        " (Fedora: pcsc-lite-devel)"
    )
    return f"PC/SC needs pyscard ({cause}); " + _for_platform(linux=linux, macos=remedy, windows=remedy)


def no_service() -> str:
    linux = "install pcscd and libccid, then run `sudo systemctl start pcscd.socket`"
    if path := os.environ.get("PCSCLITE_CSOCK_NAME"):
        linux = f"PCSCLITE_CSOCK_NAME points to {path}: start `nfcspec serve` there, or unset it to use pcscd"
    return "the PC/SC service is not running; " + _for_platform(
        linux=linux,
        macos="plug the reader in again, which starts it",
        windows="plug the reader in, or start the Smart Card service (SCardSvr)",
    )


def access_denied() -> str:
    return (
        "the PC/SC service refuses this user; over SSH or from a service, add a polkit rule that allows"
        " org.debian.pcsc-lite.access_pcsc and org.debian.pcsc-lite.access_card"
    )


def no_reader() -> str:
    return "no PC/SC reader was found; " + _for_platform(
        linux=(
            "plug it in and install libccid. If `lsusb` shows it, the kernel's pn533 driver may hold it: run"
            " `sudo modprobe -r pn533_usb pn533 nfc`, blacklist those modules in /etc/modprobe.d and restart"
            " pcscd. A program that uses it over USB, such as one built on libnfc, hides it too"
        ),
        macos="plug it in, and install ACS's driver if it still does not show",
        windows="plug it in, and look for it under Smart card readers in Device Manager",
    )


def no_match(name_part: str, names: Sequence[str]) -> str:
    return f"no PC/SC reader has {name_part!r} in its name; there are:{_devices(names)}"


def several_match(name_part: str, names: Sequence[str]) -> str:
    which = f"have {name_part!r} in their name" if name_part else "were found"
    return f"{len(names)} PC/SC readers {which}; name one, or a part that only it has:{_devices(names)}"


def _devices(names: Sequence[str]) -> str:
    return "".join(f"\n  pcsc:{name}" for name in names)


def held_by_another(name: str) -> str:
    suspects = _for_platform(
        linux="another nfcspec, a browser, gpg's scdaemon or an OpenSC tool",
        macos="another nfcspec, a browser or gpg's scdaemon",
        windows="another nfcspec, a browser or the Certificate Propagation service",
    )
    return f"another program is using {name}; close it and try again (often {suspects})"


def escapes_disabled() -> str:
    return _for_platform(
        linux=(
            "set ifdDriverOptions to 0x0001 in libccid's Info.plist (Debian: /etc/libccid_Info.plist) and"
            " restart pcscd, or install ACS's driver (acsccid)"
        ),
        macos="install ACS's driver (acsccid)",
        windows=(
            "add the DWORD EscapeCommandEnable = 1 to the reader's Device Parameters under"
            r" HKLM\SYSTEM\CurrentControlSet\Enum\USB\VID_072F&PID_2200, then plug it in again"
        ),
    )
