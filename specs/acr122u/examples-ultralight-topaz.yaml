format: 1
examples:
  ultralight-read:
    name: "Ultralight: poll, read and halt"
    source: ultralight
    tag: ultralight
    samples: &tag {uid: 04 6E 0C A1 BF 02 84, page4: 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16}
    exchanges:
      poll: {send: FF 00 00 00 04 D4 4A 01 00, reply: 61 11}
      poll-answer: {send: FF C0 00 00 11, reply: D5 4B 01 01 00 44 00 07 <uid=04 6E 0C A1 BF 02 84> 90 00}
      read: &read {send: FF 00 00 00 05 D4 40 01 30 04, reply: 61 15}
      read-answer:
        send: FF C0 00 00 15
        reply: D5 41 00 <data=01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16> 90 00
      halt: &deselect {send: FF 00 00 00 03 D4 44 01, reply: 61 05}
      halt-answer: {send: FF C0 00 00 05, reply: D5 45 00 90 00}

  ultralight-update:
    name: "Ultralight: a write of 16 bytes changes one page"
    source: ultralight
    tag: ultralight
    samples: *tag
    given: [the tag is listed, page 4 reads <page_4:4> <pages_5_to_7:12>]
    risk: writes
    exchanges:
      update:
        send: FF 00 00 00 15 D4 40 01 A0 04 AA BB CC DD 00 00 00 00 00 00 00 00 00 00 00 00
        reply: 61 05
      update-answer: {send: FF C0 00 00 05, reply: D5 41 00 90 00}
      read-again: *read
      read-again-answer:
        send: FF C0 00 00 15
        reply: D5 41 00 AA BB CC DD <pages_5_to_7=05 06 07 08 09 10 11 12 13 14 15 16> 90 00
        erratum: U-18

  type-1-read:
    name: "Type 1: poll, read a byte and deselect"
    source: type-1
    tag: type-1
    samples: {uid: 18 26 21 00, block1: 18 00 00 00 00 00 00 00}
    exchanges:
      poll: {send: FF 00 00 00 04 D4 4A 01 04, reply: 61 0C}
      poll-answer: {send: FF C0 00 00 0C, reply: D5 4B 01 01 0C 00 <uid=18 26 21 00> 90 00}
      read: {send: FF 00 00 00 05 D4 40 01 01 08, reply: 61 06}
      read-answer: {send: FF C0 00 00 06, reply: D5 41 00 <byte=18> 90 00, erratum: U-18}
      deselect: *deselect
      deselect-answer:
        send: FF C0 00 00 05
        reply: D5 45 00 90 00
        erratum: U-2
        printed: {reply: D5 41 00 90 00}

  type-1-update:
    name: "Type 1: update a byte"
    source: type-1
    tag: type-1
    given: the tag is listed
    risk: writes
    exchanges:
      update: {send: FF 00 00 00 06 D4 40 01 53 08 FF, reply: 61 06}
      update-answer:
        send: FF C0 00 00 06
        reply: D5 41 00 FF 90 00
        erratum: U-19
        then: [the host sends D4 40 01 01 08, the reply is D5 41 00 FF]
