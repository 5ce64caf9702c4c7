format: 1
document:
  id: pn532
  title: PN532 User Manual (UM0701-02, Rev. 02)
  cite: PN532
