"""Reads the Japanese words of a passage, a run at a time, with the others as context."""

from tts_frontend.pieces import Piece
from tts_frontend.readers.japanese.cut_pieces import word_piece
from tts_frontend.readers.japanese.detours import may_branch
from tts_frontend.readers.japanese.lattice import region_at
from tts_frontend.readers.japanese.mixture import region_pieces
from tts_frontend.readers.japanese.passage import Passage


def read_run(passage: Passage, index: int, stop: int, start: int, scored: bool) -> list[Piece]:
    """The words from `index` up to `stop`, of which the first is at the offset `start`.

    Unless `scored`, it makes the same choices, and does not score them.
    """
    plans, numbers = passage.plans, passage.numbers
    pieces: list[Piece] = []
    while index < stop:
        region = region_at(passage, index, stop) if may_branch(plans, index) else None
        if region is not None:
            pieces += region_pieces(passage, region, scored)
            index = region.end
        elif plans[index].foreign and (number := numbers.get(index)):
            pieces += number[2]
            index = number[1]
        else:
            pieces.append(word_piece(plans, index, start, scored))
            index += 1
        start = pieces[-1].end
    return pieces
