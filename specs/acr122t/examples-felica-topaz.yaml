format: 1
examples:
  felica-connect:
    name: Connect a FeliCa tag
    source: "7.3"
    tag: felica
    given: the tag's identity is known
    exchanges:
      atr: {send: atr, reply: 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 F0 11 00 00 00 00 8A, erratum: T-11}
      nfc-id:
        send: FF CA 00 00 00
        reply: <uid:8> 90 00
        derived: No reply is printed. This is the NFC ID that the chip reports.

  felica-read:
    name: Read a FeliCa block without and with a pseudo APDU
    source: "7.3"
    tag: felica
    samples: {block0: 00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA}
    given: the FeliCa tag has service 0109
    exchanges:
      native:
        send: 10 06 <uid:8> 01 09 01 01 80 00
        reply: 1D 07 <uid:8> 00 00 01 <data=00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA> 90 00
        erratum: [T-17, T-18]
      pseudo:
        send: FF 00 00 00 13 D4 40 01 10 06 <uid:8> 01 09 01 01 80 00
        reply: D5 41 00 1D 07 <uid:8> 00 00 01 <data=00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA> 90 00

  topaz-read:
    name: Connect a Topaz tag and read it
    source: "7.4"
    tag: topaz
    samples: {uid: 18 26 21 00, block1: 18 00 00 00 00 00 00 00}
    exchanges:
      atr: {send: atr, reply: 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 F0 04 00 00 00 00 9F, erratum: T-11}
      native: {send: 01 08, reply: <byte=18> 90 00, erratum: T-17}
      pseudo: {send: FF 00 00 00 05 D4 40 01 01 08, reply: D5 41 00 <byte=18> 90 00}
      read-all:
        send: 00
        reply: 11 <hr1=48> <uid_start=18 26> <uid_rest:6> <byte> <data:110> <last=00> 90 00
        derived: The middle of the 122 bytes is elided. It holds the byte just read.
        erratum: [T-18, T-19]

  topaz-update:
    name: Update a byte of a Topaz tag
    source: "7.4"
    tag: type-1
    risk: writes
    exchanges:
      update: {send: 53 08 FF, reply: FF 90 00, then: [the host sends 01 08, the reply is FF 90 00]}
