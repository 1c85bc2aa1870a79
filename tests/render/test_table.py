from tts_frontend.reading import Candidate, Reading, Token
from tts_frontend.render.table import display_width, render_table


def token(text, source, *scored):
    candidates = tuple(Candidate(*pair) for pair in scored)
    return Token(text, 0, len(text), scored[0][0], source, scored[0][1], candidates)


def test_tokens_are_aligned_and_doubts_flagged():
    tokens = [
        token("Sato", "romaji", ("サトー", 0.7), ("サト", 0.25), ("セイト", 0.001)),
        token("さん", "japanese", ("サン", 1.0)),
        token("\n", "symbol", ("", 1.0)),
        token("ж", "unknown", ("", 0.0)),
    ]
    assert render_table(Reading("", "サトーサン", 0.7, [], tokens)).split("\n") == [
        "   text  reading   source    confidence  other readings",
        "?  Sato  サトー    romaji    0.70        サト 0.25",
        "   さん  サン      japanese  1.00",
        "   \\n    (silent)  symbol    1.00",
        "!  ж     (silent)  unknown   0.00",
        "",
        "reading     サトーサン",
        "confidence  0.70   ? doubtful   ! could not be read",
    ]


def test_pitch_is_drawn(frontend):
    assert render_table(frontend.read("橋が、箸が？", accent=True)).split("\n")[-2:] == [
        "high    シ\\     | ハ\\    ？",
        "low   ハ   ガ、 |    シガ",
    ]


def test_pitch_is_wrapped(frontend):
    lines = render_table(frontend.read("雨が降る。" * 12, accent=True)).split("\n")
    drawn = [line for line in lines if line.startswith(("high", "low"))]
    assert max(map(display_width, drawn)) <= 80
    assert "".join(drawn).count("\\") == 24


def test_widths():
    assert [display_width(text) for text in ("abc", "漢ｶＡ", "か\u3099")] == [3, 5, 2]
