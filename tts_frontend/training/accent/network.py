"""Fits the accent network with PyTorch, and exports it as the arrays that serving reads."""

import random
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor, nn

from tts_frontend.accent.combination import ADVICE_CODES
from tts_frontend.accent.inputs import PLACES
from tts_frontend.accent.network import FORBIDDEN, MOVES, REACH, WINDOW, move_penalties
from tts_frontend.progress import progress
from tts_frontend.training.accent.examples import Example

_PENALTIES = torch.from_numpy(move_penalties())
_BEGINS = torch.tensor([int(begins) for _, begins, _ in MOVES])
_FALLS = torch.tensor([float(falls) for _, _, falls in MOVES])
# Which cell of the 2 by 2 table of (fallen before, fallen after) each move belongs to.
_CELLS = nn.functional.one_hot(
    torch.tensor([2 * was + (falls or (was and not begins)) for was, begins, falls in MOVES])
).double()


class Settings(NamedTuple):
    width: int = 32
    hidden: int = 64
    epochs: int = 14
    batch: int = 96
    rate: float = 0.01
    decay: float = 0.3
    dropout: float = 0.1
    trait_dropout: float = 0.1
    least_count: int = 4
    seed: int = 0


class _Rows(NamedTuple):
    """Sentences laid end to end. `real` is 0 in the gaps that keep them apart."""

    numbers: Tensor
    codes: Tensor
    moves: Tensor
    places: Tensor
    real: Tensor


class _Model(nn.Module):
    def __init__(self, vocabulary: int, settings: Settings) -> None:
        super().__init__()
        self.settings = settings
        self.embedding = nn.EmbeddingBag(vocabulary + 1, settings.width, mode="sum", padding_idx=0)
        self.advice = nn.Embedding(ADVICE_CODES, settings.width)
        with torch.no_grad():
            self.embedding.weight *= 0.03
            self.advice.weight *= 0.1
        self.layer = nn.Linear(WINDOW * settings.width, settings.hidden, bias=False)
        self.output = nn.Linear(settings.hidden, len(MOVES) + 2 * PLACES)

    def forward(self, rows: _Rows) -> Tensor:
        kept = torch.rand(rows.numbers.shape) >= self.settings.trait_dropout
        words = self.embedding(rows.numbers * kept) / (1 - self.settings.trait_dropout)
        words = self._dropped(words + self.advice(rows.codes % ADVICE_CODES)) * rows.real
        windows = torch.cat([words.roll(REACH - step, 0) for step in range(WINDOW)], 1)
        return self.output(self._dropped(self.layer(windows).relu()))

    def _dropped(self, hidden: Tensor) -> Tensor:
        share = self.settings.dropout
        return hidden * ((torch.rand(hidden.shape) >= share) / (1 - share))


def fit(examples: Sequence[Example], settings: Settings) -> dict[str, np.ndarray]:
    torch.manual_seed(settings.seed)
    torch.set_num_threads(1)
    shuffler = random.Random(settings.seed)
    counts = Counter(name for example in examples for names in example.traits for name in names)
    vocabulary = sorted(name for name, count in counts.items() if count >= settings.least_count)
    numbers = {name: number for number, name in enumerate(vocabulary, 1)}
    sentences = [_encode(example, numbers) for example in examples]
    model = _Model(len(vocabulary), settings)
    optimizer = torch.optim.AdamW(model.parameters(), weight_decay=settings.decay, fused=True)
    starts = range(0, len(sentences), settings.batch)
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimizer, settings.rate, settings.epochs * len(starts), pct_start=0.1
    )
    for _ in progress(range(settings.epochs), "accent network"):
        shuffler.shuffle(sentences)
        for start in starts:
            batch = sentences[start : start + settings.batch]
            rows = _Rows(*map(torch.cat, zip(*batch, strict=True)))
            optimizer.zero_grad()
            (_loss(model(rows), rows) / settings.batch).backward()
            optimizer.step()
            schedule.step()
    return _export(model, vocabulary)


def _encode(example: Example, numbers: dict[str, int]) -> _Rows:
    columns = (
        torch.tensor([[numbers.get(name, 0) for name in names] for names in example.traits]),
        torch.tensor(list(example.codes)),
        torch.tensor(example.moves),
        torch.tensor(example.places),
        torch.ones(len(example.codes), 1),
    )
    return _Rows(*(torch.cat([one, one.new_zeros(REACH, *one.shape[1:])]) for one in columns))


def _loss(scores: Tensor, rows: _Rows) -> Tensor:
    """Minus the log probability of all the paths and places that the marks allow."""
    real = rows.real[:, 0] > 0
    moves = scores[:, : len(MOVES)] + _PENALTIES[rows.codes]
    places = scores[:, len(MOVES) :].view(-1, 2, PLACES).log_softmax(2)
    placed = (places + FORBIDDEN * ~rows.places[:, None]).logsumexp(2)
    marked = moves + placed[:, _BEGINS] * _FALLS + FORBIDDEN * ~rows.moves
    both = torch.stack([moves, marked])
    # In a gap only the two moves that reset the state are open, and they cost nothing.
    reset = torch.tensor([0.0, 0.0] + [FORBIDDEN] * (len(MOVES) - 2))
    free, allowed = _log_total(torch.where(real[:, None], both, reset))
    return free - allowed


def _log_total(moves: Tensor) -> Tensor:
    """The log of the summed weight of all paths, by multiplying the steps' tables in pairs."""
    # The floor keeps a path alive where the marks contradict a unit's limits.
    tables = (moves.double().clamp(min=-60).exp() @ _CELLS).unflatten(2, (2, 2))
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
    tensors = {
        "embedding": model.embedding.weight,
        "advice": model.advice.weight,
        "weight": model.layer.weight.T,
        "output": model.output.weight.T,
        "output_bias": model.output.bias,
    }
    arrays = {name: one.detach().half().contiguous().numpy() for name, one in tensors.items()}
    arrays["embedding"][0] = 0
    return arrays | {"vocabulary": np.frombuffer("\n".join(vocabulary).encode(), np.uint8)}
