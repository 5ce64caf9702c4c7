format: 1
document:
  id: acr122u
  title: ACR122 NFC Contactless Smart Card Reader (ACR122U, firmware 1xx)
  cite: ACR122U

include:
  - file: ../shared/direct-transmit.yaml
    with:
      section: direct-transmit
      erratum: U-9
      silent_chip: U-10
      returns: the length of its answer
      answer: ""
      success: 61 <LEN>
      meaning: done; Get Response has LEN bytes to give
      version: 61 08
  - file: ../shared/led-buzzer.yaml
    with: {section: led-buzzer, erratum: U-24, examples: appendix-3, dark: U-23, red: red, green: green}
  - file: ../shared/led-examples.yaml
    with: {section: appendix-3, red: red, green: green}
  - file: ../shared/program-flow.yaml
    with: {flow: flow, classic: classic, values: value-blocks, value_block: ""}
  - file: ../shared/classic-maps.yaml
    with: {section: classic, erratum: U-14}
  - file: ../shared/error-codes.yaml
    with: {section: appendix-1, overflow: U-3}
