"""What each reader and dictionary proposes for one word, and how likely each is.

A proposal's mass estimates how often Japanese text holds this spelling with that meaning, per
word of text. Masses can then be compared across dictionaries: Abe is far more often 阿部 than
Abraham, and mine more often English than 峰. A word in no dictionary has only the small mass of
an unseen word, which the router shares among the readers. The constants are estimates.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from tts_frontend.pieces import Candidates, Source, certain, rank
from tts_frontend.readers.alphabet.clusters import is_easily_said
from tts_frontend.readers.alphabet.english.entries import find_entry
from tts_frontend.readers.alphabet.english.known import listed, read_known
from tts_frontend.readers.alphabet.english.model import read_model
from tts_frontend.readers.alphabet.form_rules import load_form_rules
from tts_frontend.readers.alphabet.letters import is_spelled_out, read_letters
from tts_frontend.readers.alphabet.romaji.known import known_readings
from tts_frontend.readers.alphabet.romaji.reader import read_romaji
from tts_frontend.readers.alphabet.romaji.syllables import is_romaji, parse
from tts_frontend.readers.alphabet.router import ENGLISH_CUE, ROMAJI_CUE, Odds, case_of, load_router
from tts_frontend.readers.alphabet.spelling import plain_letters
from tts_frontend.readers.alphabet.usage import Usage, english_usage

_CACHED_WORDS = 256

# How each kind of word divides among the cases.
_CASES = {
    "english": {"lower": 0.4, "title": 0.4, "upper": 0.2},
    "initials": {"lower": 0.07, "title": 0.03, "upper": 0.9},
    "name": {"lower": 0.15, "title": 0.55, "upper": 0.3},
    "word": {"lower": 0.6, "title": 0.2, "upper": 0.2},
}
# Among lower-case English words, capitals are nearly always initials: the US market.
_CAPITALS_AMONG_WORDS = 0.02
# And a word in the same case as the phrase around it is less often: user_id, SEKAI NO OWARI.
_INITIALS_IN_ENGLISH = 0.2
_INITIALS_IN_OTHER_PHRASES = 0.03
_INITIALS_FOR_TWO_LETTER_WORD = 0.001

# By length from 2 letters up: the shorter a string, the more of the total falls to each.
_UNSEEN = (2e-6, 3e-8, 4e-9, 1e-9, 3e-10)
_LISTED_INITIALS = (3e-5, 4e-8, 2e-8, 1e-8, 1e-8)
_WELL_KNOWN_INITIALS = 2e-6
_LISTED_AS_LETTERS = 0.15
_LONGEST_INITIALS = 4
# A short spelling that is one known word is no likelier than a long one to be another as well.
_ANOTHER_WORD = 2e-9
# The router learns from all words, but dictionaries miss short initials more than short words.
_UNLISTED_SHORT_INITIALS = 4
# International, United, European and the like open many initials that only look like words.
_INITIALS_FROM_VOWEL = 5

# Japanese text holds an English word at about a hundredth of its English frequency, and
# romanises its own names and words at these shares of their use.
_ENGLISH_SHARE = 0.01
_NAME_SHARE = 0.03
_WORD_SHARE = 0.004
_LEAST_ENGLISH = 1e-8
# The tables list words that Japanese text uses, however rare they are in English: sudo, Qt.
_LABELLED = 1.5e-6
# Commoner words are mostly grammar, which seldom stands alone: above the frequency, use grows
# only by the power.
_ENGLISH_GRAMMAR = (3e-5, 0.5)
_JAPANESE_GRAMMAR = (5e-6, 0.25)
_LONGEST_PARTICLE = 3
# Where a name is this much likelier than an English word, being common helps a word no more.
_NAME_EXPECTED = 10
_MOST_AS_NAME = 3e-6


class Setting(NamedTuple):
    """What the words around a word say about it."""

    #: See `Router`.
    cues: tuple[str, ...] = ()
    #: Whether the words next to it are in capitals too.
    shouted: bool = False


class Proposal(NamedTuple):
    """`read` is put off because the mass may turn out too small to matter."""

    mass: float
    source: Source
    read: Callable[[], Candidates]
    accent: int | None = None
    #: Whether a dictionary vouches for it.
    known: bool = True


def proposals(word: str, setting: Setting) -> list[Proposal]:
    """For a word of two or more letters in one case, or with only its first letter a capital."""
    usage = english_usage(plain_letters(word))
    odds = _odds(word, setting)
    english = list(_known_english(word, usage, setting, odds))
    known = [*_known_initials(word, usage, odds), *english, *_known_romaji(word, setting, odds)]
    may_be_letters = len(word) <= _LONGEST_INITIALS and (word.isupper() or len(word) == 2)
    if english and not may_be_letters and not is_romaji(parse(word)):
        return known
    unseen = _unseen(word, odds, is_known=bool(known))
    return known + [new for new in unseen if not (english and new.source == Source.ENGLISH)]


def _odds(word: str, setting: Setting) -> Odds:
    odds = load_router().odds(setting.cues)
    factor = 1.0
    if word.upper() in load_form_rules().two_letter_words:
        factor = _INITIALS_FOR_TWO_LETTER_WORD
    elif setting.shouted == word.isupper():
        if setting.shouted or ROMAJI_CUE in setting.cues:
            factor = _INITIALS_IN_OTHER_PHRASES
        elif ENGLISH_CUE in setting.cues:
            factor = _INITIALS_IN_ENGLISH
    return odds._replace(letters=odds.letters * factor)


def _by_length(masses: tuple[float, ...], word: str) -> float:
    return masses[min(max(len(word) - 2, 0), len(masses) - 1)]


def _case_share(kind: str, word: str) -> float:
    return _CASES[kind].get(case_of(word), _CASES[kind]["title"])


def _alone(frequency: float, grammar: tuple[float, float]) -> float:
    common, power = grammar
    return min(frequency, common * (frequency / common) ** power)


def _unshouted(word: str) -> str:
    return word.capitalize() if word.isupper() else word


def _known_initials(word: str, usage: Usage, odds: Odds) -> Iterator[Proposal]:
    found = listed(word.upper())
    if found and not usage.is_initials and is_easily_said(word):
        found = _doubting_letters(word, found)
    if not found:
        return
    spelled = is_spelled_out(word, found[0].kana)
    mass = _by_length(_LISTED_INITIALS, word)
    # Dictionaries list obscure initials by the thousand, but only well-known acronyms as words.
    if (usage.is_initials and not word.istitle()) or (word.isupper() and not spelled):
        mass = max(mass, _WELL_KNOWN_INITIALS)
    mass *= _case_share("initials", word) * (odds.letters if spelled else odds.english)
    yield Proposal(mass, Source.LETTERS if spelled else Source.ENGLISH, lambda: found)


def _doubting_letters(word: str, found: Candidates) -> Candidates:
    """UniDic spells out every acronym, even SERENA, so such a reading is little evidence."""
    said = [(kana, score) for kana, score in found if not is_spelled_out(word, kana)]
    if not said or len(said) == len(found):
        return rank(said)
    scale = (1 - _LISTED_AS_LETTERS) / sum(score for _, score in said)
    letters = (read_letters(word)[0].kana, _LISTED_AS_LETTERS)
    return rank([*((kana, score * scale) for kana, score in said), letters])


def _known_english(word: str, usage: Usage, setting: Setting, odds: Odds) -> Iterator[Proposal]:
    found = listed(_unshouted(word)) or listed(word.capitalize())
    # Romaji can look like a compound by chance, so a built word is known only if it is in use.
    if not found and usage.rarity < Usage().rarity:
        found = read_known(_unshouted(word))
    if not found:
        return
    in_english = ENGLISH_CUE in setting.cues
    frequency = usage.frequency if in_english else _alone(usage.frequency, _ENGLISH_GRAMMAR)
    if not usage.is_name and odds.romaji > _NAME_EXPECTED * odds.english:
        frequency = min(frequency, _MOST_AS_NAME)
    share = _case_share("english", word)
    if in_english and word.isupper():
        share = 1.0 if setting.shouted else _CAPITALS_AMONG_WORDS
    fit = odds.foreign_name if usage.is_name else odds.english
    mass = max(frequency * _ENGLISH_SHARE, _LEAST_ENGLISH) * share
    if not word.isupper() and (entry := find_entry(word)) and entry.labelled:
        mass = max(mass, _LABELLED)
    yield Proposal(mass * fit, Source.ENGLISH, lambda: found)


def _known_romaji(word: str, setting: Setting, odds: Odds) -> Iterator[Proposal]:
    syllables = parse(word)
    if not is_romaji(syllables):
        return
    in_romaji = ROMAJI_CUE in setting.cues and ENGLISH_CUE not in setting.cues
    # Among romaji a capitalised word is still a name (Tani Yuuki), unless it is a particle's size.
    in_romaji = in_romaji and not (word.istitle() and len(word) > _LONGEST_PARTICLE)
    for kana, as_name, as_word, accent in known_readings(syllables):
        frequency = as_word if in_romaji else _alone(as_word, _JAPANESE_GRAMMAR)
        mass = as_name * _NAME_SHARE * _case_share("name", word)
        mass += frequency * _WORD_SHARE * _case_share("word", word)
        yield Proposal(mass * odds.romaji, Source.ROMAJI, partial(certain, kana), accent)


def _unseen(word: str, odds: Odds, *, is_known: bool) -> Iterator[Proposal]:
    route = load_router().route(word)
    as_letters = as_word = _by_length(_UNSEEN, word)
    if is_known:
        as_word = min(as_word, _ANOTHER_WORD)
    elif len(word) <= _LONGEST_INITIALS and not word.isupper():
        as_letters *= _UNLISTED_SHORT_INITIALS
    if len(word) == _LONGEST_INITIALS and word.isupper() and word[0] in "AEIOU":
        as_letters *= _INITIALS_FROM_VOWEL
    english = odds.english if word.islower() else max(odds.english, odds.foreign_name)
    for mass, source, read in (
        (as_letters * route.letters * odds.letters, Source.LETTERS, read_letters),
        (as_word * route.romaji * odds.romaji, Source.ROMAJI, read_romaji),
        (as_word * route.english * english, Source.ENGLISH, _read_unlisted),
    ):
        yield Proposal(mass, source, partial(read, word), known=False)


@lru_cache(_CACHED_WORDS)
def _read_unlisted(word: str) -> Candidates:
    # Capitals are more often a coinage from English words than a foreign name.
    return read_known(word.lower() if word.isupper() else word) or read_model(_unshouted(word))
