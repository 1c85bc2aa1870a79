"""`make corpora`, on small checkouts that are written here in each repository's format."""

import json
import lzma
import shutil
import subprocess
import sys

import pytest

from tts_frontend.errors import FrontendError
from tts_frontend.evaluation.references import read_references
from tts_frontend.training.corpora.build import CORPORA, build_corpora

# Ids and file names are picked by their crc32: for training first, then for dev, or to stay unseen.
JSUT = {"BASIC5000_0001": "雨", "BASIC5000_0010": "猫", "BASIC5000_0003": "海"}
JSUT_KANA = {"雨": ("あめ", "ア]メ"), "猫": ("ねこ", "ネ]コ"), "海": ("うみ", "ウ]ミ")}
ARTICLE = """\
# S-ID:{0}-00-01 括弧削除 KNP:5.0
* 1D
+ 1D <NE:LOCATION:日本>
日本 にっぽん 日本 名詞 6 地名 4 * 0 * 0 NIL <NE:LOCATION:single>
へ へ へ 助詞 9 格助詞 1 * 0 * 0 NIL
は は は 助詞 9 副助詞 2 * 0 * 0 NIL
* -1D
+ -1D
7 なな/しち 7 名詞 6 数詞 7 * 0 * 0 NIL
／ / ／ 特殊 1 記号 5 * 0 * 0 NIL
または または または 接続詞 10 * 0 * 0 * 0 NIL
葉 は 葉 名詞 6 普通名詞 1 * 0 * 0 NIL
。 。 。 特殊 1 句点 1 * 0 * 0 NIL
EOS
# S-ID:{0}-00-02 括弧始:（ 括弧終:）
* -1D
+ -1D
海 うみ 海 名詞 6 普通名詞 1 * 0 * 0 NIL
EOS
# S-ID:{0}-01
* -1D
+ -1D
+ + + 特殊 1 記号 5 * 0 * 0 NIL
。 。 。 特殊 1 句点 1 * 0 * 0 NIL
EOS
"""
WORK = """\
題名
著者

-------------------------------------------------------
【テキスト中に現れる記号について】

《》：ルビ
（例）凡例《はんれい》の文はここでは取らないことにする。
-------------------------------------------------------

［＃３字下げ］一［＃「一」は中見出し］
　その晩は｜小夜時雨《さよしぐれ》が降っていた［＃「いた」に傍点］。短《みじか》い。ルビのない文は取らないことにしている。
「早く提灯《ちょうちん》を持っておいでなさい。さあ」と主人《あるじ》は奥へ声をかけた。
　※［＃「木＋吶のつくり」、第3水準1-85-54］《ほぞ》が合わないので困っていた。
{body}

底本：「見本《みほん》という名前の全集」見本書房のために作った奥付《おくづけ》の文である。
{notice}
"""


def dialogue(*lines):
    return json.dumps({"utterances": [{"text": line} for line in lines]})


def squad(context, question):
    paragraph = {"context": f"題 [SEP] {context}", "qas": [{"question": question}]}
    return json.dumps({"data": [{"title": "題", "paragraphs": [paragraph]}]})


def work(body="", notice=""):
    return WORK.format(body=body, notice=notice).replace("\n", "\r\n").encode("cp932")


FILES = {
    "jsut-label/text_kana/basic5000.yaml": "".join(
        f"{name}:\n  text_level0: 別\n  text_level2: {word}を。\n  kana_level2: べつ\n"
        f"  kana_level3: {JSUT_KANA[word][0]}を\n"
        for name, word in JSUT.items()
    ),
    "jsut-label/e2e_symbol/katakana.yaml": "".join(
        f"{name}: ^{JSUT_KANA[word][1]}ヲ$\n" for name, word in JSUT.items()
    ),
    "mmorise/ROHAN4600/Rohan4600_transcript_utf8.txt": (
        "\ufeffROHAN4600_0001:ヴィラの庭(にわ)で、少(すこ)し待(ま)つ？,ヴィラノニワデ、スコシマツ？\r\n"
    ),
    "rohan_hiho/rohan4600_memo.txt": (
        "ヴィラの庭で、少し待つ？\nゔぃ'らの|にわで'|、|すこ'し|ま'つ\n\n二つめ。\nふたつめ'\n"
    ),
    "Zundamon_ROHAN_label/csv_data/phoneme_and_accent.csv": (
        "ROHAN4600_0001,v i r a n o n i w a d e pau s U k o sh i m a cl ts u N\n"
        "ROHAN4600_0001,_ ] _ _ _ # _ [ _ _ _ _ # _ [ _ ] _ # _ ] _ _ _ ?"
    ),
    "WikipediaAnnotatedCorpus/id/inappropriate.id": "wiki00000003\n",
    **{
        f"WikipediaAnnotatedCorpus/knp/wiki0000/{name}.knp": ARTICLE.format(name)
        for name in ("wiki00000002", "wiki00000007", "wiki00000003")
    },
    "real-persona-chat/real_persona_chat/dialogues/00001.json": dialogue(
        "初めまして！", "<AB>さんは猫派？", "犬派です\n昔から", "うん", "犬派です\n昔から"
    ),
    "real-persona-chat/real_persona_chat/dialogues/00007.json": dialogue("初めまして！", "秘密"),
    "JGLUE/datasets/jsquad-v1.3/valid-v1.3.json": squad("川は長い。山は高い。", "何が長い？"),
    "JGLUE/datasets/jsquad-v1.3/test-v1.3.json": squad("海は広い。", "何が広い？"),
    "JGLUE/datasets/jsts-v1.2/train-v1.2.json": '{"sentence1": "古い版", "sentence2": ""}\n',
    "JGLUE/datasets/jsts-v1.3/train-v1.3.json": '{"sentence1": "犬だ", "sentence2": "猫だ"}\n',
    "JGLUE/datasets/jcommonsenseqa-v1.3/train-v1.3.json": '{"question": "赤い物は？"}\n',
    "small_parallel_enja/train.ja": "窓 を 開け て 。\nありがとう 。\n窓 を 開け て 。\n",
    "aozorabunko_text/cards/1/files/2_ruby_1/2_ruby_1.txt": work(
        "".join(f"庭には{number}本の松《まつ》が立っていた。" for number in range(200))
    ),
    "aozorabunko_text/cards/1/files/4_ruby_1/4_ruby_1.txt": work(
        "さう思ふ人《ひと》がゐるやうに見えたのである。"
    ),
    "aozorabunko_text/cards/1/files/5_ruby_1/5_ruby_1.txt": work(
        "この作品の権利《けんり》はまだ残っている。", "クリエイティブ・コモンズ"
    ),
    "aozorabunko_text/cards/1/files/3_ruby_1/3_ruby_1.txt": work(
        "この作品は学習《がくしゅう》に使われない。"
    ),
}


@pytest.fixture(scope="module")
def sources(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sources")
    for name, content in FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


@pytest.fixture(scope="module")
def data(sources, tmp_path_factory):
    folder = tmp_path_factory.mktemp("made") / "data"
    done = make_corpora(sources, folder)
    assert (done.returncode, done.stdout) == (0, ""), done.stderr
    assert [line.partition(":")[0] for line in done.stderr.splitlines()] == [
        c.name for c in CORPORA
    ]
    return folder


def make_corpora(sources, data):
    command = [sys.executable, "-m", "tts_frontend.training.corpora", sources, data]
    return subprocess.run(command, capture_output=True, text=True)


def rows(data, name):
    return [line.split("\t") for line in (data / f"{name}.tsv").read_text("utf-8").splitlines()]


def lines(data, name):
    table = lzma.decompress((data / "text" / f"{name}.tsv.xz").read_bytes()).decode()
    numbers, found = zip(*(line.split("\t") for line in table.splitlines()), strict=True)
    assert list(map(int, numbers)) == list(range(1, len(found) + 1))
    return list(found)


def test_jsut_is_split_by_id_and_can_be_trained_on(data):
    assert rows(data, "jsut.train") == [["BASIC5000_0001", "雨を。", "アメヲ", "^ア]メヲ$"]]
    assert [row.accent for row in read_references(data / "jsut.dev.tsv")] == ["^ネ]コヲ$"]


def test_rohan_keeps_its_ruby_beside_the_plain_text(data):
    assert rows(data, "rohan.train") == [[
        "ROHAN4600_0001", "ヴィラの庭で、少し待つ？", "ヴィラノニワデ、スコシマツ？",
        "ヴィラの庭(にわ)で、少(すこ)し待(ま)つ？",
    ]]  # fmt: skip


def test_both_labellings_of_accent_get_the_same_marks(data):
    assert [[name, *rest] for name, _, *rest in rows(data, "hiho.train")] == [
        ["ROHAN4600_0001", "ヴィラノニワデスコシマツ", "^ヴィ]ラノ#ニワデ_スコ]シ#マ]ツ$"],
        ["ROHAN4600_0002", "フタツメ", "^フタツメ$"],
    ]
    assert rows(data, "zundamon.train") == [[
        "ROHAN4600_0001", "ヴィラの庭で、少し待つ？", "ヴィラノニワデスコシマッツン",
        "^ヴィ]ラノ#ニワデ_スコ]シ#マ]ッツン$",
    ]]  # fmt: skip


def test_wiki_has_whole_sentences_with_particles_as_said(data):
    assert rows(data, "wiki.train") == [[
        "wiki00000002-00-01", "日本へは7／または葉。", "ニッポンエワ{ナナ|シチ}マタワハ。",
        "日本/ニッポン へ/エ は/ワ 7/{ナナ|シチ} ／/ または/マタワ 葉/ハ 。/。",
    ]]  # fmt: skip
    dev = [reading for _, _, reading, _ in rows(data, "wiki.dev")]
    assert dev == ["{ニッポン|ニホン}エワ{ナナ|シチ}マタワハ。"]


def test_plain_text_has_each_line_with_a_kanji_once(data):
    assert lines(data, "chat") == ["犬派です 昔から"]
    assert lines(data, "everyday") == ["窓を開けて。"]
    assert lines(data, "prose") == [
        "川は長い。", "山は高い。", "何が長い？", "海は広い。", "何が広い？", "犬だ", "猫だ",
        "赤い物は？",
    ]  # fmt: skip


def test_ruby_comes_from_the_body_of_modern_free_works_until_it_is_common(data):
    assert lines(data, "ruby") == [
        "その晩は｜小夜時雨《さよしぐれ》が降っていた。",
        "早く提灯《ちょうちん》を持っておいでなさい。",
        "と主人《あるじ》は奥へ声をかけた。",
        *(f"庭には{number}本の松《まつ》が立っていた。" for number in range(150)),
    ]


def test_the_models_need_only_three_checkouts(sources, tmp_path):
    for name in ("jsut-label", "mmorise", "WikipediaAnnotatedCorpus"):
        (tmp_path / name).symlink_to(sources / name)
    report = list(build_corpora(tmp_path, tmp_path / "data"))
    assert "hiho: left out, for want of Hiroshiba/rohan_hiho at b21d108ae3" in report
    assert len(list((tmp_path / "data").iterdir())) == 6


def test_a_missing_checkout_is_named_without_a_traceback(tmp_path):
    done = make_corpora(tmp_path, tmp_path / "data")
    assert done.returncode == 2
    assert done.stderr.splitlines()[-1].startswith(
        "make corpora: the models need a checkout of sar"
    )


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("jsut-label/text_kana/basic5000.yaml", "A: {text_level2: 雨}", "'kana_level3' is missing"),
        ("jsut-label/e2e_symbol/katakana.yaml", "", "not in the format"),
        ("mmorise/ROHAN4600/Rohan4600_transcript_utf8.txt", "雨", "'雨' is not id:text,kana"),
        ("JGLUE/datasets/jsts-v1.3/train-v1.3.json", "{", "not in the format"),
        ("small_parallel_enja/train.ja", None, "No such file"),
    ],
)
def test_a_bad_file_is_named_and_the_others_are_made(sources, tmp_path, name, content, cause):
    path = shutil.copytree(sources, tmp_path / "sources") / name
    path.unlink()
    if content is not None:
        path.write_text(content, encoding="utf-8")
    with pytest.raises(FrontendError, match=f"{path.name}: .*{cause}"):
        list(build_corpora(tmp_path / "sources", tmp_path / "data"))
    assert lines(tmp_path / "data", "ruby")
