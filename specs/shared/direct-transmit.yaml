# Direct Transmit where it has five status words. $section: where. $erratum and $silent_chip are errata.
# Success is $success, after $answer, and means $meaning. $version is the reply to the sample command.
format: 1
commands:
  direct-transmit:
    name: Direct Transmit
    about: Passes a command to the PN532, and returns $returns.
    source: $section
    erratum: $erratum
    request: FF 00 00 00 <Lc> <payload:Lc>
    reply: $answer
    carries: payload
    risk: depends
    fields:
      payload: {sample: D4 02}
    trial: {reply: $version}
    statuses:
      success: {word: $success, meaning: $meaning}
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

outcomes:
  chip-refusal: {reply: 63 7F, source: $section}
