"""The values that a call's options may have, for the library, the CLI and the daemon alike."""

from collections.abc import Iterable

from tts_frontend.errors import FrontendError

URL_MODES = ("read", "skip")
MARKUP_KINDS = ("plain", "ssml", "ruby")


def check_choice(name: str, value: str, allowed: Iterable[str]) -> None:
    if value not in allowed:
        raise FrontendError(f"{name} must be one of {', '.join(allowed)}, not {value!r}")
