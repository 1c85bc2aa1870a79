"""Kana with marks of accent and phrase, as AquesTalk and the cloud voices take it."""

import re

from tts_frontend.errors import FrontendError
from tts_frontend.kana import split_moras
from tts_frontend.userdict.typed_readings import fold_width, typed_reading

_NUCLEUS = re.compile("['’!]")
_PHRASE_EDGE = re.compile(r"[\^+/;,、。?\s]+")
_DEVOICING = "_"
_LONG_MARK = re.compile("[~〜]")
_NASAL_G = re.compile("(?<=[か-こカ-コ])[゜\u309a]")


def marked_kana(written: str, spelling: str, *, marks_flat: bool) -> tuple[str, int | None] | None:
    """The reading and its nucleus, or None if anything but kana and marks is written.

    With `marks_flat`, a phrase that has no nucleus is flat. Otherwise its accent is not given.
    Several nuclei give no accent, since a user word has one.
    """
    text = _LONG_MARK.sub("ー", fold_width(_NASAL_G.sub("゛", written))).replace(_DEVOICING, "")
    phrases = " ".join(_PHRASE_EDGE.split(text)).strip()
    head, *after_nuclei = _NUCLEUS.split(phrases)
    reading = typed_reading(_NUCLEUS.sub("", phrases), spelling)
    if reading is None:
        return None
    if not after_nuclei:
        return reading, 0 if marks_flat and " " not in phrases else None
    before = typed_reading(head)
    if before is None:
        raise FrontendError(f"the accent mark in {written!r} must follow a mora")
    return reading, len(split_moras(before)) if len(after_nuclei) == 1 else None
