"""Emoji said by their Japanese names, which the `emoji` package has from Unicode's CLDR."""

import re
from collections.abc import Iterator
from functools import cache

import emoji

from tts_frontend.markup.marked import ReadText
from tts_frontend.pieces import Piece, Source
from tts_frontend.progress import checkpoint
from tts_frontend.tagging.tagger import tag_after

_TONES = re.compile("[\U0001f3fb-\U0001f3ff]")
_SHORTCODE = r"(?<![A-Za-z0-9]):[a-z0-9_+-]{1,40}:(?![A-Za-z0-9])"
# These are read as the marks that they are: keycaps, ‼, ©, arrows and ▶.
_TEXT_SIGNS = re.compile("[#*0-9©®‼⁉™〰↔-↪▪-◾➡⬅-⬇✖➕-➗]")
_MAY_START = re.compile(f"[\u2139-\u2b55〽㊗㊙\U0001f000-\U0001faff]|{_SHORTCODE}")
_LONGEST_EMOJI = 10
_FLAG = re.compile("旗_(.+)")


@cache
def _names() -> dict[str, str]:
    emoji.config.load_language("ja")
    names: dict[str, str] = {}
    for sign, about in emoji.EMOJI_DATA.items():
        plain = emoji.EMOJI_DATA.get(_TONES.sub("", sign), about)
        if "ja" in plain and not _TEXT_SIGNS.match(sign):
            name = _FLAG.sub(r"\1の旗", plain["ja"].strip(":")).replace("_", " ")
            names |= dict.fromkeys([sign, about["en"], *about.get("alias", ())], name)
    return names


def named_emoji(text: str, read: ReadText) -> Iterator[Piece]:
    """A run of the same emoji is said once."""
    said: dict[str, Piece] = {}
    done = 0
    while found := _MAY_START.search(text, done):
        checkpoint()
        start, done = found.span()
        name, end = _emoji_at(text, start)
        if not name:
            continue
        while (following := _emoji_at(text, end))[0] == name:
            end = following[1]
        name += "、" * _is_followed_by_clause(text, end)
        if name not in said:
            said[name] = read(name)
        yield said[name].placed(start, end, Source.SYMBOL)
        done = end


def _emoji_at(text: str, start: int) -> tuple[str, int]:
    """The name of the longest emoji here, and its end."""
    found = _MAY_START.match(text, start)
    if found is None:
        return "", start
    for end in range(max(found.end(), min(start + _LONGEST_EMOJI, len(text))), start, -1):
        if name := _names().get(text[start:end]):
            return name, end + (text[end : end + 1] in ("\ufe0f", "\u200d"))
    return "", start


def _is_followed_by_clause(text: str, end: int) -> bool:
    after = text[end : end + 8].lstrip(" ")
    if _MAY_START.match(after):
        return True
    return after[:1].isalnum() and tag_after("x", after)[0].pos1 not in ("助詞", "助動詞", "接尾辞")
