# $section: where the command is described. $erratum: the row about its length and its reply.
format: 1
commands:
  change-speed:
    name: Change Communication Speed
    about: Sets the baud rate. The reply still comes at the old one.
    source: $section
    erratum: $erratum
    request: FF 00 44 <rate> 00
    fields:
      rate: {range: 00-01, sample: 00, names: {00: 9600 bps, 01: 115200 bps}}
    trial: {given: a link whose baud rate can be changed}
    statuses:
      success: {word: 90 00-01, meaning: done; SW2 is the rate now in force}
      failed:
        word: 63 00
        meaning: the operation failed
        cause:
          name: Change Communication Speed fails for a rate that is not listed
          send: FF 00 44 02 00
          risk: hardware
          basis: assumed

rules:
  speed-change: {source: $section, text: After a change of speed the exchanges go on at the new rate}
