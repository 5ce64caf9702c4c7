# $section: where the command is described. $erratum: the row about its reply and its timing.
# $examples: where its examples stand. $dark: the row about the LED that does not blink.
# $red and $green: what the datasheet calls the LEDs of bits 0 and 1.
format: 1
commands:
  led-buzzer:
    name: LED and Buzzer Control
    source: $section
    erratum: $erratum
    request: FF 00 40 <led_control> 04 <T1> <T2> <repetitions> <buzzer_link>
    fields:
      led_control:
        sample: 00
        bits:
          0: $red ends on
          1: $green ends on
          2: set $red
          3: set $green
          4: $red starts its blink on
          5: $green starts its blink on
          6: blink $red
          7: blink $green
      T1: {about: 'the first half of a blink, in units of 100 ms', sample: 00}
      T2: {about: 'the second half of a blink, in units of 100 ms', sample: 00}
      repetitions: {sample: 00}
      buzzer_link:
        range: 00-03
        sample: 00
        names: {00: silent, 01: sounds during T1, 02: sounds during T2, 03: sounds during T1 and T2}
    trial: {}
    statuses:
      success: {word: 90 00-03, meaning: 'done; bit 0 is $red and bit 1 $green'}
      failed:
        word: 63 00
        meaning: the operation failed
        cause:
          name: LED and Buzzer Control fails with three bytes of data
          send: FF 00 40 00 03 00 00 00
          basis: assumed

rules:
  led-masks: {source: $section, text: An LED changes only when its state mask is set}
  led-state-reported: {source: $section, text: SW2 reports the state of the two LEDs}
  led-state-after-blinking: {source: $section, text: The final LED state is applied after the blinking}
  led-blink-needs-repetitions:
    source: $section
    text: An LED blinks only with its blinking mask set and at least one repetition
  led-blink-timing:
    source: $section
    text: A blink starts in its initial state for T1 and has the other for T2, in units of 100 ms
  led-dark-beside-blinking:
    source: $examples
    erratum: $dark
    text: While one LED blinks the other is dark, and afterwards both are as before
  buzzer-link:
    source: $section
    text: The buzzer sounds in the halves that its link names, and only with at least one repetition
