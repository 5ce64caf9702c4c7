"""Conformance harness and reference readers for the ACR122 family and the PN532.

PYTEST_DONT_REWRITE: as a plugin's package it would otherwise draw a warning when imported before pytest.
"""

__version__ = "0.1.0"
