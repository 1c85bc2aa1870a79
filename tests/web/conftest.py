import pytest

from tests.web.site import Site


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """One daemon for the tests that leave it as they found it."""
    words = tmp_path_factory.mktemp("site") / "words.db"
    with Site("--user-dict", words, "--http-hosts", "voice.example") as running:
        yield running
