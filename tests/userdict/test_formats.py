import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tts_frontend import FrontendError, UserWord
from tts_frontend.userdict.formats import WRITERS, parse_words, read_words

PLAIN = [UserWord("日本橋", "ニッポンバシ"), UserWord("C++", "シープラプラ")]
ACCENTED = [UserWord("日本橋", "ニッポンバシ", 3), UserWord("C++", "シープラプラ", 0)]
NOUN = "名詞,固有名詞,一般,*,*,*"


def voicevox(**extra):
    entries = [("日本橋", "ニッポンバシ", 3), ("Ｃ＋＋", "シープラプラ", 0)]
    fields = ("surface", "pronunciation", "accent_type")
    words = {f"id{n}": dict(zip(fields, e, strict=True)) | extra for n, e in enumerate(entries)}
    return json.dumps(words, ensure_ascii=False, indent=1)


def unidic(spelling, reading, accent):
    return f"{spelling},,,100,{NOUN},*,*,*,{reading}{',*' * 13},{accent},*,*\n"


FILES = {
    "voicevox export": (voicevox(priority=5, context_id=1348), ACCENTED),
    "voicevox on disk": (voicevox(cost=8600), ACCENTED),
    "open jtalk": (
        f"日本橋,1348,1348,100,{NOUN},*,ニホンバシ,ニッポンバシ’,3/6,C1\n"
        f"Ｃ＋＋,,,-5,{NOUN},*,シープラプラ,シープラプラ,0/6,*\n",
        ACCENTED,
    ),
    "open jtalk, two words in one": (
        f"日本橋,,,1,{NOUN},日本:橋,ニッポン:バシ,ニッポン:バシ,3/4:1/2,*\n",
        PLAIN[:1],
    ),
    "ipadic": (
        f"日本橋,,,1,{NOUN},日本橋,ニッポンバシ,*\nC++,,,1,{NOUN},*,シイプラプラ,シープラプラ,メモ\n",
        PLAIN,
    ),
    "unidic": (
        unidic("日本橋", "ニッポンバシ", '"3,0"') + unidic("C++", "シープラプラ", 0),
        ACCENTED,
    ),
    "ms-ime": (
        "!Microsoft IME Dictionary Tool\n!Version:\n!Format:WORDLIST\n\n"
        "にっぽんばし\t日本橋\t地名その他\nしーぷらぷら\tC++\t名詞\nかお\t(^^)\t顔文字\n",
        PLAIN,
    ),
    "google ime": (
        "# メモ\nにっぽんばし\t日本橋\t地名\t\n"
        "しーぷらぷら\tC++\t固有名詞\t言語\nm\ta@b\t短縮よみ\t\n",
        PLAIN,
    ),
    "sheet": ("日本橋,にっぽんばし\nC++,ｼｰﾌﾟﾗﾌﾟﾗ\n", PLAIN),
    "tabs and blank rows": ("\n日本橋\tにっぽんばし\n\t\nC++\tシープラプラ", PLAIN),
    "semicolons": ("sep=;\n日本橋;にっぽんばし;3.0\nC++;シープラプラ;０\n", ACCENTED),
    "exponents": ("日本橋,にっぽんばし,3.00E+00\nC++,シープラプラ,0.00E+00\n", ACCENTED),
    "header": ("Word,Reading (kana)\n日本橋,にっぽんばし\nC++,シープラプラ\n", PLAIN),
    "title and header": (
        "社内用語,\n,\n商品名,フリガナ\n日本橋,にっぽんばし\nC++,シープラプラ\n",
        PLAIN,
    ),
    "title alone": ("社内用語\n日本橋,にっぽんばし\n# 言語\nC++,シープラプラ\n", PLAIN),
    "columns by name": (
        "アクセント,備考,読み,単語\n3,駅,にっぽんばし,日本橋\n0,,シープラプラ,C++\n",
        ACCENTED,
    ),
    "reading first": ("にっぽんばし,日本橋\nしーぷらぷら,C++\n", PLAIN),
    "remarks": ("日本橋,にっぽんばし,大阪の地名\nC++,シープラプラ,言語名\n", PLAIN),
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932", "euc_jp"])
@pytest.mark.parametrize("name", FILES)
def test_format_and_encoding_are_detected(tmp_path, name, encoding):
    text, words = FILES[name]
    (tmp_path / "words").write_text(text, encoding, newline="\r\n")
    assert read_words(tmp_path / "words").words == words


@pytest.mark.parametrize(
    "row",
    [
        "加奈,かな",
        "単語,たんご",
        "#タグ,タグ",
        "# 1,イチ",
        "[x],エックス",
        "{a},エー",
        "!,ビックリ",
    ],
)
def test_a_first_row_that_is_an_entry_is_not_taken_for_anything_else(row):
    assert parse_words(row, "f").words == [UserWord(*row.split(","))]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("橋,はし\n\n箸,hashi\n端\n", "f, line 3: the reading of '箸' .*also bad: line 4; nothing"),
        ("橋,hashi\n箸,はし\n", "line 1: the reading"),
        ("橋,はし,9\n", "line 1: the accent .* from 0 to 2"),
        ("橋,はし,1\n箸,はし,x\n", "line 2: the accent .* whole number"),
        ("橋,はし\n,はし\n", "line 2: the spelling is empty"),
        ('橋,はし\n"箸,はし\n端,はし\n', "line 2: a quoted cell"),
        ("橋\n箸\n", "line 1: '橋' has no reading"),
        (f"橋,,,1,{NOUN},*,ハシ,ハシ\n箸,,,1,名詞\n", "line 2: a MeCab row"),
        (f"橋,,,1,{NOUN},*,ハシ,ハシ,x/2,*\n", "line 1: the accent must be like"),
        (f"橋,,,1,{NOUN},*,ハシ,ハシ\n1,000,,,1,{NOUN},*,セン,セン\n", "line 2: a MeCab row"),
        ("\n", "f is empty"),
        ("はし\t橋\t名詞\nはし\n", "line 2: a row of an input method"),
        (voicevox().replace("シープラプラ", "see"), "line 7: the reading"),
        (voicevox().replace('"surface"', '"x"', 1), "line 2: an entry has no text for its surface"),
        (voicevox()[:-5], r"line \d+: not valid JSON"),
        ('{"a": ' + "[" * 100_000, "nested too deep"),
    ],
    ids=lambda value: value[:30],
)
def test_a_bad_row_is_reported_with_its_line(text, message):
    with pytest.raises(FrontendError, match=message):
        parse_words(text, "f")


@pytest.mark.parametrize(
    "text",
    [
        "橋,きょう\n橋,はし\n",
        f"橋,,,1,{NOUN},*,ハシ,ハシ\n橋,,,9,{NOUN},*,キョー,キョー\n",
        '[{"surface": "橋", "pronunciation": "ハシ", "priority": 9},\n'
        '{"surface": "橋", "pronunciation": "キョー", "priority": 1}]',
    ],
)
def test_of_two_readings_the_preferred_wins_and_the_other_is_noted(text):
    imported = parse_words(text, "f")
    assert imported.words == [UserWord("橋", "ハシ")]
    assert "another reading" in imported.notes[0]


def test_a_formula_stays_text_in_a_spreadsheet():
    rows = WRITERS["csv"](UserWord(s, "ア") for s in ["=1+1", "＋1", "-1", "@a", "'=a", "'a"])
    cells = [row.split(",")[0] for row in rows.splitlines()[1:]]
    assert cells == ["'=1+1", "'+1", "'-1", "'@a", "''=a", "'a"]


def test_the_voicevox_export_has_its_full_width_surface_and_mora_count():
    [entry] = json.loads(WRITERS["voicevox"]([UserWord("C#", "シーシャープ", 3)])).values()
    assert (entry["surface"], entry["accent_type"], entry["mora_count"]) == ("Ｃ＃", 3, 5)


_SPELLINGS = st.text([*"='\",;#!+-@ aＡ1あア語{[\\"], min_size=1, max_size=6).filter(str.strip)
_WORDS = st.builds(
    UserWord,
    _SPELLINGS,
    st.text("アウトョーヅ", min_size=1, max_size=4),
    st.sampled_from([None, 0, 1]),
)


@pytest.mark.parametrize("name", WRITERS)
@given(words=st.lists(_WORDS, max_size=5, unique_by=lambda word: word.spelling))
def test_an_export_round_trips(name, words):
    assert parse_words(WRITERS[name](words).removeprefix("\ufeff"), "f").words == words


@given(st.sampled_from([text for text, _ in FILES.values()]), st.data())
def test_a_mangled_file_gives_words_or_one_line_that_names_it(text, data):
    for _ in range(3):
        start = data.draw(st.integers(0, len(text)))
        patch = data.draw(st.text([*',\t\n\r"{}[]:*/0-あ\0'], max_size=3))
        text = text[:start] + patch + text[start + data.draw(st.integers(0, 9)) :]
    try:
        words = parse_words(text, "f").words
    except FrontendError as error:
        assert str(error).startswith(("f, line ", "f is empty"))
        assert "\n" not in str(error)
    else:
        assert [UserWord(w.spelling, w.reading, w.accent) for w in words] == words
