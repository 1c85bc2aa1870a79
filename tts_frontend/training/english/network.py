"""Train the network that gives each letter its sounds, and export it as plain arrays."""

import random
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import torch
from torch import nn

from tts_frontend.readers.alphabet.spelling import LETTERS
from tts_frontend.training.english.examples import GAZETTEER, STYLES, Example

_EMBEDDING = 96
_ENCODER = 96
_DECODER = 112
_PHONE_GROUPS = 256
_DROPOUT = 0.12
_BATCH = 384
_LEARNING_RATE = 0.007
_WEIGHT_DECAY = 0.1
_WARM_UP = 0.03
# Running text capitalises common words and lower-cases names, and most words that reach the
# model have no pronunciation. Training hides those hints this often.
_CASE_FLIPS = 0.12
_PHONES_HIDDEN = 0.35
_GAZETTEER_SHARE = 0.6


class Network(nn.Module):
    """A two-layer bidirectional LSTM over the letters, then a plain RNN over the sounds so far."""

    def __init__(self, labels: int) -> None:
        super().__init__()
        self.letters = nn.Embedding(len(LETTERS), _EMBEDDING)
        self.phones = nn.Embedding(_PHONE_GROUPS, _EMBEDDING)
        self.traits = nn.Embedding(len(STYLES) * 2, _EMBEDDING)
        self.previous = nn.Embedding(labels + 1, _DECODER)
        self.lower = nn.LSTM(_EMBEDDING, _ENCODER, bidirectional=True)
        self.upper = nn.LSTM(2 * _ENCODER, _ENCODER, bidirectional=True)
        self.context = nn.Linear(2 * _ENCODER, _DECODER)
        self.decoder = nn.Linear(_DECODER, _DECODER, bias=False)
        self.output = nn.Linear(_DECODER + 2 * _ENCODER, labels)
        for table in (self.phones, self.traits, self.previous):
            nn.init.normal_(table.weight, std=0.3)

    def forward(
        self, letters: torch.Tensor, phones: torch.Tensor, traits: torch.Tensor, said: torch.Tensor
    ) -> torch.Tensor:
        """Logits for `said`. All but `traits` are laid out as [letter, word]."""
        inputs = self.letters(letters) + self.phones(phones) + self.traits(traits)
        lower = self._drop(self.lower(self._drop(inputs).bfloat16())[0])
        encoded = self._drop(self.upper(lower)[0] + lower)
        previous = self.previous(nn.functional.pad(said[:-1] + 1, (0, 0, 1, 0))).bfloat16()
        states: list[torch.Tensor] = []
        for step in self.context(encoded) + previous:
            states.append(torch.relu(step + self.decoder(states[-1]) if states else step))
        return self.output(torch.cat([torch.stack(states), encoded], dim=2)).float()

    def _drop(self, values: torch.Tensor) -> torch.Tensor:
        # One mask serves all the letters of a word, since random numbers are slow on a CPU.
        return values * nn.functional.dropout(torch.ones_like(values[0]), _DROPOUT, self.training)


def train_network(
    examples: Sequence[Example], phones: Mapping[str, bytes], epochs: int, seed: int
) -> Iterator[tuple[float, dict[str, np.ndarray]]]:
    """Yield the loss and the network's arrays after each epoch."""
    torch.manual_seed(seed)
    torch.set_num_threads(1)
    chance = random.Random(seed)
    labels = sorted({chunk for example in examples for chunk in example.chunks})
    numbers = {chunk: number for number, chunk in enumerate(labels)}
    network = Network(len(labels))
    optimizers = _optimizers(network)
    for epoch in range(epochs):
        batches = _batches(examples, chance)
        total = 0.0
        for step, batch in enumerate(batches):
            done = (epoch + (step + 1) / len(batches)) / epochs
            rate = _LEARNING_RATE * min(done / _WARM_UP, 1.0, 1.4 * (1 - done) + 0.01)
            total += _learn(network, optimizers, _tensors(batch, phones, numbers, chance), rate)
        yield total / len(batches), _export(network, labels, examples)


def _optimizers(network: Network) -> list[torch.optim.Optimizer]:
    """Muon needs about half of Adam's epochs, but suits only the inner matrices."""
    layers = (network.lower, network.upper, network.context, network.decoder)
    inner = [weights for layer in layers for weights in layer.parameters() if weights.ndim == 2]
    rest = [weights for weights in network.parameters() if all(weights is not w for w in inner)]
    return [
        torch.optim.Muon(inner, weight_decay=_WEIGHT_DECAY, adjust_lr_fn="match_rms_adamw"),
        torch.optim.AdamW(rest, betas=(0.9, 0.98), weight_decay=0.01, fused=True),
    ]


def _learn(
    network: Network,
    optimizers: list[torch.optim.Optimizer],
    tensors: list[torch.Tensor],
    rate: float,
) -> float:
    with torch.autocast("cpu", dtype=torch.bfloat16):
        logits = network(*tensors)
    loss = nn.functional.cross_entropy(logits.flatten(0, 1), tensors[-1].flatten())
    network.zero_grad()
    (loss * tensors[-1].numel() / (8 * _BATCH)).backward()
    nn.utils.clip_grad_norm_(network.parameters(), 1.0)
    for optimizer in optimizers:
        optimizer.param_groups[0]["lr"] = rate
        optimizer.step()
    return loss.item()


def _batches(examples: Sequence[Example], chance: random.Random) -> list[list[Example]]:
    """Words of one length share a batch, so nothing is padded."""
    by_length = defaultdict(list)
    for example in chance.sample(examples, len(examples)):
        if example.style != GAZETTEER or chance.random() < _GAZETTEER_SHARE:
            by_length[len(example.word)].append(example)
    batches = []
    for _, group in sorted(by_length.items()):
        count = -(-len(group) // _BATCH)
        batches += [group[start::count] for start in range(count)]
    chance.shuffle(batches)
    return batches


def _tensors(
    batch: list[Example],
    phones: Mapping[str, bytes],
    numbers: Mapping[str, int],
    chance: random.Random,
) -> list[torch.Tensor]:
    unknown = bytes(len(batch[0].word))
    letters, heard, traits, said = [], [], [], []
    for word, chunks, capitalized, style in batch:
        letters.append([LETTERS.index(letter) for letter in word])
        heard.append(
            [*(phones.get(word, unknown) if chance.random() > _PHONES_HIDDEN else unknown)]
        )
        traits.append(2 * style + (capitalized != (chance.random() < _CASE_FLIPS)))
        said.append([numbers[chunk] for chunk in chunks])
    return [torch.from_numpy(np.array(rows).T.copy()) for rows in (letters, heard, traits, said)]


def _export(
    network: Network, labels: list[str], examples: Sequence[Example]
) -> dict[str, np.ndarray]:
    arrays = {
        name: value.numpy().astype(np.float16) for name, value in network.state_dict().items()
    }
    seen = {pair for example in examples for pair in zip(example.word, example.chunks, strict=True)}
    allowed = [[(letter, label) in seen for label in labels] for letter in LETTERS]
    return arrays | {"labels": np.array(labels), "allowed": np.array(allowed)}
