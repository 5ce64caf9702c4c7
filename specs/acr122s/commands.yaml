format: 1
commands:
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
  ultralight-map: {source: "6.7.2", text: An Ultralight has 16 pages; the first three hold its UID and BCCs}
  ultralight-c-map: {source: "6.7.3", erratum: S-34, text: An Ultralight C has user data up to page 39}
  topaz-map: {source: appendix-a, text: A Topaz has 15 blocks of 8 bytes; block 0 holds its UID}
  topaz-512-map: {source: appendix-b, firmware: 103+, text: A Topaz 512 has 4 segments of 16 blocks}

examples:
  firmware-version:
    name: The firmware version
    source: "6.3"
    reference: {firmware: ACR122S100}
    exchanges:
      version:
        send: FF 00 48 00 00
        reply: 41 43 52 31 32 32 53 <digits=31 30 30>
