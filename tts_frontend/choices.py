"""The values that a call's options may have, for the library, the CLI and the daemon alike."""

from collections.abc import Iterable
from typing import NamedTuple

from tts_frontend.errors import FrontendError

URL_MODES = ("read", "skip")
EMOJI_MODES = ("skip", "read")
MARKUP_KINDS = ("plain", "ssml", "ruby", "html", "subtitles")
SKIPPABLE = ("code", "tables", "spoilers", "asides")
FORMAT_NAMES = (
    "phonemes", "prosody", "prosody-phonemes", "voicevox", "labels", "ipa", "hinted", "ssml",
)  # fmt: skip


class Conventions(NamedTuple):
    """How a text is written, and what of it is to be said."""

    markup: str = "plain"
    skip: frozenset[str] = frozenset()
    emoji: str = "skip"


def conventions_of(markup: str, skip: Iterable[str], emoji: str) -> Conventions:
    check_choice("markup", markup, MARKUP_KINDS)
    check_choice("emoji", emoji, EMOJI_MODES)
    kinds = [skip] if isinstance(skip, str) else list(skip)
    for kind in kinds:
        check_choice("skip", kind, SKIPPABLE)
    return Conventions(markup, frozenset(kinds), emoji)


def check_choice(name: str, value: str, allowed: Iterable[str]) -> None:
    if value not in allowed:
        raise FrontendError(f"{name} must be one of {', '.join(allowed)}, not {value!r}")
