"""Conformance harness and reference readers for the ACR122 family and the PN532."""

__version__ = "0.1.0"
