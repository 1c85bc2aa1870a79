"""Cuts a mixed form or a phrase into words, and reads what stands between them."""

import re
from typing import NamedTuple

from tts_frontend.pieces import SILENT, Source, certain
from tts_frontend.readers.alphabet import digits
from tts_frontend.readers.alphabet.form_rules import load_form_rules
from tts_frontend.readers.alphabet.keys import is_in_key
from tts_frontend.readers.alphabet.word import Said, say_listed, spelled
from tts_frontend.readers.numbers import read_digits, read_integer, read_number
from tts_frontend.tagging.analysis import Analysis

LETTER = "A-Za-zÀ-ÖØ-öø-ɏḀ-ỿ"
# Every repeat is bounded, so a longer run is read as several words.
_RUN = f"[{LETTER}][{LETTER}\u0300-\u036f]{{0,39}}"
WORD = re.compile(f"{_RUN}(?:['’][{LETTER}]{{1,12}}){{0,2}}")

_MOST_SEGMENTS = 64
_KEY_PART = re.compile("[A-Za-z]{1,40}|[0-9]{1,40}")
_FORM = re.compile(f"[{LETTER}0-9.&+#/:'’! -]{{2,24}}")
_FORM_PART = re.compile(f"[{LETTER}]+|[0-9]+|.")
_NUMBER = re.compile(r"([-_ .]?)([0-9]{1,16})(?![0-9]|[.,:/][0-9])")
_DIGIT_LED = re.compile(r"([0-9]{1,3})([A-Za-z][A-Za-z0-9]{0,15}|['’]s)(?![A-Za-z0-9])")
_ORDINAL = re.compile("(?:.*(?<!1)(?:1st|2nd|3rd)|.*(?:1[0-9]|[04-9])th)", re.IGNORECASE)
_DECADE = re.compile("[2-9]0['’]s|[7-9]0s")
# The cross of a title in capitals is not said, unlike that of A×B.
_TITLE_CROSS = "(?<=[A-Z]{3})×(?=[A-Z]{4})"
_SILENT_JOINER = re.compile(f"(?:[-‐‑/]|_{{1,2}}| {{1,2}}|{_TITLE_CROSS})(?=[{LETTER}])")
_AMPERSAND = re.compile(f" ?& ?(?=[{LETTER}])")
_BEFORE_NUMBER = re.compile(f"(?<=[{LETTER}])[-_ ][0-9]")
_PLUS = re.compile(r"\+(?![0-9])")
# Other readers know these better: URLs, addresses, host names and paths.
_CONSTRUCT = re.compile(r"[\w+-]{1,64}(?:@|://|\.[a-z]{2})", re.ASCII)
# Only the commonest elements, since the rest would spell words: WIN7, SKY2.
_ELEMENTS = re.compile("[CHNOS]{2,4}")
_ELEMENT_COUNT = re.compile(r"[CHNOS][0-9]{1,2}\Z")
_ATOMS = re.compile("[2-4](?![0-9.])")
_SILENT = Said(SILENT, Source.SYMBOL)


class Segment(NamedTuple):
    """`said` is None for a word, which waits until its neighbours are known."""

    start: int
    end: int
    said: Said | None = None


def scan(analysis: Analysis, start: int) -> list[Segment]:
    """The segments from `start` on; none if no form starts there."""
    segments = _opening(analysis.text, start)
    while segments and len(segments) < _MOST_SEGMENTS:
        following = _following(analysis, segments)
        if not following:
            break
        segments += following
    return segments


def _opening(text: str, start: int) -> list[Segment]:
    if key_part := _key_part(text, start):
        return key_part
    if whole := _listed_form(text, start):
        return [whole]
    if word := WORD.match(text, start):
        return [Segment(start, word.end(), _as_elements(text, *word.span()))]
    return _digit_led(text, start)


def _key_part(text: str, start: int) -> list[Segment]:
    """A key is said character by character, its digits too."""
    part = _KEY_PART.match(text, start)
    if not part or not is_in_key(text, start):
        return []
    run = part[0]
    said = Said(certain(read_digits(run)), Source.NUMBER) if run.isdecimal() else spelled(run)
    return [Segment(start, part.end(), said)]


def _as_elements(text: str, start: int, end: int) -> Said | None:
    """The letters of a chemical formula are never a word: NO2, the OH of C2H5OH."""
    letters = text[start:end]
    if not _ELEMENTS.fullmatch(letters):
        return None
    follows_count = _ELEMENT_COUNT.search(text, max(start - 3, 0), start)
    if not (follows_count or _ATOMS.match(text, end)):
        return None
    return spelled(letters)


def _listed_form(text: str, start: int) -> Segment | None:
    """The longest form with digits or signs that is in a dictionary."""
    form = _FORM.match(text, start)
    if not form:
        return None
    ends = [part.end() for part in _FORM_PART.finditer(text, start, form.end())]
    for end in reversed(ends[1:]):
        cuts_in = text[end - 1].isalnum() and _continues(text, end)
        if not cuts_in and (said := say_listed(text[start:end])):
            return Segment(start, end, said)
    return None


def _continues(text: str, end: int) -> bool:
    after = text[end : end + 2]
    if text[end - 1].isdigit() and after[:1] in (".", ",") and after[1:].isdigit():
        return True
    return after[:1].isascii() and after[:1].isalnum()


def _digit_led(text: str, start: int) -> list[Segment]:
    found = _DIGIT_LED.match(text, start)
    if not found:
        return []
    number, rest = found.groups()
    if _ORDINAL.fullmatch(found[0]):
        return [Segment(start, found.end(), Said(digits.read_ordinal(int(number)), Source.ENGLISH))]
    if _DECADE.fullmatch(found[0]):
        return [Segment(start, found.end(), Said(digits.read_decade(int(number)), Source.ENGLISH))]
    if candidates := digits.read_before_letters(number, rest):
        return [Segment(start, found.end(1), Said(candidates, Source.NUMBER))]
    return []


def _following(analysis: Analysis, segments: list[Segment]) -> list[Segment]:
    text, position = analysis.text, segments[-1].end
    if WORD.match(text, position):
        if segments[-1].said is _SILENT and _is_for_another_reader(analysis, position):
            return []
        return _opening(text, position)
    if text.startswith(("-", "_"), position) and (key_part := _key_part(text, position + 1)):
        return [Segment(position, position + 1, _SILENT), *key_part]
    if text.startswith(" ", position) and (led := _digit_led(text, position + 1)):
        return [Segment(position, position + 1, _SILENT), *led]
    return _key_part(text, position) or _number(analysis, segments) or _sign(text, segments)


def _is_for_another_reader(analysis: Analysis, position: int) -> bool:
    text = analysis.text
    if text[position - 1] != " ":
        return False
    if _CONSTRUCT.match(text, position):
        return True
    # No.5 and v1.2 belong to the numbers reader, but the II of a title is English.
    claimed = read_number(analysis, position)
    return not text[position : claimed[-1].end].isalpha() if claimed else False


def _number(analysis: Analysis, segments: list[Segment]) -> list[Segment]:
    text, (start, position, _) = analysis.text, segments[-1]
    found = _NUMBER.match(text, position)
    word = text[start:position]
    if not found or not word[-1].isalpha() or (found[1] == "." and len(word) > 1):
        return []
    # Inside a longer code a letter means nothing: P2P has no page, and H5N1 no test level.
    in_code = WORD.match(text, found.end()) or text[max(start - 1, 0)].isdigit()
    is_infix = len(found[0]) == 1 and in_code
    # Nor is A-1 a size of paper.
    is_grade = len(word) == 1 and found[1] == "-" and len(found[2]) == 1
    candidates = digits.read_after_letters("" if is_infix or is_grade else word, found[2])
    if _is_a_count(analysis, found, candidates[0].kana):
        return []
    number = Segment(*found.span(2), Said(candidates, Source.NUMBER))
    return [Segment(position, number.start, _SILENT), number] if found[1] else [number]


def _is_a_count(analysis: Analysis, number: re.Match[str], kana_in_name: str) -> bool:
    """Whether the digits count or measure something, as in PC3台 and SSD512GB."""
    text, end = analysis.text, number.end()
    suffix = WORD.match(text, end)
    # One letter is part of a model name (iPhone5s, H2O), unless the number stands apart.
    if suffix and len(suffix[0]) == 1 and number[1] != " ":
        return False
    claimed = read_number(analysis, number.start(2))
    if not claimed or claimed[-1].end <= end:
        return False
    # Almost any noun can count things, so M1チップ needs more than that to lose its English.
    following = analysis.word_at(end)
    is_plain_counter = following is not None and following.surface in load_form_rules().counters
    return is_plain_counter or text[end] < "ぁ" or kana_in_name == read_integer(number[2])


def _sign(text: str, segments: list[Segment]) -> list[Segment]:
    start, position, _ = segments[-1]
    signs = load_form_rules().signs
    if found := _SILENT_JOINER.match(text, position):
        return [Segment(position, found.end(), _SILENT)]
    if found := _AMPERSAND.match(text, position) or _PLUS.match(text, position):
        return [
            Segment(position, found.end(), Said(certain(signs[found[0].strip()]), Source.SYMBOL))
        ]
    is_initial = position - start == 1 and text[start].isalpha()
    if text.startswith("#", position) and is_initial and text[start] in "ABCDEFG":
        return [Segment(position, position + 1, Said(certain(signs["#"]), Source.SYMBOL))]
    if text.startswith(".", position):
        return _dot(text, position, is_initial, signs["."])
    # The number is left to its own reader, but the hyphen of GPT-3.5 is no minus sign.
    before_number = _BEFORE_NUMBER.match(text, position)
    return [Segment(position, position + 1, _SILENT)] if before_number else []


def _dot(text: str, position: int, after_initial: bool, name: str) -> list[Segment]:
    """The dot of U.S.A. and Mr.Children is silent, that of index.html is said."""
    after = text[position + 1 : position + 3]
    silent = [Segment(position, position + 1, _SILENT)]
    if whole := _listed_form(text, position):
        return [whole]
    if word := WORD.match(text, position + 1):
        is_said = word[0][0].islower() and not (after_initial and len(word[0]) == 1)
        return (
            [Segment(position, position + 1, Said(certain(name), Source.SYMBOL))]
            if is_said
            else silent
        )
    ends_initials = position > 1 and text[position - 2] == "."
    before_name = after[:1] == " " and after[1:].isupper() and text[position - 1].isupper()
    return silent if after_initial and (ends_initials or before_name) else []
