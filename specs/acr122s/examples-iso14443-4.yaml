format: 1
examples:
  iso-type-a:
    name: "ISO 14443-4 flow with a Type A tag, at 424 kbps"
    source: "6.6"
    reference: &no-sam {sam: none}
    tag: iso14443-4a
    samples: &jcop
      uid: 85 82 2F A0
      atqa: 00 08
      sak: 28
      ats: 07 77 F7 80 02 47 65
      random: 62 89 99 ED C0 57 69 2B
    given: the tag offers 424 kbps
    exchanges:
      retries:
        send: 02 6F 0B 00 00 00 00 01 00 00 00 | FF 00 00 00 06 D4 32 05 00 00 01
        reply: 02 80 04 00 00 00 00 01 01 00 00 | D5 33 90 00
      poll:
        send: 02 6F 09 00 00 00 00 01 00 00 00 | FF 00 00 00 04 D4 4A 01 00
        reply: >-
          02 80 15 00 00 00 00 01 01 00 00 | D5 4B 01 01 <sens_res=00 08> <sel_res=28>
          <n=04> <nfcid1:n=85 82 2F A0> <ats=07 77 F7 80 02 47 65> 90 00
      rate:
        send: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 4E 01 02 02
        reply: 02 80 05 00 00 00 00 01 01 00 00 | D5 4F 00 90 00
      get-challenge:
        send: 02 6F 0D 00 00 00 00 01 00 00 00 | FF 00 00 00 08 D4 40 01 00 84 00 00 08
        reply: 02 80 0F 00 00 00 00 01 01 00 00 | D5 41 00 <response:2..10=62 89 99 ED C0 57 69 2B 90 00> 90 00
      deselect:
        send: 02 6F 08 00 00 00 00 01 00 00 00 | FF 00 00 00 03 D4 44 01
        reply: 02 80 05 00 00 00 00 01 01 00 00 | D5 45 00 90 00
        erratum: S-15
        printed: {reply: 02 80 05 00 00 00 00 01 01 00 00 | D5 41 00 90 00}
      antenna-off:
        send: 02 6F 09 00 00 00 00 01 00 00 00 | FF 00 00 00 04 D4 32 01 00
        reply: 02 80 04 00 00 00 00 01 01 00 00 | D5 33 90 00
        erratum: S-16

  iso-type-a-212:
    name: "ISO 14443-4 flow: change to 212 kbps"
    source: "6.6"
    reference: *no-sam
    tag: iso14443-4a
    samples: *jcop
    given: [the tag offers 212 kbps, the tag is listed]
    exchanges:
      rate:
        send: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 4E 01 01 01
        reply: 02 80 05 00 00 00 00 01 01 00 00 | D5 4F 00 90 00

  iso-type-b:
    name: ISO 14443-4 flow with a Type B tag
    source: "6.6"
    reference: *no-sam
    tag: iso14443-4b
    samples: {atqb: 50 00 01 32 F4 00 00 00 00 33 81 81, attrib: 21}
    exchanges:
      poll:
        send: 02 6F 0A 00 00 00 00 01 00 00 00 | FF 00 00 00 05 D4 4A 01 03 00
        reply: >-
          02 80 14 00 00 00 00 01 01 00 00 | D5 4B 01 01 50 <atqb=00 01 32 F4 00 00 00 00 33 81 81>
          <length=01> <attrib_res:length=21> 90 00
