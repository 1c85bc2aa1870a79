"""From a lexicon that was read to the lines of the expanded one."""

from collections.abc import Callable
from dataclasses import replace

from tts_frontend.errors import FrontendError
from tts_frontend.lexicon.entry import Lexicon
from tts_frontend.lexicon.expand import Expander, check_weight
from tts_frontend.lexicon.writing import PhoneWriter, TableWriter
from tts_frontend.progress import progress


def expand_lexicon(
    lexicon: Lexicon,
    expander: Expander,
    report: Callable[[int, str], None],
    *,
    form: str = "tsv",
    phones: str | None = None,
    weight: float = 1.0,
) -> list[str]:
    """Lines without their ends. A word that is left out goes to `report` with its line and why.

    The weight is applied here, after the format's own scaling, so the expander should have none.
    """
    check_weight(weight)
    if phones is None and lexicon.doubles_vowels and lexicon.format == form:
        phones = "openjtalk"
    writer = TableWriter(weight) if form == "tsv" else PhoneWriter(form, weight, phones)
    # Julius and HTK name their silence models alike; other tools have their own.
    keeps_verbatim = form == lexicon.format or {form, lexicon.format} == {"julius", "htk"}
    for entry in progress(lexicon.entries, "Expanding"):
        is_spoken = bool(entry.readings) or not entry.verbatim
        if entry.verbatim and not keeps_verbatim:
            report(entry.line, f"{entry.word!r} as {entry.verbatim[0]}, which kana cannot write")
            if not is_spoken:
                continue
            entry = replace(entry, verbatim=[])
        try:
            said = expander.expand(entry.word, entry.weighted_readings()) if is_spoken else ()
            writer.add(entry, said)
        except FrontendError as error:
            report(entry.line, str(error))
    return writer.lines()
