# An nfcspec tag image of a desfire
format: 1
options:
  uid: 04 11 22 33 44 55 66
  atqa: 03 44
  sak: 20
  ats: 06 75 77 81 02 80
  wtx: 0
  version: 04 01 01 01 00 18 05 04 01 01 01 04 18 05
  production: BA 34 D9 61 70 21 15
  used: 64
  configuration: 00
  default-key: 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
  app.000000: 0F 01
  key.000000.0: 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
  app.010203: 0F 81
  key.010203.0: 11 11 11 11 11 11 11 11 11 11 11 11 11 11 11 11 07
  file.010203.1: 00 00 EE EE 05 00 00
  data.010203.1: 48 65 6C 6C 6F
kind: desfire
