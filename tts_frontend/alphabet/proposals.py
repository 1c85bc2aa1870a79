"""What each reader and dictionary proposes for one word, and how likely each is.

A proposal's mass estimates how often Japanese text holds this spelling with that meaning, per
word of text. Masses can then be compared across dictionaries: Abe is far more often 阿部 than
Abraham, and mine more often English than 峰. A word in no dictionary has only the small mass of
an unseen word, which the router shares among the readers.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from tts_frontend.alphabet.english.known import listed, read_known
from tts_frontend.alphabet.english.model import read_model
from tts_frontend.alphabet.english.spelling import plain_letters
from tts_frontend.alphabet.letters import read_letters
from tts_frontend.alphabet.romaji.known import known_readings
from tts_frontend.alphabet.romaji.reader import read_romaji
from tts_frontend.alphabet.romaji.syllables import is_romaji, parse
from tts_frontend.alphabet.router import Odds, case_of, load_router
from tts_frontend.alphabet.usage import english_usage
from tts_frontend.pieces import Candidates, certain

# The share of each case among lower, title and upper, for each kind of word.
_CASES = {
    "english": {"lower": 0.4, "title": 0.4, "upper": 0.2},
    "initials": {"lower": 0.07, "title": 0.01, "upper": 0.92},
    "name": {"lower": 0.15, "title": 0.55, "upper": 0.3},
    "word": {"lower": 0.6, "title": 0.2, "upper": 0.2},
}
# Among lower-case English words, capitals are nearly always initials: the US market.
_CAPITALS_AMONG_WORDS = 0.02
# By length from 2 letters up: the shorter a string, the more of the total falls to each.
_UNSEEN = (2e-6, 6e-8, 4e-9, 1e-9, 3e-10)
_LISTED_INITIALS = (3e-5, 2e-6, 4e-7, 2e-7, 1e-7)
# Japanese text holds an English word at about a hundredth of its English frequency.
_ENGLISH_SHARE = 0.01
_LEAST_ENGLISH = 1e-8
_NAME_SHARE = 0.03
_WORD_SHARE = 0.004
# Words that are commoner than this are mostly grammar, which seldom stands alone.
_COMMON = 3e-5
_GRAMMAR_POWER = 0.5


class Setting(NamedTuple):
    """What the words around a word say about it."""

    #: See `Router`.
    cues: tuple[str, ...] = ()
    #: Whether the English words next to it are in capitals too.
    shouted: bool = False


class Proposal(NamedTuple):
    """`read` is put off because the mass may turn out too small to matter."""

    mass: float
    source: str
    read: Callable[[], Candidates]
    accent: int | None = None


def proposals(word: str, setting: Setting) -> list[Proposal]:
    """For a word of two or more letters in one case, or with only its first letter a capital."""
    odds = load_router().odds(setting.cues)
    return [
        *_known_initials(word, odds),
        *_known_english(word, setting, odds),
        *_known_romaji(word, setting, odds),
        *_unseen(word, odds),
    ]


def _by_length(masses: tuple[float, ...], word: str) -> float:
    return masses[min(max(len(word) - 2, 0), len(masses) - 1)]


def _case_share(kind: str, word: str) -> float:
    return _CASES[kind].get(case_of(word), _CASES[kind]["title"])


def _alone(frequency: float) -> float:
    return min(frequency, _COMMON * (frequency / _COMMON) ** _GRAMMAR_POWER)


def _known_initials(word: str, odds: Odds) -> Iterator[Proposal]:
    if found := listed(word.upper()):
        mass = _by_length(_LISTED_INITIALS, word) * _case_share("initials", word)
        yield Proposal(mass * odds.letters, "english", lambda: found)


def _known_english(word: str, setting: Setting, odds: Odds) -> Iterator[Proposal]:
    found = read_known(word.capitalize() if word.isupper() else word)
    if not found:
        return
    usage = english_usage(plain_letters(word))
    in_english = "<english>" in setting.cues
    frequency = usage.frequency if in_english else _alone(usage.frequency)
    share = _case_share("english", word)
    if in_english and word.isupper():
        share = 1.0 if setting.shouted else _CAPITALS_AMONG_WORDS
    fit = odds.foreign_name if usage.is_name and not word.islower() else odds.english
    mass = max(frequency * _ENGLISH_SHARE, _LEAST_ENGLISH) * share * fit
    yield Proposal(mass, "english", lambda: found)


def _known_romaji(word: str, setting: Setting, odds: Odds) -> Iterator[Proposal]:
    syllables = parse(word)
    if not is_romaji(syllables):
        return
    for kana, as_name, as_word, accent in known_readings(syllables):
        frequency = as_word if "<romaji>" in setting.cues else _alone(as_word)
        mass = as_name * _NAME_SHARE * _case_share("name", word)
        mass += frequency * _WORD_SHARE * _case_share("word", word)
        yield Proposal(mass * odds.romaji, "romaji", partial(certain, kana), accent)


def _unseen(word: str, odds: Odds) -> Iterator[Proposal]:
    route = load_router().route(word)
    mass = _by_length(_UNSEEN, word)
    yield Proposal(mass * route.letters * odds.letters, "letters", partial(read_letters, word))
    if is_romaji(parse(word)):
        yield Proposal(mass * route.romaji * odds.romaji, "romaji", partial(read_romaji, word))
    fit = odds.english if word.islower() else max(odds.english, odds.foreign_name)
    yield Proposal(mass * route.english * fit, "english", partial(read_model, word))
