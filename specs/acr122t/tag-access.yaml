format: 1
commands:
  tag-apdu:
    name: APDU for the tag
    about: What does not have class FF goes to the tag as it is.
    source: "7.1"
    request: <first_byte in 00-FE> <rest:*>
    reply: <response:*>
    risk: depends
    fields:
      first_byte: {sample: 00}
      rest: {sample: 84 00 00 08}
    trial: {tag: iso14443-4, given: the tag answers 00 84 00 00 08 with <random:8> 90 00}
    statuses:
      success: {word: 90 00, meaning: done}
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: An APDU fails when no tag is there to take it, tag: none, basis: assumed}

rules:
  antenna-off-removes-card: {source: "7.0", text: With the antenna off the reader sees no tag}
  desfire-mode: {source: "7.2", text: The first command after activation fixes a DESFire's command mode}
  desfire-short-replies:
    source: "7.2"
    erratum: T-18
    text: A native reply of one byte gets 90 00 appended, and a longer one does not
  topaz-map: {source: "7.4", text: An address is block * 8 + byte; block 0 holds the UID}
  status-names-target: {source: "7.5", text: The status gives the bit rates and the modulation of the target}

examples:
  antenna:
    name: Turn the antenna off and on
    source: "7.0"
    exchanges:
      turn-off:
        send: FF 00 00 00 04 D4 32 01 00
        reply: D5 33 90 00
        derived: &from-the-chip No reply is printed. This is the PN532's answer and 90 00.
      turn-on: {send: FF 00 00 00 04 D4 32 01 01, reply: D5 33 90 00, derived: *from-the-chip}

  get-challenge:
    name: Send Get Challenge to an ISO 14443-4 tag
    source: "7.1"
    tag: iso14443-4
    # The precondition draws the first eight bytes.
    samples: {random: 00 00 00 00 00 00 00 00 1A F7 F3 1B CD 2B A9 58}
    given: the tag answers 00 84 00 00 08 with <random:8> 90 00
    exchanges:
      get-challenge: {send: 00 84 00 00 08, reply: <challenge=1A F7 F3 1B CD 2B A9 58> 90 00, erratum: T-17}

  ats-note:
    name: Get the ATS of a Type A tag
    source: "7.1"
    tag: desfire
    given: the tag's identity is known
    exchanges:
      ats:
        send: FF CA 01 00 00
        reply: <ats:*> 90 00
        derived: No reply is printed. This is the ATS that the chip reports.
        erratum: T-1
        printed: {send: FF CA 00 00 01}

  status:
    name: Get the status with a tag in the field
    source: "7.5"
    tag: classic
    exchanges:
      status:
        send: FF 00 00 00 02 D4 04
        reply: D5 05 <err> <field in 00-01> 01 01 00 00 00 <sam_status=80> 90 00
        derived: The datasheet prints the fields' names. These are their values for a MIFARE tag.
        erratum: T-23

  status-without-tag:
    name: Get the status with no tag in the field
    source: "7.5"
    tag: none
    exchanges:
      status:
        send: FF 00 00 00 02 D4 04
        reply: D5 05 <err=00> 00 00 <sam_status=80> 90 00
        erratum: T-23
