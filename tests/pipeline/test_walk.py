from pathlib import Path

import pytest

from tts_frontend.frontend import cancellable
from tts_frontend.pieces import Piece, Source, certain
from tts_frontend.pipeline.rewriting import rewrite_pieces

CASES = Path(__file__).parents[1] / "cases" / "faults.tsv"
TEXTS = [line.split("\t")[1] for line in CASES.read_text(encoding="utf-8").splitlines()]


class Stopped(Exception):
    pass


@pytest.mark.parametrize("rules", [None, (), "read", "csj", "casual"], ids=str)
def test_leaving_out_the_scores_changes_no_choice(frontend, rules):
    for text in [*TEXTS, "本当に地域の議員はそれで㍻に言う"]:
        assert frontend.kana(text, rules=rules) == frontend.read(text, rules=rules).kana


def test_unlikely_rules_that_compete_can_change_the_best_reading(frontend, tmp_path):
    path = tmp_path / "rules.yaml"
    path.write_text(
        "version: 1\nrules:\n"
        '  - {rule: "n → m / # _ e", probability: 0.4}\n'
        '  - {rule: "n → r / # _ e", probability: 0.4}\n',
        encoding="utf-8",
    )
    assert frontend.kana("猫", rules=path) == frontend.read("猫", rules=path).kana != "ネコ"


def test_rewriting_leaves_the_pieces_that_it_was_given():
    pieces = [Piece(0, 2, certain("チイキ"), Source.JAPANESE)]
    before = [(piece.kana, piece.candidates) for piece in pieces]
    assert [piece.kana for piece in rewrite_pieces(pieces, None, scored=True)] == ["チーキ"]
    assert [(piece.kana, piece.candidates) for piece in pieces] == before


@pytest.mark.parametrize("call", ["kana", "read"])
def test_a_cancelled_call_ends_and_leaves_its_front_end_usable(frontend, call):
    def stop():
        raise Stopped

    with pytest.raises(Stopped):
        getattr(cancellable(frontend, stop), call)("雨")
    assert frontend.kana("雨") == "アメ"


def test_a_tokens_source_is_a_plain_string(frontend):
    sources = [token.source for token in frontend.read("雨が3本、NHK").tokens]
    assert sources == ["japanese", "japanese", "number", "japanese", "letters"]
    assert {type(source) for source in sources} == {str}
