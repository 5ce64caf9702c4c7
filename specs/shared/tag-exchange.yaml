# Direct Transmit on the serial readers, and the two chip commands that their datasheets describe.
# $section: where. $one_step, $silent_chip and $one_tag are errata.
format: 1
commands:
  direct-transmit:
    name: Direct Transmit
    about: Passes a command to the PN532, and returns its answer.
    source: $section
    erratum: $one_step
    request: FF 00 00 00 <Lc> <payload:Lc>
    reply: <payload:*>
    carries: payload
    risk: depends
    fields:
      payload: {sample: D4 02}
    trial: {reply: D5 03 <version:4> 90 00}
    statuses:
      success: {word: 90 00, meaning: done}
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: Direct Transmit fails with no command in it, send: FF 00 00 00 00, basis: assumed}
      time-out:
        word: 63 01
        meaning: the chip does not answer
        cause:
          bench: no host can silence the chip inside a reader
          given: the line between the reader and its chip is cut
          erratum: $silent_chip
      checksum-error:
        word: 63 27
        meaning: the checksum of the chip's answer is wrong
        cause:
          bench: no host can disturb the line inside a reader
          given: the line between the reader and its chip garbles answers
      parameter-error:
        word: 63 7F
        meaning: the chip refused the command
        cause: {name: Direct Transmit reports a poll for three targets as wrong, send: FF 00 00 00 04 D4 4A 03 00}

  in-data-exchange:
    name: InDataExchange
    about: Exchanges data with a tag that has been listed.
    source: $section
    request: D4 40 <Tg> <DataOut:0..262>
    reply: D5 41 <Status> <DataIn:0..262>
    risk: depends
    fields:
      Tg: {about: the target's number, sample: 01, bits: {6: more information follows}}
      Status: {errors: true, bits: {6: more information follows, 7: a NAD is present}}

  in-list-passive-target:
    name: InListPassiveTarget
    about: Polls for tags.
    source: $section
    erratum: $one_tag
    request: D4 4A <MaxTg> <BrTy> <InitiatorData:*>
    reply:
      - D5 4B <NbTg in 00>
      - when: {BrTy: 00}
        layout: D5 4B <NbTg> <Tg> <SENS_RES:2> <SEL_RES> <NFCIDLength> <NFCID1:NFCIDLength> <ATS:*>
      - when: {BrTy: 01-02}
        layout: D5 4B <NbTg> <Tg> <POL_RES_length> 01 <NFCID2t:8> <Pad:8> <SYST_CODE:0..2>
      - when: {BrTy: 03}
        layout: D5 4B <NbTg> <Tg> <ATQB:12> <ATTRIB_RES_length> <ATTRIB_RES:ATTRIB_RES_length>
      - when: {BrTy: 04}
        layout: D5 4B <NbTg> <Tg> <SENS_RES:2> <JEWELID:4>
    fields:
      MaxTg: {about: how many targets at most, range: 01-02, sample: 01, bounds: 01}
      BrTy:
        range: 00-04
        sample: 00
        names: {00: Type A, 01: FeliCa at 212 kbps, 02: FeliCa at 424 kbps, 03: Type B, 04: Jewel}
        outside: a refusal
        outside_basis: datasheet
      NbTg: {about: how many targets were found, range: 00-02}
    trial: {}

outcomes:
  chip-refusal: {reply: 63 7F, source: $section}

rules:
  poll-by-uid: {source: $section, text: A Type A poll with a UID finds only that tag}
  poll-type-b-afi: {source: $section, text: A Type B poll needs an AFI and may name a polling method}
  poll-felica-payload: {source: $section, text: A FeliCa poll carries the polling request at either rate}
