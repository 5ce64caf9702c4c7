"""What SetParameters (7.2.9) and RFConfiguration (7.3.1) store, with the defaults."""

USE_NAD, USE_DID, AUTOMATIC_ATR_RES = 0x01, 0x02, 0x04
AUTOMATIC_RATS, EMULATE_PICC, NO_AMBLES = 0x10, 0x20, 0x40
FOR_EVER = 0xFF

ANALOG_106A, ANALOG_FELICA, ANALOG_TYPE_B, ANALOG_FAST_ISO = 0x0A, 0x0B, 0x0C, 0x0D


def timeout_seconds(code: int) -> float | None:
    """Table 17. None is no time-out."""
    return 100e-6 * (1 << code - 1) if code else None


class Settings:
    def __init__(self) -> None:
        self.flags = AUTOMATIC_ATR_RES | AUTOMATIC_RATS | EMULATE_PICC
        self.atr_timeout = timeout_seconds(0x0B)
        self.retry_timeout = timeout_seconds(0x0A)
        self.exchange_retries = 0
        self.atr_retries = FOR_EVER
        self.psl_retries = 1
        self.activation_retries = FOR_EVER
        self.analog = {
            ANALOG_106A: bytes.fromhex("59 F4 3F 11 4D 85 61 6F 26 62 87"),
            ANALOG_FELICA: bytes.fromhex("69 FF 3F 11 41 85 61 6F"),
            ANALOG_TYPE_B: bytes.fromhex("FF 17 85"),
            ANALOG_FAST_ISO: bytes.fromhex("85 15 8A 85 08 B2 85 01 DA"),
        }
