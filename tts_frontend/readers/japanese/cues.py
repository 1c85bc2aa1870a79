"""Collects features as sums of hashes, and spells their names out only for those who ask."""

from math import floor
from typing import Final

from mypy_extensions import i64, mypyc_attr

from tts_frontend.readers.japanese.plan import Plan
from tts_frontend.readers.japanese.weights import hash_of

#: In the name of the feature that marks an amount's very size.
BAND: Final = " by about "

_MOST_STEPS: Final = 8
_LONGEST_SHAPE: Final = 4
_STRIDE: Final = hash_of("stride")
_NUMBER: Final = hash_of("a number")


class Cue:
    """Something that a feature may tell of, such as the word before."""

    def __init__(self, name: str) -> None:
        self.name: Final = name
        self.hash: Final = hash_of(name)


class Amount:
    def __init__(self, more: str, less: str) -> None:
        self.more: Final = Cue(more)
        self.less: Final = Cue(less)
        self.band: Final = Cue(more + BAND + "this")


@mypyc_attr(acyclic=True)
class Cues:
    def __init__(self, names: list[str] | None) -> None:
        self.features: Final[list[int]] = []
        self._names: Final = names

    def amount(self, amount: Amount, size: float) -> None:
        """A feature that is there once for each step weighs the size, and a band bends the line."""
        steps = min(max(floor(size + 0.5), -_MOST_STEPS), _MOST_STEPS)
        cue = amount.more if steps > 0 else amount.less
        for _ in range(abs(steps)):
            self.features.append(cue.hash)
            if self._names is not None:
                self._names.append(cue.name)
        self.number(amount.band, float(steps))

    def number(self, cue: Cue, value: float) -> None:
        rounded = floor(value + 0.5)
        self.features.append(cue.hash + i64(_STRIDE) * i64(rounded + _MOST_STEPS))
        if self._names is not None:
            self._names.append(f"{cue.name}: {rounded}")

    def word(self, cue: Cue, plan: Plan) -> None:
        self.features.append(cue.hash + plan.hash)
        if self._names is not None:
            self._names.append(f"{cue.name}: {plan.surface}")

    def kind(self, cue: Cue, plan: Plan) -> None:
        self.features.append(cue.hash + plan.kind.hash)
        if self._names is not None:
            self._names.append(f"{cue.name}: {plan.kind.name}")

    def kinds(self, cue: Cue, first: Plan, second: Plan) -> None:
        self.features.append(cue.hash + first.kind.hash + 3 * second.kind.hash)
        if self._names is not None:
            self._names.append(f"{cue.name}: {first.kind.name} {second.kind.name}")

    def shape(self, cue: Cue, plans: list[Plan], has_number: bool) -> None:
        shapes = [_shape_of(plan) for plan in plans[:_LONGEST_SHAPE]]
        feature = _NUMBER if has_number else 0
        for shape in shapes:
            feature = 3 * feature + shape.hash
        self.features.append(cue.hash + feature)
        if self._names is not None:
            words = [shape.name for shape in shapes] + ["with a number"] * has_number
            self._names.append(f"{cue.name}: {' '.join(words) or 'nothing'}")


_SHAPES: Final[dict[str, Cue]] = {
    pos: Cue(shape)
    for shape, classes in (
        ("particle", "助詞 助動詞 補助記号 空白"), ("prefix", "接頭辞"), ("suffix", "接尾辞"),
        ("verb", "動詞 形容詞"), ("name", "固有名詞"),
    )
    for pos in classes.split()
}  # fmt: skip
_CHARACTER: Final = Cue("character")
_WORD: Final = Cue("word")


def _shape_of(plan: Plan) -> Cue:
    shape = _SHAPES.get(plan.word.pos1) or _SHAPES.get(plan.word.pos2)
    return shape or (_CHARACTER if len(plan.surface) == 1 else _WORD)
