# Public reports of healthy units with firmware 1xx. None was measured by this project, and UIDs are made up.
# A capture of USB traffic is given without its CCID headers, which PC/SC does not show.
format: 1
examples:
  get-response-1xx:
    name: The announced length counts the 90 00
    source: captures
    url: https://github.com/nfc-tools/libnfc/blob/HEAD/libnfc/drivers/acr122_usb.c
    exchanges:
      version: {send: FF 00 00 00 02 D4 02, reply: 61 08, basis: observed}
      version-answer: {send: FF C0 00 00 08, reply: D5 03 32 01 <revision=04> 07 90 00, basis: observed}

  chip-version-102:
    name: Firmware 102 holds a chip of version 1.4
    source: captures
    url: [https://github.com/nfc-tools/libnfc/issues/169, https://idefix.net/~koos/newsitem.cgi/1291318404]
    reference: {firmware: ACR122U102}
    exchanges:
      version: {send: D4 02, reply: D5 03 32 01 04 07, basis: observed}
      parameters: {send: D4 12 14, reply: D5 13, basis: observed}
      bit-framing:
        send: D4 06 63 3D
        reply: D5 07 <bit_framing>
        basis: observed
        derived: The capture has 07, which an earlier program left in the register.

  power-on-sam-atr-1xx:
    name: A Touchatag gives the ATR of its SAM
    source: captures
    url:
      - https://github.com/nfc-tools/libnfc/issues/217
      - https://github.com/LudovicRousseau/pcsc-tools/blob/HEAD/smartcard_list.txt
    reference: {sam: 3B BE 95 00 00 41 03 00 00 00 00 00 00 00 00 00 02 90 00}
    exchanges:
      atr:
        send: atr
        reply: <atr:2..33=3B BE 95 00 00 41 03 00 00 00 00 00 00 00 00 00 02 90 00>
        basis: observed

  chip-refusal-637f-1xx:
    name: A DESFire command for a MIFARE target is a parameter error
    source: captures
    url: https://github.com/nfc-tools/libnfc/issues/251
    tag: ultralight-c
    given: the tag is listed
    exchanges:
      select-application: {send: FF 00 00 00 0C D4 40 01 90 5A 00 00 03 00 00 00 00, reply: 63 7F, basis: observed}

left_out:
  escape-refused-1xx: The refusal is in the CCID header, and a PC/SC driver may refuse an escape command by itself.
  escape-refused-unpowered-1xx: It differs from the one before only in the CCID header, which PC/SC does not show.
  felica-listed-at-both-speeds: The report has no bytes. The two FeliCa polls of the datasheet check what it says.
