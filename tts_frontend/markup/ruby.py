"""Ruby as Aozora Bunko and the novel sites write it: ｜日本橋《にっぽんばし》, ｜強敵(とも)."""

import re

from tts_frontend.markup.marked import LONGEST_READING, STAND_IN, Edit, Marked
from tts_frontend.markup.rubies import STRESS_DOTS, Annotations, Ruby
from tts_frontend.script import KANJI, has_kanji

_MARK = re.compile(
    r"""
      [｜|] (?P<literal> 《 [^《》\n]*+ 》 | [(（] (?= [ぁ-ヿ]++ [)）] ) )
    | 《《 (?P<stressed> [^《》\n]++ ) 》》
    | [｜|] (?P<short_base> [^｜|《》(（\s。、]{1,20}+ ) [(（] (?P<round> [ぁ-ヿ ]{1,40}+ ) [)）]
    | (?: [｜|] (?P<base> [^｜|《》\n。]++ ) )? 《 (?P<ruby> [^《》\n]*+ ) 》
    | 《 (?P<unclosed> [ぁ-ヿ]++ ) $
    """,
    re.VERBOSE | re.MULTILINE,
)
# Without a bar, the base is the run of one of these classes. They are matched on reversed text.
_BASE = re.compile(
    f"(?P<kanji>[{KANJI}※〇ヶ〻{STAND_IN}\ufe00-\ufe0f\U000e0100-\U000e01ef]+)"
    "|(?P<katakana>[ァ-ヺー-ヾ]+|[ｦ-ﾟ]+)|[０-９Ａ-Ｚａ-ｚΑ-ωА-я]+|[0-9A-Za-zÀ-ÖØ-öø-ž]+"
)
_LONGEST_BASE = 100
_HIRAGANA = re.compile("[ぁ-ゖー]+")
_KANA = re.compile("[ぁ-ヿｦ-ﾟ\u3099\u309a\\s]+")
# What follows one of these in 《》 is its name.
_TITLED = (
    "映画",
    "小説",
    "作品",
    "詩集",
    "歌劇",
    "交響曲",
    "絵画",
    "雑誌",
    "称号",
    "題名",
    "代表作",
)


def find_ruby(marked: Marked) -> Annotations:
    """Marks that make no ruby stay as text."""
    found = Annotations([], [])
    text = marked.text
    floor = 0
    for mark in _MARK.finditer(text):
        kind = mark.lastgroup or ""
        start, end = mark.span()
        if kind in ("literal", "stressed"):
            # A quote in place of a round bracket keeps what follows from being a gloss.
            opener = "「" if mark[kind] in "(（" else ""
            found.edits.append(Edit(start, end if opener else mark.start(kind), opener))
            found.edits.extend([Edit(mark.end(kind), end)] if kind == "stressed" else [])
        elif mark["base"] or mark["short_base"]:
            base_end = mark.start(kind) - 1
            found.edits.extend([Edit(start, start + 1), Edit(base_end, end)])
            found.rubies.append(Ruby(start + 1, base_end, _checked(marked, mark, kind)))
        elif not mark[kind].strip(STRESS_DOTS) and mark[kind].strip():
            found.edits.append(Edit(start, end))
        elif length := _base_length(text[max(start - _LONGEST_BASE, floor) : start], mark[kind]):
            found.edits.append(Edit(start, end))
            found.rubies.append(Ruby(start - length, start, _checked(marked, mark, kind)))
        floor = end
    return found


def _base_length(before: str, written: str) -> int:
    """0 where the brackets hold a title: 彼は《勇者》, スキル《鑑定》, 映画《羅生門》."""
    run = _BASE.match(before[::-1])
    if run is None or (run["katakana"] and not _HIRAGANA.fullmatch(written)):
        return 0
    if _HIRAGANA.fullmatch(written) or not written:
        return run.end()
    is_title = before.endswith(_TITLED) or (has_kanji(written) and len(written) >= len(run[0]) > 1)
    is_long = not _KANA.fullmatch(written) and has_kanji(written) and len(written) > 2 * len(run[0])
    return 0 if is_title or is_long else run.end()


def _checked(marked: Marked, mark: re.Match[str], kind: str) -> str:
    written, opener = mark[kind], mark.start(kind) - 1
    if kind == "unclosed":
        raise marked.error("ruby", opener, "《 is not closed by 》 on its line")
    if not written.strip():
        raise marked.error("ruby", opener, "the reading between 《 and 》 is empty")
    if len(written) > LONGEST_READING:
        cause = f"the reading is longer than {LONGEST_READING} characters"
        raise marked.error("ruby", opener, cause)
    return written
