"""The temporary folder in which the workers count. Even a killed daemon's is removed in the end."""

import fcntl
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_PREFIX = "tts-frontend-metrics-"


@contextmanager
def metrics_folder() -> Iterator[str]:
    """A new folder, locked for as long as this process or any that it forks is alive."""
    _remove_abandoned()
    # It gets its name only once it is locked, or a daemon that starts now could remove it.
    draft = Path(tempfile.mkdtemp(prefix="tts-frontend-new-"))
    folder = draft.with_name(_PREFIX + draft.name.rpartition("-")[2])
    with _locked(draft):
        draft.rename(folder)
        try:
            yield str(folder)
        finally:
            shutil.rmtree(folder, ignore_errors=True)


def _remove_abandoned() -> None:
    for folder in Path(tempfile.gettempdir()).glob(f"{_PREFIX}*"):
        with suppress(OSError), _locked(folder):
            if folder.stat().st_uid == os.getuid():
                shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    descriptor = os.open(folder, os.O_RDONLY | os.O_DIRECTORY | os.O_NOFOLLOW)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        yield
    finally:
        os.close(descriptor)
