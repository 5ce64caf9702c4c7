format: 1
frames:
  atr-part-3:
    name: ATR of a memory card
    source: "3.1.1"
    erratum: T-11
    layout: 3B 8F 80 01 80 4F 0C A0 00 00 03 06 <standard> <card_name:2> 00 00 00 00 <TCK>
  atr-part-4:
    name: ATR of an ISO 14443-4 card
    source: "3.1.2"
    erratum: [T-8, T-9]
    layout: 3B 80-8F 80 01 <historical:0..14> <TCK>

rules:
  atr-on-detection: {source: "3.1", text: The reader sends an ATR when it detects a tag and only then}
  card-names: {source: "3.1.1", text: The card name in the ATR tells the type of the tag}
  atr-of-type-a: {source: "3.1.2", erratum: T-8, text: The ATR of a Type A card carries its ATS}
  atr-of-type-b: {source: "3.1.2", erratum: T-9, text: The ATR of a Type B card carries its ATQB}

variants:
  desfire-historical-bytes:
    about: The ATR carries only the historical bytes of the ATS, as the table says
    source: "3.1.2"
    erratum: T-8
    request: atr
    reply: 3B 81 80 01 80 80
    means: 3B 86 80 01 06 75 77 81 02 80 00

examples:
  atr-classic-1k:
    name: The ATR of a MIFARE Classic 1K
    source: "3.1.1"
    tag: classic-1k
    given: [the tag's identity is known, the field SEL_RES is 08] # With 88 the name is FF 88.
    exchanges:
      atr: {send: atr, reply: 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 00 01 00 00 00 00 6A}

  atr-desfire:
    name: The ATR of a DESFire
    source: "3.1.2"
    tag: desfire
    exchanges:
      atr: {send: atr, reply: 3B 86 80 01 06 75 77 81 02 80 00, erratum: T-8}

  ats-of-type-a:
    name: The ATS tells a Type A card from a Type B
    source: "3.1.2"
    tag: desfire
    exchanges:
      ats:
        send: FF CA 01 00 00
        reply: 06 75 77 81 02 80 90 00
        derived: No reply is printed. This is the ATS of the example above it.

  atr-type-b:
    name: The ATR of an ST19XRC8E
    source: "3.1.2"
    tag: iso14443-4b
    samples: {atqb: 50 12 23 45 56 12 53 54 4E 33 81 C3}
    exchanges:
      atr:
        send: atr
        reply: 3B 8C 80 01 50 <atqb=12 23 45 56 12 53 54 4E 33 81 C3> <tck=55>
        then: the ATR ends in its check byte
        erratum: [T-2, T-9]
        printed: {reply: 3B 86 80 01 50 12 23 45 56 12 53 54 4E 33 81 C3 55 in the table}
