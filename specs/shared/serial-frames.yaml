# The frames of the serial readers. $format, $flow, $power_on, $power_off and $transfer are sections;
# $status and $checks are the errata on bStatus and on the status frames.
format: 1
frames:
  command:
    name: Command
    source: $format
    layout: 02/12/22/32 62/63/6F <dwLength:4> <header:5> <data:dwLength> <checksum> 03/13/23/33
  response:
    name: Response
    source: $format
    layout: 02/12/22 80/81 <dwLength:4> <header:5> <data:dwLength> <checksum> 03/13/23
  data-block:
    name: DataBlock
    source: $transfer
    erratum: $status
    layout: 02/12/22 80 <dwLength:4> <bSlot> <bSeq> 00/01 00 <bChainParameter> <data:dwLength> <checksum> 03/13/23
  slot-status:
    name: SlotStatus
    source: $power_off
    erratum: $status
    layout: 02/12/22 81 00 00 00 00 <bSlot> <bSeq> 00/01 00 <bClockStatus> <checksum> 03/13/23
  nak: {name: NAK, source: $flow, layout: 02 00*11 03}
  accepted: {name: Positive Status, kind: status-frame, source: $flow, layout: 02 00 00 03}
  checksum-error: {name: Checksum Error, kind: status-frame, source: $flow, erratum: $checks, layout: 02 FF FF 03}
  length-error: {name: Length Error, kind: status-frame, source: $flow, erratum: $checks, layout: 02 FE FE 03}
  etx-error: {name: ETX Error, kind: status-frame, source: $flow, erratum: $checks, layout: 02 FD FD 03}

commands:
  icc-power-on:
    name: IccPowerOn
    about: Activates the SAM interface, and returns the SAM's ATR.
    source: $power_on
    layer: frame
    risk: depends
    request: 62 00 00 00 00 <bSlot> <bSeq> <bPowerSelect> <abRFU:2>
    reply: 80 <dwLength:4> <bSlot> <bSeq> <bStatus> <bError> <bChainParameter> <ATR:dwLength>
    fields:
      bSlot: &slot {range: 00-FF, sample: 00}
      bSeq: &sequence {range: 00-FF, sample: 01}
      bPowerSelect:
        range: 00-03
        sample: 00
        bounds: [] # A fixed voltage can damage a SAM, so a written feature tries these behind the safety gate.
        names: {00: automatic, 01: 5 V, 02: 3 V, 03: 1.8 V}
      abRFU: {sample: 00 00}
    trial: {}
  icc-power-off:
    name: IccPowerOff
    about: Deactivates the SAM interface.
    source: $power_off
    layer: frame
    request: 63 00 00 00 00 <bSlot> <bSeq> <abRFU:3>
    reply: 81 00 00 00 00 <bSlot> <bSeq> <bStatus> <bError> <bClockStatus>
    fields:
      bSlot: *slot
      bSeq: *sequence
      abRFU: {sample: 00 00 00}
    trial: {}
  xfr-block:
    name: XfrBlock
    about: Carries an APDU to the SAM, or a pseudo-APDU to the reader.
    source: $transfer
    layer: frame
    risk: depends
    request: 6F <dwLength:4> <bSlot> <bSeq> <bBWI> <wLevelParameter:2> <APDU:dwLength>
    reply: 80 <dwLength:4> <bSlot> <bSeq> <bStatus> <bError> <bChainParameter> <abData:dwLength>
    fields:
      bSlot: *slot
      bSeq: *sequence
      bBWI: {about: extends the block waiting time, range: 00-FF, sample: 00}
      wLevelParameter: {sample: 00 00}
      APDU: {sample: FF 00 48 00 00}
    trial: {}

rules:
  nak-repeats-response: {source: $flow, text: A NAK gets the last response again and no status frame}
  refused-frame-not-carried-out: {source: $flow, text: A frame that gets a negative status frame has no effect}
  longest-frame: {source: $flow, text: dwLength may be as large as 0105h and no larger}
  busy-takes-no-frames: {source: $flow, text: The reader takes no frame while it carries out a command}
  power-on-first: {source: $format, text: The SAM interface must be active for any APDU to be carried out}
  sam-voltages: {source: $power_on, text: IccPowerOn takes each of the voltages}
