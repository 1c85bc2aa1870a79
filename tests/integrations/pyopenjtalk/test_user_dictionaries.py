from itertools import islice, product

import pytest

from tts_frontend import FrontendError
from tts_frontend.integrations import pyopenjtalk
from tts_frontend.integrations.pyopenjtalk import user_dictionaries


def row(word, pron, accent="0/2", cost=100, ids="1348,1348", pos="名詞,固有名詞,人名,姓"):
    return f"{word},{ids},{cost},{pos},*,*,*,{pron},{pron},{accent},*"


def kana(text):
    return pyopenjtalk.g2p(text, kana=True)


@pytest.fixture
def compiled(tmp_path):
    def compile_(*rows, name="words", encoding="utf-8"):
        source, path = tmp_path / f"{name}.csv", tmp_path / f"{name}.dic"
        source.write_text("\n".join(rows), encoding)
        pyopenjtalk.mecab_dict_index(str(source), str(path))
        source.unlink()
        return str(path)

    yield compile_
    pyopenjtalk.unset_user_dict()


def test_a_word_has_its_reading_accent_and_grammar_until_it_is_unset(compiled, capfd):
    pyopenjtalk.update_global_jtalk_with_user_dict(compiled(row("ＧＮＵ", "グヌー", "2/3")))
    word = pyopenjtalk.run_frontend("GNUです")[0]
    assert (word["pron"], word["acc"], word["pos_group3"]) == ("グヌー", 2, "姓")
    pyopenjtalk.unset_user_dict()
    assert pyopenjtalk.run_frontend("GNUです")[0]["pos_group3"] == "*"
    assert capfd.readouterr() == ("", "")


def test_several_dictionaries_replace_the_earlier_ones(compiled):
    first = compiled(row("東京", "エド"), name="日本語 の名")
    second = compiled(row("大阪", "ナニワ"), encoding="cp932")
    entries = [{"dic_path": path, "is_reading_protected": True} for path in (first, second)]
    for paths in ([first, second], f"{first},{second}", entries):
        pyopenjtalk.update_global_jtalk_with_user_dict(paths)
        assert kana("東京と大阪") == "エドトナニワ"
    pyopenjtalk.update_global_jtalk_with_user_dict(path=second)
    assert kana("東京と大阪") == "トーキョートナニワ"


def test_an_instance_keeps_its_own_words(compiled):
    jtalk = pyopenjtalk.OpenJTalk(userdic=compiled(row("東京", "エド")).encode())
    assert pyopenjtalk.g2p("東京", jtalk=jtalk) == jtalk.g2p("東京") == "e d o"
    assert kana("東京") == "トーキョー"


def test_rows_as_people_write_them(compiled):
    rows = [
        row("東京", "ミヤコ", cost=9000),
        row("東京", "エド", cost=-99999, ids=","),
        row("東京", "アズマ", cost=500, ids="*,*"),
        "",
        row('"A,B"', "エビ", cost=""),
        row("☆彡", "キラリ", pos="記号,一般,*,*"),
    ]
    pyopenjtalk.update_global_jtalk_with_user_dict(compiled(*rows, encoding="utf-8-sig"))
    assert kana("東京とA,Bと☆彡") == "エドトエビトキラリ"
    assert pyopenjtalk.run_frontend("☆彡")[0]["pos"] == "名詞"


def test_an_empty_dictionary(compiled):
    pyopenjtalk.update_global_jtalk_with_user_dict(compiled())
    assert kana("東京") == "トーキョー"


def test_a_word_that_cannot_be_said_is_named_and_the_rest_load(compiled, caplog):
    pyopenjtalk.update_global_jtalk_with_user_dict(compiled(row("京都", "x"), row("東京", "エド")))
    assert kana("東京") == "エド"
    assert "left out 1 of its words" in caplog.text and "京都" in caplog.text


def test_a_stock_english_list_yields_to_our_reader(compiled, caplog, monkeypatch):
    monkeypatch.setattr(user_dictionaries, "_LEAST_STOCK_WORDS", 20)
    stock = [row("".join(word), "ホゲ") for word in islice(product("ｃａｔ", repeat=3), 20)]
    own = [row("ｂｉｒｄ", "トリ", cost=-1), row("東京", "エド"), row("ｄｏｇ", "イヌ")]
    pyopenjtalk.update_global_jtalk_with_user_dict(compiled(*stock, *own))
    assert kana("catとbirdとdog") == "キャットトトリトイヌ"
    assert "a stock list of 20 English words" in caplog.text


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        ("東京,エド", "a row is a word"),
        (row("", "エド"), "a row is a word"),
        (row("東京", "エド", ids="5000,1"), "an id must be"),
        (row("東京", "エド", cost="高"), "the cost must be"),
    ],
)
def test_a_bad_row_is_named_and_harms_no_file(compiled, bad, cause):
    path = compiled(row("東京", "エド"))
    with pytest.raises(FrontendError, match=f"words.csv, line 2: {cause}"):
        compiled(row("大阪", "ナニワ"), bad)
    pyopenjtalk.update_global_jtalk_with_user_dict(path)
    assert kana("東京") == "エド"


def test_a_bad_file_leaves_the_loaded_words(compiled, tmp_path):
    pyopenjtalk.update_global_jtalk_with_user_dict(compiled(row("東京", "エド")))
    bad = tmp_path / "bad.dic"
    with pytest.raises(FileNotFoundError):
        pyopenjtalk.update_global_jtalk_with_user_dict(bad)
    with pytest.raises(FileNotFoundError):
        pyopenjtalk.mecab_dict_index(bad, tmp_path / "out.dic")
    for data in (b"", row("東京", "エド").encode(), (tmp_path / "words.dic").read_bytes()[:-9]):
        bad.write_bytes(data)
        with pytest.raises(FrontendError, match="not a compiled MeCab dictionary"):
            pyopenjtalk.update_global_jtalk_with_user_dict(bad)
    assert kana("東京") == "エド"
