# The seven LED examples, which all the datasheets print alike. $section: where they stand.
# $red and $green: what the datasheet calls the LEDs of bits 0 and 1.
format: 1
examples:
  led-1:
    name: "LED example 1: read the state"
    source: $section
    given: the LED state is 00
    exchanges:
      read: {send: FF 00 40 00 04 00 00 00 00, reply: 90 00}
  led-2:
    name: "LED example 2: turn both on, then off"
    source: $section
    given: the LED state is 00
    exchanges:
      both-on: {send: FF 00 40 0F 04 00 00 00 00, reply: 90 03}
      both-off:
        send: FF 00 40 0C 04 00 00 00 00
        reply: 90 00
        derived: No reply is printed. This one follows from the status table.
  led-3:
    name: "LED example 3: turn $red off and leave $green"
    source: $section
    given: the LED state is 03
    exchanges:
      red-off: {send: FF 00 40 04 04 00 00 00 00, reply: 90 02}
  led-4:
    name: "LED example 4: $red for two seconds, then as before"
    source: $section
    given: the LED state is 02
    exchanges:
      pulse: {send: FF 00 40 50 04 14 00 01 01, reply: 90 02}
  led-5:
    name: "LED example 5: $red blinks three times, then as before"
    source: $section
    given: the LED state is 02
    exchanges:
      blink: {send: FF 00 40 50 04 05 05 03 01, reply: 90 02}
  led-6:
    name: "LED example 6: both blink three times"
    source: $section
    given: the LED state is 00
    exchanges:
      blink: {send: FF 00 40 F0 04 05 05 03 03, reply: 90 00}
  led-7:
    name: "LED example 7: $red and $green blink in turn"
    source: $section
    given: the LED state is 00
    exchanges:
      blink: {send: FF 00 40 D0 04 05 05 03 01, reply: 90 00}
