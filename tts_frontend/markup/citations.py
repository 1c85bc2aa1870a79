"""The marks by which encyclopaedias and language models cite their sources."""

import re
from collections.abc import Iterator

from tts_frontend.markup.marked import Edit
from tts_frontend.markup.tags import parts_words
from tts_frontend.script import KANJI

_NUMBERS = r"[1-9１-９][0-9０-９]{0,2}(?:[,，、\-–〜] ?[0-9０-９]{1,3}){0,8}+"
_LINK = r"(?:\(https?://[!-'*-~]{1,2000}+\))"
_NOTES = (
    r"(?:注釈?|註|脚注|出典|参考|※|†|\*) ?[0-9]{1,3}|要出典|要検証|要説明|出典無効|リンク切れ|編集"
    r"|ソースを編集|(?:誰|いつ|どこ|誰によって)[?？]|citation needed|cite_(?:start|end)"
    r"|(?:cite|citation|web|post|source|ref|doc|oai_?cit(?:e|ation))[:_ ]{0,2}[0-9][0-9, ]{0,40}+"
)
_CERTAIN = (
    rf"[\[［](?:{_NOTES})[\]］]",
    r"【[^【】†\n]{0,40}+†[^【】\n]{0,200}+】",
    r"\ue200[^\ue200\ue201\n]{0,400}+\ue201",
    r"(?:file)?cite(?:.?turn[0-9]{1,3}[a-z]{1,12}[0-9]{1,3})++",
    r":contentReference\[oaicite:[0-9]{1,3}\]\{index=[0-9]{1,3}\}",
    rf"\[\[{_NUMBERS}\]\]{_LINK}?",
    rf"\[{_NUMBERS}\]{_LINK}",
)
_CITATION = re.compile(
    f"(?P<certain>{'|'.join(_CERTAIN)})|(?:[\\[［]{_NUMBERS}[\\]］](?!{_LINK}))++", re.IGNORECASE
)
_CLAUSE_END = re.compile(r"[。．.、，,!?！？」』）)]|\s*+(?:[\n\u2028\u2029]|\Z)|[\[［]")
_PARTICLE = re.compile("[はがをにのとでへもや]|から|まで")
# After these, a number in brackets is an index or a value: a[1], x = [1, 2].
_TAKES_INDEX = re.compile(
    r"(?:[=＝:：+/\]]|(?<![A-Za-z])(?:[a-z_]\w*|[A-Z])|配列|添え?字|インデックス) ?\Z", re.ASCII
)
# And after these it is the thing spoken of, unless it ends a clause: 図[3]を, 配列の[1]と.
_POINTS_AT_NUMBER = re.compile(
    "(?:[のはがをにとでへもや、，,]|リスト|要素|番号|キー|ボタン|手順|項目|選択肢|文献"
    f"|(?<![{KANJI}])[図表式問]) ?\\Z"
)
_ENDS_SENTENCE = re.compile(r"[。．.!?！？」』）)] ?\Z")
_STARTS_LINE = re.compile(r"(?:\A|[\n\u2028\u2029])[ \u3000]*\Z")
_LOOK_BACK = 16


def citation_edits(text: str) -> Iterator[Edit]:
    for found in _CITATION.finditer(text):
        start, end = found.span()
        if found["certain"] or _is_citation(text, start, end):
            yield Edit(start, end, " " * parts_words(text, start, end))


def leading_citation(text: str) -> int:
    """The length of the citations that start a text, if it follows a full stop."""
    found = _CITATION.match(text)
    return found.end() if found and not _is_named(text, found.end()) else 0


def _is_citation(text: str, start: int, end: int) -> bool:
    before = text[max(start - _LOOK_BACK, 0) : start]
    if _STARTS_LINE.search(before):
        # With a space after it, it numbers an item.
        is_item = text[end : end + 1] in (" ", "\u3000", ":") and not _CLAUSE_END.match(text, end)
        is_alone = start == 0 and not text[end:].strip()
        return not (is_alone or is_item or _is_named(text, end))
    if _ENDS_SENTENCE.search(before):
        return before.rstrip()[-1] in "」』）)" or not _is_named(text, end)
    if _TAKES_INDEX.search(before):
        return False
    if _CLAUSE_END.match(text, end):
        is_value = before.rstrip()[-1:] in ("は", "が") and text[end : end + 1] not in ("、", "，")
        return not is_value
    return not _POINTS_AT_NUMBER.search(before)


def _is_named(text: str, end: int) -> bool:
    """[1]を押す. A sentence may start with は or で too, but seldom with a kanji after it."""
    particle = _PARTICLE.match(text, end)
    following = text[particle.end() : particle.end() + 1] if particle else ""
    return particle is not None and (particle[0] == "を" or not "ぁ" <= following <= "ゖ")
