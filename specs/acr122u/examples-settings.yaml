format: 1
examples:
  automatic-activation:
    name: Disable and enable the automatic ISO 14443-4 activation
    source: flow
    exchanges:
      disable:
        send: FF 00 00 00 03 D4 12 24
        reply: 61 04
        derived: &from-the-chip No reply is printed. This one follows from the PN532's answer.
        erratum: U-7
        then: &parameters-set [the host sends FF C0 00 00 04, the reply is D5 13 90 00]
      enable:
        {send: FF 00 00 00 03 D4 12 34, reply: 61 04, derived: *from-the-chip, erratum: U-7, then: *parameters-set}

  one-attempt:
    name: Set the retries so that a poll ends at once
    source: flow
    tag: none
    exchanges:
      retries:
        send: FF 00 00 00 06 D4 32 05 00 00 00
        reply: 61 04
        derived: *from-the-chip
        erratum: [U-7, U-11]
        then:
          - the host sends FF C0 00 00 04
          - the reply is D5 33 90 00
          - the host sends D4 4A 01 00
          - the reply is D5 4B 00

  antenna:
    name: Turn the antenna off and on
    source: flow
    exchanges:
      turn-off:
        send: FF 00 00 00 04 D4 32 01 00
        reply: 61 04
        derived: *from-the-chip
        erratum: [U-7, U-12]
        then: &configured [the host sends FF C0 00 00 04, the reply is D5 33 90 00]
      turn-on:
        {send: FF 00 00 00 04 D4 32 01 01, reply: 61 04, derived: *from-the-chip, erratum: U-7, then: *configured}

  status:
    name: Get the status with a tag in the field
    source: status
    tag: classic
    given: the tag is listed
    exchanges:
      status: {send: FF 00 00 00 02 D4 04, reply: 61 0C}
      status-answer:
        send: FF C0 00 00 0C
        reply: D5 05 <err=00> <field in 00-01 = 00> 01 01 00 00 00 <sam_status=80> 90 00
        derived: The datasheet prints the fields' names. These are their values for a MIFARE tag.
        erratum: U-21

  status-without-tag:
    name: Get the status with no tag in the field
    source: status
    tag: none
    exchanges:
      status: {send: FF 00 00 00 02 D4 04, reply: 61 08}
      status-answer: {send: FF C0 00 00 08, reply: D5 05 <err=00> 00 00 <sam_status=80> 90 00, erratum: U-21}
