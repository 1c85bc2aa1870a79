"""Turns the trained choice into one record for each word that needs one."""

import heapq
from dataclasses import dataclass, field
from math import log

import numpy as np

from tts_frontend.readers.japanese.plan import Plan, word_key
from tts_frontend.readers.japanese.weights import hash_of
from tts_frontend.training.japanese.choice import TRAITS, ChoiceModel, predictions_by_word
from tts_frontend.training.japanese.examples import CORPUS
from tts_frontend.training.japanese.inventory import Inventory, Option
from tts_frontend.training.japanese.labelling import Sentence
from tts_frontend.training.japanese.logit import Weights

_LEAST_WEIGHT = 0.1
# A rival is kept if its kindest context brings it this close to the best, in log odds.
_FARTHEST_RIVAL = -2.5
_LEAST_WINNING_MARGIN = 0.3
_LEAST_SHARE = 0.003
_OFTEN = 25
_CUES_AT_ONCE = 4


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

    def __init__(self, model: ChoiceModel, sentences: list[Sentence], inventory: Inventory) -> None:
        self.weights: Weights = {}
        self._inventory = inventory
        self._traits = model.weights[TRAITS]
        self._seen = predictions_by_word(sentences, model.fitted)
        self._strong = {
            owner: {name: weight for name, weight in named.items() if abs(weight) >= _LEAST_WEIGHT}
            for owner, named in model.weights.items()
        }
        self._advantages: dict[tuple[str, str], float] = {}

    def record(self, plan: Plan) -> Record | None:
        options = self._inventory.list_options(plan)
        if len(options) < 2:
            return None
        seen = self._seen.get(word_key(plan.word), [])
        in_text = [predicted for source, predicted in seen if source == CORPUS]
        if len(in_text) >= _OFTEN and len({int(predicted.argmax()) for _, predicted in seen}) == 1:
            return self._settled(options, np.mean(in_text, axis=0))
        return self._by_context(options)

    def _settled(self, options: list[Option], shares: np.ndarray) -> Record | None:
        """A frequent word whose reading never changed is not worth a look at its context."""
        order = [at for at in np.argsort(-shares, kind="stable") if shares[at] >= _LEAST_SHARE]
        if order == [0]:
            return None
        cells = [_cell(options[at], log(shares[at] / shares[order[0]]), "", "") for at in order]
        return Record(options[order[0]].kana if order[0] else "", choices=cells)

    def _by_context(self, options: list[Option]) -> Record | None:
        biases = [
            sum(self._traits.get(trait, 0.0) for trait in option.traits) for option in options
        ]
        top = biases.index(max(biases))
        reach = {
            at: biases[at] - biases[top] + self._advantage(option, options[top])
            for at, option in enumerate(options)
            if at != top
        }
        rivals = sorted(
            (at for at in reach if reach[at] > _FARTHEST_RIVAL), key=lambda at: -reach[at]
        )
        if not rivals and not top:
            return None
        winners = sum(reach[at] > _LEAST_WINNING_MARGIN for at in rivals)
        contenders = winners + 1 if winners else 0
        cells = [
            _cell(
                options[at],
                biases[at] - biases[top],
                self._keep(options[at].own) if contenders else "",
                self._keep(options[at].shared),
            )
            for at in (top, *rivals)
        ]
        return Record(options[top].kana if top else "", contenders, choices=cells)

    def _advantage(self, rival: Option, best: Option) -> float:
        """About the most that any context can do for the rival."""
        return self._gain(rival.shared, best.shared, 2) + self._gain(
            rival.own, best.own, _CUES_AT_ONCE
        )

    def _gain(self, rival: str, best: str, count: int) -> float:
        if (rival, best) not in self._advantages:
            ours, theirs = self._strong.get(rival, {}), self._strong.get(best, {})
            gains = [ours.get(name, 0.0) - theirs.get(name, 0.0) for name in ours.keys() | theirs]
            self._advantages[rival, best] = sum(max(g, 0.0) for g in heapq.nlargest(count, gains))
        return self._advantages[rival, best]

    def _keep(self, owner: str) -> str:
        if not self._strong.get(owner):
            return ""
        self.weights[owner] = self._strong[owner]
        return str(hash_of(owner))


def _cell(option: Option, bias: float, own: str, shared: str) -> str:
    return f"{option.kana},{bias:.1f},{own},{shared},{option.row_offset or ''}"
