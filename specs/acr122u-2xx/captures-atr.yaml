# ATRs from public reports. Those from smartcard_list.txt and liblogicalaccess do not name their reader.
format: 1
examples:
  atr-classic-1k:
    name: The ATR of a MIFARE Classic 1K
    source: atr
    url:
      - https://stackguides.com/questions/7359571/acr122u-reader-tool-could-not-supported-the-nfc-tag
      - https://github.com/pokusew/nfc-pcsc/issues/104
    tag: classic-1k
    exchanges:
      atr:
        send: atr
        reply: 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 00 01 00 00 00 00 6A
        basis: observed

  atr-classic-4k:
    name: The ATR of a MIFARE Classic 4K
    source: atr
    url: https://github.com/LudovicRousseau/pcsc-tools/blob/HEAD/smartcard_list.txt
    tag: classic-4k
    exchanges:
      atr:
        send: atr
        reply: 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 00 02 00 00 00 00 69
        basis: observed

  atr-topaz:
    name: The ATR of a Topaz
    source: atr
    url: https://github.com/LudovicRousseau/pcsc-tools/blob/HEAD/smartcard_list.txt
    tag: topaz
    exchanges:
      atr:
        send: atr
        reply: 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 F0 04 00 00 00 00 9F
        basis: observed

  atr-felica-212:
    name: The ATR of a FeliCa tag
    source: atr
    url: https://github.com/LudovicRousseau/pcsc-tools/blob/HEAD/smartcard_list.txt
    tag: felica
    exchanges:
      atr:
        send: atr
        reply: 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 F0 11 00 00 00 00 8A
        basis: observed

  atr-unknown-sak-88:
    name: The ATR of a card with SAK 88
    source: atr
    url: https://github.com/LudovicRousseau/pcsc-tools/blob/HEAD/smartcard_list.txt
    tag: classic-1k
    samples: {sak: 88}
    bench: no kind of tag that a host can ask for has an unlisted SAK
    exchanges:
      atr:
        send: atr
        reply: 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 FF 88 00 00 00 00 1C
        basis: observed

  atr-desfire-historical-only:
    name: The ATR of a DESFire may carry its historical byte alone
    source: atr
    url: https://github.com/emsec/ChameleonMini/pull/323
    tag: desfire
    exchanges:
      atr:
        send: atr
        reply: 3B 81 80 01 80 80 or 3B 86 80 01 06 75 77 81 02 80 00
        basis: observed

  atr-desfire-whole-ats:
    name: The ATR of a DESFire may carry its whole ATS
    source: atr
    url:
      - https://github.com/liblogicalaccess/liblogicalaccess/issues/52
      - https://github.com/LudovicRousseau/pcsc-tools/blob/HEAD/smartcard_list.txt
    tag: desfire
    exchanges:
      atr:
        send: atr
        reply: 3B 86 80 01 06 75 77 81 02 80 00 or 3B 81 80 01 80 80
        basis: observed

  atr-android-phone:
    name: The ATR of a phone has five bytes
    source: atr
    url: https://github.com/pokusew/nfc-pcsc/issues/65
    tag: iso14443-4a
    samples: {uid: 08 1A 2B 3C, sak: 60, ats: 05 75 80 70 02}
    bench: a phone is not a kind of tag that a host can ask for
    exchanges:
      atr:
        send: atr
        reply: 3B 80 80 01 01
        basis: observed

  atr-no-historical-card:
    name: The ATR of a card without historical bytes has five bytes
    source: atr
    url: https://github.com/PeculiarVentures/fortify/issues/153
    tag: iso14443-4a
    samples: {ats: 05 78 80 70 02}
    bench: no kind of tag that a host can ask for is sure to lack historical bytes
    exchanges:
      atr:
        send: atr
        reply: 3B 80 80 01 01
        basis: observed

  atr-type-b:
    name: The ATR of a Type B card carries its ATQB
    source: atr
    url: https://github.com/LudovicRousseau/pcsc-tools/blob/HEAD/smartcard_list.txt
    tag: iso14443-4b
    samples: {atqb: 50 1A 2B 3C 4D 00 00 00 00 B3 71 71}
    exchanges:
      atr:
        send: atr
        reply: 3B 8C 80 01 50 <atqb=1A 2B 3C 4D 00 00 00 00 B3 71 71> <tck=AE>
        then: the ATR ends in its check byte (observed)
        basis: observed
