# Commands that the ACR122T datasheet lacks. No report shows how either fails. The values of the time-out are
# those of the ACR122U Application Programming Interface V2.04, which is not transcribed otherwise.
format: 1
commands:
  set-time-out:
    name: Set Time-out
    about: Sets how long the reader waits for its chip. The setting cannot be read back.
    source: settings
    request: FF 00 41 <time_out> 00
    risk: hardware # With no limit, one endless poll blocks the reader.
    fields:
      time_out: {sample: FF, names: {00/FF: no limit, 01-FE: in units of 5 s}}
    statuses:
      success: {word: 90 00, meaning: done}

  set-detection-beep:
    name: Set Detection Beep
    about: Sets whether the reader beeps when it finds a card. The setting cannot be read back.
    source: settings
    request: FF 00 52 <beep> 00
    fields:
      beep: {range: 00/FF, sample: FF, names: {00: silent, FF: beep}}
    statuses:
      success: {word: 90 00/FF, meaning: done; SW2 is the setting}

outcomes:
  chip-refusal: {reply: empty, source: chip, basis: observed}

rules:
  own-name: {source: identity, text: The reader calls itself ACR122U and has a version from 200 to 299}
  detection-beep: {source: settings, text: The reader beeps when it finds a card unless that is switched off}
  time-out: {source: settings, text: The reader gives up on its chip when the time-out has passed}
