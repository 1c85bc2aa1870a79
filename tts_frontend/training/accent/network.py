"""Fits the accent network with PyTorch, and exports it as the arrays that serving reads.

Each labeller has a style: a bias in every layer, which takes up their habits. The standard style
is a mean of those.
"""

import random
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor, nn

from tts_frontend.accent.inputs import VERDICTS, Place
from tts_frontend.accent.layers import MOST_SCORE, REACHES
from tts_frontend.accent.network import (
    BREATH_COLUMN,
    COLUMNS,
    FIRST_PLACE_COLUMN,
    move_penalties,
)
from tts_frontend.accent.paths import FORBIDDEN, MOVES
from tts_frontend.progress import progress
from tts_frontend.training.accent.examples import Example

_PENALTIES = torch.from_numpy(move_penalties())
_BEGINS = torch.tensor([int(move.begins) for move in MOVES])
_FALLS = torch.tensor([float(move.falls) for move in MOVES])
# Which cell of the 2 by 2 table of (fallen before, fallen after) each move belongs to.
_CELLS = nn.functional.one_hot(
    torch.tensor([2 * move.was_fallen + move.is_fallen for move in MOVES])
).double()
# In a gap only the two moves that reset the state are open, and they cost nothing.
_RESET = torch.tensor([0.0 if move.begins and not move.falls else FORBIDDEN for move in MOVES])
# A verdict's row is the sum of a row for each of its parts.
_VERDICT_PARTS = torch.cat(
    [nn.functional.one_hot(torch.tensor(part).long()) for part in zip(*VERDICTS, strict=True)], 1
).float()
_NO_BREATH_LABEL = -1


class Settings(NamedTuple):
    width: int = 48
    hidden: int = 80
    epochs: int = 12
    batch: int = 96
    rate: float = 0.008
    decay: float = 0.3
    dropout: float = 0.15
    trait_dropout: float = 0.15
    least_count: int = 4
    seed: int = 0


class _Rows(NamedTuple):
    """Sentences laid end to end. `real` is 0 in the gaps that keep them apart."""

    styles: Tensor
    numbers: Tensor
    verdicts: Tensor
    moves: Tensor
    places: Tensor
    open_places: Tensor
    breaths: Tensor
    real: Tensor


class _Model(nn.Module):
    def __init__(self, vocabulary: int, shares: Sequence[float], settings: Settings) -> None:
        super().__init__()
        self.settings = settings
        #: For each style, how much of each labeller it holds.
        self.mixes = torch.cat([torch.tensor([shares]) / sum(shares), torch.eye(len(shares))])
        self.embedding = nn.EmbeddingBag(vocabulary + 1, settings.width, mode="sum", padding_idx=0)
        with torch.no_grad():
            self.embedding.weight *= 0.03
        self.verdicts = nn.Linear(_VERDICT_PARTS.shape[1], settings.width, bias=False)
        widths = [settings.width] + [settings.hidden] * len(REACHES)
        self.layers = nn.ModuleList(
            nn.Linear((2 * reach + 1) * width, settings.hidden, bias=False)
            for reach, width in zip(REACHES, widths, strict=False)
        )
        self.output = nn.Linear(settings.hidden, COLUMNS, bias=False)
        self.biases = nn.ParameterList(
            torch.zeros(len(shares), width) for width in (*widths, COLUMNS)
        )

    def forward(self, rows: _Rows) -> Tensor:
        mix = self.mixes[rows.styles]
        first_bias, *biases, last_bias = (mix @ bias for bias in self.biases)
        kept = torch.rand(rows.numbers.shape) >= self.settings.trait_dropout
        words = self.embedding(rows.numbers * kept) / (1 - self.settings.trait_dropout)
        words = words + self.verdicts(_VERDICT_PARTS[rows.verdicts]) + first_bias
        for number, (layer, bias, reach) in enumerate(
            zip(self.layers, biases, REACHES, strict=True)
        ):
            seen = self._dropped(words) * rows.real
            windows = torch.cat([seen.roll(-step, 0) for step in range(-reach, reach + 1)], 1)
            hidden = (layer(windows) + bias).relu()
            words = words + hidden if number else hidden
        return (self.output(self._dropped(words)) + last_bias).clamp(-MOST_SCORE, MOST_SCORE)

    def _dropped(self, hidden: Tensor) -> Tensor:
        share = self.settings.dropout
        return hidden * ((torch.rand(hidden.shape) >= share) / (1 - share))


def fit(
    examples: Sequence[Example], shares: Sequence[float], settings: Settings
) -> dict[str, np.ndarray]:
    """`shares` are the labellers' in the standard style."""
    return _export(*_fitted(examples, shares, settings))


def _fitted(
    examples: Sequence[Example], shares: Sequence[float], settings: Settings
) -> tuple[_Model, list[str]]:
    torch.manual_seed(settings.seed)
    torch.set_num_threads(1)
    shuffler = random.Random(settings.seed)
    counts = Counter(name for example in examples for names in example.traits for name in names)
    vocabulary = sorted(name for name, count in counts.items() if count >= settings.least_count)
    numbers = {name: number for number, name in enumerate(vocabulary, 1)}
    sentences = [_encode(example, numbers) for example in examples]
    model = _Model(len(vocabulary), shares, settings)
    optimizer = torch.optim.AdamW(model.parameters(), weight_decay=settings.decay, fused=True)
    starts = range(0, len(sentences), settings.batch)
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimizer, settings.rate, settings.epochs * len(starts), pct_start=0.1
    )
    for _ in progress(range(settings.epochs), "accent network"):
        shuffler.shuffle(sentences)
        for start in starts:
            columns = zip(*sentences[start : start + settings.batch], strict=True)
            rows = _Rows(*(torch.from_numpy(np.concatenate(column)) for column in columns))
            optimizer.zero_grad()
            (_loss(model(rows), rows) / settings.batch).backward()
            optimizer.step()
            schedule.step()
    return model, vocabulary


def _encode(example: Example, numbers: dict[str, int]) -> list[np.ndarray]:
    """The columns of `_Rows`."""
    length = len(example.verdicts)
    columns = (
        np.full(length, example.style),
        np.array([[numbers.get(name, 0) for name in names] for names in example.traits]),
        np.array(example.verdicts),
        np.array(example.moves),
        np.array(example.places),
        np.array(example.open_places),
        np.array([_NO_BREATH_LABEL if one is None else int(one) for one in example.breaths]),
        np.ones((length, 1), np.float32),
    )
    gap = max(REACHES)
    return [np.concatenate([one, np.zeros((gap, *one.shape[1:]), one.dtype)]) for one in columns]


def _loss(scores: Tensor, rows: _Rows) -> Tensor:
    """Minus the log probability of all the paths, places and breaths that the marks allow."""
    real = rows.real[:, 0] > 0
    moves = scores[:, : len(MOVES)] + _PENALTIES[rows.verdicts]
    places = scores[:, FIRST_PLACE_COLUMN:].view(-1, 2, len(Place))
    places = (places + FORBIDDEN * ~rows.open_places[:, None]).log_softmax(2)
    placed = (places + FORBIDDEN * ~rows.places[:, None]).logsumexp(2)
    marked = moves + placed[:, _BEGINS] * _FALLS + FORBIDDEN * ~rows.moves
    free, allowed = _log_total(torch.where(real[:, None], torch.stack([moves, marked]), _RESET))
    is_labelled = real & (rows.breaths != _NO_BREATH_LABEL)
    breaths = nn.functional.binary_cross_entropy_with_logits(
        scores[is_labelled, BREATH_COLUMN], rows.breaths[is_labelled].float(), reduction="sum"
    )
    return free - allowed + breaths


def _log_total(moves: Tensor) -> Tensor:
    """The log of the summed weight of all paths, by multiplying the steps' tables in pairs."""
    # The floor keeps a path alive where the marks contradict a unit's limits.
    tables = (moves.double().clamp(min=FORBIDDEN / 2).exp() @ _CELLS).unflatten(2, (2, 2))
    total = tables.new_zeros(len(tables))
    while tables.shape[1] > 1:
        if tables.shape[1] % 2:
            tables = torch.cat([tables, torch.eye(2).expand(len(tables), 1, 2, 2)], 1)
        tables = tables[:, ::2] @ tables[:, 1::2]
        scale = tables.detach().amax((2, 3), keepdim=True)
        tables = tables / scale
        total = total + scale.log().sum((1, 2, 3))
    return total + tables[:, 0, 0].sum(1).log()


def _export(model: _Model, vocabulary: list[str]) -> dict[str, np.ndarray]:
    first_bias, *biases, last_bias = (model.mixes[0] @ bias for bias in model.biases)
    tensors = {
        "embedding": model.embedding.weight,
        "verdicts": model.verdicts(_VERDICT_PARTS) + first_bias,
        "output": model.output.weight.T,
        "output_bias": last_bias,
    }
    for number, (layer, bias) in enumerate(zip(model.layers, biases, strict=True)):
        tensors |= {f"weight{number}": layer.get_parameter("weight").T, f"bias{number}": bias}
    arrays = {name: one.detach().half().contiguous().numpy() for name, one in tensors.items()}
    arrays["embedding"][0] = 0
    return arrays | {"vocabulary": np.frombuffer("\n".join(vocabulary).encode(), np.uint8)}
