# What the datasheets of the readers that do not poll by themselves tell a program to rely on.
# $flow, $classic and $values are sections; $value_block is an erratum.
format: 1
rules:
  pseudo-atr: {source: $flow, text: With no SAM the ATR is 3B 00 and the reader works all the same}
  retries: {source: $flow, text: A poll waits for ever until the number of retries is set}
  antenna-off-resets-tag: {source: $flow, text: Turning the antenna off takes the tag's power away}
  sel-res-names-tag: {source: $classic, text: SEL_RES tells the type of the tag}
  authentication-error: {source: $classic, text: A failed authentication returns an error code}
  value-block-format:
    source: $values
    erratum: $value_block
    text: A value is signed and stored lowest byte first, with its inverse, a copy and an address
  value-needs-transfer: {source: $values, text: An increment or decrement takes effect only by a transfer}
