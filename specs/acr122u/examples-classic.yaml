# Each chip command is two exchanges: Direct Transmit, and the Get Response that fetches its answer.
format: 1
examples:
  classic-read:
    name: "MIFARE Classic: poll, authenticate, read and halt"
    source: classic
    tag: classic-4k
    samples: &card {uid: F6 8E 2A 99, block4: 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16}
    given: key A of block 4 is known
    exchanges:
      poll: {send: FF 00 00 00 04 D4 4A 01 00, reply: 61 <length in 0E/11 = 0E>}
      poll-answer:
        send: FF C0 00 00 <length=0E>
        reply: D5 4B 01 01 00 <sens_res_low in 02/42 = 02> 18 <n=04> <uid:n=F6 8E 2A 99> 90 00
        erratum: U-20
      key-a:
        send: FF 00 00 00 0F D4 40 01 60 04 <key=FF FF FF FF FF FF> <uid[-4:]=F6 8E 2A 99>
        reply: 61 05
      key-a-answer: &done {send: FF C0 00 00 05, reply: D5 41 00 90 00}
      read: {send: FF 00 00 00 05 D4 40 01 30 04, reply: 61 15}
      read-answer:
        send: FF C0 00 00 15
        reply: D5 41 00 <data=01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16> 90 00
        erratum: U-16
      halt: {send: FF 00 00 00 03 D4 44 01, reply: 61 05}
      halt-answer: {send: FF C0 00 00 05, reply: D5 45 00 90 00}

  no-tag:
    name: "MIFARE Classic and Ultralight: no tag is found"
    source: classic
    tag: none
    exchanges:
      poll: {send: FF 00 00 00 04 D4 4A 01 00, reply: 61 05}
      poll-answer: {send: FF C0 00 00 05, reply: D5 4B 00 90 00}

  classic-key-b:
    name: "MIFARE Classic: authenticate with key B"
    source: classic
    tag: classic
    samples: *card
    given: [key B of block 4 is known, the tag is listed]
    exchanges:
      key-b:
        send: FF 00 00 00 0F D4 40 01 61 04 <key=FF FF FF FF FF FF> <uid[-4:]=F6 8E 2A 99>
        reply: 61 05
        derived: &as-the-step No reply is printed. This is the one of the step beside it.
        erratum: U-7
      key-b-answer: &derived-done
        {send: FF C0 00 00 05, reply: D5 41 00 90 00, derived: *as-the-step, erratum: U-7}

  classic-update:
    name: "MIFARE Classic: update block 4"
    source: classic
    tag: classic
    given: block 4 is authenticated with key A
    risk: writes
    exchanges:
      update:
        send: FF 00 00 00 15 D4 40 01 A0 04 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10
        reply: 61 05
      update-answer:
        send: FF C0 00 00 05
        reply: D5 41 00 90 00
        then: block 4 reads 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10

  value-blocks:
    name: Store a value, increment it and copy it
    source: value-blocks
    tag: classic
    given: block 5 is authenticated with key A
    risk: writes
    exchanges:
      store:
        send: FF 00 00 00 15 D4 40 01 A0 05 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
        reply: 61 05
      store-answer: *done
      increment: {send: FF 00 00 00 09 D4 40 01 C1 05 01 00 00 00, reply: 61 05}
      increment-answer: *done
      transfer: {send: FF 00 00 00 05 D4 40 01 B0 05, reply: 61 05}
      transfer-answer: *done
      read: {send: FF 00 00 00 05 D4 40 01 30 05, reply: 61 15}
      read-answer: &value-101
        send: FF C0 00 00 15
        reply: D5 41 00 65 00 00 00 9A FF FF FF 65 00 00 00 05 FA 05 FA 90 00
      restore: {send: FF 00 00 00 05 D4 40 01 C2 05, reply: 61 05}
      restore-answer: *done
      transfer-to-6: {send: FF 00 00 00 05 D4 40 01 B0 06, reply: 61 05}
      transfer-to-6-answer: *done
      read-copy: {send: FF 00 00 00 05 D4 40 01 30 06, reply: 61 15}
      read-copy-answer: *value-101

  value-decrement:
    name: Decrement a value, and cancel that by a restore
    source: value-blocks
    tag: classic
    given:
      - block 5 is authenticated with key A
      - block 5 is written with 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
    risk: writes
    exchanges:
      decrement: {send: FF 00 00 00 09 D4 40 01 C0 05 01 00 00 00, reply: 61 05, derived: *as-the-step, erratum: U-7}
      decrement-answer: *derived-done
      restore: {send: FF 00 00 00 05 D4 40 01 C2 05, reply: 61 05, derived: *as-the-step, erratum: U-7}
      restore-answer:
        send: FF C0 00 00 05
        reply: D5 41 00 90 00
        derived: *as-the-step
        erratum: [U-7, U-17]
        then:
          - the host sends D4 40 01 B0 05
          - the reply is D5 41 00
          - block 5 reads 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
