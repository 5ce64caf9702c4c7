format: 1
document:
  id: acr122u-2xx
  title: ACR122U with firmware 2xx, as public reports record it
  cite: ACR122U 2xx
  note: >-
    No datasheet of the ACR122U with firmware 2xx was transcribed. It is judged by the datasheet of the ACR122T,
    and by public reports of healthy units, which this project has not measured. Where those units are on record
    as differing from that datasheet, the verdict is deviation.
