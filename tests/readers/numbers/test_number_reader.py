import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from tts_frontend.kana import is_reading
from tts_frontend.readers.numbers import read_digits, read_integer, read_number
from tts_frontend.readers.numbers.numerals import KANJI_DIGITS, MOST_DIGITS, integer_parts
from tts_frontend.tagging.analysis import Analysis

FRAGMENTS = [
    *"0123456789", "00", "12", "30", "2025", "000", *".,:/-−ー〜~+×=^()%¥$ 、・²½①Ⅲ▲#",
    *"〇一二三四十百千万億京点何数年月日時分本人つ中目半の第金",
    "km", "m", "h", "v", "No.", "R", "IV", "am", "号室",
]  # fmt: skip
number_like = st.lists(st.sampled_from(FRAGMENTS), max_size=9).map("".join)


def value_of(parts):
    """Add the parts up again, from their kanji alone."""
    total = group = 0
    for part in parts:
        if part.text in "万億兆京垓":
            total, group = total + group * 10_000 ** ("万億兆京垓".index(part.text) + 1), 0
        else:
            digit = KANJI_DIGITS.find(part.text[0])
            group += (1 if digit < 0 else digit) * 10 ** ("十百千".find(part.text[-1]) + 1)
    return total + group


def best(text):
    return "".join(piece.candidates[0].kana for piece in read_number(Analysis(text), 0))


@given(st.integers(0, 10**MOST_DIGITS - 1))
def test_the_parts_of_an_integer_add_up_to_it(number):
    assert value_of(integer_parts(str(number))) == number


@given(st.integers(1, 10**9 - 1))
def test_commas_and_kanji_change_nothing(number):
    kanji = "".join(part.text for part in integer_parts(str(number)))
    assert best(f"{number:,}円") == best(f"{number}円") == best(f"{kanji}円")


@settings(max_examples=600)
@given(number_like)
@example("1/0")
@example("0-0")
def test_pieces_tile_from_any_start_and_scores_are_probabilities(text):
    analysis = Analysis(text)
    for start in range(len(text)):
        position = start
        for piece in read_number(analysis, start) or ():
            assert position == piece.start < piece.end <= len(text)
            position = piece.end
            readings, scores = zip(*piece.candidates, strict=True)
            assert all(map(is_reading, readings)) and len(set(readings)) == len(readings)
            assert list(scores) == sorted(scores, reverse=True) and 0 < sum(scores) <= 1
            if piece.source == "number":
                assert "".join(part.kana for part in piece.parts) == readings[0]


def test_digits_one_by_one():
    assert read_digits("0825") == "ゼロハチニーゴー"


def test_a_number_too_long_to_follow_is_said_digit_by_digit():
    assert read_integer("1" + "0" * 20) == "イチガイ"
    assert read_integer("7" * 50_000) == "ナナ" * 50_000


@pytest.mark.parametrize(
    "unit", ["7", "七", "1,000,", "1.", "1-", "1/", "1:", "十", "1万", "Ⅰ", "²"]
)
def test_long_runs_are_all_read(frontend, unit):
    reading = frontend.read(unit * 3000)
    assert "".join(token.text for token in reading.tokens) == unit * 3000
    assert len(reading.kana) >= 3000 or unit == "²"


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("3/4", {"ヨンブンノサン", "サンガツヨッカ"}),
        ("20歳", {"ニジュッサイ", "ハタチ", "ニジッサイ"}),
        ("8本", {"ハッポン", "ハチホン"}),
        ("1日から", {"ツイタチ", "イチニチ"}),
        ("19:30", {"ジュークジサンジュップン", "ジュークジハン"}),
        ("0.5", {"レーテンゴ", "ゼロテンゴ"}),
        ("1000万", {"イッセンマン", "センマン"}),
        (
            "$19.99",
            {"ジューキューテンキューキュードル", "ジューキュードルキュージューキューセント"},
        ),
        ("①", {"イチ", "マルイチ"}),
    ],
)
def test_an_ambiguous_form_has_each_reading_as_a_candidate(text, readings):
    [piece] = read_number(Analysis(text), 0)
    assert readings <= {candidate.kana for candidate in piece.candidates}
    assert piece.candidates[0].score < 0.9


def test_a_plain_number_is_sure():
    [piece] = read_number(Analysis("368円"), 0)
    assert piece.candidates[0].score > 0.99


def test_parts_have_one_numeral_for_each_power_of_ten():
    [piece] = read_number(Analysis("368本目"), 0)
    assert [(part.kana, part.role) for part in piece.parts] == [
        ("サンビャク", "numeral"), ("ロクジュー", "numeral"), ("ハッ", "numeral"),
        ("ポン", "counter"), ("メ", "word"),
    ]  # fmt: skip
    assert piece.parts[3].word.surface == "本"


@pytest.mark.parametrize(
    "text", ["一部", "千葉", "十分に", "九州", "数学", "何を", "猫", "V字", "Apple"]
)
def test_words_are_declined(text):
    assert read_number(Analysis(text), 0) is None


@pytest.mark.parametrize(
    ("text", "ending"),
    [
        ("20110地域", "ジュッチイキ"),
        ("20410地域", "ジュッチイキ"),
        ("19920地域", "ジュッチイキ"),
        ("2030地域", "ジューチイキ"),
        ("1990地域", "ジューチイキ"),
        ("2500地域", "ヒャクチイキ"),
    ],
)
def test_only_four_digits_can_be_a_year_that_counts_nothing(frontend, text, ending):
    assert frontend.kana(text, rules=()).endswith(ending)
