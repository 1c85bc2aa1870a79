"""From a lexicon that was read to the lines of the expanded one."""

from dataclasses import dataclass, field

from tts_frontend.errors import FrontendError
from tts_frontend.lexicon.entry import Entry, Lexicon
from tts_frontend.lexicon.expand import Expander, check_weight
from tts_frontend.lexicon.transcription import Transcriber
from tts_frontend.lexicon.writing import SENTENCE_MARKS, PhoneWriter, TableWriter
from tts_frontend.pieces import Candidates
from tts_frontend.progress import progress
from tts_frontend.textfiles import Place

MOST_JULIUS_ENTRIES = 65_535

#: What else the vocabulary of a language model holds that is no word.
_SYMBOLS = frozenset({"<unk>", "<eps>", "<sp>", "<sil>", "!sil", "#0"})


@dataclass(slots=True)
class Expanded:
    #: Without their ends.
    lines: list[str] = field(default_factory=list)
    #: Where each word or pronunciation that is missing stood, and why it is missing.
    left_out: list[tuple[Place, str]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def expand_lexicon(
    lexicon: Lexicon,
    expander: Expander,
    *,
    form: str = "tsv",
    phones: str | None = None,
    weight: float = 1.0,
    sentence_marks: bool = True,
) -> Expanded:
    """The weight is applied here, after the format's own scaling. The expander should have none."""
    check_weight(weight)
    expanded = Expanded()
    transcriber = None if form == "tsv" else Transcriber(lexicon, form, phones)
    writer = PhoneWriter(form, weight, transcriber) if transcriber else TableWriter(weight)
    wants_marks = sentence_marks and _needs_marks(lexicon, form)
    respelled = []
    for entry in progress(lexicon.entries, "Expanding"):
        if wants_marks and entry.word in SENTENCE_MARKS and not (entry.readings or entry.lines):
            continue
        lost = [
            f"{entry.word!r} as {' '.join(line.phones)}, which kana cannot write"
            for line in entry.lines
            if not (line.kana or (transcriber and transcriber.as_written(line)))
        ]
        expanded.left_out += [(entry.place, cause) for cause in lost]
        if lost and len(lost) == len(entry.lines):
            continue
        try:
            writer.add(entry, _candidates(entry, expander))
        except FrontendError as error:
            expanded.left_out.append((entry.place, str(error)))
            continue
        if (
            transcriber
            and not phones
            and any(map(transcriber.lacks_a_sound, entry.weighted_readings()))
        ):
            respelled.append(entry.word)
    if wants_marks and isinstance(writer, PhoneWriter):
        writer.add_sentence_marks()
    expanded.lines = writer.lines()
    expanded.warnings = _warnings(expanded.lines, form, respelled)
    return expanded


def _candidates(entry: Entry, expander: Expander) -> Candidates:
    if not entry.is_spoken:
        return ()
    readings = list(entry.weighted_readings().items())
    if not readings and (entry.word in SENTENCE_MARKS or entry.word.lower() in _SYMBOLS):
        raise FrontendError(f"{entry.word} is a symbol of the language model, and has no reading")
    return expander.expand(entry.spelling, readings, are_phones=bool(entry.lines))


def _needs_marks(lexicon: Lexicon, form: str) -> bool:
    """A grammar's own files name their silences as the grammar does."""
    if form == "voca":
        return lexicon.format != "voca"
    return form == "julius" and not all(entry.is_in_grammar for entry in lexicon.entries)


def _warnings(lines: list[str], form: str, respelled: list[str]) -> list[str]:
    warnings = []
    if respelled:
        more = f" and {len(respelled) - 1:,} more" if len(respelled) > 1 else ""
        warnings.append(
            f"Julius's models lack a sound of {respelled[0]!r}{more}, so the nearest stands for "
            "it; --phones full keeps it"
        )
    entries = sum(not line.startswith("%") for line in lines) if form == "voca" else len(lines)
    if form in ("julius", "voca") and entries > MOST_JULIUS_ENTRIES:
        warnings.append(
            f"{entries:,} entries are more than the {MOST_JULIUS_ENTRIES:,} that Julius loads, and "
            "it drops the rest without failing; raise --threshold, use fewer words, or build "
            "Julius with --enable-words-int"
        )
    return warnings
