"""What a user's file supplies comes out as it went in."""

import openpyxl
import pytest

from tts_frontend import expand_word

KIT = """<s>\t[]\tsilB
</s>\t[。]\tsilE
何+代名詞\t@-1.698970\tナニ\t[何]\tn a n i
何+代名詞\t@-0.008774\tナン\t[何]\tn a N
飼育+名詞\t[飼育]\tsh i i k u
"""
VOCA = """# A shop.
% NS_B
<s> silB
% NS_E
</s> silE

%PLACE  # where to
学校\tg a q k o:
駅 e k i  # the station
% AGAIN
学校\tg a q k o:
"""


def phones(lines):
    return [line.split("\t")[-1] for line in lines]


@pytest.mark.parametrize("form", ["kaldi", "julius", "htk", "voca"])
@pytest.mark.parametrize("rules", [None, ["csj"]])
def test_no_line_is_dropped_or_respelled(convert, form, rules):
    lines = convert(KIT, form, rules=rules, threshold=0.9)
    assert {"n a n i", "n a N", "sh i i k u"} <= set(phones(lines))


def test_a_julius_word_that_gains_nothing_keeps_its_very_lines(convert):
    assert convert(KIT, "julius", rules=()) == KIT.splitlines()


def test_a_rule_that_takes_nearly_all_leaves_a_line_in_place(convert):
    assert phones(convert("音声 o N s e i\n", "kaldi")) == ["o N s e:", "o N s e i"]


def test_kana_keeps_its_vowels_apart(convert):
    assert convert("飼育\tシイク\n", "julius", rules=())[-1] == "飼育\t[飼育]\tsh i i k u"


def test_given_readings_outlast_the_threshold_and_the_limit(frontend):
    readings = [f"{kana}マ" for kana in "アイウエオカキクケコサシ"]
    assert set(dict(expand_word(frontend, "生", readings, max_variants=1))) == set(readings)
    found = expand_word(frontend, "先生", ["センセイ"], max_variants=2)
    assert [kana for kana, _ in found] == ["センセー", "センセイ"]


def test_prune_cuts_them(cli):
    table = "何\tナニ\t0.02\n何\tナン\t0.98\n"
    assert "ナニ" in cli("lexicon", "-", input=table).stdout
    assert cli("lexicon", "-", "--prune", input=table).stdout == "何\tナン\t0.98\n"


def test_pauses_devoicing_and_rare_phones_stay(convert):
    text = "切手 k I cl t e\n切手 k i cl t e\nはい h a pau i\nヴァ v a\n"
    assert phones(convert(text, "kaldi")) == ["k I cl t e", "k i cl t e", "h a pau i", "v a"]
    assert convert("ヴァ [ヴァ] v a\n", "julius")[-1] == "ヴァ [ヴァ] v a"


def test_a_variant_keeps_the_final_pause_and_the_risk_weight(convert):
    lines = convert("学校 [学校] 1.0 g a q k o: sp\n", "htk", rules=None)
    assert phones(lines) == ["g a q k o: sp", "g a q k o sp"]
    lines = convert("学校 @0 校 [学校] :0.5 g a q k o:\n", "julius", rules=None)
    assert [line.split("\t")[2:] for line in lines[2:]] == [
        ["校", "[学校]", ":0.5", "g a q k o:"],
        ["ガッコ", "[学校]", ":0.5", "g a q k o"],
    ]


def test_a_large_lexicon_gets_no_phone_that_it_lacks(convert):
    text = "".join(f"w{number} k a\n" for number in range(1000)) + "学校 g a q k o u\n"
    assert phones(convert(text, "kaldi", rules=None))[1000:] == ["g a q k o", "g a q k o u"]


def test_word_position_phones(convert):
    text = "学校+名詞\t[学校]\tg_B a_I q_I k_I o:_E\n絵+名詞\t[絵]\te_S\n"
    assert phones(convert(text, "julius", rules=None)) == [
        "sp_S",
        "sp_S",
        "g_B a_I q_I k_I o:_E",
        "g_B a_I q_I k_I o_E",
        "e_S",
    ]
    assert phones(convert(text, "kaldi")) == ["g a q k o:", "e"]
    assert phones(convert(text, "julius", phones="julius"))[2:] == ["g a q k o:", "e"]


def test_a_voca_file_keeps_its_categories(convert):
    school = ["学校\tg a q k o:", "学校\tg a q k o"]
    assert convert(VOCA, "voca", rules=None) == [
        *["% NS_B", "<s>\tsilB", "% NS_E", "</s>\tsilE"],
        *["% PLACE", *school, "駅\te k i", "% AGAIN", *school],
    ]
    assert phones(convert(VOCA, "julius")) == ["silB", "silE", "g a q k o:", "e k i"]
    assert convert(VOCA) == ["学校\tガッコー\t1.0", "駅\tエキ\t1.0"]


def test_a_table_becomes_a_voca_file(convert):
    assert convert("駅\n", "voca") == [
        *["% NS_B", "<s>\tsilB", "% NS_E", "</s>\tsilE"],
        *["% WORD", "駅\te k i"],
    ]


def test_the_dictionary_of_a_grammar_keeps_its_numbers(convert):
    text = "0 [<s>] silB\n1 [</s>] silE\n2 [学校] g a q k o:\n2 [駅] e k i\n"
    lines = convert(text, "julius", rules=None)
    assert [line.split()[0] for line in lines] == ["0", "1", "2", "2", "2"]
    assert convert(text) == ["学校\tガッコー\t1.0", "駅\tエキ\t1.0"]


def test_sentence_marks_are_added_once(convert, cli):
    marks = ["<s>\t[]\tsilB", "</s>\t[]\tsilE"]
    assert convert("</s>\n<s>\n<unk>\n駅\n", "julius") == [*marks, "駅\t[駅]\te k i"]
    assert convert.left_out == [3]
    bare = cli("lexicon", "-", "--format", "julius", "--no-sentence-marks", input="駅\n")
    assert bare.stdout == "駅\t[駅]\te k i\n"


def test_a_sound_that_julius_lacks_is_named(convert):
    assert phones(convert("ヴィラ\tヴィラ\n", "julius"))[-1] == "b i r a"
    assert "'ヴィラ'" in convert.warnings[0]
    assert phones(convert("ヴィラ\tヴィラ\n", "kaldi")) == ["v i r a"]
    assert phones(convert("ヴィラ v i r a\n", "kaldi", phones="csj")) == ["b i r a"]
    assert convert.warnings == []


@pytest.mark.parametrize(("words", "warnings"), [(3, 0), (4, 1)])
def test_too_many_entries_for_julius(convert, monkeypatch, words, warnings):
    monkeypatch.setattr("tts_frontend.lexicon.convert.MOST_JULIUS_ENTRIES", 5)
    assert len(convert("".join(f"w{n}\tア\n" for n in range(words)), "julius")) == words + 2
    assert len(convert.warnings) == warnings


@pytest.mark.parametrize(
    "text",
    [
        "No,単語,読み\n1,生粋,きっすい\n2,小豆,あずき\n",
        "商品名,フリガナ\n生粋,キッスイ\n小豆,アズキ\n",
        "生粋，きっすい\n小豆，あずき\n",
        "# our words\n生粋\tキッスイ\n小豆\tアズキ\n",
        "# our words\n生粋 k i q s u i\n小豆 a z u k i\nDICEND\n",
    ],
)
def test_sheets_and_comments(convert, text):
    assert convert(text) == ["生粋\tキッスイ\t1.0", "小豆\tアズキ\t1.0"]


def test_a_workbook_and_a_named_encoding(cli, tmp_path):
    book = openpyxl.Workbook()
    for row in (["単語", "読み"], ["小豆", "あずき"]):
        book.active.append(row)
    book.save(tmp_path / "words.xlsx")
    (tmp_path / "words.txt").write_bytes("小豆\tあずき\n".encode("iso2022_jp"))
    assert cli("lexicon", tmp_path / "words.xlsx").stdout == "小豆\tアズキ\t1.0\n"
    named = cli("lexicon", tmp_path / "words.txt", "--encoding", "iso2022_jp")
    assert named.stdout == "小豆\tアズキ\t1.0\n"
