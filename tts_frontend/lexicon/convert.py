"""From a lexicon that was read to the lines of the expanded one."""

from collections.abc import Callable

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
    keeps_silences = form == lexicon.format or {form, lexicon.format} == {"julius", "htk"}
    for entry in progress(lexicon.entries, "Expanding"):
        try:
            if entry.silences and not keeps_silences:
                if not entry.readings:
                    raise FrontendError(f"{entry.word!r} is silence or noise")
                entry.silences.clear()
            is_spoken = entry.readings or not entry.silences
            writer.add(
                entry, expander.expand(entry.word, entry.weighted_readings()) if is_spoken else ()
            )
        except FrontendError as error:
            report(entry.line, str(error))
    return writer.lines()
