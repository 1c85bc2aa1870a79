"""Reads a run of Japanese words."""

from tts_frontend.japanese.analysis import Analysis
from tts_frontend.japanese.plan import Plan
from tts_frontend.pieces import Piece, certain
from tts_frontend.rewrite import Rewriter


def read_kana(plans: list[Plan], first: int, last: int, rewriter: Rewriter) -> str:
    return "".join(rewriter.rewrite(certain(plan.kana))[0].kana for plan in plans[first:last])


def read_pieces(analysis: Analysis, plans: list[Plan], first: int, last: int) -> list[Piece]:
    starts = analysis.starts
    return [
        Piece(starts[i], starts[i + 1], certain(plans[i].kana), "japanese", plans[i].word)
        for i in range(first, last)
    ]
