import pytest

from tts_frontend.errors import FrontendError
from tts_frontend.readers.numbers.counters import counters, parse_usage
from tts_frontend.readers.numbers.counting import count_integer
from tts_frontend.readers.numbers.cues import Kind, expression
from tts_frontend.readers.numbers.notation_words import word_for
from tts_frontend.readers.numbers.word_lists import numeral_kana, word_list
from tts_frontend.tables import load_table, parse_choices


def test_the_first_choice_takes_what_is_left():
    assert parse_choices("ア|イ:0.25|:0.1") == [
        ("ア", pytest.approx(0.649)),
        ("イ", 0.25),
        ("", 0.1),
    ]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("hon", "'hon' is not a reading"),
        ("ホン|ポン", "'ポン' needs a probability"),
        ("ホン|ポン:1.5", "leave nothing"),
        ("ホン\tloud", "'loud' is not a group"),
        ("ホン\tthree=ミ", "'three' is not a number"),
        ("ホン\t3=mi", "'mi' in '3=mi' is not a form"),
        ("ホン\t\t2", "2 is not a probability"),
        ("ホン\t\t\tx", "4 cells where at most 3"),
    ],
)
def test_a_bad_row_is_named_by_file_and_line(tmp_path, row, cause):
    path = tmp_path / "counters.tsv"
    path.write_text(f"# A note\n\nマイ\n{row}\n", encoding="utf-8")
    with pytest.raises(FrontendError, match=f"counters.tsv, line 4: .*{cause}"):
        load_table(path, 3, parse_usage)


def test_a_missing_table_is_named(tmp_path):
    with pytest.raises(FrontendError, match=r"units\.tsv"):
        load_table(tmp_path / "units.tsv", 1, str)


def test_a_doubled_consonant_comes_only_before_one_that_can_be_doubled():
    for counter in counters():
        for number in (1, 3, 4, 6, 8, 10, 100):
            for kana, _ in count_integer(number, counter).candidates:
                doubled = [kana[at + 1 : at + 2] for at, char in enumerate(kana) if char == "ッ"]
                allowed = set("カキクケコサシスセソタチツテトパピプペポ")
                assert allowed.issuperset(doubled), (number, counter, kana)


@pytest.mark.parametrize(
    ("look_up", "table"),
    [(word_list, "word_lists"), (numeral_kana, "numerals"), (word_for, "notation_words")],
)
def test_a_row_that_the_code_needs_is_named_when_it_is_gone(look_up, table):
    with pytest.raises(FrontendError, match=rf"{table}\.tsv: no row is named 'lost'"):
        look_up("lost")


@pytest.mark.parametrize("kind", Kind)
def test_every_kind_of_number_has_a_cue(kind):
    assert len({expression(kind, side) for side in ("before", "after", "number", "none")}) > 1
