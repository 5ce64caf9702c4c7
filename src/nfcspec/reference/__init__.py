"""The reference readers: tags, the RF field, the PN532 and the ACR122 firmwares. No I/O."""
