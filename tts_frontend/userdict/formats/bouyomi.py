"""BouyomiChan's dictionaries: priority, kind, word, and what is said in its place."""

import re
from collections.abc import Sequence
from itertools import islice

from tts_frontend.errors import FrontendError
from tts_frontend.progress import progress
from tts_frontend.textfiles import Place
from tts_frontend.textfiles.cells import mostly
from tts_frontend.userdict.formats.imported import Imported
from tts_frontend.userdict.formats.marked_kana import marked_kana
from tts_frontend.userdict.word import UserWord

# The kinds are N for any text, E for an English word, and R for a regular expression.
_START = re.compile(r" *(?P<priority>-?[0-9]{1,9}) *\t *(?P<kind>[NER]) *\t")
_ONLY_PAUSES = re.compile(r"[\s/+;,、。]*")
_COMMAND = re.compile(r"[(（][A-Za-zＡ-Ｚａ-ｚ]+[ \u3000].*[)）]|<[A-Z]+ VAL=")
_SAMPLE_LINES = 50


def recognizes(lines: Sequence[str]) -> bool:
    return mostly(islice((line for line in lines if "\t" in line), _SAMPLE_LINES), _START.match)


def parse(lines: Sequence[str], imported: Imported) -> None:
    imported.format = "a BouyomiChan dictionary"
    # Lines, not rows: a quote is text here, and an empty last cell is what silences a word.
    for number, line in enumerate(progress(lines, "Importing"), 1):
        try:
            if line.strip():
                _take(Place(number), line, imported)
        except FrontendError as error:
            imported.omissions.reject(Place(number), str(error))


def _take(place: Place, line: str, imported: Imported) -> None:
    start = _START.match(line)
    if start is None and line.startswith(("#", "//")):
        imported.omissions.leave_out(place, "as a comment")
        return
    if start is None or "\t" not in line[start.end() :]:
        raise FrontendError("a BouyomiChan row is a priority, N or E, a word and a reading")
    spelling, said, *_ = line[start.end() :].split("\t")
    if start["kind"] == "R":
        imported.omissions.leave_out(place, "as a regular expression")
    elif _COMMAND.search(said):
        imported.omissions.leave_out(place, "as a command, not a reading")
    else:
        imported.add(place, _word(place, spelling, said, imported), int(start["priority"]))


def _word(place: Place, spelling: str, said: str, imported: Imported) -> UserWord:
    if _ONLY_PAUSES.fullmatch(said):
        return UserWord(spelling, "", silent=True)
    # Here ! is no accent mark.
    if marked := marked_kana(re.sub("[!！]", "/", said), spelling, marks_flat=False):
        return UserWord(spelling, *marked)
    return UserWord(spelling, imported.reading_of_text(place, said.strip(" /")))
