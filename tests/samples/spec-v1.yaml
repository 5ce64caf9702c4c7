format: 1
document: {id: acme, title: ACME firmware notes, cite: ACME, models: acr122t}
sections:
  "1.10": {title: Badges}
  "2": {title: Legal notes, none: Nothing to check.}
errata:
  A-1: {source: "1.10", problem: The length is printed as 16., reading: It is hex 10.}
commands:
  read-badge:
    name: Read Badge
    source: 1.10
    request: FF B0 00 <badge> 10
    reply: <text:0..16>
    fields:
      badge: {range: 04-06, sample: 04}
    trial: {tag: classic-1k, given: block 4 is authenticated with key A}
    statuses:
      success: {word: 90 00, meaning: done}
      failed: {word: 63 00, meaning: closed, cause: {tag: classic-1k}}
examples:
  greeting:
    name: The café's badge says Hello
    source: 1.10
    tag: classic-1k
    samples: {block4: 48 65 6C 6C 6F 00 00 00 00 00 00 00 00 00 00 00}
    given: block 4 is authenticated with key A
    exchanges:
      read:
        send: FF B0 00 04 10
        reply: <greeting=48 65 6C 6C 6F> <rest:11> 90 00
        printed: {send: FF B0 00 04 16}
        erratum: A-1
