# Public reports of healthy units. None was measured by this project. A capture of USB traffic is given without
# its CCID headers, which PC/SC does not show, and without exchanges that its source does not have.
format: 1
examples:
  fw-string-214:
    name: The version is ten bytes with no status word
    source: identity
    url: https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/tests/test_acr122u.py
    reference: {firmware: ACR122U214}
    exchanges:
      version: {send: FF 00 48 00 00, reply: 41 43 52 31 32 32 55 32 <digits=31 34>, basis: observed}

  # Healthy units give the parameter with and without 90 before it, so here and below either passes.
  picc-param-set-00:
    name: Setting the operating parameter to 00 gives 90 00
    source: settings
    reference: {firmware: ACR122U214}
    url:
      - https://github.com/nfc-tools/libnfc/issues/691
      - https://github.com/nfc-tools/libnfc/issues/532
      - https://github.com/emsec/ChameleonMini/issues/266
    exchanges:
      set: {send: FF 00 51 00 00, reply: "<sw1:0..1=90> 00", basis: observed}

  picc-param-one-byte-203:
    name: Firmware 203 gives the operating parameter as one byte
    source: settings
    url: https://github.com/nfcpy/nfcpy/blob/HEAD/tests/test_clf_acr122.py
    reference: {firmware: ACR122U203}
    exchanges:
      version: {send: FF 00 48 00 00, reply: 41 43 52 31 32 32 55 32 <digits=30 33>, basis: observed}
      set: {send: FF 00 51 7F 00, reply: "<sw1:0..1=> 7F", basis: observed}
      green: {send: FF 00 40 0E 04 00 00 00 00, reply: 90 02, basis: observed}

  led-red:
    name: Turning the red LED on gives 90 01
    source: settings
    url: https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/tests/test_acr122u.py
    exchanges:
      red: {send: FF 00 40 0D 04 00 00 00 00, reply: 90 01, basis: observed}

  buzzer-on-detect:
    name: The switch for the detection beep echoes its setting
    source: settings
    url: https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/src/simple_nfc_tag/readers/acr122u.py
    exchanges:
      beep: {send: FF 00 52 FF 00, reply: 90 FF, basis: observed}
      silent: {send: FF 00 52 00 00, reply: 90 00, basis: observed}

  set-timeout-escape:
    name: The time-out command does not echo its setting
    source: settings
    url: https://github.com/googlearchive/chrome-nfc/issues/22
    risk: hardware
    exchanges:
      no-limit: {send: FF 00 41 FF 00, reply: 90 00, basis: observed}

  direct-transmit-2xx:
    name: The chip's answer comes at once, with 90 00 after it
    source: chip
    url: https://github.com/nfc-tools/libnfc/issues/691
    given: the host sends FF 00 51 00 00
    exchanges:
      version: {send: FF 00 00 00 02 D4 02, reply: D5 03 32 01 <revision in 04/06 = 06> 07 90 00, basis: observed}

  direct-transmit-escape:
    name: Direct Transmit works as an escape command, also with a chip of version 1.4
    source: chip
    url: https://github.com/nfc-tools/libnfc/blob/HEAD/libnfc/drivers/acr122_usb.c
    reference: {chip: "1.4"}
    tag: none
    exchanges:
      version: {send: FF 00 00 00 02 D4 02, reply: D5 03 32 01 <revision in 04/06 = 04> 07 90 00, basis: observed}

left_out:
  power-on-3b00: The ATR 3B 00 answers a CCID power-on with no card reported, which PC/SC never sends.
  xfrblock-without-card: PC/SC sends no XfrBlock without a card. The escape capture has the same bytes.
  buzzer-answer-is-slow: The report gives a delay, and no bytes.
  long-poll-empty-block: The report has no bytes of its own. The capture of TgInitAsTarget shows the same reply.
  atr-long-historical-ends-ff: Two entries of a list, without the cards' ATS; the FF may be the cards' own.
  write-lands-but-says-failed: A one-off, with a tag that a microcontroller played.
  thru-counter-status-02: It takes an Ultralight EV1, which is not a kind of tag here, and spends its counter.
  direct-transmit-wrong-lc: One capture of a malformed APDU, against the datasheet's Lc; nothing shows it repeats.
  desfire-chain-interrupted: The operating system broke the chain with an APDU of its own, not the reader.
  topaz-rid-blocked-on-acr122: The report has no bytes.
  list-type-b: The report shows the ATQB decoded, and none of the reply's bytes.
  sak-20-without-ats-not-listed: The report has no bytes, and its card was an emulator of unknown behaviour.
