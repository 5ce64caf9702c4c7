format: 1
apdus:
  - command: 00 A4 04 00 07 F0 01 02 03 04 05 06 00
    response: 01 02 03 04 90 00
  - command: 00 A4 04 00 *
    response: 6A 81
  - command: 80 CA ?? ?? 00
    response: CA FE 90 00
