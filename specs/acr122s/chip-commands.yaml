# The two chip commands that section 6.1 describes.
format: 1
commands:
  in-data-exchange:
    name: InDataExchange
    about: Exchanges data with a tag that has been listed.
    source: "6.1"
    request: D4 40 <Tg> <DataOut:0..262>
    reply: D5 41 <Status> <DataIn:0..262>
    risk: depends
    fields:
      Tg: {about: the target's number, sample: 01, bits: {6: more information follows}}
      Status: {errors: true, bits: {6: more information follows, 7: a NAD is present}}

  in-list-passive-target:
    name: InListPassiveTarget
    about: Polls for tags.
    source: "6.1"
    erratum: S-26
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

rules:
  poll-by-uid: {source: "6.1", text: A Type A poll with a UID finds only that tag}
  poll-type-b-afi: {source: "6.1", text: A Type B poll needs an AFI and may name a polling method}
  poll-felica-payload: {source: "6.1", text: A FeliCa poll carries the polling request at either rate}
