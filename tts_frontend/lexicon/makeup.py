"""The dictionary words that make up a lexicon's entry, found from its spelling and its reading."""

from collections.abc import Iterator, Sequence

from tts_frontend.kana import LONG, fold, split_moras
from tts_frontend.normalize import normalize
from tts_frontend.pipeline.placing import Said
from tts_frontend.tagging.tagger import listed_words, tag
from tts_frontend.tagging.word import Word

_SILENT = ("空白", "補助記号")
# No rule applies to a reading of so long an entry.
_LONGEST_SPELLING = 200


def words_of(spelling: str, kana: str) -> list[Said]:
    """Words whose kana join to the reading. A stretch that is no known word's has no entry."""
    text = normalize(spelling[:_LONGEST_SPELLING]).text
    tagged = [word for word in tag(text) if word.pos1 not in _SILENT]
    if "".join([word.pron for word in tagged]) == kana:
        words = [Said(word.surface, word.pron, word) for word in tagged if word.pron]
    elif whole := next((word for word in listed_words(text) if _is_read_as(word, kana)), None):
        words = [Said(text, kana, whole)]
    else:
        words = _matched_from_both_ends(tagged, kana)
    moras = [mora for word in words for mora in split_moras(word.kana)]
    is_cut_well = moras == split_moras(kana) and not any(w.kana[0] == LONG for w in words[1:])
    return words if is_cut_well else [Said(text, kana)]


def sounded_out(words: Sequence[Said]) -> list[Said]:
    """The words as they sound, where they were given as kana spells them: ガッコウ, コンニチハ."""
    return [
        said._replace(kana=said.word.pron)
        if said.word and _is_spelled(said.word, said.kana)
        else said
        for said in words
    ]


def _is_spelled(word: Word, kana: str) -> bool:
    return word.pron.count(LONG) > kana.count(LONG) or fold(word.pron) != fold(kana)


def _is_read_as(word: Word, kana: str) -> bool:
    return bool(word.pron) and fold(kana) in (fold(word.pron), fold(word.features.kana))


def _matched_from_both_ends(tagged: list[Word], kana: str) -> list[Said]:
    head: list[Said] = []
    while tagged and (said := _longest(tagged[0], kana, at_start=True)):
        head.append(said)
        tagged, kana = tagged[1:], kana[len(said.kana) :]
    tail: list[Said] = []
    while tagged and (said := _longest(tagged[-1], kana, at_start=False)):
        tail.insert(0, said)
        tagged, kana = tagged[:-1], kana[: -len(said.kana)]
    if bool(tagged) != bool(kana):
        return []
    middle = [Said("".join(word.surface for word in tagged), kana)] if kana else []
    return [*head, *middle, *tail]


def _longest(tagged: Word, kana: str, at_start: bool) -> Said | None:
    """The entry so spelled that accounts for the most of one end of the kana."""

    def fitting() -> Iterator[Said]:
        for word in (tagged, *listed_words(tagged.surface)):
            part = kana[: len(word.pron)] if at_start else kana[-len(word.pron) :]
            if part and _is_read_as(word, part):
                yield Said(word.surface, part, word)

    return max(fitting(), key=lambda said: len(said.kana), default=None)
