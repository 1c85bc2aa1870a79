"""Counts how words are said in a table of texts, or standard readings, beside spoken kana."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, islice, pairwise
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from tts_frontend.errors import FrontendError
from tts_frontend.evaluation.metrics import expand
from tts_frontend.kana import PAUSES, is_katakana, plain_spelling, to_katakana
from tts_frontend.pieces import Piece
from tts_frontend.pipeline import Options, read_pieces
from tts_frontend.pipeline.placing import tie_between
from tts_frontend.progress import progress
from tts_frontend.rewrite import load_rules
from tts_frontend.rewrite.kinds import kind_in_text
from tts_frontend.rewrite.phones import JOIN, Phones, to_phones
from tts_frontend.rewrite.place import Tie
from tts_frontend.tagging.word import Word as Entry
from tts_frontend.textfiles import Row, data_rows, file_name, read_lines, split_rows
from tts_frontend.textfiles.columns import READING_COLUMNS, WORD_COLUMNS
from tts_frontend.training.rules.align import Aligned, Readings, align_words, closest, is_far
from tts_frontend.training.rules.tally import Tally, Use

_HEADER_NAMES = WORD_COLUMNS | READING_COLUMNS | {
    "id", "standard", "spoken", "baseform", "transcript", "accent", "基本形", "発音形", "標準",
}  # fmt: skip
_BETWEEN_WORDS = re.compile(r"[\s、。,.?!…・「」]+")
_NO_PAUSES = str.maketrans("", "", PAUSES)
# CSJ writes (F えー), (W ホント;ホントー) and <H>. What was said comes first in a bracket.
_CSJ_BRACKET = re.compile(r"\((?:[A-Z]\d?|[?笑泣咳]) ([^();]*)(?:;[^()]*)?\)")
_CSJ_EVENT = re.compile(r"<[^<>]*>|\(\?\)")
# A rarer reading (学校 as ガッコ) is a variant to be learned, not a standard reading.
_LEAST_READING = 0.02
_SAMPLE_ROWS = 50


class Word(NamedTuple):
    spelling: str
    readings: Readings
    kind: str = ""
    #: Whether it is in one compound with the word before.
    is_bound: bool = False


def count_transcripts(
    paths: Sequence[str],
    columns: tuple[int, int] | None,
    warn: Callable[[str], None],
    encoding: str | None = None,
) -> Tally:
    """Stream the files. `columns` count from 0; a row that cannot be used goes to `warn`."""
    tally = Tally()
    for path in paths:
        rows, chosen = _open_table(path, columns, encoding)
        for row in progress(rows, f"Reading {file_name(path)}"):
            try:
                count_utterance(tally, *_cells(row, *chosen))
            except FrontendError as error:
                warn(f"{file_name(path)}, line {row.line}: {error}")
    return tally


def _open_table(
    path: str, columns: tuple[int, int] | None, encoding: str | None
) -> tuple[Iterator[Row], tuple[int, int]]:
    rows = split_rows(read_lines(path, encoding), file_name(path))
    if columns:
        return rows, columns  # A header could reorder the cells; it is skipped as a bad row.
    rows = data_rows(rows, file_name(path), columns=_HEADER_NAMES, least_cells=2)
    head = list(islice(rows, _SAMPLE_ROWS))
    has_id = 2 * sum(_is_spoken_kana("".join(row.cells[2:3])) for row in head) > len(head)
    return chain(head, rows), (1, 2) if has_id else (0, 1)


def _is_spoken_kana(cell: str) -> bool:
    try:
        return bool(_spoken_words(_without_tags(cell), ()))
    except FrontendError:
        return False


def _cells(row: Row, first: int, second: int) -> tuple[str, str]:
    if max(first, second) >= len(row.cells) or not (row.cells[first] and row.cells[second]):
        raise FrontendError(
            f"column {first + 1} must hold a text or reading, and {second + 1} the spoken kana"
        )
    return row.cells[first], row.cells[second]


def count_utterance(tally: Tally, text: str, spoken: str) -> None:
    words = list(aligned_words(text, spoken))
    for index, (word, aligned) in enumerate(words):
        if aligned is None:
            tally.left_out += 1
            continue
        use = Use(aligned.standard, aligned.spoken)
        if word.is_bound:
            use = use._replace(head=(_phones(words[index - 1][0].readings[0])[-1], JOIN))
        if index + 1 < len(words) and words[index + 1][0].is_bound:
            use = use._replace(tail=(JOIN, _phones(words[index + 1][0].readings[0])[0]))
        tally.add(word.spelling, use, word.kind)


@lru_cache(maxsize=100_000)
def _phones(kana: str) -> Phones:
    return to_phones(kana)


def aligned_words(text: str, spoken: str) -> Iterator[tuple[Word, Aligned | None]]:
    """Each word with how it was said, or with None where that is no variant of its readings."""
    text = _without_tags(text)
    given = _given_words(text)
    words = given or _read_words(text)
    said = _spoken_words(_without_tags(spoken), words)
    if given and len(said) == len(words):
        aligned = [closest(word.readings, kana) for word, kana in zip(words, said, strict=True)]
    else:
        aligned = align_words([word.readings for word in words], "".join(said)) if words else []
    lost = [not each.spoken or (not given and is_far(each)) for each in aligned]
    if any(lost):
        _lose_changed_neighbours(lost, aligned)
    for word, each, is_lost in zip(words, aligned, lost, strict=True):
        yield word, None if is_lost else each


def _without_tags(cell: str) -> str:
    if "(" in cell or "<" in cell:
        cell, found = _CSJ_EVENT.sub("", cell), 1
        while found:
            cell, found = _CSJ_BRACKET.subn(r"\1", cell)
    return cell


def _kana_words(cell: str) -> list[str]:
    return list(filter(None, _BETWEEN_WORDS.split(unicodedata.normalize("NFKC", cell))))


def _given_words(text: str) -> list[Word] | None:
    """Katakana is a standard reading: spaces part the words, and | the readings of one."""
    words = []
    for kana in _kana_words(text):
        if (word := _given_word(kana)) is None:
            return None
        words.append(word)
    return words


@lru_cache(maxsize=100_000)
def _given_word(kana: str) -> Word | None:
    readings = expand(kana) if "{" in kana else kana.split("|")
    if not all(map(is_katakana, readings)):
        return None
    return Word("", tuple(map(plain_spelling, readings)))


def _read_words(text: str) -> list[Word]:
    words = []
    previous: Entry | None = None
    is_unbroken = False
    for piece in read_pieces(text, Options(load_rules(()))):
        for spelling, likely, entry in _inner_words(piece, text):
            if readings := tuple(filter(None, map(_bare, likely))):
                is_bound = is_unbroken and tie_between(previous, entry) is Tie.BOUND
                words.append(Word(spelling, readings, kind_in_text(spelling, entry), is_bound))
            previous, is_unbroken = entry, bool(readings)
    return words


def _inner_words(piece: Piece, text: str) -> list[tuple[str, list[str], Entry | None]]:
    best, *others = piece.candidates
    rivals = [kana for kana, score in others if score >= _LEAST_READING]
    if piece.parts and not rivals:
        return [(part.text, [part.kana], part.word) for part in piece.parts]
    return [(text[piece.start : piece.end], [best.kana, *rivals], piece.word)]


@lru_cache(maxsize=100_000)
def _bare(kana: str) -> str:
    return plain_spelling(kana.translate(_NO_PAUSES))


def _spoken_words(cell: str, words: Sequence[Word]) -> list[str]:
    if "{" in cell:
        standard = "".join(word.readings[0] for word in words)
        cell = min(expand(cell), key=lambda choice: Levenshtein.distance(choice, standard))
    said = _kana_words(cell)
    if not is_katakana("".join(said)):
        said = [to_katakana(kana) for kana in said]
        if not is_katakana("".join(said)):
            raise FrontendError(f"the spoken form {cell[:30]!r} is not kana")
    return [plain_spelling(kana) for kana in said]


def _lose_changed_neighbours(lost: list[bool], aligned: Sequence[Aligned]) -> None:
    """Next to a word that could not be placed, a change is likelier a wrong cut than a variant."""
    indexes = range(len(lost))
    for index, neighbour in (*pairwise(indexes), *pairwise(reversed(indexes))):
        if lost[index] and aligned[neighbour].distance:
            lost[neighbour] = True
