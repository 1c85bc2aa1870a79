"""Finds dictionary words for a reading that came without any."""

from tts_frontend.kana import fold
from tts_frontend.tagging.tagger import tag
from tts_frontend.tagging.word import Word

_LONGEST_LOOKUP = 64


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


def find_word(kana: str) -> Word | None:
    """The noun that is spelled as the kana, such as ミーティング."""
    found = find_words(kana, kana)
    return found[0][0] if len(found) == 1 and found[0][0].pos1 in ("名詞", "形状詞") else None
