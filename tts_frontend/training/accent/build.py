"""Rebuilds `models/accent/`."""

import zlib
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import numpy as np

from tts_frontend.accent.combination import JOINS, combine
from tts_frontend.accent.guess import ENDINGS_FILE
from tts_frontend.accent.network import NETWORK_FILE, Decisions, Network
from tts_frontend.accent.phrases import Decider, phrases_of
from tts_frontend.accent.unit import Unit
from tts_frontend.errors import FrontendError
from tts_frontend.evaluation.accent import marks_f1
from tts_frontend.evaluation.references import Reference, read_references
from tts_frontend.pipeline import read_pieces
from tts_frontend.render.prosody import render_prosody
from tts_frontend.training.accent.drills import drills
from tts_frontend.training.accent.endings import accuracy, dictionary_examples, learn_endings
from tts_frontend.training.accent.examples import examples_of

_HELD_OUT_ONE_IN = 5


def marked_rows(corpora: Iterable[str]) -> list[Reference]:
    rows = []
    for path in corpora:
        marked = [row for row in read_references(path) if row.accent]
        if not marked:
            raise FrontendError(f"{path}: no row has prosody marks in its fourth column")
        rows += marked
    return rows


def train_network(rows: Sequence[Reference]) -> dict[str, np.ndarray]:
    from tts_frontend.training.accent.network import Settings, fit  # needs PyTorch

    examples = [example for row in rows for example in examples_of(row.text, row.accent)]
    return fit([*examples, *drills(row.text for row in rows)], Settings())


def write_models(rows: Sequence[Reference], folder: Path) -> None:
    network = train_network(rows)
    endings = sorted(learn_endings(dictionary_examples()).items())
    folder.mkdir(parents=True, exist_ok=True)
    np.savez_compressed(folder / NETWORK_FILE, allow_pickle=False, **network)
    table = "".join(f"{ending}\t{back}\n" for ending, back in endings)
    (folder / ENDINGS_FILE).write_text(table, encoding="utf-8")


def held_out_report(rows: Sequence[Reference]) -> Iterator[str]:
    """Train on four fifths of the sentences and words, and score the rest."""
    kept = [row for row in rows if not _is_held_out(row.text)]
    unseen = [row for row in rows if _is_held_out(row.text)]
    if not kept or not unseen:
        raise FrontendError("too few rows to hold some out")
    yield f"accent F1, rules alone\t{_f1(unseen, _by_rules):.1%}"
    yield f"accent F1, network\t{_f1(unseen, Network(train_network(kept)).decide):.1%}"
    words = dictionary_examples()
    endings = learn_endings(word for word in words if not _is_held_out(word.kana))
    for kind, name in (("loanwords", False), ("names", True)):
        tested = [word for word in words if word.name == name and _is_held_out(word.kana)]
        yield f"{kind}, third mora from the end\t{accuracy(tested, {}):.1%}"
        yield f"{kind}, table of endings\t{accuracy(tested, endings):.1%}"


def _is_held_out(key: str) -> bool:
    return zlib.crc32(key.encode()) % _HELD_OUT_ONE_IN == 0


def _by_rules(units: list[Unit]) -> Decisions:
    return [(not code & JOINS, fall) for code, fall in zip(*combine(units), strict=True)]


def _f1(rows: Sequence[Reference], decide: Decider) -> float:
    return marks_f1(
        (render_prosody(phrases_of(row.text, read_pieces(row.text), decide)), row.accent)
        for row in rows
    )
