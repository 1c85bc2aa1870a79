"""Every two words within a distance, found by walking the list's trie against itself.

A state is two prefixes and the distance between them. Only states within the limit are kept, so
the work follows the number of near prefixes and not the square of the list.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from tts_frontend.search.chart import EDGE
from tts_frontend.search.costs import Costs, Words

_MOST_STATES = 20_000
_SOUND_BITS = 8


class _Trie:
    """Node 0 is the empty prefix, and a node's children are numbered one after another."""

    def __init__(self, words: Words) -> None:
        self.ends = np.zeros(len(words.lengths), dtype=np.int64)
        levels = [np.array([-1 << _SOUND_BITS | EDGE])]
        for place in range(1, words.lengths.max(initial=0) + 1):
            going = np.flatnonzero(words.lengths >= place)
            steps = self.ends[going] << _SOUND_BITS | words.sounds[words.starts[going] + place]
            level, nodes = np.unique(steps, return_inverse=True)
            self.ends[going] = nodes + sum(map(len, levels))
            levels.append(level)
        parents, self.sounds = np.divmod(np.concatenate(levels), 1 << _SOUND_BITS)
        self._first_child = parents.searchsorted(np.arange(len(parents) + 1))
        self.is_end = np.bincount(self.ends, minlength=len(parents)) > 0

    def children(self, nodes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For each child of each node: the node's place in `nodes`, and the child."""
        firsts = self._first_child[nodes]
        counts = self._first_child[nodes + 1] - firsts
        places = np.repeat(np.arange(len(nodes)), counts)
        return places, np.arange(len(places)) + (firsts - counts.cumsum() + counts)[places]


class _States(NamedTuple):
    left: np.ndarray
    right: np.ndarray
    cost: np.ndarray

    def at(self, places: np.ndarray | slice) -> "_States":
        return _States(self.left[places], self.right[places], self.cost[places])


def near_pairs(words: Words, costs: Costs, limit: int) -> Iterator[tuple[int, int, int]]:
    """The distance, the earlier word and the later word of each pair, in no order."""
    trie = _Trie(words)
    homophones = defaultdict(list)
    for word, node in enumerate(trie.ends.tolist()):
        homophones[node].append(word)
    for states in _Walk(trie, costs, limit).states():
        whole = trie.is_end[states.left] & trie.is_end[states.right]
        for left, right, cost in np.transpose(states.at(whole)).tolist():
            for first, second in product(homophones[left], homophones[right]):
                if first < second:
                    yield cost, first, second


class _Walk:
    def __init__(self, trie: _Trie, costs: Costs, limit: int) -> None:
        self._trie, self._matrix, self._limit = trie, costs.matrix, limit

    def states(self) -> Iterator[_States]:
        """Each state once, in batches that are split to bound the memory."""
        root = np.zeros(1, dtype=np.int64)
        waiting = [self._with_additions(_States(root, root, root))]
        while waiting:
            states = waiting.pop()
            if len(states.left) > _MOST_STATES and states.left[0] < states.left[-1]:
                middle = states.left.searchsorted((states.left[0] + states.left[-1]) // 2 + 1)
                waiting += [states.at(slice(middle)), states.at(slice(middle, None))]
            elif len(states.left):
                yield states
                waiting.append(self._advance(states))

    def _advance(self, states: _States) -> _States:
        """Take one more sound on the left, and drop it or align it with one on the right."""
        places, left = self._trie.children(states.left)
        longer = states.at(places)._replace(left=left)
        sounds = self._trie.sounds[left]
        dropped = longer._replace(cost=longer.cost + self._matrix[sounds, EDGE])
        aligned = self._step_right(longer, sounds)
        return self._with_additions(dropped.at(dropped.cost <= self._limit), aligned)

    def _step_right(self, states: _States, against: np.ndarray) -> _States:
        places, right = self._trie.children(states.right)
        cost = states.cost[places] + self._matrix[against[places], self._trie.sounds[right]]
        kept = np.flatnonzero(cost <= self._limit)
        return _States(states.left[places[kept]], right[kept], cost[kept])

    def _with_additions(self, *parts: _States) -> _States:
        """The states, and those that adding sounds on the right leads to."""
        reached = [self._cheapest(*parts)]
        while len(reached[-1].left):
            reached.append(self._step_right(reached[-1], np.full(len(reached[-1].left), EDGE)))
        return self._cheapest(*reached)

    def _cheapest(self, *parts: _States) -> _States:
        """Each two prefixes once, at their least cost, in order of the left one."""
        states = _States(*map(np.concatenate, zip(*parts, strict=True)))
        keys = states.left * len(self._trie.sounds) + states.right
        order = np.argsort(keys, kind="stable")
        firsts = np.flatnonzero(np.diff(keys[order], prepend=-1))
        return states.at(order[firsts])._replace(
            cost=np.minimum.reduceat(states.cost[order], firsts)
        )
