"""VOICEVOX's JSON: the export, which has `priority`, and the file on disk, which has `cost`."""

import json
import re
import uuid
from collections.abc import Iterable, Iterator
from typing import Any

from tts_frontend.errors import FrontendError
from tts_frontend.kana import split_moras
from tts_frontend.progress import progress
from tts_frontend.userdict.formats.imported import Imported
from tts_frontend.userdict.word import UserWord

_OPENING = re.compile(r'\s*+(?:\{\s*+(?:["}]|\Z)|\[\s*+(?:\{|\]\s*+\Z))')
_BETWEEN_VALUES = re.compile(r"[\s,:]*")
_WHOLE_NUMBER = re.compile(r"([0-9]{1,3})(?:\.0)?")
_FULL_WIDTH = {code: code + 0xFEE0 for code in range(ord("!"), ord("~") + 1)}
_USUAL_PRIORITY = 5
# VOICEVOX needs an accent. This field, which it ignores, says that the 0 is not the user's.
_NO_ACCENT = "accent_unspecified"


def recognizes(text: str) -> bool:
    return _OPENING.match(text) is not None


def parse(text: str, imported: Imported) -> None:
    imported.format = "VOICEVOX JSON"
    try:
        # Parsed whole for its errors, and then entry by entry for their lines.
        json.loads(text)
        for line, entry in progress(_entries(text), "Importing"):
            try:
                imported.add(line, _word(entry), _priority(entry))
            except FrontendError as error:
                imported.reject(line, error)
    except json.JSONDecodeError as error:
        imported.reject(error.lineno, FrontendError(f"not valid JSON: {error.msg}"))
    except (RecursionError, ValueError):
        imported.reject(1, FrontendError("the JSON is nested too deep or has too long a number"))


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
    accent = entry.get("accent_type")
    if number := _WHOLE_NUMBER.fullmatch(str(accent)):
        accent = int(number[1])
    if accent == 0 and entry.get(_NO_ACCENT):
        accent = None
    return UserWord(entry["surface"], entry["pronunciation"], accent)


def _priority(entry: dict[str, Any]) -> float:
    if isinstance(cost := entry.get("cost"), int):
        return -cost
    return priority if isinstance(priority := entry.get("priority"), int) else _USUAL_PRIORITY


def write(words: Iterable[UserWord]) -> str:
    """One entry a line. An entry's id comes from its spelling, so a new export replaces the old."""
    lines = [
        f'  "{uuid.uuid5(uuid.NAMESPACE_OID, word.spelling)}": '
        f"{json.dumps(_entry(word), ensure_ascii=False)}"
        for word in words
    ]
    return "{\n" + ",\n".join(lines) + "\n}\n"


def _entry(word: UserWord) -> dict[str, Any]:
    return {
        "surface": word.spelling.translate(_FULL_WIDTH),
        "priority": _USUAL_PRIORITY,
        "context_id": 1348,
        "part_of_speech": "名詞",
        "part_of_speech_detail_1": "固有名詞",
        "part_of_speech_detail_2": "一般",
        "part_of_speech_detail_3": "*",
        "inflectional_type": "*",
        "inflectional_form": "*",
        "stem": "*",
        "yomi": word.reading,
        "pronunciation": word.reading,
        "accent_type": word.accent or 0,
        "mora_count": len(split_moras(word.reading)),
        "accent_associative_rule": "*",
    } | ({_NO_ACCENT: True} if word.accent is None else {})
