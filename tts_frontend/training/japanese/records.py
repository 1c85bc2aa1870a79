"""Turns the trained choice into one record for each word that needs one."""

import heapq
import re
from dataclasses import dataclass, field
from math import log

import numpy as np

from tts_frontend.readers.japanese.plan import Plan, word_key
from tts_frontend.readers.japanese.weights import hash_of
from tts_frontend.script import KANJI
from tts_frontend.training.japanese.choice import TRAITS, ChoiceModel, skew_owner, skew_traits
from tts_frontend.training.japanese.inventory import Inventory
from tts_frontend.training.japanese.logit import Weights
from tts_frontend.training.japanese.options import Option, list_options
from tts_frontend.training.japanese.sentence import FAIR, Origin

_LEAST_WEIGHT = 0.09
# A rival is kept if its kindest context brings it this close to the best, in log odds.
_FARTHEST_RIVAL = -2.0
_LEAST_WINNING_MARGIN = 0.5
_LEAST_SHARE = 0.003
_OFTEN = 25
_OFTEN_IN_RUBY = 0.25
_KANJI_RUN = re.compile(f"[{KANJI}]+")
_CUES_AT_ONCE = 4
# About what the word vectors add to a reading in a context that suits it.
_GAIN_OF_A_SENSE = 1.5


@dataclass
class Record:
    """The fields of `plan.Plan`'s record."""

    usual: str = ""
    contenders: int = 0
    doubt: float = 0.0
    choices: list[str] = field(default_factory=list)

    def line(self) -> str:
        doubt = f"{self.doubt:.1f}" if self.doubt else ""
        return "\t".join([self.usual, str(self.contenders or ""), doubt, ";".join(self.choices)])


class RecordMaker:
    """`weights` collects the weights that the records refer to."""

    def __init__(self, model: ChoiceModel, inventory: Inventory) -> None:
        self.weights: Weights = {}
        self._model = model
        self._inventory = inventory
        self._traits = model.weights.get(TRAITS, {})
        self._strong = {
            owner: {name: weight for name, weight in named.items() if abs(weight) >= _LEAST_WEIGHT}
            for owner, named in model.weights.items()
        }
        self._gains: dict[tuple[str, str], float] = {}

    def record(self, plan: Plan) -> Record | None:
        key = word_key(plan.word)
        # Those that training saw are in the order of its predictions.
        options = self._inventory.options.get(key) or list_options(plan, self._inventory)
        if len(options) < 2:
            return None
        seen = self._model.seen.get(key, [])
        in_text = [predicted for origin, predicted in seen if origin in FAIR]
        if len(in_text) >= _OFTEN and len({int(predicted.argmax()) for _, predicted in seen}) == 1:
            return _settled(options, np.mean(in_text, axis=0))
        winners = {int(predicted.argmax()) for origin, predicted in seen if origin != Origin.RUBY}
        return self._by_context(options, winners, self._in_ruby(plan, options))

    def _in_ruby(self, plan: Plan, options: list[Option]) -> list[float]:
        """What the ruby adds to each option, as far as the word's uses have ruby at all."""
        kanji = _KANJI_RUN.search(plan.surface)
        share = min(self._inventory.ruby.get(kanji[0], 0.0) / _OFTEN_IN_RUBY, 1.0) if kanji else 0.0
        weights = self._model.weights.get(skew_owner(Origin.RUBY), {})
        skews = [
            share * sum(weights.get(name, 0.0) for name in skew_traits(option, Origin.RUBY))
            for option in options
        ]
        pairs = zip(options, skews, strict=True)
        return [min(skews) if option.is_shunned else skew for option, skew in pairs]

    def _by_context(
        self, options: list[Option], winners: set[int], ruby: list[float]
    ) -> Record | None:
        """`winners` are the options that came first in some training sentence."""
        biases = [sum(self._traits.get(name, 0.0) for name in option.traits) for option in options]
        top = biases.index(max(biases))
        biases, ruby = ([one - row[top] for one in row] for row in (biases, ruby))
        reach = {
            at: biases[at] + max(ruby[at], 0.0) + self._advantage(option, options[top])
            for at, option in enumerate(options)
            if at != top
        }
        reach |= dict.fromkeys(winners - {top}, float("inf"))
        rivals = sorted(
            (at for at in reach if reach[at] > _FARTHEST_RIVAL), key=lambda at: -reach[at]
        )
        if not rivals and not top:
            return None
        close = sum(reach[at] > _LEAST_WINNING_MARGIN for at in rivals)
        cells = [self._cell(options[at], biases[at], ruby[at], close > 0) for at in (top, *rivals)]
        return Record(options[top].kana if top else "", close + 1 if close else 0, choices=cells)

    def _cell(self, option: Option, bias: float, ruby: float, is_contested: bool) -> str:
        in_ruby = f"{ruby:.1f}" if is_contested and ruby else ""
        own = self._keep(option.own) if is_contested else ""
        sense = self._model.rows.get(option.sense, "") if is_contested else ""
        owners = f"{own},{self._keep(option.shared)},{self._keep(option.family)},{sense}"
        return f"{option.kana},{bias:.1f},{in_ruby},{owners},{option.row_offset or ''}"

    def _advantage(self, rival: Option, best: Option) -> float:
        """About the most that a likely context can do for the rival."""
        gain = self._gain(rival.shared, best.shared, 2) + self._gain(rival.family, best.family, 1)
        gain += self._gain(rival.own, best.own, _CUES_AT_ONCE)
        return gain + _GAIN_OF_A_SENSE * (rival.sense in self._model.rows)

    def _gain(self, rival: str, best: str, count: int) -> float:
        if (rival, best) not in self._gains:
            ours, theirs = self._strong.get(rival, {}), self._strong.get(best, {})
            gains = [ours.get(name, 0.0) - theirs.get(name, 0.0) for name in ours.keys() | theirs]
            self._gains[rival, best] = sum(max(g, 0.0) for g in heapq.nlargest(count, gains))
        return self._gains[rival, best]

    def _keep(self, owner: str) -> str:
        if not self._strong.get(owner):
            return ""
        self.weights[owner] = self._strong[owner]
        return str(hash_of(owner))


def _settled(options: list[Option], shares: np.ndarray) -> Record | None:
    """A frequent word whose reading never changed is not worth a look at its context."""
    order = [at for at in np.argsort(-shares, kind="stable") if shares[at] >= _LEAST_SHARE]
    if order == [0]:
        return None
    cells = [
        f"{options[at].kana},{log(shares[at] / shares[order[0]]):.1f},,,,,,"
        f"{options[at].row_offset or ''}"
        for at in order
    ]
    return Record(options[order[0]].kana if order[0] else "", choices=cells)
