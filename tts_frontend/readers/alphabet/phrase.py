"""Reads a whole mixed form or phrase where it stands in a text."""

import re

from tts_frontend.pieces import Piece, Source, rank
from tts_frontend.progress import Work, spend
from tts_frontend.readers.alphabet import digits
from tts_frontend.readers.alphabet.form_rules import load_form_rules
from tts_frontend.readers.alphabet.keys import is_in_key
from tts_frontend.readers.alphabet.origin_odds import Setting
from tts_frontend.readers.alphabet.router import cue_name, load_router
from tts_frontend.readers.alphabet.scan import LETTER, WORD, Segment, scan
from tts_frontend.readers.alphabet.word import ALONE, Said, say_word, settings_in_phrase
from tts_frontend.script import JAPANESE
from tts_frontend.tagging.analysis import Analysis

# A word with no other Latin text, digit or sign after it needs no scanning.
_LONE_WORD = re.compile(f"[{LETTER}]{{1,40}}(?=[\u3000-\u303f{JAPANESE}]|\\Z)")
_MAY_START = re.compile(f"[{LETTER}]|\\.[A-Za-z]|(?<![0-9.,])[0-9]{{1,3}}[-&'’A-Za-z]")
_LAUGHTER = re.compile(
    # A run after Japanese text, a run too long to be the web's www anywhere, and a whole line.
    rf"(?:(?<=[{JAPANESE}!?…〜。)」』♪])ww+|wwww+|(?<=[{JAPANESE}!?] )ww+(?=\n|\Z)"
    r"|(?<![^\n])ww+(?=[!?。… \r]*+(?:\n|\Z)))"
    r"(?![A-Za-z0-9]|\.[A-Za-z0-9])"
    # One w may be a variable, as in 幅w, so it must end a line or follow a clause's kana.
    rf"|(?<=[{JAPANESE}!?…〜)」])w(?=[!?\r\n]|\Z)|(?<=[ぁ-ゖー])w(?=。|\s(?![=<>+*/-]))"
)
_ROMAN_NUMERALS = {
    tens + ones: 10 * len(tens) + value
    for tens in ("", "X")
    for value, ones in enumerate(["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"])
    if len(tens + ones) > 1
}
_ARTICLE = rank([("ア", 0.9), ("エー", 0.1)])
_THE_BEFORE_VOWEL = rank([("ジ", 0.7), ("ザ", 0.3)])
_PARTICLE = 0.85
_WORD_BEFORE = re.compile(f"([{LETTER}]+) \\Z")
_LONGEST_LABEL = 16
_VOWEL_SOUND = re.compile("[aeio]|u(?!s[aeiu]|ni|ti)|hour|honest", re.IGNORECASE)


def read_alphabet(analysis: Analysis, start: int) -> list[Piece] | None:
    """One piece for each word, sign and space. Never declines at a Latin letter."""
    text = analysis.text
    if not _MAY_START.match(text, start):
        return None
    if text[start] == "w" and (laughter := _LAUGHTER.match(text, start)):
        kana = load_form_rules().laughter
        return [Piece(start, laughter.end(), rank([(kana, 0.6), ("", 0.35)]), Source.SYMBOL)]
    if (lone := _LONE_WORD.match(text, start)) and not is_in_key(text, start):
        spend(Work.LATIN_PIECES, 1)
        setting = _with_japanese_cue(ALONE, analysis, lone.end())
        return [_piece(start, lone.end(), say_word(lone[0], setting))]
    return _read_segments(analysis, scan(analysis, start)) or None


def _piece(start: int, end: int, said: Said) -> Piece:
    return Piece(start, end, said.candidates, said.source, None, said.accent, said.parts)


def _with_japanese_cue(setting: Setting, analysis: Analysis, end: int) -> Setting:
    following = analysis.word_at(end)
    if following and (cue := cue_name(following.surface)) in load_router().cues:
        return Setting((*setting.cues, cue), setting.shouted)
    return setting


def _read_segments(analysis: Analysis, segments: list[Segment]) -> list[Piece]:
    spend(Work.LATIN_PIECES, len(segments))
    text = analysis.text
    spans = [segment for segment in segments if segment.said is None]
    settings = settings_in_phrase([text[start:end] for start, end, _ in spans])
    setting_of = dict(zip(spans, settings, strict=True))
    pieces = []
    for segment in segments:
        start, end, said = segment
        if said is None:
            setting = _with_japanese_cue(setting_of[segment], analysis, end)
            said = _in_english(text, segment, setting) or say_word(text[start:end], setting)
        pieces.append(_piece(start, end, said))
    return pieces


def _in_english(text: str, segment: Segment, setting: Setting) -> Said | None:
    """Articles, particles, and the numerals of titles, which are said otherwise inside a phrase."""
    start, end, _ = segment
    word = text[start:end]
    follows_word = start > 1 and text[start - 1] == " " and text[start - 2].isalpha()
    if word in _ROMAN_NUMERALS and follows_word:
        number = digits.english_number(_ROMAN_NUMERALS[word]) or ""
        return Said(rank([(number, 0.9), (say_word(word).candidates[0].kana, 0.1)]), Source.NUMBER)
    after = WORD.match(text, end + 1) if text[end : end + 1] in (" ", "-") else None
    if not after or not _may_depend_on_next(word) or say_word(after[0]).source == Source.LETTERS:
        return None
    if not word.isupper() and (particle := load_form_rules().particles.get(word.lower())):
        return Said(rank([(particle, _PARTICLE)]), say_word(after[0]).source)
    if word.lower() == "the" and _VOWEL_SOUND.match(after[0]):
        return Said(_THE_BEFORE_VOWEL, Source.ENGLISH)
    is_article = word == "a" or (word == "A" and not _is_a_label(text, start, after[0]))
    return Said(_ARTICLE, Source.ENGLISH) if is_article and text[end] == " " else None


def _may_depend_on_next(word: str) -> bool:
    lower = word.lower()
    return lower in ("a", "the") or lower in load_form_rules().particles


def _is_a_label(text: str, start: int, following: str) -> bool:
    """Whether a capital A names a kind (Type A Virus). A title has capitals all through."""
    before = _WORD_BEFORE.search(text, max(start - _LONGEST_LABEL, 0), start)
    if not before:
        return False
    return following.islower() or before[1].lower() in load_form_rules().lettered
