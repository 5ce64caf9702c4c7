# The PN532's status codes, as the ACR122 datasheets repeat them. The chip's own scenarios provoke them.
# $section: where the table stands. $overflow: the erratum for code 09.
format: 1
error_codes:
  00: {meaning: no error, source: $section}
  01: {meaning: the target did not answer in time, source: $section}
  02: {meaning: CRC error on the air, source: $section}
  03: {meaning: parity error on the air, source: $section}
  04: {meaning: wrong bit count during anticollision or select, source: $section}
  05: {meaning: framing error in a MIFARE operation, source: $section}
  06: {meaning: abnormal bit collision during anticollision at 106 kbps, source: $section}
  07: {meaning: the communication buffer is too small, source: $section}
  09: {meaning: RF buffer overflow, source: $section, printed: 08, erratum: $overflow}
  0A: {meaning: the other side did not raise its field in time in active mode, source: $section}
  0B: {meaning: RF protocol error, source: $section}
  0D: {meaning: overheating has switched the antenna drivers off, source: $section}
  0E: {meaning: internal buffer overflow, source: $section}
  10: {meaning: invalid parameter, source: $section}
  12: {meaning: the initiator sent a DEP command that the target does not support, source: $section}
  13: {meaning: a received frame does not follow its protocol, source: $section}
  14: {meaning: MIFARE authentication failed, source: $section}
  23: {meaning: the UID's check byte is wrong, source: $section}
  25: {meaning: the DEP state does not allow the operation, source: $section}
  26: {meaning: the operation is not allowed in this configuration, source: $section}
  27: {meaning: the command does not fit the chip's context or target, source: $section}
  29: {meaning: the initiator has released the target, source: $section}
  2A: {meaning: the Type B card was exchanged for another, source: $section}
  2B: {meaning: the Type B card has disappeared, source: $section}
  2C: {meaning: the NFCID3 of initiator and target do not match, source: $section}
  2D: {meaning: over-current, source: $section}
  2E: {meaning: a DEP frame lacks its NAD, source: $section}
