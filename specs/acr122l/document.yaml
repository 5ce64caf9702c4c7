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
