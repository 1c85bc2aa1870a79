import threading

import pytest

from tts_frontend import Frontend


@pytest.fixture
def reading_threads(monkeypatch):
    """The threads in which texts have been read."""
    read, threads = Frontend.read, set()

    def noting_read(*arguments, **options):
        threads.add(threading.current_thread())
        return read(*arguments, **options)

    monkeypatch.setattr(Frontend, "read", noting_read)
    return threads
