"""Describes words to the rewrite rules."""

from collections.abc import Sequence
from typing import Final, NamedTuple

from tts_frontend.readers.japanese.commonness import commonness_of
from tts_frontend.readers.japanese.register import CASUAL, STYLE
from tts_frontend.readers.japanese.weights import WEIGHTS, hash_of
from tts_frontend.rewrite.kinds import CHATTY, COMMON, LAST, traits_of
from tts_frontend.rewrite.place import Place, Tie
from tts_frontend.rewrite.rule import LONGEST_WRITTEN_CONTEXT
from tts_frontend.tagging.word import Word

FUNCTION_WORDS: Final = ("助詞", "助動詞")
#: More kana than any context can hold.
REACH: Final = 2 * LONGEST_WRITTEN_CONTEXT

# Once in 30,000 words, which the commonest 2,500 or so reach.
_LEAST_COMMON: Final = -4.5
# In log odds, for chat against prose.
_LEAST_CHATTY: Final = 0.5
_IN_CHAT: Final = hash_of(STYLE) + CASUAL
_NOMINAL: Final = ("名詞", "形状詞", "接尾辞")


class Said(NamedTuple):
    """A word as it is written and read, with its entry if the dictionary has one."""

    text: str
    kana: str
    word: Word | None = None


def places_of(words: Sequence[Said]) -> list[Place]:
    padded = [Said("", ""), *words, Said("", "")]
    ties = [
        tie_between(padded[i].word, padded[i + 1].word)
        if padded[i].kana and padded[i + 1].kana
        else Tie.FREE
        for i in range(len(words) + 1)
    ]
    places: list[Place] = []
    after = ""
    for i in range(len(words) - 1, -1, -1):
        after = "" if ties[i + 1] is Tie.FREE else (padded[i + 2].kana + after)[:REACH]
        places.append(place_of(words[i], ties[i], ties[i + 1], padded[i].kana, after))
    return places[::-1]


def place_of(said: Said, left: Tie, right: Tie, before: str, after: str) -> Place:
    word = said.word
    names: tuple[str, ...] = (said.text,)
    if word is not None and word.pron:
        names = (word.base, word.lemma)
    spelling = hash_of(names[0])
    traits = traits_of(said.text, said.kana, word)
    if commonness_of(spelling) >= _LEAST_COMMON:
        traits.append(COMMON)
    if WEIGHTS.get(_IN_CHAT + spelling) >= _LEAST_CHATTY:
        traits.append(CHATTY)
    if right is Tie.FREE:
        traits.append(LAST)
    return Place(said.kana, frozenset(traits), names, left, right, before, after)


def tie_between(first: Word | None, second: Word | None) -> Tie:
    """How two words that are said in a row stand together. An unknown one is taken for a noun."""
    left = "名詞" if first is None else first.pos1
    right = "名詞" if second is None else second.pos1
    if right in FUNCTION_WORDS:
        return Tie.ATTACHED
    if left == "接頭辞" or right == "接尾辞" or (left in _NOMINAL and right in _NOMINAL):
        return Tie.BOUND
    follows_case = left in FUNCTION_WORDS and first is not None and first.pos2 != "接続助詞"
    if second is not None and second.pos2 == "非自立可能" and not follows_case:
        # 書き始める is a compound. 書いている, 勉強する and 高くない are not.
        return Tie.BOUND if left == right == "動詞" else Tie.ATTACHED
    return Tie.FREE
