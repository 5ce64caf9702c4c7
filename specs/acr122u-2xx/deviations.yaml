# Where healthy units contradict the ACR122T datasheet. Its own reply still passes.
format: 1
variants:
  # The libnfc logs do not name their firmware, and a test fixture has 203 giving the datasheet's one byte. So
  # this holds for any 2xx. That the reference starts to do it at 204 is a guess.
  parameter-in-sw2:
    about: Firmware 2xx returns the operating parameter as 90 xx, not as one byte
    verdict: deviation
    source: settings
    request: FF 00 50/51 ?? 00
    reply: 90 <value>
    means: <value>
    url:
      - https://github.com/nfc-tools/libnfc/issues/691
      - https://github.com/nfc-tools/libnfc/issues/532
      - https://github.com/emsec/ChameleonMini/issues/266

  desfire-historical-bytes:
    about: Firmware 2xx puts only the historical bytes of the ATS in the ATR, not the whole ATS as in the example
    verdict: deviation
    source: atr
    request: atr
    reply: 3B 81 80 01 80 80
    means: 3B 86 80 01 06 75 77 81 02 80 00
    url: https://github.com/emsec/ChameleonMini/pull/323

  refused-page-write-says-done:
    about: Firmware 2xx (reported of 214) says 90 00, not 63 00, when the tag refuses a page write
    verdict: deviation
    source: cards
    request: FF D6 00 <page> 04 <data:4>
    reply: 90 00
    means: 63 00
    url: https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/src/simple_nfc_tag/exceptions.py

  no-status-from-memory-card:
    about: Firmware 2xx gives no status word for an ISO 7816 SELECT that a memory card cannot take
    verdict: deviation
    source: cards
    request: 00-FE A4 <rest:*>
    reply: empty
    means: 63 00
    url: https://github.com/LudovicRousseau/pyscard/issues/18
