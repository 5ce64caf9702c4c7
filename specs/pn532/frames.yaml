format: 1
frames:
  normal:
    name: Normal
    source: "6.2.1.1"
    erratum: P-2
    layout: 00 00 FF <LEN> <LCS> <TFI in D4/D5> <data:LEN-1> <DCS> 00
  extended:
    name: Extended
    source: "6.2.1.2"
    erratum: P-2
    layout: 00 00 FF FF FF <LENM in 00-01> <LENL> <LCS> <TFI in D4/D5> <data:1..264> <DCS> 00
  ack: {name: ACK, source: "6.2.1.3", erratum: P-1, layout: 00 00 FF 00 FF 00}
  nack: {name: NACK, source: "6.2.1.4", erratum: P-1, layout: 00 00 FF FF 00 00}
  error: {name: Error, source: "6.2.1.5", erratum: P-1, layout: 00 00 FF 01 FF 7F 81 00}

outcomes:
  chip-refusal: {reply: 7F, source: "6.2.1.5"}
