"""Faults on demand: wrappers that make a reference reader misbehave, repeatably. See docs/faults.md."""

from nfcspec.models import Model
from nfcspec.reference.bench import Bench
from nfcspec.reference.faults.injector import Injector
from nfcspec.reference.faults.language import Fault, parse_faults
from nfcspec.reference.faults.stream import FaultyStreamReader
from nfcspec.reference.faults.usb import FaultyUsbReader
from nfcspec.reference.reader import StreamReader, UsbReader

__all__ = ["Fault", "FaultyStreamReader", "FaultyUsbReader", "Injector", "parse_faults", "with_faults"]


def with_faults(
    reader: StreamReader | UsbReader, bench: Bench, model: Model, spec: str = "none"
) -> FaultyStreamReader | FaultyUsbReader:
    """`reader` behind the same face. `.injector.set` changes the faults later."""
    injector = Injector(reader, bench)
    injector.set(parse_faults(spec, model))
    if isinstance(reader, StreamReader):
        return FaultyStreamReader(reader, injector, bench.clock, model.framing)
    return FaultyUsbReader(reader, injector)
