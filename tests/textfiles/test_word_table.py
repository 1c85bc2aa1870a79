import pytest

from tts_frontend import FrontendError
from tts_frontend.evaluation.references import read_references
from tts_frontend.search import read_entries
from tts_frontend.textfiles import read_word_table
from tts_frontend.userdict.formats import read_words

PAIRS = [("東海林", "ショージ"), ("日本橋", "ニッポンバシ")]
BODY = "東海林,ショージ\n日本橋,ニッポンバシ\n"
TABLES = {
    "bare": BODY,
    "numbered under a header": "No,単語,読み\n1,東海林,ショージ\n2,日本橋,ニッポンバシ",
    "numbered": "1,東海林,ショージ\n2,日本橋,ニッポンバシ",
    "numbered by pandas": ",word,reading\n0,東海林,ショージ\n1,日本橋,ニッポンバシ",
    "numbered under #": "#,駅名,よみ\n1,東海林,ショージ\n2,日本橋,ニッポンバシ",
    "codes": "A-01\t東海林\tショージ\nA-07\t日本橋\tニッポンバシ",
    "products": f"商品名,フリガナ\n{BODY}",
    "half-width header": f"得意先,ﾌﾘｶﾞﾅ\n{BODY}",
    "kana header": f"キャラ,読み\n{BODY}",
    "qualified header": f"氏名,氏名（カナ）\n{BODY}",
    "replacements": f"置換前,置換後\n{BODY}",
    "unknown header over numbers": "順,対象,音\n1,東海林,ショージ\n2,日本橋,ニッポンバシ",
    "the named subject": "店名,担当者名,店名カナ\n東海林,林,ショージ\n日本橋,森,ニッポンバシ",
    "wide commas": "東海林，ショージ\n日本橋， ニッポンバシ",
    "wide commas and header": "番号，単語，読み\n１，東海林，ショージ\n２，日本橋，ニッポンバシ",
    "both commas": "東海林,ショージ\n日本橋，ニッポンバシ",
    "spaces": "単語 読み\n東海林 ショージ\n日本橋\u3000ニッポンバシ",
    "ideographic commas": "東海林、ショージ\n日本橋、ニッポンバシ",
    "comments": "#表記\t読み\n#---人名---\n東海林\tショージ\n#地名\n// 駅\n日本橋\tニッポンバシ",
    "a comment with a tab": f"# made\ttoday\n{BODY}",
    "a stray tab": "東海林,ショージ,a\tb\n日本橋,ニッポンバシ",
    "title": f"社内用語\n{BODY}",
    "title set apart": f"駅\n\n{BODY}",
    "titles over a header": f"名簿,\n作成日,2024/4/1\n,\n単語,読み\n{BODY}",
    "header twice": "単語,読み\n東海林,ショージ\n単語,読み\n日本橋,ニッポンバシ",
    "margin": ",,\n,東海林,ショージ\n,日本橋,ニッポンバシ",
    "reading first": "ショージ,東海林\nニッポンバシ,日本橋",
    "reading first by name": "読み,備考,単語\nショージ,メモ,東海林\nニッポンバシ,,日本橋",
    "reading third": "東海林,名詞,ショージ\n日本橋,名詞,ニッポンバシ",
    "class first": "人名,東海林,ショージ\n地名,日本橋,ニッポンバシ",
    "a remark of two lines": '単語\t読み\t備考\n東海林\tショージ\t"a\nb"\n日本橋\tニッポンバシ',
}


@pytest.fixture
def file(tmp_path):
    def write(text, encoding="utf-8"):
        (tmp_path / "table").write_text(text, encoding)
        return tmp_path / "table"

    return write


def pairs(path):
    return [(row.word, row.reading) for row in read_word_table(path)]


@pytest.mark.parametrize("name", TABLES)
def test_every_command_finds_the_same_words(file, name):
    path = file(TABLES[name])
    assert pairs(path) == PAIRS
    assert read_entries(path) == PAIRS
    assert [(word.spelling, word.reading) for word in read_words(path).words] == PAIRS
    if name != "reading third":  # for `eval`, that is id, text and reading
        assert [(row.text, row.reading) for row in read_references(path)] == PAIRS


@pytest.mark.parametrize(
    "row",
    [
        "加奈,かな",
        "単語,たんご",
        "発音,はつおん",
        "読み,よみ",
        "魚,さかな",
        "#タグ,タグ",
        "1,いち",
        "text,テキスト",
    ],
)
def test_a_first_row_that_is_an_entry_stays(file, row):
    assert pairs(file(f"{row}\n2,に")) == [tuple(row.split(",")), ("2", "に")]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("単語\n橋\n雨", ["橋", "雨"]),
        ("商品一覧\n\n商品名\n橋\n雨", ["橋", "雨"]),
        ("単語", ["単語"]),
        ("# メモ\n#タグ\n!important\n雨", ["#タグ", "!important", "雨"]),
        ("1,橋\n2,雨", ["橋", "雨"]),
        ("1,バス\n2,パス", ["バス", "パス"]),
        ("No,商品名,価格\n1,橋,100\n2,雨,200", ["橋", "雨"]),
        ("商品名,カテゴリ\n橋,インフラ\n雨,テンキ", ["橋", "雨"]),
        ("今日は，晴れ\n明日は，雨です。", ["今日は，晴れ", "明日は，雨です。"]),
        ("山田 さくら\n鈴木 一郎\n佐藤 花子", ["山田 さくら", "鈴木 一郎", "佐藤 花子"]),
        ("'=A\n'tis", ["=A", "'tis"]),
    ],
)
def test_a_list_without_readings(file, text, words):
    assert pairs(file(text)) == [(word, "") for word in words]


def test_a_remark_beside_a_kana_word_is_not_the_word(file):
    assert read_entries(file("りんご,果物\nきゅうり,野菜")) == ["りんご", "きゅうり"]


def test_a_first_word_may_lack_its_reading(file):
    assert pairs(file(f"橋\n{BODY}")) == [("橋", ""), *PAIRS]


def test_further_cells_are_those_that_may_be_readings_or_probabilities(file):
    [row] = read_word_table(file("私,ワタシ,0.9,ワタクシ"))
    assert row.further == ["0.9", "ワタクシ"]
    [row] = read_word_table(file("単語,読み1,アクセント,備考,読み2\n私,ワタシ,1,メモ,ワタクシ"))
    assert (row.accent, row.further) == ("1", ["ワタクシ"])


def test_what_is_left_out_is_named(file, caplog):
    assert pairs(file(f"用語集\n{BODY}# 終わり\nwww,(silent)")) == PAIRS
    for note in ["1: left out as a title", "4: left out as a comment", "5: left out as a silent"]:
        assert f"table, line {note}" in caplog.text


@pytest.mark.parametrize(
    "text", ["No,読み\n1,ハシ\n2,アメ", "読み,品詞\nハシ,名詞\nアメ,名詞", ",ハシ,1\n,アメ,1"]
)
def test_no_other_column_stands_in_for_missing_words(file, text):
    with pytest.raises(FrontendError, match="nothing was imported"):
        read_words(file(text))


def test_an_unclosed_quote_is_named(file):
    with pytest.raises(FrontendError, match="table, line 2: a quoted cell"):
        pairs(file('橋,はし\n"雨,あめ\n雪,ゆき'))


@pytest.mark.parametrize(
    ("command", "output"),
    [
        (("similar", "ハチワレ", "--in"), "ﾊﾁﾜﾚ\t0.00"),
        (("twisters", "ハチワレ", "--in"), "ﾊﾁﾜﾚ"),
        (("eval",), "rows: 1"),
        (("audit",), "uses"),
    ],
)
def test_a_command_takes_the_encoding(cli, file, command, output):
    path = file("ﾊﾁﾜﾚ\tﾊﾁﾜﾚ", "cp932")
    assert "--encoding" in cli(*command, path).stderr
    assert output in cli(*command, path, "--encoding", "sjis").stdout


def test_an_input_methods_file_has_the_reading_first(file):
    rows = read_word_table(file("!Microsoft IME\nりーち\t立直\t名詞\nぴんふ\t平和\t名詞\n"))
    assert [row[1:3] for row in rows] == [("立直", "りーち"), ("平和", "ぴんふ")]


@pytest.mark.parametrize(
    "text", ['<?xml version="1.0"?>\n<lexicon/>', '{\n "id": {"surface": "橋"}}', '[{"a": 1}]']
)
def test_a_document_is_not_taken_for_a_list_of_words(file, text):
    with pytest.raises(FrontendError, match="XML or JSON, not a table"):
        read_word_table(file(text))
