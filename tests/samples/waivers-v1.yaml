format: 1
waivers:
  - scenario: acr122t/uid
    firmware: ACR122U201
    reason: Get Data fails on the first poll; the host software retries.
    expires: 2027-06-30
  - scenario:
      - acr122t/known
      - acr122t/felica-*
    firmware: ACR122U2??
    reason: The product does not use FeliCa.
