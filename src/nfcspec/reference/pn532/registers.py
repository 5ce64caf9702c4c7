"""Addresses and bits of the registers that the model gives a meaning to."""

MODE, TX_MODE, RX_MODE, TX_CONTROL, MANUAL_RCV = 0x6301, 0x6302, 0x6303, 0x6304, 0x630D
COMMAND, STATUS1, STATUS2, FIFO_DATA, FIFO_LEVEL = 0x6331, 0x6337, 0x6338, 0x6339, 0x633A
CONTROL, BIT_FRAMING, COLL = 0x633C, 0x633D, 0x633E
RX_THRESHOLD, DEMOD, MIF_NFC, GS_N_OFF, MOD_WIDTH = 0x6308, 0x6309, 0x630C, 0x6313, 0x6314
TX_BIT_PHASE, RF_CFG, GS_N_ON, CW_GS_P, MOD_GS_P = 0x6315, 0x6316, 0x6317, 0x6318, 0x6319
ANTENNA_DETECTOR, CPU_POWER_MODE = 0x610C, 0x02FC
P3, P7, IEN1 = 0xFFB0, 0xFFF7, 0xFFE8

DETECT_SYNC = 0x40  # Mode
CRC_ENABLE = 0x80  # TxMode, RxMode
DRIVERS_ON = 0x03  # TxControl
PARITY_OFF = 0x10  # ManualRCV
CRYPTO1_ON = 0x08  # Status2
START_SEND = 0x80  # BitFraming
LAST_BITS = 0x07  # BitFraming, Control
OVER_CURRENT_INTERRUPT = 0x01  # IEN1

MIFARE, ACTIVE, FELICA, TYPE_B = range(4)
"""The framing, in the low bits of TxMode and RxMode."""

SPECIAL_FUNCTION = frozenset(
    0xFF00 | low for low in bytes.fromhex("87 9A 9B 9C 9D 9E 9F A1 A2 A3 A8 A9 AA AB AC AD AE B0 B8 D1")
) | {IEN1, 0xFFF4, 0xFFF5, P7, 0xFFF8, 0xFFFC, 0xFFFD}
"""Table 14."""

AFTER_RESET = {
    0x02FF: 0x02,  # bFreqWait, Table 3
    TX_MODE: CRC_ENABLE,
    RX_MODE: CRC_ENABLE,
    TX_CONTROL: 0x80,
    STATUS1: 0x21,
    P3: 0xFF,
    P7: 0xFF,
    0xFFF4: 0x07,  # P7CFGA
}


class Registers(dict[int, int]):
    """Plain memory: what was never written reads as zero."""

    def __missing__(self, address: int) -> int:
        return 0
