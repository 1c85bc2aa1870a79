"""What headers call the columns of a table."""

import re
import unicodedata
from enum import Enum, auto

from tts_frontend.textfiles.cells import looks_like_reading


class Column(Enum):
    WORD = auto()
    READING = auto()
    ACCENT = auto()
    PROBABILITY = auto()
    #: In a review sheet, how the front end read the word, and the text that it stood in.
    READ_AS = auto()
    CONTEXT = auto()
    #: A row number or an id.
    LABEL = auto()
    REMARK = auto()
    #: Holds the word or the reading, and only its cells tell which.
    EITHER = auto()
    UNKNOWN = auto()


def _names(text: str) -> frozenset[str]:
    return frozenset(name.replace("_", " ") for name in text.split())


#: Names in the form that `column_name` gives.
WORD_COLUMNS = _names("""
    word words spelling surface term text entry name phrase sentence grapheme kanji keyword
    単語 語句 語 表記 表層形 見出し 見出し語 用語 名前 名称 綴り つづり テキスト 文 ことば 言葉
    漢字 語彙 単語名 用語名 氏名 商品名 品名 製品名 会社名 キーワード 文字列 本文 原文 文章
""")
READING_COLUMNS = _names("""
    reading readings kana katakana hiragana furigana yomi yomigana pronunciation pron ipa
    読み よみ ヨミ 読 読み方 読方 よみかた 読み仮名 読仮名 読みがな よみがな ヨミガナ ふりがな
    フリガナ 振り仮名 振仮名 発音 カナ かな 仮名 カタカナ 片仮名 ひらがな 平仮名 ルビ
""")
_NAMES = {
    Column.WORD: WORD_COLUMNS,
    Column.READING: READING_COLUMNS,
    Column.ACCENT: _names("accent accent_type アクセント アクセント型 アクセント核 アクセント位置"),
    Column.PROBABILITY: _names("probability prob 確率"),
    Column.READ_AS: _names("read_as"),
    Column.CONTEXT: _names("context"),
    Column.LABEL: _names("id no number num index code row 番号 連番 項番 通番 通し番号 行 コード"),
    Column.REMARK: _names("""
        note notes remark remarks comment comments memo category class type pos count frequency
        priority price meaning description tag span 備考 メモ コメント 注記 説明 意味 品詞 分類 種別
        種類 区分 カテゴリ カテゴリー ジャンル クラス タイプ タグ 頻度 回数 優先度 価格 登録日
    """),
    Column.EITHER: _names("before after from to 置換前 置換後 変換前 変換後 修正前 修正後"),
}
_KINDS = {name: kind for kind, names in _NAMES.items() for name in names}
# 商品名カナ, 正しい読み, 読み2 and "name kana".
_READING_PART = re.compile(
    r" ?(?:読み方?|読み(?:仮名|がな)|[よヨ][みミ](?:がな|ガナ)?|ふりがな|フリガナ|カナ|かな|発音"
    r"|\b(?:kana|reading|yomi|furigana|pronunciation)) ?(?:[0-9]|表記|名称?|氏名)?$"
)
_IN_KANA = re.compile(r"[(\[](?:全角|半角)?(?:カナ|かな|[よヨ][みミ]|読み|フリガナ|ふりがな|kana)")
_LABEL_END = re.compile(r"(?:番号|コード|(?<![a-z])(?:id|no|code))$")
_WORD_END = re.compile(r"(?:[名語称]|\bname|\bword)$")


def column_name(cell: str) -> str:
    """Reading (kana) gives reading."""
    name = re.split(r"(?<=.)[(\[]", _folded(cell), maxsplit=1)[0]
    return " ".join(name.replace("_", " ").split()).strip(" #:*.※【】[]")


def column_kind(cell: str) -> Column:
    name = column_name(cell)
    kind = _KINDS.get(name, Column.UNKNOWN)
    if kind in (Column.WORD, Column.UNKNOWN) and _IN_KANA.search(_folded(cell)):
        return Column.READING
    if kind is not Column.UNKNOWN:
        return kind
    if _READING_PART.search(name) and not looks_like_reading(name):
        return Column.READING
    return Column.LABEL if cell == "#" or _LABEL_END.search(name) else Column.UNKNOWN


def may_name_words(cell: str) -> bool:
    """Such as 駅名, which is too ordinary a word to make a header by itself."""
    return _WORD_END.search(column_name(cell)) is not None


def subject_of(reading_header: str) -> str:
    """商品名カナ gives 商品名."""
    return _READING_PART.sub("", column_name(reading_header)).removesuffix("の")


def _folded(cell: str) -> str:
    return unicodedata.normalize("NFKC", cell).casefold()
