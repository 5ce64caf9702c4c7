format: 1
variants:
  system-code-unasked:
    about: The answer to a FeliCa poll has a system code that was not asked for, as the example prints it
    source: felica
    erratum: U-4
    request: D4 4A 01 01/02 00 FF FF 00 00
    reply: D5 4B 01 01 14 01 <identity:16> <system_code:2>
    means: D5 4B 01 01 12 01 <identity:16>

examples:
  felica-flow:
    name: "FeliCa: poll, read and deselect"
    source: felica
    tag: felica
    samples: &tag
      uid: 01 01 05 01 86 04 02 02
      pmm: 03 00 4B 02 4F 49 8A 8A
      system: 80 08
      block0: 00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA
    given: the FeliCa tag has service 0109
    exchanges:
      poll:
        send: FF 00 00 00 09 D4 4A 01 01 00 FF FF 00 00
        reply: &announced 61 <length in 18/1A = 18>
        erratum: U-4
        printed: {reply: 61 1A}
      poll-answer:
        send: FF C0 00 00 <length=18>
        reply: &found >-
          D5 4B 01 01 <size in 12/14 = 12> 01 <uid=01 01 05 01 86 04 02 02> <pmm=03 00 4B 02 4F 49 8A 8A>
          <unasked_system_code:0..2=> 90 00
        erratum: [U-1, U-4]
        printed:
          send: FF C0 00 00 0C
          reply: D5 4B 01 01 14 01 01 01 05 01 86 04 02 02 03 00 4B 02 4F 49 8A 8A 80 08 90 00
      read: &read
        send: FF 00 00 00 13 D4 40 01 10 06 <uid=01 01 05 01 86 04 02 02> 01 09 01 01 80 00
        reply: 61 22
      read-answer:
        send: FF C0 00 00 22
        reply: &block >-
          D5 41 00 1D 07 <uid=01 01 05 01 86 04 02 02> 00 00 01
          <data=00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA> 90 00
        erratum: U-5
        printed:
          reply: >-
            D5 41 00 1D 07 01 01 05 01 86 04 02 02 00 00 0 1 00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 90 00
      deselect: {send: FF 00 00 00 03 D4 44 01, reply: 61 05}
      deselect-answer:
        send: FF C0 00 00 05
        reply: D5 45 00 90 00
        erratum: U-2
        printed: {reply: D5 41 00 90 00}

  felica-424:
    name: "FeliCa: poll at 424 kbps"
    source: felica
    tag: felica
    samples: *tag
    exchanges:
      poll:
        send: FF 00 00 00 09 D4 4A 01 02 00 FF FF 00 00
        reply: *announced
        derived: &as-at-212 Only the command is printed. The rest is as for the poll at 212 kbps.
        erratum: [U-4, U-7]
      poll-answer: {send: FF C0 00 00 <length=18>, reply: *found, derived: *as-at-212, erratum: [U-4, U-7]}

  felica-poll:
    name: "FeliCa example 1: poll, and ask for the system code"
    source: appendix-2
    tag: felica
    samples: *tag
    exchanges:
      poll: {send: FF 00 00 00 09 D4 4A 01 01 00 FF FF 01 00, reply: 61 1A}
      poll-answer:
        send: FF C0 00 00 1A
        reply: >-
          D5 4B 01 01 14 01 <uid=01 01 05 01 86 04 02 02> <pmm=03 00 4B 02 4F 49 8A 8A> <system_code=80 08> 90 00

  felica-no-tag:
    name: "FeliCa example 1: no tag is found"
    source: appendix-2
    tag: none
    exchanges:
      poll:
        send: FF 00 00 00 09 D4 4A 01 01 00 FF FF 01 00
        reply: 61 05
        then: [the host sends FF C0 00 00 05, the reply is D5 4B 00 90 00]

  felica-write:
    name: "FeliCa example 2: write 16 bytes"
    source: appendix-2
    tag: felica
    samples: {uid: 01 01 05 01 86 04 02 02}
    given: &ready [the FeliCa tag has service 0109, the tag is listed]
    risk: writes
    exchanges:
      write:
        send: >-
          FF 00 00 00 23 D4 40 01 20 08 <uid=01 01 05 01 86 04 02 02> 01 09 01 01 80 00
          00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA
        reply: 61 11
      write-answer:
        send: FF C0 00 00 11
        reply: D5 41 00 0C 09 <uid=01 01 05 01 86 04 02 02> 00 00 90 00
        erratum: U-22
        then:
          - the host sends D4 40 01 10 06 <uid:8> 01 09 01 01 80 00
          - the reply is D5 41 00 1D 07 <uid:8> 00 00 01 00 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA 55 AA

  felica-read:
    name: "FeliCa example 3: read 16 bytes"
    source: appendix-2
    tag: felica
    samples: *tag
    given: *ready
    exchanges:
      read: *read
      read-answer: {send: FF C0 00 00 22, reply: *block, erratum: U-22}
