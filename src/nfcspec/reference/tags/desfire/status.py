"""The status bytes of DESFire's native commands."""

OK = 0x00
OUT_OF_MEMORY = 0x0E
ILLEGAL_COMMAND = 0x1C
INTEGRITY_ERROR = 0x1E
NO_SUCH_KEY = 0x40
LENGTH_ERROR = 0x7E
PERMISSION_DENIED = 0x9D
PARAMETER_ERROR = 0x9E
APPLICATION_NOT_FOUND = 0xA0
AUTHENTICATION_ERROR = 0xAE
ADDITIONAL_FRAME = 0xAF
BOUNDARY_ERROR = 0xBE
COMMAND_ABORTED = 0xCA
COUNT_ERROR = 0xCE
DUPLICATE = 0xDE
FILE_NOT_FOUND = 0xF0


class Refusal(Exception):
    def __init__(self, status: int) -> None:
        self.status = status


def require(condition: object, status: int) -> None:
    if not condition:
        raise Refusal(status)
