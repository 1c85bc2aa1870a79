"""Tags a text as its standard spelling would be. The words keep the surfaces that it has."""

from collections.abc import Iterator
from typing import Final

from tts_frontend.tagging.analysis import Analysis
from tts_frontend.tagging.old_forms import modernize, old_forms
from tts_frontend.tagging.tagger import tag_after
from tts_frontend.tagging.typed_speech import Found, typed_words
from tts_frontend.tagging.word import Word

_WORDS_RETAGGED: Final = 2


def analyze(text: str) -> Analysis:
    modern = modernize(text)
    analysis = Analysis(modern)
    found = typed_words(analysis)
    if old_forms().any_word.search(modern):
        found.extend(_old_words(analysis))
    if found:
        analysis = Analysis(modern, _spliced(analysis, sorted(found, key=lambda one: one[0])))
    if modern is text:
        return analysis
    words = []
    for word, start in zip(analysis.words, analysis.starts, strict=False):
        written = text[start : start + len(word.surface)]
        words.append(word if written == word.surface else word.written_as(written))
    return Analysis(text, words)


def _old_words(analysis: Analysis) -> Iterator[Found]:
    forms = old_forms()
    for found in forms.any_word.finditer(analysis.text):
        if analysis.is_boundary(found.start()):
            yield found.start(), forms.words[found[0]].written_as(found[0])


def _spliced(analysis: Analysis, found: list[Found]) -> list[Word]:
    """MeCab's words with the found ones in their places, and the few after each tagged anew."""
    starts = analysis.starts
    words: list[Word] = []
    done = 0
    for number, (start, word) in enumerate(found):
        if start < done:
            continue
        words += analysis.words[analysis.index_at(done) : analysis.index_at(start)]
        words.append(word)
        end = start + len(word.surface)
        done = starts[min(analysis.index_at(end) + _WORDS_RETAGGED, len(analysis.words))]
        for following, _ in found[number + 1 : number + 1 + _WORDS_RETAGGED]:
            if end <= following < done:
                done = following
        words += tag_after((word.standard or word).surface, analysis.text[end:done])
    return words + analysis.words[analysis.index_at(done) :]
