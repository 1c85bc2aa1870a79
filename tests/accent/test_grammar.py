"""What the grammar and the dictionaries fix comes out so, wherever it stands."""

from pathlib import Path

import pytest

CASES = Path(__file__).parents[1] / "cases"
FRAMES = ("", "花も", "明日は、きっと")


def marks_of(frontend, text):
    return frontend.read(text, formats=["prosody"]).formats["prosody"]


def rows(name):
    lines = (CASES / name).read_text("utf-8").splitlines()
    return [line.split("\t") for line in lines if not line.startswith("#")]


def falls_of(frontend, text):
    """Its kana with only the falls marked."""
    return marks_of(frontend, text).translate(dict.fromkeys(map(ord, "^$?[#_")))


@pytest.mark.parametrize(
    ("text", "wanted"), [form.split(":") for row in rows("paradigms.tsv") for form in row]
)
def test_every_form_of_a_verb_or_adjective(frontend, text, wanted):
    for before in FRAMES:
        assert falls_of(frontend, f"{before}{text}。").endswith(wanted)


@pytest.mark.parametrize(("text", "wanted"), rows("spoken.tsv"))
def test_what_a_voice_agent_says_most(frontend, text, wanted):
    assert falls_of(frontend, text) == wanted


@pytest.mark.parametrize("ending", ["ます", "ました", "ません", "ましょう", "ますとか", "ますかー"])
@pytest.mark.parametrize("head", ["そう言い", "準備し", "雨が降ってい", "よく寝", "お願いいたし"])
def test_the_fall_of_a_polite_ending_is_always_heard(frontend, head, ending):
    last = frontend.read(head + ending, accent=True).accent_phrases[-1]
    assert last.moras[last.nucleus - 1].kana in ("マ", "セ", "ショ")


@pytest.mark.parametrize(
    ("word", "nucleus"),
    [
        ("本調子", 3), ("准教員", 3), ("二輪車", 2), ("縄文土器", 5), ("高速道路", 5),
        ("図書館", 2), ("日本語", 0), ("可能性", 0), ("東京都", 3), ("大阪市", 4), ("山田町", 0),
    ],
)  # fmt: skip
def test_a_compound_is_one_phrase(frontend, word, nucleus):
    assert [one.nucleus for one in frontend.read(f"{word}が", accent=True).accent_phrases] == [
        nucleus
    ]


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("大阪市北区", "^オ[ーサカ]シ#キ[タ]ク$"),
        ("名古屋市中区栄", "^ナ[ゴヤ]シ#ナ[カ]ク#サ[カエ$"),
        ("北海道札幌市", "^ホ[ッカ]イドー#サ[ッポロ]シ$"),
        ("山田太郎です", "^ヤ[マダタ]ローデス$"),
        ("加藤花子さんが", "^カ]トー#ハ]ナコサンガ$"),
    ],
)
def test_the_parts_of_a_name_keep_their_accents(frontend, text, wanted):
    assert marks_of(frontend, text) == wanted


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("習近平国家主席", "シューキンペー"),
        ("毛沢東の時代", "モータクトー"),
        ("お安くなる", "オヤスク"),
        ("藤井聡太七冠", "ソータ"),
        ("チェザレに会う", "チェザレ"),
    ],
)
def test_no_phrase_begins_inside_a_name(frontend, text, name):
    phrases = frontend.read(text, accent=True).accent_phrases
    assert any(name in "".join(mora.kana for mora in phrase.moras) for phrase in phrases)
