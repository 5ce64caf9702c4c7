format: 1
commands:
  rf-configuration:
    name: RFConfiguration
    about: Switches the field, or sets time-outs, retries or analog settings.
    source: "7.3.1"
    erratum: [P-17, P-36, P-40]
    request: D4 32 <CfgItem> <ConfigurationData:1..11>
    reply: D5 33
    risk: depends
    fields:
      CfgItem:
        range: 01-02/04-05/0A-0D
        sample: 01
        bounds: []
        names:
          01: RF field
          02: timings
          04: MaxRtyCOM
          05: MaxRetries
          0A: analog settings for Type A at 106 kbps
          0B: analog settings for 212 and 424 kbps
          0C: analog settings for Type B
          0D: analog settings for ISO/IEC 14443-4 above 106 kbps
      ConfigurationData: {sample: 00}
    trial: {in_reader: true, reply: D5 33}
    refusals:
      atr-timeout: {name: fATR_RES_Timeout is above 10, send: D4 32 02 00 11 0A, in_reader: true}
      retry-timeout: {name: fRetryTimeout is above 10, send: D4 32 02 00 0B 11, in_reader: true}
      item-00: {name: there is no item 00, send: D4 32 00 00, in_reader: true}
      item-03: {name: there is no item 03, send: D4 32 03 00, in_reader: true}
      item-06: {name: there is no item 06, send: D4 32 06 00, in_reader: true}
      item-07: {name: there is no item 07, send: D4 32 07 00, in_reader: true}
      item-08: {name: there is no item 08, send: D4 32 08 00, in_reader: true}
      item-09: {name: there is no item 09, send: D4 32 09 00, in_reader: true}
      item-0E: {name: there is no item 0E, send: D4 32 0E 00, in_reader: true}
      missing-item: {name: CfgItem is missing, send: D4 32, in_reader: true}
      length-01-short: {name: item 01 has no data, send: D4 32 01, in_reader: true}
      length-01-long: {name: item 01 has two bytes, send: D4 32 01 00 00, in_reader: true}
      length-02: {name: item 02 has two bytes, send: D4 32 02 00 0B, in_reader: true}
      length-04: {name: item 04 has two bytes, send: D4 32 04 00 00, in_reader: true}
      length-05: {name: item 05 has four bytes, send: D4 32 05 02 01 02 00, in_reader: true}
      length-0A: {name: item 0A has ten bytes, send: D4 32 0A 59 F4 3F 11 4D 85 61 6F 26 62, risk: hardware}
      length-0B: {name: item 0B has seven bytes, send: D4 32 0B 69 FF 3F 11 41 85 61, risk: hardware}
      length-0C: {name: item 0C has four bytes, send: D4 32 0C FF 17 85 00, risk: hardware}
      length-0D: {name: item 0D has eight bytes, send: D4 32 0D 85 15 8A 85 08 B2 85 01, risk: hardware}

  rf-regulation-test:
    name: RFRegulationTest
    about: Transmits random data until the next command. It never answers.
    source: "7.3.2"
    erratum: [P-17, P-41]
    request: D4 58 <TxMode>
    risk: hardware
    fields:
      TxMode:
        sample: 00
        names: {00: MIFARE at 106 kbps, 12: FeliCa at 212 kbps, 22: FeliCa at 424 kbps}
