"""Makes the same PC/SC calls on the virtual reader and on a private pcscd, and prints where they differ.

Needs Linux, pcscd, libccid, pyscard and user namespaces. pcscd runs in mount, network and process
namespaces of its own, where /run, /sys and the USB device files are hidden, so it can reach neither the
system's daemon files nor a real reader. Exits 1 on a difference that is not listed here.
"""

import contextlib
import json
import os
import plistlib
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

from pcscd_twin import Twin

from nfcspec.reference.bench import Bench
from nfcspec.reference.reader import UsbReader
from nfcspec.serve.loop import Loop
from nfcspec.serve.pcsc import PcscServer
from nfcspec.tagfiles import load_tag

DRIVERS = Path("/usr/lib/pcsc/drivers")
PLIST = "ifd-ccid.bundle/Contents/Info.plist"
HIDDEN = ("/run", "/sys", "/dev/bus")
PCSCD_SOCKET = Path("/run/pcscd/pcscd.comm")
PRIVATE = ["unshare", "--map-root-user", "--mount", "--net", "--pid", "--fork", "--kill-child"]

EXPECTED = {
    "attribute: vendor": "the serial driver names no vendor",
    "end without begin, after exclusive use": "pcscd goes on locking others out until this call",
    "features": "the list of the driver's properties is left out",
}
EXPECTED_WITH_ESCAPES = {"escape by code 3500": "accepted, as by ACS's driver"}


def main() -> int:
    unexpected = 0
    for escapes in ("disabled", "enabled"):
        expected = EXPECTED | (EXPECTED_WITH_ESCAPES if escapes == "enabled" else {})
        ours, theirs = _results([], "virtual", escapes), _results(PRIVATE, "pcscd", escapes)
        different = [name for name in ours if ours[name] != theirs[name]]
        print(f"escape commands {escapes}: {len(ours) - len(different)} of {len(ours)} results are the same")
        for name in different:
            print(f"  {name} ({expected.get(name, 'UNEXPECTED')})")
            print(f"    virtual: {ours[name]}\n    pcscd:   {theirs[name]}")
            unexpected += name not in expected
    return 1 if unexpected else 0


def _results(wrapper: list[str], side: str, escapes: str) -> dict[str, str]:
    # A process for each side, since pcsc-lite reads the socket's name only once.
    command = [*wrapper, sys.executable, __file__, side, escapes, str(Path("/proc/self/ns/mnt").readlink())]
    done = subprocess.run(command, stdout=subprocess.PIPE, timeout=60, check=False)
    if done.returncode:
        sys.exit(f"the calls could not be made on the {side} side")
    return dict(json.loads(done.stdout))


def _probe_side(side: str, escapes: str, outer_namespace: str) -> None:
    bench = Bench()
    reader = bench.add_reader("acr122u")
    assert isinstance(reader, UsbReader)
    loop = Loop(bench.clock)
    with contextlib.ExitStack() as stack:
        if side == "pcscd":
            _hide_this_computer(outer_namespace)
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        path = PCSCD_SOCKET if side == "pcscd" else folder / "socket"
        os.environ["PCSCLITE_CSOCK_NAME"] = str(path)
        if side == "pcscd":
            pcscd = stack.enter_context(_start_pcscd(folder, Twin(loop, reader).port, escapes == "enabled"))
            stack.callback(pcscd.kill)
        else:
            PcscServer(loop, path, reader, strict=escapes == "disabled")
        threading.Thread(target=loop.run, daemon=True).start()
        _wait_for(path)

        from pcscd_probes import probe

        def place() -> None:
            loop.call(lambda: bench.place(load_tag("classic-1k")))

        print(json.dumps(list(probe(place, lambda: loop.call(bench.remove)))))


def _hide_this_computer(outer_namespace: str) -> None:
    if os.getpid() != 1 or str(Path("/proc/self/ns/mnt").readlink()) == outer_namespace:
        sys.exit("pcscd is only started in namespaces of its own")
    for folder in filter(os.path.isdir, HIDDEN):
        subprocess.run(["mount", "--no-mtab", "-t", "tmpfs", "none", folder], check=True)


def _start_pcscd(folder: Path, port: str, escapes: bool) -> subprocess.Popen[bytes]:
    settings = plistlib.loads((DRIVERS / PLIST).read_bytes())
    settings["ifdDriverOptions"] = "0x0001" if escapes else "0x0000"
    (folder / PLIST).parent.mkdir(parents=True)
    (folder / PLIST).write_bytes(plistlib.dumps(settings))
    (readers := folder / "readers").mkdir()
    (readers / "twin").write_text(
        f'FRIENDLYNAME "ACS ACR122U PICC Interface"\nDEVICENAME {port}\n'
        f"LIBPATH {DRIVERS}/serial/libccidtwin.so\n"
    )
    return subprocess.Popen(
        ["/usr/sbin/pcscd", "--foreground", "--critical", "--config", readers],
        env=os.environ | {"PCSCLITE_HP_DROPDIR": str(folder)},
        stdout=subprocess.DEVNULL,
    )


def _wait_for(path: Path) -> None:
    deadline = time.monotonic() + 15
    while not path.exists():
        if time.monotonic() > deadline:
            sys.exit("pcscd did not start")
        time.sleep(0.05)


if __name__ == "__main__":
    if sys.argv[1:]:
        _probe_side(*sys.argv[1:])
    else:
        sys.exit(main())
