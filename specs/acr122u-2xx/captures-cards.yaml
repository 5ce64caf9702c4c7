# Public reports of healthy units with cards. UIDs and card contents are made up.
format: 1
examples:
  get-ats-classic:
    name: A MIFARE Classic has no ATS
    source: cards
    url:
      - https://stackguides.com/questions/7359571/acr122u-reader-tool-could-not-supported-the-nfc-tag
      - http://www.libnfc.org/community/topic/483/read-or-write-at-nfc-reader-function-not-supported/
    tag: classic-1k
    exchanges:
      ats: {send: FF CA 01 00 00, reply: 6A 81, basis: observed}

  classic-read-without-auth:
    name: After a read without authentication the card can still be authenticated and read
    source: cards
    url: https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/src/simple_nfc_tag/readers/fake.py
    tag: classic-1k
    given: [key A of block 4 is known, the host sends Load Authentication Keys]
    exchanges:
      refused: {send: FF B0 00 04 10, reply: 63 00, basis: observed}
      authenticate: {send: FF 86 00 00 05 01 00 04 60 00, reply: 90 00, basis: observed}
      read: {send: FF B0 00 04 10, reply: <data=00*16> 90 00, basis: observed}

  classic-wrong-key-then-right:
    name: After a wrong key the right one works without reconnecting
    source: cards
    url: https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/src/simple_nfc_tag/cards/mifare_classic.py
    tag: classic-1k
    given: [key A of block 4 is known, the host sends FF 82 00 00 06 01 02 03 04 05 06]
    exchanges:
      wrong: {send: FF 86 00 00 05 01 00 04 60 00, reply: 63 00, basis: observed}
      right:
        before: the host sends Load Authentication Keys
        send: FF 86 00 00 05 01 00 04 60 00
        reply: 90 00
        basis: observed

  classic-write-refused:
    name: A write to a sector that is not open fails
    source: cards
    url: https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/src/simple_nfc_tag/readers/fake.py
    tag: classic-1k
    risk: writes
    exchanges:
      write: {send: FF D6 00 04 10 00*16, reply: 63 00, basis: observed}

  ntag-read-past-end:
    name: After a read past the end of an NTAG, reads fail until Get Data selects it again
    source: cards
    url:
      - https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/src/simple_nfc_tag/readers/fake.py
      - https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/docs/USAGE.md
    tag: ntag213
    samples: {uid: 04 11 22 33 44 55 66, page4: 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00}
    exchanges:
      too-far: {send: FF B0 00 2D 10, reply: 63 00, basis: observed}
      mute: {send: FF B0 00 04 10, reply: 63 00, basis: observed}
      uid: {send: FF CA 00 00 00, reply: <uid=04 11 22 33 44 55 66> 90 00, basis: observed}
      read: {send: FF B0 00 04 10, reply: <data=00*16> 90 00, basis: observed}

  ntag-protected-write-says-ok:
    name: A write to a protected page says 90 00, and the next command fails
    source: cards
    url:
      - https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/src/simple_nfc_tag/exceptions.py
      - https://github.com/nicolasgutierrezdev/simple-nfc-tag/blob/HEAD/src/simple_nfc_tag/readers/fake.py
    bench: it takes a tag whose password protects page 4, and a factory tag's protects nothing
    tag: ntag213
    samples: {page4: A1 A2 A3 A4, page41: 04 00 00 04}
    risk: writes
    exchanges:
      write: {send: FF D6 00 04 04 01 02 03 04, reply: 90 00, basis: observed}
      read:
        send: FF B0 00 04 10
        reply: 63 00
        basis: observed
        then: [the host sends Get Data, the host sends FF B0 00 04 04, the reply is A1 A2 A3 A4 90 00 (observed)]

  native-bytes-to-ultralight:
    name: A bare tag command for an Ultralight C fails
    source: cards
    url: https://github.com/pokusew/nfc-pcsc/issues/59
    tag: ultralight-c
    risk: irreversible # If it did reach the tag, that may count an unfinished authentication.
    exchanges:
      authenticate: {send: 1A 00, reply: 63 00, basis: observed}

  iso-apdu-to-ultralight-empty:
    name: An ISO 7816 APDU for a memory card gets a reply of no bytes
    source: cards
    url: https://github.com/LudovicRousseau/pyscard/issues/18
    tag: type-2
    risk: irreversible # Class A0 is not one whose commands are known to be harmless.
    exchanges:
      select: {send: A0 A4 00 00 02 7F 10, reply: empty, basis: observed}

  desfire-get-version-native:
    name: A DESFire gives its version in three native frames
    source: cards
    url: http://ridrix.wordpress.com/2009/09/19/mifare-desfire-communication-example/
    tag: desfire
    samples:
      uid: 04 11 22 33 44 55 66
      version: 04 01 01 00 02 18 05 04 01 01 00 06 18 05
      production: 01 02 03 04 05 10 06
    exchanges:
      first: {send: 60, reply: AF 04 <hardware=01 01 00 02 18 05>, basis: observed}
      second: {send: AF, reply: AF 04 <software=01 01 00 06 18 05>, basis: observed}
      last: {send: AF, reply: 00 <serial=04 11 22 33 44 55 66> <production=01 02 03 04 05 10 06>, basis: observed}

  chip-refusal-empty-2xx:
    name: An APDU for a card that was activated without RATS gets a reply of no bytes
    source: chip
    url: https://github.com/nfc-tools/libnfc/issues/263
    bench: it takes a card that offers both MIFARE Classic and ISO 14443-4
    tag: iso14443-4a
    samples: {uid: A1 B2 C3 D4, atqa: 00 04, sak: 28}
    given: the host sends D4 12 04
    exchanges:
      poll:
        send: FF 00 00 00 08 D4 4A 01 00 A1 B2 C3 D4
        reply: D5 4B 01 01 00 04 28 04 A1 B2 C3 D4 90 00
        basis: observed
      select: {send: FF 00 00 00 0E D4 40 01 00 A4 04 00 06 F0 01 02 03 04 05, reply: empty, basis: observed}

  thru-write-status-02:
    name: A page write through InCommunicateThru takes effect, and reports a CRC error
    source: chip
    url: https://github.com/pokusew/nfc-pcsc/blob/HEAD/examples/mifare-ultralight-c.js
    tag: ultralight-c
    given: [the tag is listed, page 4 is written with 00 00 00 00]
    risk: writes
    exchanges:
      thru:
        send: FF 00 00 00 08 D4 42 A2 04 01 02 03 04
        reply: D5 43 02 90 00
        basis: observed
        then: [the host sends D4 40 01 30 04, 'the reply is D5 41 00 01 02 03 04 <rest:12> (observed)']
      exchange: {send: FF 00 00 00 09 D4 40 01 A2 04 01 02 03 04, reply: D5 41 00 90 00, basis: observed}

  ultralight-write-via-escape:
    name: With the reader's own polling stopped, a host lists an Ultralight and writes a page
    source: chip
    url: https://github.com/googlearchive/chrome-nfc/issues/22
    tag: type-2
    samples: {uid: 04 11 22 33 44 55 66}
    given: the reader's own polling is stopped
    risk: writes
    exchanges:
      poll:
        send: FF 00 00 00 04 D4 4A 01 00
        reply: D5 4B 01 01 00 44 00 07 <uid=04 11 22 33 44 55 66> 90 00
        basis: observed
      write:
        send: FF 00 00 00 09 D4 40 01 A2 04 03 00 FE 00
        reply: D5 41 00 90 00
        basis: observed
        then: [the host sends D4 40 01 30 04, 'the reply is D5 41 00 03 00 FE 00 <rest:12> (observed)']
