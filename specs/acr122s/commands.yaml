format: 1
commands:
  change-speed:
    name: Change Communication Speed
    about: Sets the baud rate. The reply still comes at the old one.
    source: "6.2"
    erratum: S-29
    request: FF 00 44 <rate> 00
    fields:
      rate: {range: 00-01, sample: 00, names: {00: 9600 bps, 01: 115200 bps}}
    trial: {given: a link whose baud rate can be changed}
    statuses:
      success: {word: 90 00-01, meaning: done; SW2 is the rate now in force}
      failed:
        word: 63 00
        meaning: the operation failed
        cause:
          name: Change Communication Speed fails for a rate that is not listed
          send: FF 00 44 02 00
          risk: hardware
          basis: assumed

  get-firmware-version:
    name: Get Firmware Version
    source: "6.3"
    erratum: S-31
    request: FF 00 48 00 00
    reply: <version:10>
    fields:
      version: {about: with no status word after it, text: true}
    trial: {reply: 41 43 52 31 32 32 53 30-39 30-39 30-39}

rules:
  speed-change: {source: "6.2", text: After a change of speed the exchanges go on at the new rate}
  sel-res-names-tag: {source: "6.7", text: SEL_RES tells the type of the tag}
  authentication-error: {source: "6.7", text: A failed authentication returns an error code}
  sector-opens-whole:
    source: "6.7.1"
    erratum: S-34
    text: Authenticating one block opens the data blocks of its sector and of no other
  classic-1k-sectors: {source: "6.7.1", erratum: S-34, text: A 1K tag has 16 sectors of 4 blocks}
  classic-4k-sectors: {source: "6.7.1", text: A 4K tag has 32 sectors of 4 blocks and then 8 of 16}
  value-block-format:
    source: "6.7.1"
    erratum: S-33
    text: A value is signed and stored lowest byte first, with its inverse, a copy and an address
  value-needs-transfer: {source: "6.7.1", text: An increment or decrement takes effect only by a transfer}
  ultralight-map: {source: "6.7.2", text: An Ultralight has 16 pages; the first three hold its UID and BCCs}
  ultralight-c-map: {source: "6.7.3", erratum: S-34, text: An Ultralight C has user data up to page 39}
  pseudo-atr: {source: "6.8", text: With no SAM the ATR is 3B 00 and the reader works all the same}
  retries: {source: "6.8", text: A poll waits for ever until the number of retries is set}
  antenna-off-resets-tag: {source: "6.8", text: Turning the antenna off takes the tag's power away}
  topaz-map: {source: appendix-a, text: A Topaz has 15 blocks of 8 bytes; block 0 holds its UID}
  topaz-512-map: {source: appendix-b, firmware: 103+, text: A Topaz 512 has 4 segments of 16 blocks}
