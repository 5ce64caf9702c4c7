format: 1
document:
  id: acr122l
  title: ACR122L-ACS Design Specification, Version 0.03
  cite: ACR122L

include:
  - file: ../shared/serial-frames.yaml
    with:
      format: "5.0"
      flow: flow
      power_on: power-on
      power_off: power-off
      transfer: transfer
      status: L-15
      checks: L-13
  - file: ../shared/examples-sam.yaml
    with: {flow: flow, power_on: power-on, power_off: power-off, transfer: transfer, atr: L-14}
  - file: ../shared/direct-transmit-at-once.yaml
    with: {section: "5.1", one_step: L-25, silent_chip: ""}
  - file: ../shared/classic-maps.yaml
    with: {section: "5.1", erratum: L-28}
  - file: ../shared/led-buzzer.yaml
    with: {section: "5.2", erratum: L-16, examples: "5.2", dark: L-28, red: LED_1, green: LED_0}
  - file: ../shared/led-examples.yaml
    with: {section: "5.2", red: LED_1, green: LED_0}
  - file: ../shared/change-speed.yaml
    with: {section: "5.15", erratum: L-11}
  - file: ../shared/program-flow.yaml
    with: {flow: "5.17", classic: "5.1", values: "5.1", value_block: ""}

sections:
  "1.0": {title: Introduction, none: It describes the product.}
  "2.0": {title: Feature, none: A list of features; the later sections specify them.}
  "3.0": {title: Hardware Interfaces, none: A heading.}
  "3.1": {title: Serial Interface, none: The pins and the two rates; detection finds the rate.}
  "3.2": {title: LEDs, none: Sections 5.2 to 5.4 specify their control.}
  "3.3": {title: Buzzer}
  "3.4": {title: SAM Interface, none: It says only that there are three sockets.}
  "3.5": {title: LCD, none: Sections 5.6 to 5.14 specify its control.}
  "3.6": {title: Built-in Antenna, none: Physical properties.}
  "4.0": {title: Implementation, none: A heading.}
  "4.1": {title: 'The ACR122L is built based on the AC1038-2, AC1038s and PN5321 chips', none: A picture (L-30).}
  "4.2": {title: 'Communication between the Host and the Contactless interface, SAM and Peripherals', none: An overview of 5.}
  "5.0": {title: Serial Interface (CCID-liked FRAME Format)}
  flow: {title: Protocol Flow Examples, cite: 5.0 "Protocol Flow Examples"}
  power-on: {title: To activate the SAM Interface, cite: 5.0 "To activate the SAM Interface"}
  power-off: {title: To deactivate the SAM Interface, cite: 5.0 "To deactivate the SAM Interface"}
  transfer:
    title: To do data-exchange through the SAM Interface
    cite: 5.0 "To do data-exchange through the SAM Interface"
  pseudo-apdus:
    title: Pseudo APDUs for Contactless Interface and Peripherals Control
    cite: 5.0 "Pseudo APDUs for Contactless Interface and Peripherals Control"
  "5.1": {title: Direct Transmit}
  "5.2": {title: Pseudo APDU for LEDs and Buzzer Control}
  "5.3": {title: Pseudo APDU for LEDs Control Enable}
  "5.4": {title: Pseudo APDU for LEDs Control}
  "5.5": {title: Pseudo APDU for Buzzer Control}
  "5.6": {title: Pseudo APDU for Clear LCD}
  "5.7": {title: Pseudo APDU for LCD Display (ASCII Mode)}
  "5.8": {title: Pseudo APDU for LCD Display (GB Mode)}
  "5.9": {title: Pseudo APDU for LCD Display (Graphic Mode)}
  "5.10": {title: Pseudo APDU for Scrolling LCD Current Display}
  "5.11": {title: Pseudo APDU for Pause LCD Scrolling}
  "5.12": {title: Pseudo APDU for Stop LCD Scrolling}
  "5.13": {title: Pseudo APDU for LCD Contrast Control}
  "5.14": {title: Pseudo APDU for LCD Backlight Control}
  "5.15": {title: Pseudo APDU for changing the communication speed}
  "5.16": {title: Get the Firmware Version of the reader}
  "5.17": {title: Basic Program Flow for FeliCa Applications}
  "6.0": {title: Mechanical Design, none: A picture (L-30).}
  "7.0": {title: Technical Specification, none: Electrical and physical properties.}

tables:
  Serial pins: {title: The pins of the serial interface, none: Wiring.}
  Frame formats: {title: 'Command, Status and Response Frame Format', items: [frame/command, status-frame/accepted, frame/response]}
  IccPowerOn: {title: HOST_to_RDR_IccPowerOn Format, items: command/icc-power-on}
  IccPowerOff: {title: HOST_to_RDR_IccPowerOff Format, items: command/icc-power-off}
  XfrBlock: {title: HOST_to_RDR_XfrBlock Format, items: command/xfr-block}
  DataBlock: {title: RDR_to_HOST_DataBlock Format, items: frame/data-block}
  SlotStatus: {title: RDR_to_HOST_SlotStatus Format, items: frame/slot-status}
  Tables 1.0A-B: {title: Direct Transmit Command and Response Format, items: command/direct-transmit}
  Table 1.0C: {title: Status Code, items: status/direct-transmit}
  1K map: {title: MIFARE 1K Memory Map, items: rule/classic-1k-sectors}
  4K map: {title: MIFARE 4K Memory Map, items: rule/classic-4k-sectors}
  Value block: {title: The bytes of a value block, items: rule/value-block-format}
  Tables 2.0A-D: {title: 'LED_0, LED_1 and Buzzer Control', items: [command/led-buzzer, status/led-buzzer, rule/led-masks, rule/buzzer-link]}
  Table 3.0E: {title: Current LED State, items: rule/led-state-reported}
  Timing charts: {title: The LEDs and the buzzer in examples 3 to 7, items: [rule/led-blink-timing, rule/led-dark-beside-blinking]}
  Tables 3.0A-B: {title: LEDs Control Enable, items: [command/leds-enable, status/leds-enable]}
  Tables 4.0A-B: {title: LEDs Control, items: [command/leds, status/leds, rule/four-leds]}
  Tables 5.0A-C: {title: Buzzer Control, items: [command/buzzer, status/buzzer, rule/buzzer-timing]}
  Tables 6.0A-B: {title: Clear LCD, items: [command/lcd-clear, status/lcd-clear]}
  Tables 7.0A-B: {title: LCD Display (ASCII Mode), items: [command/lcd-ascii, status/lcd-ascii, rule/lcd-text-positions]}
  Character sets: {title: 'Character Sets A, B and C', none: Pictures (L-22).}
  Tables 8.0A-B: {title: LCD Display (GB Mode), items: [command/lcd-gb, status/lcd-gb, rule/lcd-gb-positions]}
  Tables 9.0A-B: {title: LCD Display (Graphic Mode), items: [command/lcd-graphic, status/lcd-graphic, rule/lcd-pixels]}
  Tables 10.0A-C: {title: Scrolling LCD, items: [command/lcd-scroll, status/lcd-scroll, rule/lcd-scroll-window, rule/lcd-scroll-speed]}
  Tables 11.0A-B: {title: Pause Scrolling, items: [command/lcd-pause, status/lcd-pause]}
  Tables 12.0A-B: {title: Stop Scrolling, items: [command/lcd-stop, status/lcd-stop]}
  Tables 13.0A-B: {title: LCD Contrast Control, items: [command/lcd-contrast, status/lcd-contrast]}
  Tables 14.0A-C: {title: LCD Backlight Control, items: [command/lcd-backlight, status/lcd-backlight]}
  Tables 15.0A-B: {title: Baud Rate Control, items: [command/change-speed, status/change-speed]}
  Tables 16.0A-B: {title: Get Firmware Version, items: [command/get-firmware-version, example/firmware-versions]}
