# From 6.5 on every response has bStatus 01, which the reference gives while its SAM socket is empty (S-4).
format: 1
examples:
  topaz-write-erase:
    name: "Example 1: Write-with-erase of 8 bytes"
    source: "6.5"
    firmware: 103+
    reference: &no-sam {sam: none}
    tag: topaz-512
    given: the tag is listed
    risk: writes
    exchanges:
      write:
        send: 02 6F 12 00 00 00 00 01 00 00 00 | FF 00 00 00 0D D4 40 01 54 05 01 23 45 67 89 AB CD EF
        reply: 02 80 0D 00 00 00 00 01 01 00 00 | D5 09 05 01 23 45 67 89 AB CD EF 90 00
        erratum: S-9

  topaz-write-no-erase:
    name: "Example 2: Write-no-erase of 8 bytes"
    source: "6.5"
    firmware: 103+
    reference: *no-sam
    tag: topaz-512
    given: the tag is listed
    risk: irreversible
    exchanges:
      write:
        send: 02 6F 12 00 00 00 00 01 00 00 00 | FF 00 00 00 0D D4 40 01 1B 05 FF FF FF FF FF FF FF FF
        reply: 02 80 0D 00 00 00 00 01 01 00 00 | D5 09 05 FF FF FF FF FF FF FF FF 90 00
        erratum: S-9

  topaz-read-8:
    name: "Example 3: read 8 bytes"
    source: "6.5"
    firmware: 103+
    reference: *no-sam
    tag: topaz-512
    samples: {block5: 01 23 45 67 89 AB CD EF}
    given: the tag is listed
    exchanges:
      read:
        send: 02 6F 12 00 00 00 00 01 00 00 00 | FF 00 00 00 0D D4 40 01 02 05 00 00 00 00 00 00 00 00
        reply: 02 80 0D 00 00 00 00 01 01 00 00 | D5 09 05 <data=01 23 45 67 89 AB CD EF> 90 00
        erratum: [S-9, S-11]
        printed:
          send: FF 00 00 00 0D D4 40 01 02 05 00 00 00 00 00 00 00 in the text; the frame is right

  topaz-read-segment:
    name: "Example 4: read a segment"
    source: "6.5"
    firmware: 103+
    reference: *no-sam
    tag: topaz-512
    given: the tag is listed
    exchanges:
      read:
        send: 02 6F 12 00 00 00 00 01 00 00 00 | FF 00 00 00 0D D4 40 01 10 00 00 00 00 00 00 00 00 00
        reply: 02 80 85 00 00 00 00 01 01 00 00 | D5 41 00 <uid:4> <data:124> 90 00
        derived: The 128 bytes are elided. They start with the UID, by Appendix B.
        erratum: [S-11, S-12]
        printed:
          send: 02 6F 12 00 00 00 00 01 00 00 00 | FF 00 00 00 0D D4 40 01 10 00 00 00 00 00 00 00 00
          reply: 02 80 0D 00 00 00 00 01 01 00 00 | D5 41 00 ... 90 00

  topaz-write-bytes:
    name: "Example 5: write many bytes"
    source: "6.5"
    firmware: 103+
    reference: *no-sam
    tag: type-1
    given: the tag is listed
    risk: writes
    exchanges:
      write:
        send: >-
          02 6F 3B 00 00 00 00 01 00 00 00 | FF 00 00 00 36 D4 40 01 58 20 30
          00 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 17 18 19 20 21 22 23
          24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47
        reply: 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00
        erratum: S-13

  topaz-write-blocks:
    name: "Example 6: write many blocks"
    source: "6.5"
    firmware: 103+
    reference: *no-sam
    tag: topaz-512
    given: the tag is listed
    risk: writes
    exchanges:
      write:
        send: >-
          02 6F 3B 00 00 00 00 01 00 00 00 | FF 00 00 00 36 D4 40 01 5A 04 30
          00 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15 16 17 18 19 20 21 22 23
          24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47
        reply: 02 80 04 00 00 00 00 01 01 00 00 | D5 09 90 00
        erratum: [S-9, S-13]

  type-1-read:
    name: "Type 1 flow: poll, read and deselect"
    source: "6.9"
    reference: *no-sam
    tag: topaz
    samples: {uid: B5 3E 21 00, block1: 18 00 00 00 00 00 00 00}
    exchanges:
      retries:
        send: 02 6F 0B 00 00 00 00 01 00 00 00 | FF 00 00 00 06 D4 32 05 00 00 01
        reply: 02 80 04 00 00 00 00 01 01 00 00 | D5 33 90 00
      poll:
        send: 02 6F 09 00 00 00 00 01 00 00 00 | FF 00 00 00 04 D4 4A 01 04
        reply: 02 80 0C 00 00 00 00 01 01 00 00 | D5 4B 01 01 0C 00 <uid=B5 3E 21 00> 90 00
      read:
        send: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 40 01 01 08
        reply: 02 80 06 00 00 00 00 01 01 00 00 | D5 41 00 <byte=18> 90 00
      read-all:
        send: 02 6F 09 00 00 00 00 01 00 00 00 | FF 00 00 00 04 D4 40 01 00
        reply: 02 80 7F 00 00 00 00 01 01 00 00 | D5 41 00 11 <hr1=48> <uid> <uid_rest:4> <byte> <data:111> 90 00
        derived: The 120 bytes of memory are elided. They hold the UID and the byte just read.
        erratum: S-23
      deselect:
        send: 02 6F 08 00 00 00 00 01 00 00 00 | FF 00 00 00 03 D4 44 01
        reply: 02 80 05 00 00 00 00 01 01 00 00 | D5 45 00 90 00

  type-1-update:
    name: "Type 1 flow: update one byte"
    source: "6.9"
    reference: *no-sam
    tag: type-1
    given: the tag is listed
    risk: writes
    exchanges:
      update:
        send: 02 6F 0B 00 00 00 00 01 00 00 00 | FF 00 00 00 06 D4 40 01 53 08 FF
        reply: 02 80 06 00 00 00 00 01 01 00 00 | D5 41 00 FF 90 00
        erratum: S-22
        printed: {reply: 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 FF 90 00}
        then: [the host sends D4 40 01 01 08, the reply is D5 41 00 FF]

  type-1-update-several:
    name: "Type 1 flow: update several bytes"
    source: "6.9"
    firmware: 103+
    reference: *no-sam
    tag: type-1
    given: the tag is listed
    risk: writes
    exchanges:
      update:
        send: 02 6F 0D 00 00 00 00 01 00 00 00 | FF 00 00 00 08 D4 40 01 58 08 02 AA BB
        reply: 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00
        erratum: [S-10, S-22]
        printed: {reply: 02 80 06 00 00 00 00 01 01 00 00 | D5 41 00 90 00}
