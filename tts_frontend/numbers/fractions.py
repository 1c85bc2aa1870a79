"""Numbers with slashes: fractions against dates."""

import re
import unicodedata

from tts_frontend.japanese.analysis import Analysis
from tts_frontend.numbers.codes import read_groups, say_group
from tts_frontend.numbers.contexts import WINDOW, cue, ends_with
from tts_frontend.numbers.counters import Counter
from tts_frontend.numbers.counting import Numeral, count
from tts_frontend.numbers.dates import guess_date, guess_month, say_date, say_field
from tts_frontend.numbers.quantities import with_counter
from tts_frontend.numbers.speech import NOTHING, THROUGH, Speech, joined, likelier, word
from tts_frontend.numbers.written import parse_numeral
from tts_frontend.pieces import Piece

VULGAR_FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"

_OVER = joined(word("分", "ブン", "counter"), word("の", "ノ"))
_AND = word("と", "ト")
_SLASH = word("/", "、|スラッシュ:0.3")
_WHOLE_BEFORE = cue("(?<![0-9/:])[0-9] ", before=True)
_LAST_DAY = re.compile("[〜~-](3[01]|[12]?[0-9])(?![0-9/:])")
_DATE_BEFORE = cue(
    "(日|日付|日程|日時|締切|締め?切り|〆切|期限|期間|納期|予定|次回|来週|今週|先週|[今来去昨]年|NUM年)"
    r"[はがをもの、: ]*|[0-9]/[0-9]{1,2}(\(.\))? ?(から|[〜~-]) ?|[〜~]",
    before=True,
)
_DATE_AFTER = re.compile(
    r" ?\([月火水木金土日祝A-Z]| [0-9]{1,2}[:時]| ?[〜~]|まで(?!減|下|縮|落|薄|入れ|注)|以降|付|現在|時点|発売|開催|公開|更新"
    "|締|〆|開始|[月火水木金土日]曜|の?(午前|午後|朝|夜|夕方|[0-9]+時)|から(?![0-9]/)|より|は(休|定休|祝)"
    "|[のに](会議|予定|予約|イベント|試合|発売|開催|公開|会い|会う|行|届|伺|出発|提出|実施|開|始|リリース|集合)"
)
_FRACTION_BEFORE = cue(
    "(さじ|匙|カップ|約|およそ|わずか|全体の|人口の|分の|確率|割合|比率|縮尺|スケール|残り|[0-9][と ]|[=+×÷])[はがも、 ]*",
    before=True,
)
_FRACTION_AFTER = re.compile(
    " ?[=+×÷]|以[下上]|未満|程度|ほど|[くぐ]らい|ずつ|サイズ|スケール|量|拍子|を(占|超|切|加|入|使|食)"
    "|の(確率|量|大きさ|長さ|割合|人|サイズ|値|価格|速)|(に|まで)(減|縮|下|落|薄|切|な[るっり]|すぎ|過ぎ|相当|あた|当た)"
)


def say_fraction(numerator: str, denominator: str, counter: Counter | None = None) -> Speech:
    top = parse_numeral(numerator)
    # The numerator takes no native form: 1/2人 does not end in ヒトリ.
    said = count(Numeral(top.head, top.last, ""), counter) if counter else top.alone()
    return joined(parse_numeral(denominator).alone(), _OVER, said)


def _chance_of_date(text: str, start: int, end: int, month: str, day: str) -> float:
    if "0" in (month[0], day[0]):
        return 0.99
    for_date = bool(
        ends_with(_DATE_BEFORE, text, start) or _DATE_AFTER.match(text, end, end + WINDOW)
    )
    for_fraction = bool(
        ends_with(_FRACTION_BEFORE, text, start) or _FRACTION_AFTER.match(text, end, end + WINDOW)
    )
    if for_date != for_fraction:
        return 0.95 if for_date else 0.04
    top, bottom = int(month), int(day)
    # People write proper fractions, in lowest terms, with small denominators.
    reducible = any(top % factor == bottom % factor == 0 for factor in (2, 3, 5))
    if top >= bottom or reducible or (bottom > 10 and top > 1):
        return 0.9
    return 0.2 if bottom <= 5 else 0.4 if top == 1 or bottom == 8 else 0.6


def read_slashes(analysis: Analysis, start: int, end: int, groups: list[str]) -> list[Piece]:
    text = analysis.text
    date = guess_month(*groups) if len(groups) == 2 else guess_date(groups, short_year=True)
    if date:
        return [date.piece(start, end)]
    if len(groups) > 2:
        return read_groups(text, start, end, [say_group(group) for group in groups], _SLASH)
    top, bottom = groups
    date = say_date({"m": int(top), "d": int(bottom)}) if max(map(len, groups)) <= 2 else None
    chance = _chance_of_date(text, start, end, top, bottom) if date else 0.0
    _, counter, counter_end = with_counter(analysis, bottom, end)
    if date and counter and counter.text == "日":
        return [date.piece(start, counter_end)]
    whole = _AND if ends_with(_WHOLE_BEFORE, text, start) else NOTHING
    if counter and (chance < 0.95 or counter.text[0] in "個本枚杯カ"):
        return [joined(whole, say_fraction(top, bottom, counter)).piece(start, counter_end)]
    fraction = joined(whole, say_fraction(top, bottom))
    said = likelier(date, fraction, chance) if date else fraction
    return [said.piece(start, end), *(_read_last_day(analysis, end) if chance > 0.5 else ())]


def _read_last_day(analysis: Analysis, start: int) -> list[Piece]:
    """The 〜3 of 4/1〜3."""
    found = _LAST_DAY.match(analysis.text, start)
    if found is None or with_counter(analysis, found[1], found.end()).counter:
        return []
    day = say_field("d", int(found[1]))
    return [THROUGH.piece(start, start + 1), day.piece(start + 1, found.end())]


def read_vulgar_fraction(analysis: Analysis, start: int) -> list[Piece]:
    """½, and the と of 1½."""
    text = analysis.text
    top, bottom = unicodedata.normalize("NFKC", text[start]).split("⁄")
    _, counter, end = with_counter(analysis, bottom, start + 1)
    said = say_fraction(top, bottom, counter)
    return [(joined(_AND, said) if text[start - 1 : start].isdecimal() else said).piece(start, end)]
