format: 1
commands:
  in-data-exchange:
    name: InDataExchange
    about: Exchanges data with a target, in that target's protocol.
    source: "7.3.8"
    erratum: [P-14, P-18, P-48, P-51]
    request: D4 40 <Tg> <DataOut:0..262>
    reply:
      - D5 41 <Status in 00/40/80/C0> <DataIn:0..262>
      - D5 41 <Status>
    risk: depends
    fields:
      Tg: &chained {about: the target's number, sample: 01, bits: {6: more information follows}}
      DataOut: {sample: 30 00}
      Status: {errors: true, bits: {6: more information follows, 7: a NAD is present}}
    trial:
      tag: type-2
      given: the tag is listed
      in_reader: true
      reply: D5 41 00 <uid[:3]> <bcc0> <uid[3:]> <rest:8>
    refusals:
      mifare-command:
        name: the command is not one of MIFARE's
        send: D4 40 01 31 04
        tag: classic
        given: the tag is listed
        risk: irreversible
        in_reader: true
      mifare-authentication:
        name: an authentication has nine bytes of data
        send: D4 40 01 60 04 FF*6 <uid[:3]>
        tag: classic
        given: the tag is listed
        in_reader: true
      mifare-write:
        name: a 16-byte write has 15 bytes
        send: D4 40 01 A0 04 00*15
        tag: classic
        given: the tag is listed
        risk: writes
        in_reader: true
      mifare-page-write:
        name: a 4-byte write has five bytes
        send: D4 40 01 A2 04 00*5
        tag: type-2
        given: the tag is listed
        risk: writes
        in_reader: true
      jewel-command:
        name: the command is not one of Jewel's
        send: D4 40 01 03 08 00*8
        tag: type-1
        given: the tag is listed
        risk: irreversible
        in_reader: true

  # Not a command of its own: it is declared apart so that its key is known for one.
  mifare-authentication:
    name: InDataExchange, MIFARE authentication
    source: "7.3.8"
    erratum: P-49
    request: D4 40 <Tg> <Cmd in 60/61> <Addr> <Key:6> <UID:4>
    reply:
      - D5 41 <Status in 00/40/80/C0> <DataIn:0..262>
      - D5 41 <Status>
    risk: depends
    fields:
      Tg: *chained
      Cmd: {sample: 60, names: {60: key A, 61: key B}}
      Addr: {about: the block, sample: 04}
      Key: {sample: <key=FF FF FF FF FF FF>, secret: true}
      UID: {about: the last four bytes of the UID, sample: "<uid[-4:]=E2 3F B8 1E>"}
      Status: &status {errors: true}
    trial:
      tag: classic
      given: [key A of block 4 is known, the tag is listed]
      in_reader: true
      reply: D5 41 00

  in-communicate-thru:
    name: InCommunicateThru
    about: Sends one raw frame and returns the answer.
    source: "7.3.9"
    erratum: [P-18, P-53, P-54]
    request: D4 42 <DataOut:0..263>
    reply:
      - D5 43 <Status in 00> <DataIn:0..262>
      - D5 43 <Status in 01-3F>
    risk: depends
    fields:
      DataOut: {sample: 30 00}
      Status: *status
    trial:
      tag: type-2
      given: the tag is listed
      in_reader: true
      reply: D5 43 00 <uid[:3]> <bcc0> <uid[3:]> <rest:8>

  in-deselect:
    name: InDeselect
    about: Puts a target to sleep, and keeps what is known of it.
    source: "7.3.10"
    erratum: P-18
    request: D4 44 <Tg>
    reply: D5 45 <Status>
    fields:
      Tg: &any-target {about: the target's number, sample: 01, names: {00: all targets}}
      Status: *status
    trial: {tag: any, given: the tag is listed, in_reader: true, reply: D5 45 00}

  in-release:
    name: InRelease
    about: Ends the work with a target, and forgets it.
    source: "7.3.11"
    erratum: [P-18, P-55]
    request: D4 52 <Tg>
    reply: D5 53 <Status>
    fields:
      Tg: *any-target
      Status: *status
    trial: {tag: any, given: the tag is listed, in_reader: true, reply: D5 53 00}

  in-select:
    name: InSelect
    about: Wakes a target that was deselected.
    source: "7.3.12"
    erratum: [P-18, P-56]
    request: D4 54 <Tg>
    reply: D5 55 <Status>
    fields:
      Tg: {about: the target's number, sample: 01}
      Status: *status
    trial: {tag: any, given: the tag is listed, in_reader: true, reply: D5 55 00}
