"""Labelled sentences from real text: our own labels, printed ruby, and words spelled in kana."""

import re
from collections import Counter, defaultdict
from collections.abc import Container, Iterator
from pathlib import Path
from statistics import fmean

from tts_frontend.kana import is_katakana, mark_long_vowels, to_katakana
from tts_frontend.progress import progress
from tts_frontend.script import KANJI, has_kanji
from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.word import Word
from tts_frontend.training.japanese.sentence import Label, Origin, Sentence, labelled_sentence
from tts_frontend.training.japanese.spelling import pronounce
from tts_frontend.training.japanese.standoff import (
    CHAT_DEV,
    LINES,
    MODERN,
    OCCURRENCES,
    labelled_lines,
    line_hash,
    read_rows,
    read_text,
    whole_line,
)

_RUBY = re.compile(f"(?:｜([^｜《》]+)|([{KANJI}ヶ]+))《([^《》]+)》")
_KANJI_RUN = re.compile(f"[{KANJI}]+")
_OKURIGANA = re.compile("[ぁ-ゖ]*$")
_MOST_OF_A_RUBY, _MOST_OF_A_SURE_RUBY, _MOST_OF_A_SPELLING = 160, 2, 300
# Below 1, a word drawn from a large and dull stratum counts for less than all that it stands for.
_TEMPER = 0.7


class Texts:
    """The files of `make corpora`'s `text` folder, without the lines of the chat dev set."""

    def __init__(self, folder: Path | None) -> None:
        held_out = read_rows(CHAT_DEV)
        self.modern = {
            name: [text for text in read_text(folder, name) if line_hash(text) not in held_out]
            if folder
            else []
            for name in MODERN
        }
        self.ruby = read_text(folder, "ruby") if folder else []

    def all_modern(self) -> list[str]:
        return [text for texts in self.modern.values() for text in texts]


def without_ruby(text: str) -> str:
    return _RUBY.sub(lambda found: found[1] or found[2], text)


def labelled_by_us(texts: Texts) -> Iterator[Sentence]:
    for text, rows in labelled_lines(LINES, texts.all_modern()):
        yield labelled_sentence(text, whole_line(text, rows), Origin.LINE)
    found = list(labelled_lines(OCCURRENCES, texts.all_modern()))
    counts = defaultdict(list)
    for _, rows in found:
        for row in rows:
            counts[row.word].append(row.stands_for**_TEMPER)
    usual = {word: fmean(tempered) for word, tempered in counts.items()}
    for text, rows in progress(found, "labelled words"):
        for label, word, stands_for in rows:
            weight = stands_for**_TEMPER / usual[word]
            yield labelled_sentence(text, [label], Origin.OCCURRENCE, weight)


def ruby_sentences(texts: Texts) -> Iterator[Sentence]:
    """Of a spelling that always has the same ruby, a few uses teach all that there is to learn."""
    readings: dict[str, set[str]] = defaultdict(set)
    for text in texts.ruby:
        for marked, kanji, ruby in _RUBY.findall(text):
            readings[marked or kanji].add(ruby)
    seen: Counter[tuple[str, str]] = Counter()
    # Works follow one another in the file, and a stride takes each ruby from many of them.
    strided = [text for first in range(7) for text in texts.ruby[first::7]]
    for text in progress(strided, "ruby"):
        labels, removed = [], 0
        for found in _RUBY.finditer(text):
            base, ruby = found[1] or found[2], found[3]
            start = found.start() - removed
            removed += len(found[0]) - len(base)
            seen[base, ruby] += 1
            most = _MOST_OF_A_RUBY if len(readings[base]) > 1 else _MOST_OF_A_SURE_RUBY
            if seen[base, ruby] <= most and (said := _said(base, ruby)):
                labels.append(Label(start, start + len(base), (said,)))
        if labels:
            yield labelled_sentence(without_ruby(text), labels, Origin.RUBY)


def ruby_shares(texts: Texts) -> dict[str, float]:
    """How often each run of kanji has ruby. One that seldom has is mostly read as it is today."""
    printed = Counter(
        marked or kanji for text in texts.ruby for marked, kanji, _ in _RUBY.findall(text)
    )
    written = Counter(run for text in texts.ruby for run in _KANJI_RUN.findall(text))
    return {run: count / (max(written[run], count) + 2) for run, count in printed.items()}


def _said(base: str, ruby: str) -> str:
    """Ruby in katakana glosses a word rather than reads it."""
    kana = to_katakana(ruby)
    if kana == ruby or not is_katakana(kana) or not has_kanji(base):
        return ""
    return "".join(pronounce(base, kana) or [mark_long_vowels(kana)])


def kana_sentences(texts: Texts, contested: Container[str]) -> Iterator[Sentence]:
    """Where a writer put からい, the sentence shows what 辛い is like when it is read so."""
    seen: Counter[tuple[str, str]] = Counter()
    spellings: dict[str, str] = {}
    modern = texts.all_modern()
    for text in progress([*modern[1::2], *modern[::2]], "words in kana"):
        analysis = Analysis(text)
        for index, word in enumerate(analysis.words):
            if (spelling := spellings.get(word.row)) is None:
                spelling = spellings[word.row] = _in_kanji(word)
            if spelling in contested and seen[word.base, word.pos1] < _MOST_OF_A_SPELLING:
                seen[word.base, word.pos1] += 1
                start, end = analysis.starts[index : index + 2]
                label = Label(start, start + len(spelling), (word.pron,))
                yield labelled_sentence(text[:start] + spelling + text[end:], [label], Origin.KANA)


def _in_kanji(word: Word) -> str:
    """A hiragana word as its lemma's kanji would spell it; "" if it has no such spelling."""
    lemma = word.features.lemma.partition("-")[0]
    is_content = word.pos1 not in ("助詞", "助動詞") and word.pos2 != "固有名詞"
    is_hiragana = _OKURIGANA.fullmatch(word.surface) and len(word.surface) > 1
    if not (word.pron and is_content and is_hiragana and has_kanji(lemma[:1])):
        return ""
    stem = lemma.rstrip("".join(_OKURIGANA.findall(lemma)))
    # The kana that the lemma's kanji stand for.
    hidden = word.features.lemma_kana[: len(word.features.lemma_kana) - (len(lemma) - len(stem))]
    is_same_stem = hidden and to_katakana(word.surface).startswith(hidden)
    return stem + word.surface[len(hidden) :] if is_same_stem else ""
