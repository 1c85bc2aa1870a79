"""BouyomiChan, PLS and input methods' files, and rows that are skipped."""

import pytest

from tts_frontend import FrontendError, UserDictionary, UserWord
from tts_frontend.ipa import kana_to_ipa
from tts_frontend.userdict.formats import parse_words
from tts_frontend.userdict.formats.shortcuts import is_shortcut

NOUN = "名詞,一般,*,*,*,*"


def words(text):
    return parse_words(text, "f").words


def pls(body, alphabet="x-amazon-pron-kana", prologue=""):
    return (
        f'<?xml version="1.0" encoding="Shift_JIS"?>{prologue}\n'
        f'<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" '
        f'alphabet="{alphabet}" xml:lang="ja-JP">\n{body}\n</lexicon>'
    )


def from_ipa(ipa):
    return words(pls(lexeme(f"<phoneme>{ipa}</phoneme>"), "ipa"))


def lexeme(said, spelling="箸"):
    return f"<lexeme><grapheme>{spelling}</grapheme>{said}</lexeme>"


@pytest.mark.parametrize(
    ("row", "word"),
    [
        ("3\tN\t生主\tナマ'ヌシ", UserWord("生主", "ナマヌシ", 2)),
        ("2\tE\tＧＧ\tじーじー", UserWord("GG", "ジージー")),
        ("2\tN\t今北\t/いまきた/", UserWord("今北", "イマキタ")),
        ("2\tN\t拍手\tきゃ'_くしゅ～！", UserWord("拍手", "キャクシュー", 1)),
        ("2\tN\t鏡\tかか゜み", UserWord("鏡", "カガミ")),
        ("4\tN\t二人三脚\tに'にん/さ'んきゃく", UserWord("二人三脚", "ニニンサンキャク")),
        ('3\tN\t"神"\tかみ', UserWord('"神"', "カミ")),
        ("3\tN\t888\t", UserWord("888", "", silent=True)),
        ("1\tN\t♪\t/", UserWord("♪", "", silent=True)),
    ],
)
def test_a_bouyomi_row(row, word):
    assert words(row) == [word]


def test_bouyomi_rows_that_are_no_words_are_named():
    imported = parse_words("9\tR\tw{3,}\tわら\n2\tN\t拍手\t(Sound a.wav)\n1\tN\t猫\tねこ", "f")
    assert imported.words == [UserWord("猫", "ネコ")]
    assert imported.notes == [
        "f, line 1: left out as a regular expression",
        "f, line 2: left out as a command, not a reading",
    ]


def test_a_replacement_that_is_ordinary_text_is_read_and_shown(cli, tmp_path):
    store = tmp_path / "words.db"
    done = cli("dict", "import", "-", "--user-dict", store, input="2\tE\tOP\t3番目の曲\n")
    assert UserDictionary(store).words() == [UserWord("OP", "サンバンメノキョク")]
    assert "line 1: read '3番目の曲' as サンバンメノキョク" in done.stderr


@pytest.mark.parametrize(
    ("said", "alphabet", "reading", "accent"),
    [
        ("<alias>はし</alias>", "ipa", "ハシ", None),
        ("<phoneme>ハ'シ</phoneme>", "x-amazon-pron-kana", "ハシ", 1),
        ("<phoneme>ハシ</phoneme>", "x-amazon-pron-kana", "ハシ", 0),
        ("<phoneme>はし</phoneme>", "x-amazon-yomigana", "ハシ", None),
        ('<phoneme alphabet="yomigana">^は!し</phoneme>', "ipa", "ハシ", 1),
        ("<phoneme>haꜜɕi</phoneme>", "ipa", "ハシ", 1),
        ('<alias>チョ</alias><alias prefer="true">\n ハシ\n</alias>', "ipa", "ハシ", None),
        ("<phoneme>hasi</phoneme><alias>&#x30cf;シ</alias>", "x-other", "ハシ", None),
        ('<phoneme>"haSi</phoneme>', "x-sampa", "ハシ", 1),
    ],
)
def test_a_pls_lexeme(said, alphabet, reading, accent):
    assert words(pls(lexeme(said), alphabet)) == [UserWord("箸", reading, accent)]


def test_each_grapheme_is_a_word_and_the_first_lexeme_wins():
    body = (
        lexeme("<grapheme>A&amp;B</grapheme><alias>ア</alias>") + "\n" + lexeme("<alias>イ</alias>")
    )
    assert words(pls(body)) == [UserWord("箸", "ア"), UserWord("A&B", "ア")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (pls("", prologue="<!DOCTYPE lexicon>"), "line 1: a DOCTYPE and entities are not allowed"),
        (pls(lexeme("<alias>&a;</alias>"), prologue='<!DOCTYPE l [<!ENTITY a "ア">]>'), "DOCTYPE"),
        (pls(lexeme("<alias>&a;</alias>")), "line 3: not valid XML: undefined entity"),
        (pls("<lexeme>"), "line 4: not valid XML"),
        ('<?xml version="1.0"?>\n<plist/>', "line 2: .*not <plist>"),
        (pls(lexeme("")), "line 3: a lexeme needs"),
        (pls(lexeme("<alias/>")), "line 3: '箸' has no reading"),
        (pls(lexeme("<phoneme>漢字</phoneme>"), "ipa"), "line 3: the phoneme of '箸'"),
        (pls(lexeme("<phoneme>'ハシ</phoneme>")), "line 3: the accent mark"),
        ("1\tN\t猫\tねこ\n1\tN\t犬", "line 2: a BouyomiChan row"),
    ],
    ids=lambda value: value[-30:],
)
def test_what_cannot_be_imported_is_named(text, message):
    with pytest.raises(FrontendError, match=message):
        words(text)


@pytest.mark.parametrize(
    "kana",
    [
        "トーキョー",
        "ニッポンバシ",
        "シンブン",
        "コンニャク",
        "マッチャ",
        "ヒャクヒキ",
        "キンギョ",
        "フジ",
        "ザッシ",
        "アンナイ",
        "キンエン",
        "ベッド",
    ],
)
def test_our_own_ipa_gives_its_kana_back(kana):
    assert from_ipa(kana_to_ipa(kana)) == [UserWord("箸", kana)]


@pytest.mark.parametrize(
    ("ipa", "kana"),
    [("t͡sɯ̥ᵝkʲi", "ツキ"), ("/ɡakːoː/", "ガッコー"), ("ho̞ɰ̃ja̠", "ホンヤ"), ("sa.tʃi.ko", "サチコ")],
)
def test_narrow_ipa(ipa, kana):
    assert from_ipa(ipa) == [UserWord("箸", kana)]


def pairs(text):
    return [pair.split("=") for pair in text.split()]


@pytest.mark.parametrize(
    ("key", "spelling"),
    pairs("""
        3しょく=三色 ぼかろp=ボカロP おせわ=いつもお世話になっております よろ=よろしくお願いします
        あり=ありがとう あいさつ=こんにちは めあど=taro@example.com でんわ=03-1234-5678
        じゅうしょ=東京都港区芝公園 やまだ=山田太郎 たろう=山田太郎 とうだい=東京大学 かお=(^^)
        しょぼん=(´・ω・`) かぶ=株式会社 おつかれ=お疲れ様でした ぱわぽ=パワーポイント ぐ=Google
    """),
)
def test_a_key_that_cannot_be_the_reading_is_a_shortcut(key, spelling):
    assert is_shortcut(key, spelling)


@pytest.mark.parametrize(
    ("key", "spelling"),
    pairs("""
        りーち=立直 ぴんふ=平和 たかなし=小鳥遊 もず=百舌鳥 れーるがん=超電磁砲 にのまえ=一
        かすみがせき=霞ヶ関 しーしゃーぷ=C# ゔぁいおりん=バイオリン ほし=★ うぷぬし=うp主
        きめつのやいば=鬼滅の刃 するー=through いちまるきゅう=109 もーにんぐむすめ=モーニング娘。
        おせわになります=お世話になります はくれいれいむ=博麗霊夢 あんど=& ゆりえ=優梨枝
    """),
)
def test_an_unusual_reading_is_no_shortcut(key, spelling):
    assert not is_shortcut(key, spelling)


def test_shortcuts_are_named_and_are_no_errors():
    imported = parse_words(
        "2まん\t二萬\t名詞\nちー\t吃\t名詞\nyr\tよろしく\t名詞\nmp\tMP3\t名詞", "f"
    )
    assert imported.words == [UserWord("吃", "チー")]
    assert imported.notes[0].startswith("f, line 1: left out '二萬' (2まん) as a typing shortcut")
    assert len(imported.notes) == 3


@pytest.mark.parametrize(
    "text",
    [
        "橋,はし\n箸,hashi\n雨,あめ",
        "橋,はし\n箸\n雨,あめ",
        '橋,はし\n"箸,はし\n雨,あめ',
        f"橋,,,1,{NOUN},*,ハシ,ハシ,2/2,*\n箸,,,1,{NOUN},ハシ,ハシ,1/2,*\n雨,,,1,{NOUN},*,アメ,アメ",
        "はし\t橋\t名詞\nはし\nあめ\t雨\t名詞",
        "1\tN\t橋\tはし\n1\tX\t箸\tはし\n1\tN\t雨\tあめ",
        '[{"surface":"橋","pronunciation":"ハシ"},\n1,\n{"surface":"雨","pronunciation":"アメ"}]',
        f"<lexicon>{lexeme('<alias>はし</alias>', '橋')}\n<lexeme/>\n"
        f"{lexeme('<alias>あめ</alias>', '雨')}</lexicon>",
    ],
    ids=range(8),
)
def test_a_bad_row_of_any_format_stops_all_or_is_skipped_by_name(text):
    with pytest.raises(FrontendError, match=r"line 2: .*nothing was imported.*--skip-bad-rows"):
        words(text)
    imported = parse_words(text, "f", skip_bad_rows=True)
    assert [word.spelling for word in imported.words] == ["橋", "雨"]
    assert [note[:19] for note in imported.notes] == ["f, line 2: skipped:"]


def test_a_line_of_damaged_bytes_can_be_skipped(cli, tmp_path):
    data = "東海林,しょうじ\n".encode() + b"\xff," + "あ\n放出,はなてん\n".encode()
    (tmp_path / "f").write_bytes(data)
    command = ("dict", "import", tmp_path / "f", "--user-dict", tmp_path / "words.db")
    assert cli(*command).returncode == 2
    done = cli(*command, "--skip-bad-rows")
    assert "line 2: skipped" in done.stderr and "Imported 2 words" in done.stderr


@pytest.mark.parametrize("text", ["橋,hashi", '{"a": {"surface": "橋", "pronunciation": "ハシ"}'])
def test_skipping_does_not_hide_a_file_that_is_bad_throughout(text):
    with pytest.raises(FrontendError, match="nothing was imported") as refusal:
        parse_words(text, "f", skip_bad_rows=True)
    assert "--skip-bad-rows" not in str(refusal.value)
