format: 1
commands:
  load-keys:
    name: Load Authentication Keys
    about: Stores a key in the reader until it is unplugged. The key cannot be read back.
    source: "5.1"
    request: FF 82 <key_structure> <key_number> 06 <key:6>
    fields:
      key_structure: {sample: 00, names: {00: volatile memory, 01-FF: reserved}}
      key_number: {range: 00-01, sample: 00, outside: 63 00}
      key: {sample: <key=FF FF FF FF FF FF>, secret: true}
    trial: {tag: classic}
    statuses:
      success: &done {word: 90 00, meaning: done}
      failed:
        word: 63 00
        meaning: the operation failed
        cause:
          name: Load Authentication Keys fails with a key of five bytes
          tag: classic
          send: FF 82 00 00 05 FF FF FF FF FF
          basis: assumed

  authentication:
    name: Authentication
    about: Opens a sector of a MIFARE Classic with a key that the reader holds.
    source: "5.2"
    erratum: T-13
    request: FF 86 00 00 05 01 00 <block> <key_type> <key_number>
    fields: &authentication
      block: {sample: 04}
      key_type: {range: 60-61, sample: 60, bounds: 60, names: {60: key A, 61: key B}, outside: 63 00}
      key_number: {range: 00-01, sample: 00, outside: 63 00}
    trial: &keys-loaded
      tag: classic
      given:
        - key A of block 4 is known
        - the host sends Load Authentication Keys with key_number=00
        - the host sends Load Authentication Keys with key_number=01
    statuses:
      success: *done
      failed:
        word: 63 00
        meaning: the operation failed
        cause: &wrong-key
          name: Authentication fails with a wrong key
          tag: classic
          given: the host sends Load Authentication Keys with key=4E 6F 74 4B 65 79

  authentication-obsolete:
    name: Authentication (obsolete)
    about: The form of PC/SC 2.01.
    source: "5.2"
    erratum: T-13
    request: FF 88 00 <block> <key_type> <key_number>
    fields: *authentication
    trial: *keys-loaded
    statuses:
      success: *done
      failed: {word: 63 00, meaning: the operation failed, cause: *wrong-key}

  read-binary:
    name: Read Binary Blocks
    source: "5.3"
    erratum: T-15
    request: FF B0 00 <block> <length>
    reply: <data:0..16>
    fields:
      block: {sample: 04}
      length: {range: 00-10, sample: 10, bounds: 10, outside: 63 00}
    trial: {tag: classic, given: block 4 is authenticated with key A, reply: <data:16> 90 00}
    statuses:
      success: *done
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: Read Binary Blocks fails without authentication, tag: classic}

  update-binary:
    name: Update Binary Blocks
    source: "5.4"
    request: FF D6 00 <block> <length> <data:length>
    risk: depends
    fields:
      block: {sample: 04}
      length: {about: 4 for an Ultralight and 16 for a Classic, range: 04/10, bounds: []}
      data: {sample: 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F}
    trial: {tag: classic, given: block 4 is authenticated with key A, risk: writes}
    statuses:
      success: *done
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: Update Binary Blocks fails without authentication, tag: classic, risk: writes}

rules:
  key-slots: {source: "5.1", text: The reader holds two keys and each slot keeps its own}
  key-types: {source: "5.2", text: A key serves as key A or as key B}
  ultralight-map: {source: "5.2", text: An Ultralight has 16 pages; the first three hold its UID and BCCs}

examples:
  load-key:
    name: Load a key into location 00
    source: "5.1"
    tag: classic
    exchanges:
      load:
        send: FF 82 00 00 06 FF FF FF FF FF FF
        reply: 90 00
        derived: &from-the-table No reply is printed. This one follows from the response tables.

  authenticate-obsolete:
    name: Authenticate block 4 as PC/SC 2.01 does
    source: "5.2"
    tag: classic
    given: &key-loaded [key A of block 4 is known, the host sends Load Authentication Keys]
    exchanges:
      authenticate:
        {send: FF 88 00 04 60 00, reply: 90 00, derived: *from-the-table, then: block 4 reads <data:16>}

  authenticate:
    name: Authenticate block 4 as PC/SC 2.07 does
    source: "5.2"
    tag: classic
    given: *key-loaded
    exchanges:
      authenticate:
        send: FF 86 00 00 05 01 00 04 60 00
        reply: 90 00
        derived: *from-the-table
        erratum: T-13
        then: block 4 reads <data:16>

  read-classic:
    name: Read 16 bytes from block 4 of a Classic
    source: "5.3"
    tag: classic
    given: block 4 is authenticated with key A
    exchanges:
      read: {send: FF B0 00 04 10, reply: <data:16> 90 00, derived: *from-the-table}

  read-ultralight:
    name: Read one page and four pages of an Ultralight
    source: "5.3"
    tag: type-2
    samples: {page4: 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10}
    given: the tag answers 30 04 with <page_4:4> <pages_5_to_7:12>
    exchanges:
      one-page: {send: FF B0 00 04 04, reply: <page_4:4> 90 00, derived: *from-the-table}
      four-pages: {send: FF B0 00 04 10, reply: <page_4:4> <pages_5_to_7:12> 90 00, derived: *from-the-table}

  update-classic:
    name: Update block 4 of a Classic
    source: "5.4"
    tag: classic
    given: block 4 is authenticated with key A
    risk: writes
    exchanges:
      update:
        send: FF D6 00 04 10 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F
        reply: 90 00
        derived: *from-the-table
        then: block 4 reads 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F

  update-ultralight:
    name: Update page 4 of an Ultralight
    source: "5.4"
    tag: type-2
    given: page 4 reads <page_4:4> <pages_5_to_7:12>
    risk: writes
    exchanges:
      update:
        send: FF D6 00 04 04 00 01 02 03
        reply: 90 00
        derived: *from-the-table
        then: page 4 reads 00 01 02 03 <pages_5_to_7>
