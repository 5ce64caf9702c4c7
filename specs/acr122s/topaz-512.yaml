# Firmware 1.03 carries these out itself: the chip has no such commands (S-10).
format: 1
commands:
  topaz-write-erase-8:
    name: Topaz Write-with-erase 8
    source: "6.5"
    firmware: 103+
    erratum: [S-9, S-10, S-14]
    request: FF 00 00 00 0D D4 40 01 54 <block> <data:8>
    reply: D5 09 <block> <data:8>
    risk: depends
    fields:
      block: {range: 00-3F, sample: 05, bounds: [01, 3F]} # Block 0 is the UID.
      data: {sample: 01 23 45 67 89 AB CD EF}
    trial: &writable {tag: topaz-512, given: the tag is listed, risk: writes}
    statuses:
      success: {word: 90 00, meaning: done}
      failed:
        word: 63 00
        meaning: the operation failed
        cause:
          name: Topaz Write-with-erase 8 fails on the locked UID
          tag: topaz-512
          given: the tag is listed
          send: Topaz Write-with-erase 8 with block=00
          risk: irreversible
          basis: assumed

  topaz-write-no-erase-8:
    name: Topaz Write-no-erase 8
    about: Only sets bits.
    source: "6.5"
    firmware: 103+
    erratum: [S-9, S-10, S-14]
    request: FF 00 00 00 0D D4 40 01 1B <block> <data:8>
    reply: D5 09 <block> <data:8>
    risk: irreversible
    fields:
      block: {range: 00-3F, sample: 05, bounds: [01, 3F]}
      data: {sample: 00*8}
    trial: {tag: topaz-512, given: the tag is listed, risk: irreversible}
    statuses:
      success: {word: 90 00, meaning: done}
      failed:
        word: 63 00
        meaning: the operation failed
        cause:
          name: Topaz Write-no-erase 8 fails on the locked UID
          tag: topaz-512
          given: the tag is listed
          send: Topaz Write-no-erase 8 with block=00
          risk: irreversible
          basis: assumed

  topaz-read-8:
    name: Topaz Read 8
    source: "6.5"
    firmware: 103+
    erratum: [S-9, S-10, S-11, S-14]
    request: FF 00 00 00 0D D4 40 01 02 <block> 00*8
    reply: D5 09 <block> <data:8>
    fields:
      block: {range: 00-3F, sample: 05}
    trial: {tag: topaz-512, given: the tag is listed}
    statuses:
      success: {word: 90 00, meaning: done}
      failed:
        word: 63 00
        meaning: the operation failed
        cause:
          name: Topaz Read 8 fails for a block that the tag lacks
          tag: topaz
          given: the tag is listed
          send: Topaz Read 8 with block=3F
          basis: assumed

  topaz-read-segment:
    name: Topaz Read Segment
    source: "6.5"
    firmware: 103+
    erratum: [S-11, S-12]
    request: FF 00 00 00 0D D4 40 01 10 <segment> 00*8
    reply: D5 41 <Status> <data:0..128>
    fields:
      segment: {range: 00/10/20/30, sample: 00}
      Status: {errors: true}
    trial: {tag: topaz-512, given: the tag is listed, reply: D5 41 00 <data:128> 90 00}
    statuses:
      success: {word: 90 00, meaning: done}
      failed:
        word: 63 00
        meaning: the operation failed
        cause:
          name: Topaz Read Segment fails for a segment that the tag lacks
          tag: topaz
          given: the tag is listed
          send: Topaz Read Segment with segment=30
          basis: assumed

  topaz-write-bytes:
    name: Topaz Write Multi-Data
    about: Writes bytes within segment 0.
    source: "6.5"
    firmware: 103+
    erratum: [S-10, S-13]
    request: FF 00 00 00 <Lc> D4 40 01 58 <address> <count> <data:count>
    reply: D5 41 <Status>
    risk: depends
    fields:
      Lc: {sample: 08}
      address: {about: block * 8 + byte, range: 00-7F, sample: 20, bounds: [08, 66]} # The ends of the user data.
      data: {sample: AA BB}
      Status: {errors: true}
    trial: *writable
    statuses:
      success: {word: 90 00, meaning: done}
      failed:
        word: 63 00
        meaning: the operation was not completed
        cause:
          name: Topaz Write Multi-Data is not completed on the locked UID
          tag: type-1
          given: the tag is listed
          send: Topaz Write Multi-Data with address=00
          risk: irreversible

  topaz-write-blocks:
    name: Topaz Write Multi-8 Data
    source: "6.5"
    firmware: 103+
    erratum: [S-9, S-10, S-13]
    request: FF 00 00 00 <Lc> D4 40 01 5A <block> <count> <data:count>
    reply: D5 09
    risk: depends
    fields:
      Lc: {sample: 0E}
      block: {range: 00-3F, sample: 04, bounds: [01, 3F]}
      data: {sample: 01 23 45 67 89 AB CD EF}
    trial: *writable
    statuses:
      success: {word: 90 00, meaning: done}
      failed:
        word: 63 00
        meaning: the operation was not completed
        cause:
          name: Topaz Write Multi-8 Data is not completed on the locked UID
          tag: topaz-512
          given: the tag is listed
          send: Topaz Write Multi-8 Data with block=00
          risk: irreversible

variants:
  topaz-reply-code:
    about: The reader answers a Topaz 512 command with D5 41 00 where the datasheet prints D5 09
    source: "6.5"
    erratum: S-9
    request: FF 00 00 00 ?? D4 40 01 54/1B/02/5A <rest:*>
    reply: D5 41 00 <answer:*>
    means: D5 09 <answer:*>

rules:
  topaz-writes-take-effect:
    source: "6.5"
    firmware: 103+
    text: What the 8-byte and multiple writes store can be read back
  topaz-no-erase-sets-bits: {source: "6.5", firmware: 103+, text: Write-no-erase only sets bits}
