"""A reading in brackets after its word: 薔薇（ばら）. It is one only if the word can be read so."""

import re

from rapidfuzz.distance import Levenshtein

from tts_frontend.kana import LONG, fold, is_katakana, to_katakana
from tts_frontend.markup.marked import Edit, ReadText
from tts_frontend.markup.rubies import Annotations, Ruby, whole_word, words_around
from tts_frontend.progress import checkpoint
from tts_frontend.readers.japanese.readable import readable_starts
from tts_frontend.script import KANJI, has_kanji
from tts_frontend.userdict.typed_readings import fold_width

_CLOSERS = dict(
    zip("(（《〈[［【〔", (")）", ")）", "》", "〉", "]", "］", "】", "〕"), strict=True)
)
_KANA = "ぁ-ゖァ-ヺーｦ-ﾟ\u3099\u309a"
# An encyclopaedia goes on after the reading: 山田 太郎（やまだ たろう、1950年 - ）.
_GLOSS = re.compile(
    rf"(?<=\S)(?P<quote>[」』]|\*\*)? ?(?P<opener>[{re.escape(''.join(_CLOSERS))}]) ?"
    rf"(?P<kana>[{_KANA}][{_KANA} \u3000・]{{0,39}}+)(?P<after>[)）》〉\]］】〕]|[、，,;；] ?)"
)
_GAPS = re.compile("[ \u3000・]")
_BASE = re.compile(rf"[{KANJI}{_KANA}〇ヶ \u3000・]{{1,40}}+")
_SELECTORS = re.compile("[\ufe00-\ufe0f\U000e0100-\U000e01ef]")
_ALPHABET = "0-9A-Za-z０-９Ａ-Ｚａ-ｚÀ-ž"
# Both bases are matched on reversed text.
_OTHER_BASE = re.compile(rf"[{KANJI}]{{0,4}}+[+#]{{0,2}}[{_ALPHABET}][-+#.&'{_ALPHABET} ]{{0,30}}+")
_OKURIGANA = re.compile("[ぁ-ゖ]{0,3}")
_HONORIFIC = re.compile("さん|くん|君|ちゃん|様|さま|氏|先生|殿")
_KANJI = re.compile(f"[{KANJI}]")
_LONGEST_BASE = 40
_MOST_LATIN_WORDS = 4
# Less alike than this to our own reading, the kana after a Latin word is its meaning.
_LEAST_LIKENESS = 0.7


def find_glosses(text: str, read: ReadText) -> Annotations:
    found = Annotations([], [])
    floor = 0
    for gloss in _GLOSS.finditer(text):
        checkpoint()
        is_closed = gloss["after"] in _CLOSERS[gloss["opener"]]
        kana = to_katakana(_GAPS.sub("", fold_width(gloss["kana"])))
        # One katakana numbers an item: 位置(イ).
        is_label = len(kana) == 1 and is_katakana(gloss["kana"])
        if not is_katakana(kana) or is_label or not (is_closed or gloss["after"][0] in "、，,;；"):
            continue
        end = gloss.start()
        before = text[max(end - _LONGEST_BASE, floor) : end]
        after = text[gloss.end() : gloss.end() + 8] if is_closed else ""
        length = _japanese_base(before, kana, after) or _other_base(before, kana, read)
        if not length:
            continue
        start = end - length
        if text[start - 1 : start] == "｜":
            found.edits.append(Edit(start - 1, start))
        cut = gloss.end("quote") if gloss["quote"] else end
        found.edits.append(Edit(cut if is_closed else gloss.start("kana"), gloss.end()))
        found.rubies.append(Ruby(start, end, gloss["kana"].strip()))
        floor = gloss.end()
    return found


def _japanese_base(before: str, kana: str, after: str) -> int:
    """How many characters before the bracket the kana reads, or 0."""
    plain = _SELECTORS.sub("", before)
    run = _BASE.match(plain[::-1])
    if run is None or not has_kanji(run[0]):
        return 0
    plain = plain[-run.end() :]
    okurigana = _OKURIGANA.match(after)
    assert okurigana is not None
    # A stem may have its reading only with its ending: 躊躇(ためら)う.
    endings = [okurigana[0][:count] for count in range(len(okurigana[0]) + 1)]
    tries = [("", False), ("", True), *((ending, False) for ending in endings[1:])]
    starts = [
        start
        for ending, as_name in tries
        for start in readable_starts(plain + ending, kana + to_katakana(ending), as_name)
        if _is_base(plain, start, kana, after, as_name)
    ]
    return _with_selectors(before, len(plain) - min(starts)) if starts else 0


def _is_base(before: str, start: int, kana: str, after: str, as_name: bool) -> bool:
    base = before[start:]
    if not has_kanji(base) or _GAPS.match(base):
        return False
    # Nearly any kana is some name's reading of some one kanji.
    if as_name and len(_KANJI.findall(base)) == 1 and not _HONORIFIC.match(after):
        return False
    text = before + after
    first, _, words = words_around(text, start, len(before))
    if first == start or not words[0].known:
        return True
    # Newspapers gloss only the hard kanji of a word: 破綻（たん）.
    return whole_word(text, start, len(before), kana) is not None


def _with_selectors(before: str, length: int) -> int:
    taken = 0
    while length:
        taken += 1
        length -= not _SELECTORS.match(before[-taken])
    return taken


def _other_base(before: str, kana: str, read: ReadText) -> int:
    """Python（パイソン）, 1日（ついたち）: the kana must be near a reading of our own."""
    run = _OTHER_BASE.match(before[::-1])
    words = before[-run.end() :].split(" ") if run else []
    for count in range(1, min(len(words), _MOST_LATIN_WORDS) + 1):
        base = " ".join(words[-count:])
        if not base[:1].isalnum():
            break
        # A number has few readings, and another number's may be very like them.
        least = 1.0 if base[0].isdecimal() else _LEAST_LIKENESS
        if any(_likeness(own, kana) >= least for own, _ in read(base).candidates):
            return len(base)
    return 0


def _likeness(first: str, second: str) -> float:
    if fold(first) == fold(second):
        return 1.0
    return Levenshtein.normalized_similarity(first.replace(LONG, ""), second.replace(LONG, ""))
