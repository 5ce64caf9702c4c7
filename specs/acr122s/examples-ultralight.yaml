format: 1
examples:
  ultralight-read:
    name: "Ultralight flow: poll, read and halt"
    source: "6.7.2"
    reference: &no-sam {sam: none}
    tag: ultralight
    samples: &tag {uid: 04 6E 0C A1 BF 02 84, page4: 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16}
    exchanges:
      retries: &retries
        send: 02 6F 0B 00 00 00 00 01 00 00 00 | FF 00 00 00 06 D4 32 05 00 00 01
        reply: 02 80 04 00 00 00 00 01 01 00 00 | D5 33 90 00
      poll: &poll
        send: 02 6F 09 00 00 00 00 01 00 00 00 | FF 00 00 00 04 D4 4A 01 00
        reply: 02 80 11 00 00 00 00 01 01 00 00 | D5 4B 01 01 00 44 00 07 <uid=04 6E 0C A1 BF 02 84> 90 00
      read:
        send: &read 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 30 04
        reply: &before >-
          02 80 15 00 00 00 00 01 01 00 00 |
          D5 41 00 <data=01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16> 90 00
      halt:
        send: &halt 02 6F 08 00 00 00 00 01 00 00 00 | FF 00 00 00 03 D4 44 01
        reply: &halted 02 80 05 00 00 00 00 01 01 00 00 | D5 45 00 90 00

  ultralight-write:
    name: "Ultralight flow: update page 4 and read it again"
    source: "6.7.2"
    reference: *no-sam
    tag: ultralight
    samples: *tag
    given: &ready [the tag is listed, page 4 reads <page_4:4> <pages_5_to_7:12>]
    risk: writes
    exchanges:
      write:
        send: &write 02 6F 0E 00 00 00 00 01 00 00 00 | FF 00 00 00 09 D4 40 01 A2 04 AA BB CC DD
        reply: &done 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00
      read-again:
        send: *read
        reply: &after >-
          02 80 15 00 00 00 00 01 01 00 00 |
          D5 41 00 AA BB CC DD <pages_5_to_7=05 06 07 08 09 10 11 12 13 14 15 16> 90 00

  ultralight-compatible-write:
    name: "Ultralight flow: the MIFARE compatible write changes one page"
    source: "6.7.2"
    reference: *no-sam
    tag: ultralight
    samples: *tag
    given: *ready
    risk: writes
    exchanges:
      write:
        send: &compatible-write >-
          02 6F 1A 00 00 00 00 01 00 00 00 |
          FF 00 00 00 15 D4 40 01 A0 04 AA BB CC DD 00 00 00 00 00 00 00 00 00 00 00 00
        reply: *done
        then: page 4 reads AA BB CC DD <pages_5_to_7>

  ultralight-c-read:
    name: "Ultralight C flow: poll, read and halt"
    source: "6.7.3"
    reference: *no-sam
    tag: ultralight-c
    samples: *tag
    exchanges:
      retries: *retries
      poll: *poll
      read:
        send: *read
        reply: *before
        erratum: S-20
        printed: {send: 02 6F 09 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 30 04}
      halt:
        send: *halt
        reply: *halted
        erratum: S-5
        printed: {send: 02 6F 08 00 00 00 01 00 00 00 | FF 00 00 00 03 D4 44 01}

  ultralight-c-authentication:
    name: "Ultralight C flow: 3DES authentication"
    source: "6.7.3"
    reference: *no-sam
    tag: ultralight-c
    samples: {challenge: 04 77 64 89 99 74 24 67}
    given: the tag is listed
    risk: irreversible # A tag may count failed attempts.
    exchanges:
      challenge:
        send: 02 6F 09 00 00 00 00 01 00 00 00 | FF 00 00 00 04 D4 42 1A 00
        reply: 02 80 0E 00 00 00 00 01 01 00 00 | D5 43 00 AF <challenge=04 77 64 89 99 74 24 67> 90 00
        erratum: [S-17, S-18]
        printed:
          reply: 02 80 0E 00 00 00 00 01 01 00 00 | D5 43 00 04 77 64 89 99 74 24 67 90 00
      answer:
        before: the host works out <answer> to the Ultralight C's <challenge>
        send: 02 6F 18 00 00 00 00 01 00 00 00 | FF 00 00 00 13 D4 42 AF <answer:16>
        provided: the Ultralight C has accepted the key
        reply: 02 80 0E 00 00 00 00 01 01 00 00 | D5 43 00 00 <proof:8> 90 00
        then: <proof> shows that the Ultralight C has the same key
        derived: The printed answer and proof are invented and fit no key, so both are computed.
        erratum: S-19
        printed:
          send: >-
            02 6F 18 00 00 00 00 01 00 00 00 |
            FF 00 00 00 13 D4 42 AF 88 68 45 07 65 86 99 67 00 53 77 56 98 65 49 67
          reply: 02 80 0E 00 00 00 00 01 01 00 00 | D5 43 00 00 06 78 53 80 68 89 61 24 90 00

  ultralight-c-write:
    name: "Ultralight C flow: update page 4 and read it again"
    source: "6.7.3"
    reference: *no-sam
    tag: ultralight-c
    samples: *tag
    given: *ready
    risk: writes
    exchanges:
      write:
        send: *write
        reply: *done
        erratum: S-5
        printed:
          send: 02 6F 0E 00 00 00 01 00 00 00 | FF 00 00 00 09 D4 40 01 A2 04 AA BB CC DD
          reply: 02 80 05 00 00 00 01 01 00 00 | D5 41 00 90 00
      read-again:
        send: *read
        reply: *after
        erratum: S-5
        printed:
          send: 02 6F 0A 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 30 04
          reply: 02 80 15 00 00 00 01 01 00 00 | D5 41 00 AA BB CC DD 05 06 07 08 09 10 11 12 13 14 15 16 90 00

  ultralight-c-compatible-write:
    name: "Ultralight C flow: the MIFARE compatible write changes one page"
    source: "6.7.3"
    reference: *no-sam
    tag: ultralight-c
    samples: *tag
    given: *ready
    risk: writes
    exchanges:
      write:
        send: *compatible-write
        reply: *done
        then: page 4 reads AA BB CC DD <pages_5_to_7>
        erratum: [S-5, S-21]
        printed:
          send: >-
            02 6F 1A 00 00 00 01 00 00 00 |
            FF 00 00 00 15 D4 40 01 A0 04 AA BB CC DD 00 00 00 00 00 00 00 00 00 00 00 00 00 00
          reply: 02 80 05 00 00 00 01 01 00 00 | D5 41 00 90 00
