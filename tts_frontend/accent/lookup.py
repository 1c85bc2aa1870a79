"""Finds dictionary words for a reading that came without any."""

from typing import Final

from tts_frontend.kana import devoiced, fold
from tts_frontend.script import has_kanji
from tts_frontend.tagging.tagger import listed_words, tag
from tts_frontend.tagging.word import Word

_LONGEST_LOOKUP: Final = 64


def find_words(text: str, kana: str) -> list[tuple[Word, str]]:
    """The words of the text with their shares of the kana, if the dictionary reads it that way."""
    if len(text) > _LONGEST_LOOKUP or text.isascii():
        return []
    words = [word for word in tag(text) if word.pron]
    if fold("".join([word.pron for word in words])) != fold(kana):
        return []
    shares = []
    for word in words:
        shares.append((word, kana[: len(word.pron)]))
        kana = kana[len(word.pron) :]
    return shares


def word_said_as(word: Word, kana: str) -> Word | None:
    """The word, or else another that is spelled as it is, if it has that reading."""
    is_own = kana == word.pron or word.standard is not None or not has_kanji(word.surface)
    if is_own or word.pos1 in ("動詞", "形容詞") or _sounds_alike(word.pron, kana):
        return word
    others = [one for one in listed_words(word.surface) if _sounds_alike(one.pron, kana)]
    return min(others, key=lambda one: one.pos2 != word.pos2, default=None)


def _sounds_alike(listed: str, kana: str) -> bool:
    """But for what a compound changes at its edges: a voiced start, or a ッ at the end."""
    first, second = fold(listed), fold(kana)
    is_clipped = second.endswith("ッ") and len(first) == len(second)
    rest = first[1:-1] == second[1:-1] if is_clipped else first[1:] == second[1:]
    return rest and devoiced(first[:1]) == devoiced(second[:1])


def find_word(kana: str) -> Word | None:
    """The noun that is spelled as the kana, such as ミーティング."""
    found = find_words(kana, kana)
    return found[0][0] if len(found) == 1 and found[0][0].pos1 in ("名詞", "形状詞") else None
