"""One run of letters: from the dictionaries, or else by the router's choice of readers."""

import re
from functools import lru_cache
from typing import NamedTuple

from tts_frontend.kana import fold
from tts_frontend.pieces import SILENT, Candidates, Part, Role, Source, concatenate, rank
from tts_frontend.progress import checkpoint
from tts_frontend.readers.alphabet.english.known import listed
from tts_frontend.readers.alphabet.form_rules import load_fixed_words
from tts_frontend.readers.alphabet.letters import is_spelled_out, letters_accent, read_letters
from tts_frontend.readers.alphabet.origin_odds import Proposal, Setting, proposals
from tts_frontend.readers.alphabet.router import case_of
from tts_frontend.readers.alphabet.run_together import split_run_together
from tts_frontend.readers.alphabet.spelling import plain_letters

ALONE = Setting()

_CACHED_WORDS = 2048
_LEAST_SHARE = 0.005
_PLURAL = re.compile("([A-Z]{2,})'?s|([A-Z])'s")
_POSSESSIVE = re.compile("(.{2,})['’][sS]")
HUMP = re.compile("[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z']+")
# A word of only short humps, such as IoT or QoS, is initials.
_LONGEST_SHORT_HUMP = 2
_LONGEST_INITIALS = 4
_SHORT_HUMPS_SPELLED = 0.6
_RUN_TOGETHER = 0.7
# Where both dictionaries give one reading, the word is more likely borrowed from Japanese.
_ROMAJI_CLAIM = 10
_SURE = 0.8
_FARTHEST_NEIGHBOUR = 3


class Said(NamedTuple):
    """How a word is said. `sureness` is the probability that `source` reads it right."""

    candidates: Candidates
    source: Source
    accent: int | None = None
    parts: tuple[Part, ...] = ()
    sureness: float = 1.0


@lru_cache(_CACHED_WORDS)
def say_word(word: str, setting: Setting = ALONE) -> Said:
    checkpoint()
    letters = plain_letters(word)
    if not letters:
        return Said(SILENT, Source.UNKNOWN)
    if fixed := _fixed(word):
        return _labelled(letters, fixed, Source.ENGLISH)
    if len(letters) == 1:
        return spelled(letters)
    if case_of(letters) == "mixed":
        return _say_mixed_case(letters)
    possessive = _POSSESSIVE.fullmatch(word)
    if (
        possessive
        and (owner := say_word(possessive[1])).source == Source.ROMAJI
        and not listed(word)
    ):
        return _with_plural(owner)
    return _say_one_case(word, setting)


@lru_cache(_CACHED_WORDS)
def spelled(letters: str) -> Said:
    return _labelled(letters, read_letters(letters), Source.LETTERS)


def _say_one_case(word: str, setting: Setting) -> Said:
    found = proposals(word, setting)
    said = _choose(word, found)
    if any(proposal.known for proposal in found):
        return said
    if said.source == Source.ENGLISH and (halves := split_run_together(plain_letters(word))):
        return Said(_mix(_join(halves).candidates, _RUN_TOGETHER, said.candidates), Source.ENGLISH)
    return said


@lru_cache(_CACHED_WORDS)
def say_listed(form: str) -> Said | None:
    """A form with digits or signs, such as Wi-Fi, if a dictionary has it whole."""
    found = _fixed(form) or listed(form)
    return Said(found, Source.ENGLISH) if found else None


def _fixed(form: str) -> Candidates | None:
    words = load_fixed_words()
    return words.get(form) or words.get(form.lower().replace("’", "'"))


def _choose(word: str, found: list[Proposal]) -> Said:
    total = sum(proposal.mass for proposal in found)
    scored = [
        (kana, score * proposal.mass / total, proposal)
        for proposal in found
        if proposal.mass >= _LEAST_SHARE * total
        for kana, score in proposal.read()
    ]
    # The English dictionary may hold Tokyo too, but the romaji one knows which vowels are long.
    as_said = {
        fold(kana): kana for kana, _, by in scored if by.known and by.source == Source.ROMAJI
    }
    if as_said:
        scored = [(as_said.get(fold(kana), kana), score, by) for kana, score, by in scored]
    candidates = rank((kana, score) for kana, score, _ in scored)
    backers = (by for kana, _, by in scored if kana == candidates[0].kana)
    chief = max(
        backers, key=lambda by: by.mass * (_ROMAJI_CLAIM if by.source == Source.ROMAJI else 1)
    )
    agreeing = sum(proposal.mass for proposal in found if proposal.source == chief.source) / total
    sureness = max(agreeing, candidates[0].score)
    return _labelled(word, candidates, chief.source, chief.accent)._replace(sureness=sureness)


def _labelled(word: str, candidates: Candidates, source: Source, accent: int | None = None) -> Said:
    best = candidates[0].kana
    if is_spelled_out(word, best):
        # Dictionaries have their own names for some letters (エッチ, ビー for V).
        usual = read_letters(word)[0].kana
        candidates = rank((usual if kana == best else kana, score) for kana, score in candidates)
        best = usual
        return Said(candidates, Source.LETTERS, letters_accent(word, best))
    return Said(candidates, source, accent)


def _say_mixed_case(word: str) -> Said:
    if found := listed(word):
        return _labelled(word, found, Source.ENGLISH)
    if plural := _PLURAL.fullmatch(word):
        return _with_plural(say_word(plural[1] or plural[2]))
    humps = HUMP.findall(word)
    if len(word) <= _LONGEST_INITIALS and max(map(len, humps)) <= _LONGEST_SHORT_HUMP:
        return _say_short_humps(word.upper())
    return _join(humps)


def _say_short_humps(capitals: str) -> Said:
    said = say_word(capitals)
    if listed(capitals):
        return said
    mixed = _mix(read_letters(capitals), _SHORT_HUMPS_SPELLED, said.candidates)
    return _labelled(capitals, mixed, said.source)


def _mix(first: Candidates, share: float, second: Candidates) -> Candidates:
    weighted = ((first, share), (second, 1 - share))
    return rank((kana, score * weight) for side, weight in weighted for kana, score in side)


def _with_plural(said: Said) -> Said:
    return said._replace(candidates=rank((_plural(k), score) for k, score in said.candidates))


def _plural(kana: str) -> str:
    if kana.endswith("ト"):
        return kana[:-1] + "ツ"
    return kana + ("ス" if kana.endswith(("ク", "プ")) else "ズ")


def _join(humps: list[str]) -> Said:
    """camelCase is a phrase without its spaces."""
    settings = settings_in_phrase(humps)
    said = [say_word(hump, setting) for hump, setting in zip(humps, settings, strict=True)]
    parts = tuple(
        Part(hump, one.candidates[0].kana, Role.WORD) for hump, one in zip(humps, said, strict=True)
    )
    sources = {one.source for one in said}
    source = sources.pop() if len(sources) == 1 else Source.ENGLISH
    return Said(concatenate([one.candidates for one in said]), source, None, parts)


def settings_in_phrase(words: list[str]) -> list[Setting]:
    """Each word is judged by the nearest word on either side whose language is plain."""
    if len(words) == 1:
        return [ALONE]
    languages = [_plain_language(word) for word in words]
    # The smallest words (no, to, me) are in both languages, so they speak only if no other does.
    longer = [
        plain if len(word) > 2 else None for word, plain in zip(words, languages, strict=True)
    ]
    if any(longer):
        languages = longer
    settings = []
    for index in range(len(words)):
        before = range(index - 1, max(index - _FARTHEST_NEIGHBOUR, 0) - 1, -1)
        after = range(index + 1, min(index + _FARTHEST_NEIGHBOUR + 1, len(words)))
        sides = (next((at for at in side if languages[at]), None) for side in (before, after))
        nearest = [at for at in sides if at is not None]
        cues = tuple(sorted({f"<{languages[at]}>" for at in nearest}))
        shouted = any(words[at].isupper() for at in nearest)
        settings.append(Setting(cues, shouted))
    return settings


def _plain_language(word: str) -> Source | None:
    said = say_word(word)
    return (
        said.source
        if said.source in (Source.ENGLISH, Source.ROMAJI) and said.sureness >= _SURE
        else None
    )
