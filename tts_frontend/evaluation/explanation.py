"""Why the Japanese reader chose a cut and a reading: the named weights that decided it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from tts_frontend.normalize import normalize
from tts_frontend.pipeline.cutting import passages
from tts_frontend.pipeline.spans import lay_out, runs_between
from tts_frontend.readers.japanese.choice import choose, features_asked
from tts_frontend.readers.japanese.context_features import (
    context_features,
    kind_features,
    neighbour_features,
)
from tts_frontend.readers.japanese.cut_pieces import among_neighbours, cut_pieces
from tts_frontend.readers.japanese.detour_features import (
    ANY_DETOUR,
    detour_features,
    family_name,
    listed_weight,
    own_features,
)
from tts_frontend.readers.japanese.detours import Detour
from tts_frontend.readers.japanese.lattice import Region, regions_of
from tts_frontend.readers.japanese.meanings import PLACES, meaning_score, places_around
from tts_frontend.readers.japanese.passage import Passage
from tts_frontend.readers.japanese.plan import Plan
from tts_frontend.readers.japanese.register import register_at, ruby_share
from tts_frontend.readers.japanese.weights import VERSION, WEIGHTS, hash_of
from tts_frontend.tagging.respelling import analyze

#: A feature's name, and what it adds to the log odds.
Reason = tuple[str, float]

_PRIOR = "the dictionaries, and how common it is"
_RUBY = "the ruby that literature prints on it"
_LEAST_SHOWN = 0.005


def explain(text: str, shown: int) -> Iterator[str]:
    """Lines on every place with more than one cut or reading, with `shown` reasons for each."""
    yield f"Japanese model, version {VERSION}. Weights are log odds."
    for start, end in passages(text):
        passage, claims = lay_out(analyze(normalize(text[start:end]).text), (), "read")
        for first, stop in runs_between(passage, claims):
            done = first
            for region in regions_of(passage, first, stop):
                yield from _own_words(passage, done, region.start, shown)
                yield from _region_lines(passage, region, shown)
                done = region.end
            yield from _own_words(passage, done, stop, shown)


def _own_words(passage: Passage, index: int, end: int, shown: int) -> Iterator[str]:
    while index < end:
        if index not in passage.numbers:
            yield from _word_lines(passage.plans, index, shown)
        index = passage.step_after(index)


def _region_lines(passage: Passage, region: Region, shown: int) -> Iterator[str]:
    starts = passage.analysis.starts
    yield f"\n{passage.text[starts[region.start] : starts[region.end]]}: the cut"
    for rank, cut in enumerate(region.cuts):
        if rank < 2 or cut.probability >= _LEAST_SHOWN:
            pieces = cut_pieces(passage, region.start, region.end, cut.detours, scored=False)
            words = " ".join(f"{passage.text[one.start : one.end]}/{one.kana}" for one in pieces)
            sources = [entry.source for detour in cut.detours for entry in detour.entries]
            origin = ", ".join(sources) or ("a near path" if cut.detours else "MeCab's cut")
            yield f"  {cut.probability:.3f}  {words} ({origin})"
            reasons = [one for detour in cut.detours for one in detour_reasons(passage, detour)]
            yield from _reason_lines(reasons, shown)
    done = region.start
    for detour in region.cuts[0].detours:
        yield from _own_words(passage, done, detour.start, shown)
        plans, first = among_neighbours(passage, detour)
        for index in range(first, first + len(detour.words)):
            yield from _word_lines(plans, index, shown)
        done = detour.end
    yield from _own_words(passage, done, region.end, shown)


def detour_reasons(passage: Passage, detour: Detour) -> list[Reason]:
    """They sum to its score."""
    owners = [hash_of(ANY_DETOUR), hash_of(family_name(detour))]
    reasons = [(_PRIOR, listed_weight(passage, detour))]
    names: list[str] = []
    for feature, name in zip(detour_features(passage, detour, names), names, strict=True):
        reasons.append((name, sum(WEIGHTS.get(owner + feature) for owner in owners)))
    if detour.entries and (own := detour.entries[0].own):
        names.clear()
        features = own_features(passage.plans, detour, names)
        reasons += [
            (name, WEIGHTS.get(own + one)) for name, one in zip(names, features, strict=True)
        ]
    return reasons


def _word_lines(plans: list[Plan], index: int, shown: int) -> Iterator[str]:
    plan = plans[index]
    (best, *rivals), _ = choose(plans, index)
    if not rivals or not plan.choices:
        return
    yield f"\n{plan.surface}: the reading"
    yield from (
        f"  {score:.3f}  {kana}" for kana, score in (best, *rivals) if score >= _LEAST_SHOWN
    )
    yield f"    for {best.kana} against {rivals[0].kana}:"
    order = [choice.kana for choice in plan.choices]
    ours, theirs = (
        choice_reasons(plans, index, order.index(one.kana)) for one in (best, rivals[0])
    )
    gaps = [(name, one - other) for (name, one), (_, other) in zip(ours, theirs, strict=True)]
    yield from _reason_lines(gaps, shown)


def choice_reasons(plans: list[Plan], index: int, number: int) -> list[Reason]:
    """They sum to the log odds of one of the word's choices, and are alike in order for all."""
    plan, span = plans[index], (index, index + 1)
    choice = plan.choices[number]
    names: list[str] = []
    register = register_at(plans, index)
    features = context_features(plans, *span, register, names)
    with_own, with_meanings = features_asked(plans, index)
    weighed = [
        (choice.shared, kind_features(plans, *span)),
        (choice.family, neighbour_features(plans, *span)),
        (choice.own if number in with_own else 0, features),
    ]
    reasons = [(_PRIOR, choice.bias), (_RUBY, choice.in_ruby * ruby_share(plans, index))]
    for name, feature in zip(names, features, strict=True):
        owners = [owner for owner, its_features in weighed if owner and feature in its_features]
        reasons.append((name, sum(WEIGHTS.get(owner + feature) for owner in owners)))
    if with_meanings:
        places = places_around(plans, index)
        by_place = [meaning_score(places, choice.sense, at) for at in range(len(places))]
        reasons += zip(PLACES, by_place, strict=True)
    return reasons


def _reason_lines(reasons: Iterable[Reason], shown: int) -> Iterator[str]:
    totals: dict[str, float] = defaultdict(float)
    for name, weight in reasons:
        totals[name] += weight
    strongest = sorted(totals.items(), key=lambda reason: -abs(reason[1]))[:shown]
    yield from (f"    {weight:+6.2f}  {name}" for name, weight in strongest if weight)
