"""Trains the choice among cuts, given how well each cut's words can give the labels."""

from collections.abc import Iterable, Iterator
from math import prod

from tts_frontend.progress import progress
from tts_frontend.readers.japanese.context_features import register_feature
from tts_frontend.readers.japanese.cues import BAND
from tts_frontend.readers.japanese.cut_pieces import cut_pieces
from tts_frontend.readers.japanese.detour_features import (
    ANY_DETOUR,
    SPLIT,
    detour_features,
    family_name,
    own_features,
)
from tts_frontend.readers.japanese.detours import Detour
from tts_frontend.readers.japanese.entries import Entry, entry_name
from tts_frontend.readers.japanese.lattice import Cut, Region, regions_of
from tts_frontend.readers.japanese.register import Register
from tts_frontend.training.japanese.choice import IMPORTANCE
from tts_frontend.training.japanese.listed import Listed
from tts_frontend.training.japanese.logit import Feature, Features, Problem, Weights
from tts_frontend.training.japanese.sentence import Origin, Sentence
from tts_frontend.training.japanese.splits import Split

_TRAITS, _RUBY = "=", "@ruby"
_BEAM = 40
# A cut that cannot give the label may still be the right cut, with a reading that we lack.
_LEAST_CHANCE = 0.003
_LEAST_WEIGHT = 0.05
# No context has been seen to save an entry that starts out below this, in log odds.
_HOPELESS = -7.0
_SPREAD, _SPREAD_OF_OWN, _SPREAD_OF_CONTEXT, _SPREAD_OF_WORD = 0.8, 2.0, 0.4, 0.45
# A band only bends the line that the amount draws.
_SPREAD_OF_BAND = 0.2


class CutModel:
    def __init__(self, entries: dict[str, list[Listed]], splits: dict[str, Split]) -> None:
        self._entries, self._splits = entries, splits
        self._problem = Problem()
        self._weights: Weights = {}
        self._hashes: dict[Feature, int] = {}

    def train(self, sentences: Iterable[Sentence]) -> None:
        for sentence in progress(sentences, "cuts"):
            for region in labelled_regions(sentence, _BEAM):
                self._add(sentence, region)
        self._weights = self._problem.fit(_spread_of, steps=200).weights

    def records(self) -> dict[str, str]:
        """The entries' records. Before training, every entry has even odds."""
        records = {}
        for spelling, entries in self._entries.items():
            lines = [line for entry in entries if (line := self._record(entry))]
            if lines:
                records[spelling] = ";".join(lines)
        return records

    def splits(self) -> dict[str, int]:
        return {
            surface: split.position
            for surface, split in self._splits.items()
            if self._static(split.traits) > _HOPELESS
        }

    def weights(self) -> Weights:
        owners = [owner for owner in self._weights if owner not in (_TRAITS, _RUBY)]
        weights: Weights = {
            owner: {
                self._hashes.get(name, name): weight
                for name, weight in _strong(self._weights[owner]).items()
            }
            for owner in owners
        }
        # What was set aside as the habit of ruby holds in literature, as it does for a word.
        literature = register_feature(Register.LITERATURE)
        for name, weight in self._weights.get(_RUBY, {}).items():
            if isinstance(name, str) and name in weights and weight > 0:
                weights[name][literature] = weights[name].get(literature, 0.0) + weight
        for surface in self.splits():
            weights[surface] = {SPLIT: self._static(self._splits[surface].traits)}
        return weights

    def _record(self, entry: Listed) -> str:
        weight = self._static(_traits(entry)) + entry.prior * bool(self._weights)
        own = _strong(self._weights.get(entry_name(entry.spelling, entry.kana), {}))
        is_hopeless = weight <= _HOPELESS
        return "" if is_hopeless else f"{entry.cells},{weight:.1f},{entry.source},{'+' * bool(own)}"

    def _static(self, traits: Iterable[str]) -> float:
        weights = self._weights.get(_TRAITS, {})
        return sum(weights.get(trait, 0.0) for trait in traits)

    def _add(self, sentence: Sentence, region: Region) -> None:
        cuts = [cut for cut in region.cuts if not _is_set_aside(sentence, cut)]
        right = [_chance_of_labels(sentence, region, cut) for cut in cuts]
        if len(cuts) < 2 or max(right) <= _LEAST_CHANCE or min(right) > 0.9 * max(right):
            return
        detours = {id(detour): detour for cut in cuts for detour in cut.detours}
        terms = {key: list(self._terms(sentence, detour)) for key, detour in detours.items()}
        options = [[term for one in cut.detours for term in terms[id(one)]] for cut in cuts]
        right = [max(chance, _LEAST_CHANCE) for chance in right]
        self._problem.add(options, right, IMPORTANCE[sentence.origin] * sentence.weight)

    def _terms(self, sentence: Sentence, detour: Detour) -> Iterator[tuple[str, Features]]:
        passage, keep = sentence.passage, self._problem.features
        is_made_up = sentence.origin in (Origin.NAME, Origin.ADDRESS, Origin.COINED)
        names: list[str] = []
        hashes = detour_features(passage, detour, names)
        self._hashes.update(zip(names, hashes, strict=True))
        features = keep(names)
        yield ANY_DETOUR, features
        yield family_name(detour), features
        for entry in detour.entries:
            # A made-up pairing says that a name is cut so, but not how common it is.
            yield _TRAITS, keep(_traits(self._listed(entry))[is_made_up:])
        if not detour.entries:
            yield _TRAITS, keep(self._splits[passage.plans[detour.start].surface].traits)
        elif not is_made_up:
            context = own_features(passage.plans, detour)
            yield entry_name(detour.entries[0].spelling, detour.entries[0].kana), keep(context)
        if sentence.origin == Origin.RUBY:
            # Ruby is printed on the compound that a reader might miss, not on its chance twins.
            traits = [trait for entry in detour.entries for trait in _traits(self._listed(entry))]
            yield _RUBY, keep([family_name(detour), *traits])

    def _listed(self, entry: Entry) -> Listed:
        listed = self._entries[entry.spelling]
        return next(one for one in listed if (one.kana, one.source) == (entry.kana, entry.source))


def _is_set_aside(sentence: Sentence, cut: Cut) -> bool:
    if sentence.origin != Origin.COMPOUND:
        return False
    length = sentence.labels[0].end
    return any(len(one.spelling) >= length for detour in cut.detours for one in detour.entries)


def labelled_regions(sentence: Sentence, beam: int) -> Iterator[Region]:
    passage = sentence.passage
    starts = passage.analysis.starts
    for first, stop in sentence.runs:
        for region in regions_of(passage, first, stop, beam):
            if sentence.is_labelled(starts[region.start], starts[region.end]):
                yield region


def _chance_of_labels(sentence: Sentence, region: Region, cut: Cut) -> float:
    pieces = cut_pieces(sentence.passage, region.start, region.end, cut.detours, scored=True)
    labelled = [piece for piece in pieces if sentence.is_labelled(piece.start, piece.end)]
    return prod(
        sum(score * sentence.agreement(one.start, one.end, kana) for kana, score in one.candidates)
        for one in labelled
    )


def _traits(entry: Listed) -> list[str]:
    """Its own comes first."""
    family = entry.source.partition(".")[0]
    shared = [f"{owner} {trait}" for owner in ("", family, entry.source) for trait in entry.traits]
    return [entry_name(entry.spelling, entry.kana), *shared]


def _spread_of(owner: str, name: Feature) -> float:
    if isinstance(name, int):
        return _SPREAD_OF_CONTEXT
    if owner == _RUBY:
        return _SPREAD_OF_OWN
    if name.startswith("entry ") or (name.startswith("split ") and name.count(" ") == 1):
        return _SPREAD_OF_OWN
    if BAND in name:
        return _SPREAD_OF_BAND
    return _SPREAD_OF_WORD if name.startswith(("word ", "first", "last", "kinds")) else _SPREAD


def _strong(named: dict[Feature, float]) -> dict[Feature, float]:
    return {name: weight for name, weight in named.items() if abs(weight) >= _LEAST_WEIGHT}
