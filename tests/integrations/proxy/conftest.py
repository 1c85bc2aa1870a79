import logging

import pytest

from tests.integrations.proxy.mock_engine import MockEngine
from tests.integrations.proxy.running import running


@pytest.fixture
def read(frontend):
    return lambda text, words: frontend.read(text, 1, words=words, accent=True)


@pytest.fixture
def engine():
    with MockEngine() as engine:
        yield engine


@pytest.fixture
def proxy(engine, read):
    with running(engine.url, read) as proxy:
        yield proxy


@pytest.fixture(autouse=True)
def no_handler_crashes(caplog):
    yield
    assert not [each for each in caplog.get_records("call") if each.levelno >= logging.ERROR]
