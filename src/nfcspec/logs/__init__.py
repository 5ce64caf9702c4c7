"""Logs of other tools, turned into exchanges."""
