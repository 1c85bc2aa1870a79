"""The user dictionary as a worker holds it."""

import threading
from pathlib import Path

from tts_frontend.userdict import UserDictionary, WordMatcher


class ServedDictionary(UserDictionary):
    """After a change, one thread loads the words and the others wait for it."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self._loading = threading.Lock()

    def matcher(self) -> WordMatcher:
        if not self.needs_loading():
            return super().matcher()
        with self._loading:
            return super().matcher()
