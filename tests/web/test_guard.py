import pytest

from tts_frontend.server.address import Address
from tts_frontend.web.guard import is_expected_host, is_same_origin

LOOPBACK, ANYWHERE = Address("127.0.0.1", 8000), Address("0.0.0.0", 8000)


@pytest.mark.parametrize(
    ("header", "on_loopback", "anywhere"),
    [
        ("127.0.0.1:8000", True, True),
        ("LocalHost:9000", True, True),
        ("localhost.", True, True),
        ("[::1]:8000", True, True),
        ("voice.example", True, True),
        ("192.0.2.7:8000", False, True),
        ("other.example:8000", False, False),
        ("localhost.other.example", False, False),
        ("127.0.0.1.other.example", False, False),
        ("other.example@localhost", False, False),
        ("localhost:8000/", False, False),
        ("", False, False),
    ],
)
def test_hosts(header, on_loopback, anywhere):
    assert is_expected_host(header, LOOPBACK, ["voice.example"]) == on_loopback
    assert is_expected_host(header, ANYWHERE, ["voice.example"]) == anywhere


@pytest.mark.parametrize(
    ("origin", "host", "same"),
    [
        ("http://127.0.0.1:8000", "127.0.0.1:8000", True),
        ("https://voice.example", "Voice.example:443", True),
        ("http://127.0.0.1:8001", "127.0.0.1:8000", False),
        ("http://localhost", "localhost:8000", False),
        ("http://other.example", "localhost", False),
        ("ftp://localhost", "localhost", False),
        ("null", "localhost", False),
        ("", "", False),
    ],
)
def test_origins(origin, host, same):
    assert is_same_origin(origin, host) == same
