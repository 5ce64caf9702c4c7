format: 1
commands:
  get-data:
    name: Get Data
    about: Returns the UID or the ATS of the connected tag.
    source: "4.1"
    erratum: [T-5, T-12]
    request: FF CA <item> 00 <Le>
    reply:
      - {when: {item: 00}, layout: "<UID:0..10>"}
      - {when: {item: 01}, layout: "<ATS:*>"}
    fields:
      item: {range: 00-01, sample: 00, names: {00: the UID, 01: the ATS}}
      Le: {sample: 00, names: {00: all of it}}
    trial: {tag: iso14443-4a}
    statuses:
      success: {word: 90 00, meaning: done}
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: Get Data fails without a tag, tag: none}
      not-supported:
        word: 6A 81
        meaning: the function is not supported
        cause: {name: A MIFARE Classic has no ATS to get, tag: classic, send: FF CA 01 00 00, erratum: T-10}

variants:
  no-ats-fails:
    about: The reader answers 63 00 for a tag without an ATS
    source: "4.1"
    erratum: T-10
    request: FF CA 01 00 ??
    reply: 63 00
    means: 6A 81

rules:
  uid-of-each-tag: {source: "4.1", erratum: T-12, text: Get Data returns the serial number of any tag}

examples:
  get-uid:
    name: Get the serial number
    source: "4.1"
    tag: classic
    given: [the tag's identity is known, the tag's UID has 4 bytes]
    exchanges:
      uid:
        send: FF CA 00 00 04
        reply: <uid:4> 90 00
        derived: No reply is printed. This is the UID that the chip reports.
        erratum: [T-5, T-12]

  get-ats:
    name: Get the ATS
    source: "4.1"
    tag: iso14443-4a
    given: the tag's identity is known
    exchanges:
      ats:
        send: FF CA 01 00 00
        reply: <ats:*> 90 00
        derived: No reply is printed. This is the ATS that the chip reports.
        erratum: T-5
        printed: {send: FF CA 01 00 04}
