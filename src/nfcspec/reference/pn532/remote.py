"""What the initiator remembers of a target, and how it selects and deselects it (Tables 23 to 25)."""

from contextlib import suppress

from nfcspec.reference.clock import Process
from nfcspec.reference.pn532 import registers as reg
from nfcspec.reference.pn532.dep import Dep, request_attributes
from nfcspec.reference.pn532.radio import Mode, Radio
from nfcspec.reference.pn532.status import AirFailure, Failure, Status
from nfcspec.reference.pn532.transport import Transport

PASSIVE_ATR_RETRIES = 2


class Remote:
    """As it stands, a target in active mode. Each passive technology has a subclass."""

    modulation = 0x01
    """As GetGeneralStatus reports it."""
    speaks_dep = False
    uses_crc = True
    """False where the firmware computes the CRC and the CIU must not."""

    def __init__(self, radio: Radio, mode: Mode, description: bytes = b"") -> None:
        self.radio = radio
        self.first_mode = self.mode = mode
        self.description = description
        """Its TargetData in InListPassiveTarget, less the logical number."""
        self.transport: Transport | None = None
        self.selected = True

    def wake(self) -> Process[None]:
        """Find and select the target again, without DEP."""
        yield from ()

    def halt(self) -> None:
        """Put a target that has no transport protocol to sleep."""

    def exchange(self, data: bytes) -> Process[bytes]:
        """InDataExchange with a target that has no transport protocol."""
        settings = self.radio.settings
        return self.radio.persist(
            settings.exchange_retries, lambda: self.radio.exchange(data, settings.retry_timeout)
        )

    def nfcid3_for_request(self, wanted: bytes) -> bytes:
        return wanted

    def start_dep(self, nfcid3: bytes, general_bytes: bytes) -> Process[Dep]:
        radio, nfcid3 = self.radio, self.nfcid3_for_request(nfcid3)
        dep = yield from radio.persist(
            PASSIVE_ATR_RETRIES, lambda: request_attributes(radio, nfcid3, general_bytes)
        )
        self.transport = dep
        return dep

    def select(self) -> Process[None]:
        earlier = self.transport
        if self.mode.framing != reg.ACTIVE:
            self.mode = self.first_mode
        self.radio.begin_activation(self.mode)
        yield from self.wake()
        if isinstance(earlier, Dep) and self.mode.framing == reg.ACTIVE:
            self.transport = yield from earlier.wake()
        elif isinstance(earlier, Dep):
            dep = yield from self.start_dep(earlier.nfcid3, earlier.general_bytes)
            if self.mode.framing == reg.FELICA and dep.nfcid3 != earlier.nfcid3:
                yield from self.deselect(even_so=True)
                self.transport = earlier
                raise Failure(Status.NFCID3_MISMATCH)
        self.selected = True

    def deselect(self, *, release: bool = False, even_so: bool = False) -> Process[None]:
        """A target that does not confirm counts as deselected too. `even_so`: though it is not selected."""
        if not (self.selected or even_so):
            return
        self.selected = False
        self.radio.tune(self.mode, crc=self.uses_crc)
        if self.transport is None:
            self.halt()
        else:
            with suppress(AirFailure):
                yield from self.transport.close(release=release)
        self.radio.set_cipher(False)
