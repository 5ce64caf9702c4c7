format: 1
frames:
  time-out-error: {name: TimeOut Error, kind: status-frame, source: flow, erratum: L-13, layout: 02 FC FC 03}

commands:
  leds-enable:
    name: LEDs Control Enable
    about: Takes the LEDs from the firmware, which has them at first, or gives them back.
    source: "5.3"
    erratum: L-17
    request: FF 00 43 <bLEDCtrl> 00
    fields:
      bLEDCtrl: {range: 00/FF, sample: FF, names: {00: the firmware drives the LEDs, FF: the host drives them}}
    trial: {reply: 90 00}
    statuses:
      success: &done {word: 90 00, meaning: done}
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: LEDs Control Enable fails with data, send: FF 00 43 00 01 00, basis: assumed}

  leds:
    name: LEDs Control
    about: Sets all four LEDs. Its bits are not in the order of LED and Buzzer Control.
    source: "5.4"
    erratum: [L-16, L-17, L-18]
    request: FF 00 41 <bLEDsState> 00
    fields:
      bLEDsState: {range: 00-0F, sample: 00, bits: {0: LED_0 on, 1: LED_1 on, 2: LED_2 on, 3: LED_3 on}}
    trial: {given: the host sends LEDs Control Enable, reply: 90 00}
    statuses:
      success: *done
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: LEDs Control fails with data, send: FF 00 41 00 01 00, basis: assumed}

  buzzer:
    name: Buzzer Control
    source: "5.5"
    erratum: L-19
    request: FF 00 42 00 03 <T1> <T2> <repetitions>
    fields:
      T1: {about: 'the time on, in units of 100 ms', sample: 01}
      T2: {about: 'the time off, in units of 100 ms', sample: 00}
      repetitions: {sample: 01}
    trial: {reply: 90 00}
    statuses:
      success: *done
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: Buzzer Control fails with two bytes of data, send: FF 00 42 00 02 00 00, basis: assumed}

  get-firmware-version:
    name: Get Firmware Version
    about: Each SAM socket has a controller of its own, which the frame's STX selects.
    source: "5.16"
    erratum: L-20
    request: FF 00 48 00 00
    reply: <version:14>
    fields:
      version: {about: with no status word after it, text: true}
    trial: {reply: 41 43 52 31 32 32 4C 30-39 30-39 30-39 53 41 4D 31}

rules:
  buzzer-starts-off: {source: "3.3", text: The buzzer is off at first}
  sockets-by-stx: {source: "5.0", text: 'STX 02, 12 and 22 select the three SAM sockets, each with its own state'}
  errors-by-stx: {source: flow, erratum: L-13, text: A status frame has the STX and ETX of the frame it answers}
  pseudo-apdus-on-socket-1:
    source: pseudo-apdus
    erratum: L-12
    text: Pseudo APDUs need STX 02, but for the firmware version and the change of speed
  leds-need-enabling: {source: "5.3", erratum: L-17, text: The firmware has the LEDs until the host takes them}
  four-leds: {source: "5.4", erratum: L-16, text: Bits 0 to 3 light LED_0 to LED_3}
  buzzer-timing: {source: "5.5", text: The buzzer is on for T1 and off for T2 in each repetition}
  speed-change-framing: {source: "5.15", erratum: L-11, text: The command has STX 32 and its response STX 02}
