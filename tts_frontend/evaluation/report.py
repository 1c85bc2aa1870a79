"""The figures of one reference file."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tts_frontend.evaluation.accent import accent_f1, falls_f1, phrase_confidences
from tts_frontend.evaluation.metrics import Match, calibration_error, compare, error_rate
from tts_frontend.evaluation.mistakes import Mistake, find_mistakes
from tts_frontend.evaluation.references import Reference
from tts_frontend.frontend import Frontend
from tts_frontend.reading import Reading


class Outcome(NamedTuple):
    reference: Reference
    reading: Reading
    match: Match


def score(frontend: Frontend, reference: Reference) -> Outcome:
    reading = frontend.read(reference.text, accent=bool(reference.accent))
    return Outcome(reference, reading, compare(reading.kana, reference.reading))


def figures(outcomes: Sequence[Outcome]) -> dict[str, float]:
    """Percentages, but for the count of rows and ECE."""
    rows = len(outcomes)
    matches = [outcome.match for outcome in outcomes]
    strict = [compare(row.reading.kana, row.reference.reading, strict=True) for row in outcomes]
    in_top_3 = sum(
        any(not compare(kana, row.reference.reading).distance for kana, _ in row.reading.candidates)
        for row in outcomes
    )
    result = {
        "rows": rows,
        "CER": 100 * error_rate(matches),
        "strict CER": 100 * error_rate(strict),
        "exact": 100 * sum(match.distance == 0 for match in matches) / rows,
        "near": 100 * sum(match.distance <= 1 for match in matches) / rows,
        "top-3": 100 * in_top_3 / rows,
        "ECE": calibration_error(confidences(outcomes)),
    }
    misread = [not right for _, right in sorted(confidences(outcomes), key=lambda row: row[0])]
    if any(misread):
        result["misread in least confident fifth"] = 100 * sum(misread[: rows // 5]) / sum(misread)
    if accented := [
        (row.reading, row.reference.accent) for row in outcomes if row.reference.accent
    ]:
        result["accent F1"] = 100 * accent_f1(accented)
        result["falls"] = 100 * falls_f1(accented)
        phrases = [
            outcome
            for reading, marks in accented
            for outcome in phrase_confidences(reading.accent_phrases, marks)
        ]
        if phrases:
            result["accent ECE"] = calibration_error(phrases)
    return result


def confidences(outcomes: Sequence[Outcome]) -> list[tuple[float, bool]]:
    return [(row.reading.confidence, row.match.distance == 0) for row in outcomes]


def mistake_lines(outcomes: Sequence[Outcome], shown: int) -> Iterator[str]:
    """Each kind of mistake, the costliest first, with its `shown` commonest cases."""
    by_kind: dict[str, list[tuple[Mistake, str]]] = defaultdict(list)
    for row in outcomes:
        if row.match.distance:
            for mistake in find_mistakes(row.reading, row.match.reference):
                by_kind[mistake.kind].append((mistake, row.reference.name))
    edits = {kind: sum(mistake.edits for mistake, _ in found) for kind, found in by_kind.items()}
    for kind in sorted(by_kind, key=lambda kind: -edits[kind]):
        yield f"\n{kind}: {len(by_kind[kind])} mistakes, {edits[kind]} edits"
        first_row = dict(reversed(by_kind[kind]))
        for mistake, count in Counter(mistake for mistake, _ in by_kind[kind]).most_common(shown):
            said, expected = mistake.said or "(nothing)", mistake.expected or "(nothing)"
            yield f"  {count}\t{mistake.text}\t{said}, not {expected}\t{first_row[mistake]}"
