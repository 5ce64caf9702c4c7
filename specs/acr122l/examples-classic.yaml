# The replies here have bStatus 01, which the reference gives while its first socket is empty (L-15).
format: 1
examples:
  classic-read:
    name: "Example 1: poll for a MIFARE Classic, authenticate, read and halt"
    source: "5.1"
    reference: &no-sam {sam: none}
    tag: classic-4k
    samples: &card {uid: F6 8E 2A 99, block4: 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16}
    given: key A of block 4 is known
    exchanges:
      poll:
        send: 02 6F 09 00 00 00 00 01 00 00 00 | FF 00 00 00 04 D4 4A 01 00
        reply: >-
          02 80 0E 00 00 00 00 01 01 00 00 |
          D5 4B 01 01 00 <sens_res_low in 02/42 = 02> 18 <n=04> <uid:n=F6 8E 2A 99> 90 00
      key-a:
        send: >-
          02 6F 14 00 00 00 00 01 00 00 00 |
          FF 00 00 00 0F D4 40 01 60 04 <key=FF FF FF FF FF FF> <uid[-4:]=F6 8E 2A 99>
        reply: &done 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00
        erratum: L-3
        printed:
          send: 02 6F 14 00 00 00 00 00 01 00 00 00 | FF 00 00 00 0F D4 40 01 60 04 FF FF FF FF FF FF F6 8E 2A 99
      read:
        send: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 30 04
        reply: >-
          02 80 15 00 00 00 00 01 01 00 00 |
          D5 41 00 <data=01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16> 90 00
        erratum: L-4
        printed:
          reply: 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 90 00
      halt:
        send: 02 6F 08 00 00 00 00 01 00 00 00 | FF 00 00 00 03 D4 44 01
        reply: 02 80 05 00 00 00 00 01 01 00 00 | D5 45 00 90 00

  classic-key-b:
    name: "Example 1: authenticate with key B"
    source: "5.1"
    reference: *no-sam
    tag: classic
    samples: *card
    given: [key B of block 4 is known, the tag is listed]
    exchanges:
      key-b:
        send: >-
          02 6F 14 00 00 00 00 01 00 00 00 |
          FF 00 00 00 0F D4 40 01 61 04 <key=FF FF FF FF FF FF> <uid[-4:]=F6 8E 2A 99>
        reply: *done
        derived: &as-the-step No reply is printed. This is the one of the step beside it.
        erratum: L-3
        printed:
          send: 02 6F 14 00 00 00 00 00 01 00 00 00 | FF 00 00 00 0F D4 40 01 61 04 FF FF FF FF FF FF F6 8E 2A 99

  classic-update:
    name: "Example 1: update block 4"
    source: "5.1"
    reference: *no-sam
    tag: classic
    given: block 4 is authenticated with key A
    risk: writes
    exchanges:
      update:
        send: >-
          02 6F 1A 00 00 00 00 01 00 00 00 |
          FF 00 00 00 15 D4 40 01 A0 04 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10
        reply: *done
        erratum: L-1
        printed: &as-a-command {reply: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D5 41 00 90 00}
        then: block 4 reads 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10

  value-blocks:
    name: "Example 2: store a value, increment it and copy it"
    source: "5.1"
    reference: *no-sam
    tag: classic
    given: block 5 is authenticated with key A
    risk: writes
    exchanges:
      store:
        send: >-
          02 6F 1A 00 00 00 00 01 00 00 00 |
          FF 00 00 00 15 D4 40 01 A0 05 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
        reply: *done
        erratum: &misframed [L-1, L-2]
        printed: *as-a-command
      increment:
        send: 02 6F 0E 00 00 00 00 01 00 00 00 | FF 00 00 00 09 D4 40 01 C1 05 01 00 00 00
        reply: *done
        erratum: *misframed
        printed: *as-a-command
      transfer:
        send: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 B0 05
        reply: *done
        erratum: *misframed
        printed: *as-a-command
      read:
        send: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 30 05
        reply: &value-101 >-
          02 80 15 00 00 00 00 01 01 00 00 | D5 41 00 65 00 00 00 9A FF FF FF 65 00 00 00 05 FA 05 FA 90 00
        erratum: *misframed
        printed:
          reply: >-
            02 6F 1A 00 00 00 00 01 00 00 00 |
            FF 00 00 00 05 D5 41 00 65 00 00 00 9A FF FF FF 65 00 00 00 05 FA 05 FA 90 00
      restore:
        send: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 C2 05
        reply: *done
        erratum: *misframed
        printed: *as-a-command
      transfer-to-6:
        send: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 B0 06
        reply: *done
        erratum: *misframed
        printed: *as-a-command
      read-copy:
        send: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 30 06
        reply: *value-101
        erratum: *misframed
        printed:
          reply: >-
            02 6F 1A 00 00 00 00 01 00 00 00 |
            FF 00 00 00 15 D5 41 00 65 00 00 00 9A FF FF FF 65 00 00 00 05 FA 05 FA 90 00

  value-decrement:
    name: "Example 2: decrement a value, and cancel that by a restore"
    source: "5.1"
    reference: *no-sam
    tag: classic
    given:
      - block 5 is authenticated with key A
      - block 5 is written with 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
    risk: writes
    exchanges:
      decrement:
        send: 02 6F 0E 00 00 00 00 01 00 00 00 | FF 00 00 00 09 D4 40 01 C0 05 01 00 00 00
        reply: *done
        derived: *as-the-step
      restore:
        send: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 C2 05
        reply: *done
        derived: *as-the-step
        then:
          - the host sends D4 40 01 B0 05
          - the reply is D5 41 00
          - block 5 reads 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
