format: 1
commands:
  value-operation:
    name: Value Block Operation
    source: "5.5.1"
    erratum: T-14
    request: FF D7 00 <block> 05 <operation> <value:4>
    risk: depends
    fields:
      block: {sample: 05}
      operation: {range: 00-02, sample: 00, bounds: [00, 01, 02], names: {00: store, 01: increment, 02: decrement}}
      value: {about: 'signed, highest byte first', sample: 00 00 00 01}
    trial: &holds-a-value
      tag: classic
      given:
        - block 5 is authenticated with key A
        - block 5 is written with 64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA
      risk: writes
    statuses:
      success: &done {word: 90 00, meaning: done}
      failed:
        word: 63 00
        meaning: the operation failed
        cause:
          name: A block that is no value block cannot be incremented
          tag: classic
          given: &holds-no-value [block 5 is authenticated with key A, block 5 is written with 11*16]
          send: Value Block Operation with operation=01
          risk: writes

  read-value:
    name: Read Value Block
    source: "5.5.2"
    erratum: [T-4, T-14]
    request: FF B1 00 <block> <Le>
    reply: <value:0..4>
    fields:
      block: {sample: 05}
      Le: {sample: 04}
      value: {about: 'signed, highest byte first'}
    trial: *holds-a-value
    statuses:
      success: *done
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: A block that is no value block has no value, tag: classic, given: *holds-no-value, risk: writes}

  restore-value:
    name: Restore Value Block
    about: Copies a value to another block of the same sector.
    source: "5.5.3"
    erratum: T-13
    request: FF D7 00 <block> 02 03 <target_block>
    risk: depends
    fields:
      block: {sample: 05}
      target_block: {sample: 06}
    trial: *holds-a-value
    statuses:
      success: *done
      failed:
        word: 63 00
        meaning: the operation failed
        cause: {name: A block that is no value block cannot be copied, tag: classic, given: *holds-no-value, risk: writes}

rules:
  value-arithmetic: {source: "5.5.1", text: Increment and decrement change the stored value by the operand}
  value-byte-order:
    source: "5.5.1"
    erratum: T-14
    text: Values are signed with the highest byte first, and are stored as MIFARE value blocks
  restore-within-sector: {source: "5.5.3", text: A value can be copied only within its sector}

examples:
  value-encoding:
    name: The values -4 and 1 are stored and read
    source: "5.5.2"
    tag: classic
    given: block 5 is authenticated with key A
    risk: writes
    exchanges:
      store-minus-4:
        send: FF D7 00 05 05 00 FF FF FF FC
        reply: 90 00
        derived: &only-values Sections 5.5.1 and 5.5.2 print the value alone. The APDU around it is from their tables.
      read-minus-4: {send: FF B1 00 05 04, reply: FF FF FF FC 90 00, derived: *only-values}
      store-1: {send: FF D7 00 05 05 00 00 00 00 01, reply: 90 00, derived: *only-values}
      read-1: {send: FF B1 00 05 04, reply: 00 00 00 01 90 00, derived: *only-values}

  value-blocks:
    name: Store, read, copy and increment a value
    source: "5.5.3"
    tag: classic
    given: block 5 is authenticated with key A
    risk: writes
    exchanges:
      store: {send: FF D7 00 05 05 00 00 00 00 01, reply: 90 00}
      read:
        send: FF B1 00 05 04
        reply: 00 00 00 01 90 00
        erratum: [T-4, T-17]
        printed: {send: FF B1 00 05 00}
      copy:
        send: FF D7 00 05 02 03 06
        reply: 90 00
        then: [the host sends Read Value Block for block 6, the reply is 00 00 00 01 90 00]
      increment:
        send: FF D7 00 05 05 01 00 00 00 05
        reply: 90 00
        then: [the host sends Read Value Block for block 5, the reply is 00 00 00 06 90 00]
