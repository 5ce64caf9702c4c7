"""The PN532's link and state, as any host can reach them."""

from pytest_bdd import then

from nfcspec.run.host import Host
from nfcspec.run.wording import GROUNDS, sentence
from nfcspec.spec.sentences import Grounds

_READ_TX_CONTROL = "D4 06 63 04"


@then(**sentence(rf"the chip's field is (?P<state>on|off){GROUNDS}"))
def field_is(host: Host, state: str, grounds: Grounds) -> None:
    """By the antenna drivers' bits in the register CIU_TxControl."""
    host.send(_READ_TX_CONTROL)
    drivers = host.reply.data[host.field("VAL1", grounds).offset] & 0x03 if host.reply.data else 0
    host.require("the chip's field", "on" if drivers else "off", state, grounds)
