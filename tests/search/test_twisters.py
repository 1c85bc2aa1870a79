import math
import random
from collections import Counter

import numpy as np
import pytest

from tts_frontend.errors import FrontendError
from tts_frontend.search import METHODS, TwisterIndex, open_twisters, postings
from tts_frontend.search.jpma import jpma
from tts_frontend.search.passages import cut_passages

LINES = [
    "今日は晴れた。父の手術室の前で待つ",
    "",
    "「隣の柿をよく食べる客だ」と母が笑った。",
    "メモを読む",
]


@pytest.mark.parametrize(
    ("kana", "method", "code"),
    [
        ("テキシュツシュジュツ", "jpma-1", "たかさゃたさゃざゃた"),
        ("オオキナキンカ", "jpma-1", "ああかなかんか"),
        ("オオキナキンカ", "jpma-2", "あかなかか"),
        ("ヴィヴァルディ", "jpma-1", "ばあばあらだあ"),
        ("マリークヮント", "jpma-1", "まらあかあんた"),
        ("ヂヅヲワパッ", "jpma-1", "ざざあわぱっ"),
        ("チョットヨーイ", "jpma-2", "たたや"),
        ("ンーア", "jpma-2", ""),
    ],
)
def test_codes(kana, method, code):
    assert jpma(kana, method) == code


def test_every_kana_has_a_code():
    kana = "".join(map(chr, range(ord("ァ"), ord("ヴ") + 1))) + "ー"
    assert len(jpma(kana, "jpma-1")) == len(kana)


@pytest.mark.parametrize(
    ("line", "passages"),
    [
        ("「来たか」と聞く、すぐに。", ["来たか", "と聞く", "すぐに"]),
        ("1,000円と３．５個,それだけ.", ["1,000円と３．５個", "それだけ"]),
        ("example.com/?q=1を見る! 本当?", ["example.com/?q=1を見る", "本当"]),
        ("　。、", []),
    ],
)
def test_passages(line, passages):
    assert cut_passages(line) == passages


def textbook_bm25(query, passages, method, n):
    def grams(kana):
        code = f"${jpma(kana, method)}$"
        return Counter(code[i : i + n] for i in range(len(code) - n + 1))

    documents = [grams(passage) for passage in passages]
    usual = sum(max(document.total(), 1) for document in documents) / len(documents)
    scores = Counter()
    for gram, repeats in grams(query).items():
        holders = [i for i, document in enumerate(documents) if gram in document]
        rarity = math.log(1 + (len(documents) - len(holders) + 0.5) / (len(holders) + 0.5))
        for i in holders:
            count, damping = documents[i][gram], 1.2 * (0.25 + 0.75 * documents[i].total() / usual)
            scores[i + 1] += rarity * 2.2 * count / (count + damping) * 8 * repeats / (7 + repeats)
    return dict(scores)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("n", [2, 3, 5, 7])
def test_scores_are_bm25(method, n):
    generator = random.Random(n)
    passages = [
        "".join(generator.choices("カキタアン", k=generator.randint(1, 25))) for _ in range(150)
    ]
    query = "カタカタカタキタキカカンタアカ"
    index = TwisterIndex(passages, method=method, ngram=n)
    found = index.search(query, len(passages))
    expected = textbook_bm25(query, passages, method, n)
    assert expected and {hit.line: hit.score for hit in found} == pytest.approx(expected, abs=1e-3)
    assert [hit.score for hit in found] == sorted((hit.score for hit in found), reverse=True)
    assert index.search(query, 3) == found[:3]


@pytest.mark.parametrize(
    ("query", "method", "marked", "line"),
    [
        ("摘出手術", "jpma-1", "父の【手術室】の前で待つ", 1),
        ("となりのきゃく", "jpma-2", "【隣の柿】をよく食べる客だ", 3),
        ("ママ", "jpma-1", "【メモ】を読む", 4),
    ],
)
def test_the_matching_stretch_is_marked(frontend, query, method, marked, line):
    best = TwisterIndex(LINES, frontend, method=method).search(query)[0]
    assert (best.marked(), best.line) == (marked, line)


def test_kana_is_taken_as_it_is_and_marked_letter_by_letter():
    best = TwisterIndex(["ﾜﾀｼﾊ ｶﾞｯｺｳﾍ ｲｸ"]).search("ギッキ")[0]
    assert (best.kana, best.marked()) == ("ワタシハガッコウヘイク", "ﾜﾀｼﾊ 【ｶﾞｯｺ】ｳﾍ ｲｸ")


def test_a_mark_does_not_split_a_mora():
    best = TwisterIndex(["あのしゃかいしゅーぎ"], method="jpma-2").search("サカサ")[0]
    assert best.marked() == "あの【しゃかいしゅー】ぎ"


@pytest.mark.parametrize("block", [2, 1000])
def test_a_query_shorter_than_an_ngram_is_found_inside_a_passage(block, monkeypatch):
    monkeypatch.setattr(postings, "_SCAN_BLOCK", block)
    index = TwisterIndex(["おおきなきんかがある", "はれ"], ngram=5)
    assert [hit.marked() for hit in index.search("ケンコ")] == ["おおきな【きんか】がある"]


def test_nothing_shared_finds_nothing(frontend):
    index = TwisterIndex(LINES, frontend)
    assert index.search("パピプペポ") == index.search("") == TwisterIndex([]).search("アイ") == []


def test_short_passages_can_be_left_out():
    assert len(TwisterIndex(["はい、そうおもいます"], min_length=3)) == 1


@pytest.fixture
def saved(tmp_path, frontend):
    TwisterIndex(LINES, frontend, method="jpma-2", ngram=4).save(tmp_path / "index")
    return tmp_path / "index"


@pytest.mark.parametrize("method", [None, *METHODS])
def test_a_saved_index_answers_as_a_fresh_one(saved, frontend, method):
    fresh = TwisterIndex(LINES, frontend, method=method or "jpma-2", ngram=4)
    found = open_twisters(saved, frontend, method=method).search("隣の客")
    assert found and found == fresh.search("隣の客")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"twister_index_version": 2}, "index format 2"),
        ({"passages": np.array([99])}, "damaged"),
        ({"text": np.array([{}], dtype=object)}, "damaged"),
    ],
)
def test_a_newer_or_altered_index_is_refused(saved, change, cause):
    with np.load(saved) as archive:
        arrays = dict(archive) | change
    with saved.open("wb") as file:
        np.savez(file, **arrays)
    with pytest.raises(FrontendError, match=cause):
        TwisterIndex.load(saved)


def test_a_truncated_index_is_refused(saved):
    saved.write_bytes(saved.read_bytes()[:500])
    with pytest.raises(FrontendError, match="damaged"):
        TwisterIndex.load(saved)


def test_saving_replaces_an_index_but_no_other_file(saved):
    index, script = TwisterIndex(["あいうえお"]), saved.with_name("script.txt")
    script.write_text("台本", "utf-8")
    with pytest.raises(FrontendError, match="not a saved index"):
        index.save(script)
    index.save(saved)
    assert script.read_text("utf-8") == "台本" and len(TwisterIndex.load(saved)) == 1
    assert sorted(saved.parent.iterdir()) == [saved, script]
