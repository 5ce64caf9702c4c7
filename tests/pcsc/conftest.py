import pytest

from tests.support.pcsc import serving


@pytest.fixture
def served():
    with serving() as served:
        yield served


@pytest.fixture
def scard():
    return pytest.importorskip("smartcard.scard")
