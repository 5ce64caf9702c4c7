"""Test host software against reference readers. See docs/testing-hosts.md.

The names in `__all__`, the fixture `nfc_reader` and the plugin `nfcspec.testing.steps` are public.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = ["Display", "Exchange", "Finding", "Indicator", "Reader", "Tag", "UsageError"]

if TYPE_CHECKING:
    from nfcspec.errors import UsageError
    from nfcspec.testing._reader import Reader
    from nfcspec.testing._tag import Tag
    from nfcspec.testing._values import Display, Exchange, Finding, Indicator
else:
    # pytest imports this package in every project that has nfcspec installed, so nothing loads until used.
    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        homes = {"Reader": "testing._reader", "Tag": "testing._tag", "UsageError": "errors"}
        return getattr(import_module(f"nfcspec.{homes.get(name, 'testing._values')}"), name)

    def __dir__():
        return __all__
