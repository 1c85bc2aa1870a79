"""VOICEVOX's JSON: the export, which has `priority`, and the file on disk, which has `cost`."""

import json
import re
import uuid
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from tts_frontend.errors import FrontendError
from tts_frontend.kana import split_moras
from tts_frontend.progress import progress
from tts_frontend.textfiles import Place
from tts_frontend.userdict.formats.imported import Imported
from tts_frontend.userdict.word import UserWord, stored_spelling

_OPENING = re.compile(r'\s*+(?:\{\s*+(?:["}]|\Z)|\[\s*+(?:\{|\]\s*+\Z))')
_BETWEEN_VALUES = re.compile(r"[\s,:]*")
_WHOLE_NUMBER = re.compile(r"([0-9]{1,3})(?:\.0)?")
# Open JTalk widens a text before it looks words up, and six signs not to their full-width forms.
_AS_THE_ENGINE_SEES = {code: code + 0xFEE0 for code in range(ord("!"), ord("~") + 1)} | {
    ord(narrow): ord(wide) for narrow, wide in zip(" \"'-\\`~", "\u3000”’−￥‘〜", strict=True)
}
_REFUSED_KANA = re.compile("(?<=[ァィゥェォャュョヮッ])[ァィゥェォャュョヮ]|(?<=[^クグ])ヮ")
_FULL_SIZE = str.maketrans("ァィゥェォャュョヮ", "アイウエオヤユヨワ")
_USUAL_PRIORITY = 5
# At the usual priority, the engine's own words win over a user's.
_HIGHEST_PRIORITY = 10
# VOICEVOX needs an accent. This field, which it ignores, says that the 0 is not the user's.
_NO_ACCENT = "accent_unspecified"
# It ignores this one too: the spelling, reading and accent of a word that was altered for it.
_ORIGINAL = "original_word"


def recognizes(text: str) -> bool:
    return _OPENING.match(text) is not None


def parse(text: str, imported: Imported) -> None:
    imported.format = "VOICEVOX JSON"
    try:
        # Parsed whole for its errors, and then entry by entry for their lines.
        json.loads(text)
    except json.JSONDecodeError as error:
        imported.refuse(error.lineno, f"not valid JSON: {error.msg}")
    except (RecursionError, ValueError):
        imported.refuse(1, "the JSON is nested too deep or has too long a number")
    for line, entry in progress(_entries(text), "Importing"):
        try:
            imported.add(Place(line), _word(entry), _priority(entry))
        except FrontendError as error:
            imported.omissions.reject(Place(line), str(error))


def _entries(text: str) -> Iterator[tuple[int, Any]]:
    """The members of a valid JSON object or array, each with the line that it starts on."""
    decode = json.JSONDecoder().raw_decode
    position = len(text) - len(text.lstrip()) + 1
    has_keys = text[position - 1] == "{"
    line, counted = 1, 0
    while text[position := _skip(text, position)] not in "]}":
        line, counted = line + text.count("\n", counted, position), position
        if has_keys:
            position = _skip(text, decode(text, position)[1])
        entry, position = decode(text, position)
        yield line, entry


def _skip(text: str, position: int) -> int:
    between = _BETWEEN_VALUES.match(text, position)
    return between.end() if between else position


def _word(entry: Any) -> UserWord:
    if not isinstance(entry, dict):
        raise FrontendError("a VOICEVOX entry is an object with a surface and a pronunciation")
    for field in ("surface", "pronunciation"):
        if not isinstance(entry.get(field), str):
            raise FrontendError(f"an entry has no text for its {field}")
    if original := _unedited_original(entry):
        return original
    accent = entry.get("accent_type")
    if number := _WHOLE_NUMBER.fullmatch(str(accent)):
        accent = int(number[1])
    if accent == 0 and entry.get(_NO_ACCENT):
        accent = None
    return UserWord(entry["surface"], entry["pronunciation"], accent)


def _unedited_original(entry: dict[str, Any]) -> UserWord | None:
    match entry.get(_ORIGINAL):
        case [str(spelling), str(reading), accent]:
            word = UserWord(spelling, reading, accent)
            if all(entry.get(name) == value for name, value in _engine_fields(word).items()):
                return word
    return None


def _priority(entry: dict[str, Any]) -> float:
    if isinstance(cost := entry.get("cost"), int):
        return -cost
    return priority if isinstance(priority := entry.get("priority"), int) else _USUAL_PRIORITY


def write(words: Iterable[UserWord], note: Callable[[str], object] | None = None) -> str:
    """One entry a line. An entry's id comes from its spelling, so a new export replaces the old.

    `note` is told of each word that the engine cannot take as it is.
    """
    lines = []
    for word in words:
        if word.silent:
            remark = f"left out {word.spelling!r}, as VOICEVOX has no silent words"
        else:
            entry = _entry(word)
            identity = uuid.uuid5(uuid.NAMESPACE_OID, word.spelling)
            lines.append(f'  "{identity}": {json.dumps(entry, ensure_ascii=False)}')
            remark = ""
            if entry["pronunciation"] != word.reading:
                remark = (
                    f"wrote {word.spelling!r} as {entry['pronunciation']}, "
                    f"as VOICEVOX refuses {word.reading}"
                )
        if remark and note:
            note(remark)
    return "{\n" + ",\n".join(lines) + "\n}\n"


def _entry(word: UserWord) -> dict[str, Any]:
    entry = {
        **_engine_fields(word),
        "priority": _HIGHEST_PRIORITY,
        "context_id": 1348,
        "part_of_speech": "名詞",
        "part_of_speech_detail_1": "固有名詞",
        "part_of_speech_detail_2": "一般",
        "part_of_speech_detail_3": "*",
        "inflectional_type": "*",
        "inflectional_form": "*",
        "stem": "*",
        "accent_associative_rule": "*",
    }
    if word.accent is None:
        entry[_NO_ACCENT] = True
    if (stored_spelling(entry["surface"]), entry["yomi"]) != (word.spelling, word.reading):
        entry[_ORIGINAL] = [word.spelling, word.reading, word.accent]
    return entry


def _engine_fields(word: UserWord) -> dict[str, Any]:
    reading = _respelled(word.reading)
    moras = len(split_moras(reading))
    up_to_nucleus = "".join(split_moras(word.reading)[: word.accent or 0])
    return {
        "surface": word.spelling.translate(_AS_THE_ENGINE_SEES),
        "yomi": reading,
        "pronunciation": reading,
        "accent_type": min(len(split_moras(_respelled(up_to_nucleus))), moras),
        "mora_count": moras,
    }


def _respelled(reading: str) -> str:
    """The engine refuses a small kana after another, ッッ, and ヮ but after ク or グ."""
    reading = _REFUSED_KANA.sub(lambda found: found[0].translate(_FULL_SIZE), reading)
    return re.sub("ッ+", "ッ", reading)
