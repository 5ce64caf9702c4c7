format: 1
examples:
  iso-type-a:
    name: "ISO 14443-4: a Type A tag at 424 kbps"
    source: iso14443-4
    tag: iso14443-4a
    samples: &jcop
      uid: 85 82 2F A0
      atqa: 00 08
      sak: 28
      ats: 07 77 F7 80 02 47 65
      random: 62 89 99 ED C0 57 69 2B
    given: the tag offers 424 kbps
    exchanges:
      poll: {send: FF 00 00 00 04 D4 4A 01 00, reply: 61 <length=15>}
      poll-answer:
        send: FF C0 00 00 <length=15>
        reply: D5 4B 01 01 <sens_res=00 08> <sel_res=28> <n=04> <nfcid1:n=85 82 2F A0> <ats=07 77 F7 80 02 47 65> 90 00
      rate: {send: FF 00 00 00 05 D4 4E 01 02 02, reply: 61 05}
      rate-answer: &rate-changed {send: FF C0 00 00 05, reply: D5 4F 00 90 00}
      # A tag that lacks Get Challenge answers with a status word alone.
      get-challenge: {send: FF 00 00 00 08 D4 40 01 00 84 00 00 08, reply: 61 <size in 07/0F = 0F>}
      get-challenge-answer:
        send: FF C0 00 00 <size=0F>
        reply: D5 41 00 <response:2..10=62 89 99 ED C0 57 69 2B 90 00> 90 00
      deselect: {send: FF 00 00 00 03 D4 44 01, reply: 61 05}
      deselect-answer:
        send: FF C0 00 00 05
        reply: D5 45 00 90 00
        erratum: U-2
        printed: {reply: D5 41 00 90 00}
      antenna-off: {send: FF 00 00 00 04 D4 32 01 00, reply: 61 04}
      antenna-off-answer:
        send: FF C0 00 00 04
        reply: D5 33 90 00
        derived: The step is left out. This is the PN532's answer and 90 00.
        erratum: U-6

  iso-type-a-212:
    name: "ISO 14443-4: change to 212 kbps"
    source: iso14443-4
    tag: iso14443-4a
    samples: *jcop
    given: [the tag offers 212 kbps, the tag is listed]
    exchanges:
      rate: {send: FF 00 00 00 05 D4 4E 01 01 01, reply: 61 05}
      rate-answer: *rate-changed

  iso-type-b:
    name: "ISO 14443-4: a Type B tag"
    source: iso14443-4
    tag: iso14443-4b
    samples: {atqb: 50 00 01 32 F4 00 00 00 00 33 81 81, attrib: 21}
    exchanges:
      poll: {send: FF 00 00 00 05 D4 4A 01 03 00, reply: 61 <length=14>}
      poll-answer:
        send: FF C0 00 00 <length=14>
        reply: D5 4B 01 01 50 <atqb=00 01 32 F4 00 00 00 00 33 81 81> <n=01> <attrib_res:n=21> 90 00
