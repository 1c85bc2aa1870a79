"""Rebuilds `models/accent/`."""

import zlib
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from tts_frontend.accent.compounds import COMPOUNDS_FILE
from tts_frontend.accent.guess import ENDINGS_FILE, Stock
from tts_frontend.accent.network import NETWORK_FILE, Network
from tts_frontend.errors import FrontendError
from tts_frontend.evaluation.references import Reference, read_references
from tts_frontend.hashed import pack_table
from tts_frontend.training.accent import held_out
from tts_frontend.training.accent.compounds import (
    Compound,
    labelled_compounds,
    table_lines,
    unidic_compounds,
)
from tts_frontend.training.accent.drills import compound_drills, drills
from tts_frontend.training.accent.endings import accuracy, dictionary_examples, learn_endings
from tts_frontend.training.accent.examples import breath_lengths, examples_of

_HELD_OUT_ONE_IN = 6
# Of a speaker's breaths, the share that are no longer than the longest that we leave whole.
_USUAL_BREATHS = 0.97
_LEAST_SHARE_WITH_BREATHS = 0.05


class Corpus(NamedTuple):
    """One labeller's rows, and their share of the standard style."""

    name: str
    rows: list[Reference]
    share: float

    @property
    def breathes(self) -> bool:
        """Whether its pauses are a speaker's own, and not merely the text's punctuation."""
        unwritten = [
            row.accent.count("_") > sum(map(row.text[:-1].count, "、。？！")) for row in self.rows
        ]
        return sum(unwritten) > _LEAST_SHARE_WITH_BREATHS * len(self.rows)

    def part(self, held: bool) -> "Corpus":
        return self._replace(rows=[row for row in self.rows if _is_held_out(row.text) == held])


def read_corpora(paths: Iterable[str], shares: Iterable[float]) -> list[Corpus]:
    corpora = []
    for path, share in zip(paths, shares, strict=True):
        marked = [row for row in read_references(path) if row.accent]
        if not marked:
            raise FrontendError(f"{path}: no row has prosody marks in its fourth column")
        corpora.append(Corpus(Path(path).name, marked, share))
    return corpora


def train_network(corpora: Sequence[Corpus], compounds: list[Compound]) -> dict[str, np.ndarray]:
    """Its confidence is not calibrated yet."""
    from tts_frontend.training.accent.network import Settings, fit  # needs PyTorch

    examples = [*compound_drills(compounds)]
    examples += drills(dict.fromkeys(row.text for corpus in corpora for row in corpus.rows))
    lengths: list[int] = []
    for style, corpus in enumerate(corpora, 1):
        breathes = corpus.breathes
        for row in corpus.rows:
            examples += examples_of(row.text, row.accent, style, breathes)
            lengths += breath_lengths(row.accent) if breathes else []
            # Without its commas, a sentence shows where a long stretch is parted.
            if breathes and "、" in row.text:
                examples += examples_of(row.text.replace("、", ""), row.accent, style, breathes)
    longest = np.quantile(lengths, _USUAL_BREATHS) if lengths else np.iinfo(np.int16).max
    arrays = fit(examples, [corpus.share for corpus in corpora], Settings())
    return arrays | {"longest_breath": np.array(round(longest)), "calibration": np.ones(2)}


def write_models(corpora: Sequence[Corpus], folder: Path) -> None:
    """The tables come first, since the network learns from units that are made with them."""
    folder.mkdir(parents=True, exist_ok=True)
    endings = sorted(learn_endings(dictionary_examples()).items())
    table = "".join(f"{ending}\t{back}\n" for ending, back in endings)
    (folder / ENDINGS_FILE).write_text(table, encoding="utf-8")
    compounds = _compounds()
    # Renamed into place, since a running process may have the old file mapped.
    (folder / "unfinished").write_bytes(pack_table(table_lines(compounds)))
    (folder / "unfinished").replace(folder / COMPOUNDS_FILE)
    trial = Network(train_network([corpus.part(held=False) for corpus in corpora], compounds))
    calibration = _calibration(trial, corpora)
    network = train_network(corpora, compounds) | {"calibration": calibration}
    np.savez_compressed(folder / NETWORK_FILE, allow_pickle=False, **network)


def held_out_report(corpora: Sequence[Corpus]) -> Iterator[str]:
    """Train on five sixths of the sentences and words, and score the rest."""
    kept, unseen = ([corpus.part(held) for corpus in corpora] for held in (False, True))
    if not all(corpus.rows for corpus in (*kept, *unseen)):
        raise FrontendError("too few rows to hold some out")
    sources = {"UniDic's": list(unidic_compounds()), "model-labelled": list(labelled_compounds())}
    taught = [one for found in sources.values() for one in found if not _is_held_out(one.spelling)]
    network = Network(train_network(kept, taught))
    for corpus in unseen:
        yield f"falls, {corpus.name}\t{held_out.falls(network, corpus.rows):.1%}"
        if corpus.breathes:
            yield f"breaths, {corpus.name}\t{held_out.breaths_right(network, corpus.rows):.1%}"
    for name, found in sources.items():
        tested = [one for one in found if one.is_all_kanji and _is_held_out(one.spelling)]
        for way, judge in (("rules alone", None), ("network", network)):
            yield f"{name} compounds, {way}\t{held_out.compounds_right(judge, tested):.1%}"
    words = dictionary_examples()
    endings = learn_endings(word for word in words if not _is_held_out(word.kana))
    for stock in Stock:
        guessed = [word for word in words if word.stock is stock and _is_held_out(word.kana)]
        yield f"unlisted {stock}, third mora from the end\t{accuracy(guessed, {}):.1%}"
        yield f"unlisted {stock}, table of endings\t{accuracy(guessed, endings):.1%}"


def _compounds() -> list[Compound]:
    return [*labelled_compounds(), *unidic_compounds()]


def _calibration(trial: Network, corpora: Sequence[Corpus]) -> np.ndarray:
    unseen = [corpus.part(held=True) for corpus in corpora]
    return held_out.calibration(trial, [(corpus.rows, corpus.share) for corpus in unseen])


def _is_held_out(key: str) -> bool:
    return zlib.crc32(key.encode()) % _HELD_OUT_ONE_IN == 0
