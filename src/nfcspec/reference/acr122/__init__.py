"""The ACR122 firmwares, each a thin layer around the one PN532 model."""
