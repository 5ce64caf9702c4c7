format: 1
examples:
  desfire-wrapped-challenge:
    name: "DESFire example 1: a wrapped command"
    source: "7.2"
    tag: desfire
    samples: {challenge: 7B 18 92 9D 9A 25 05 21}
    given: &des-master-key the tag answers 45 with 00 ?? 00-3F
    risk: irreversible # An authentication is left unfinished, and a card may count that.
    exchanges:
      authenticate: {send: 90 0A 00 00 01 00 00, reply: <challenge=7B 18 92 9D 9A 25 05 21> 91 AF, erratum: T-17}

  desfire-wrapped-version:
    name: "DESFire example 2: chaining in wrapped mode"
    source: "7.2"
    tag: desfire
    samples: &card
      uid: 04 52 5A 19 B2 1B 80
      version: 04 01 01 00 02 18 05 04 01 01 00 06 18 05
      production: 8E 36 54 4D 40 26 04
    exchanges:
      first: {send: 90 60 00 00 00, reply: 04 <hardware=01 01 00 02 18 05> 91 AF, erratum: T-17}
      second: {send: 90 AF 00 00 00, reply: 04 <software=01 01 00 06 18 05> 91 AF}
      last:
        send: 90 AF 00 00 00
        reply: <serial=04 52 5A 19 B2 1B 80> <production=8E 36 54 4D 40 26 04> 91 00

  desfire-native-challenge:
    name: "DESFire example 3: a native command"
    source: "7.2"
    tag: desfire
    samples: {challenge: 25 9C 65 0C 87 65 1D D7}
    given: *des-master-key
    risk: irreversible
    exchanges:
      authenticate: {send: 0A 00, reply: AF <challenge=25 9C 65 0C 87 65 1D D7>, erratum: T-17}

  desfire-native-version:
    name: "DESFire example 4: chaining in native mode"
    source: "7.2"
    tag: desfire
    samples: *card
    exchanges:
      first: {send: 60, reply: AF 04 <hardware=01 01 00 02 18 05>, erratum: T-17}
      second: {send: AF, reply: AF 04 <software=01 01 00 06 18 05>}
      last: {send: AF, reply: 00 <serial=04 52 5A 19 B2 1B 80> <production=8E 36 54 4D 40 26 04>}
