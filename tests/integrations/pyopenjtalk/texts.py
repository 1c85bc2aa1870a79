"""What the drop-in is tried on. MORE_TEXTS names a file of further lines, to try a corpus."""

import os
from pathlib import Path

CASES = Path(__file__).parents[2] / "cases"

AWKWARD = [
    *["", " ", "\n", "😀", "。", "、、、", "！？", "？あ", "「」", "…", "・", "ー", "ーー", "っ"],
    *["ァ", "ーあ", "あ、ーい", "あ「ー」い", "んー、そっかー", "えっー", "すごーーーい！！"],
    *["ですー。", "テ「ィ」ー", "フュージョン", "フャフョ", "クァルテット", "グォーッ", "テューバ"],
    *["デェト", "シィー", "ヴャヂェヮ", "キィキィ", "ねぇ、ウゥ", "ヵヶヷゐゑ", "ｶﾞｯﾂﾎﾟｰｽﾞ"],
    *["か\u3099", "あ゛あ゛", "㍻㈱㌔", "𠮷野家", "hello world", "I don't know.", "xqzvk", "A・B"],
    *["iPhone 15 Pro", "https://example.com/a?b=1", "「東京」へ行く", "雨😀が降る", "（笑）"],
    *["한국어は", "a\0b", "一行目\n二行目", " 前後に空白 ", "本当ですか。", "本当ですか"],
    *["「本当ですか。」と聞いた", "え⁉うそ", "行く?行かない?", "はい!?", "03-1234-5678", "19:30に"],
    *["3.5%と$5", "-1/2", "〇〇さん", "1" * 40, "a" * 120, "ア" * 200, "の" * 120, "クァ" * 60],
    *["あ" + "ー" * 120, "東京特許許可局" * 20, "雨が降って" * 30],
]


def _sentences():
    for name in ("accent", "everyday", "number_sentences", "symbols", "unicode", "spoken"):
        rows = [line.split("\t") for line in (CASES / f"{name}.tsv").read_text("utf-8").split("\n")]
        column = name == "number_sentences"
        yield from [row[column] for row in rows if len(row) > 1 and row[0][:1] != "#"][:70]
    if more := os.environ.get("MORE_TEXTS"):
        yield from Path(more).read_text("utf-8").splitlines()


TEXTS = [*AWKWARD, *_sentences()]


def has_rare_mora(phrases):
    """Whether the drop-in has to write some mora as another."""
    return any(
        mora.consonant in ("fy", "kw", "gw", "ty") or mora.kana == "デェ"
        for phrase in phrases
        for mora in phrase.moras
    )
