"""A reading explained to a person: one row a token, then the pitch of each phrase."""

import unicodedata
from collections.abc import Iterator

from tts_frontend.pieces import Source
from tts_frontend.progress import checkpoint
from tts_frontend.reading import AccentPhrase, Reading, Token

_DOUBTFUL_BELOW = 0.9
_LEAST_SCORE_SHOWN = 0.005
_LINE_WIDTH = 80
# A cell wider than this, such as a URL, overflows its column and does not widen the other rows.
_WIDEST_COLUMN = 32
_HEADER = (" ", "text", "reading", "source", "confidence", "other readings")
_LEGEND = {"?": "? doubtful", "!": "! could not be read"}


def render_table(reading: Reading) -> str:
    """The pitch is drawn when the reading has its accent phrases."""
    if not reading.tokens:
        return ""
    rows = [_row(token) for token in reading.tokens]
    notes = [note for flag, note in _LEGEND.items() if any(row[0] == flag for row in rows)]
    lines = [
        *_aligned([_HEADER, *rows]),
        "",
        f"reading     {reading.kana or '(silent)'}",
        "   ".join([f"confidence  {reading.confidence:.2f}", *notes]),
        *_pitch_lines(reading.accent_phrases),
    ]
    return "\n".join(line.rstrip() for line in lines)


def display_width(text: str) -> int:
    """The columns that a terminal gives the text."""
    return sum(_character_width(char) for char in text)


def _character_width(char: str) -> int:
    if unicodedata.category(char) in ("Mn", "Me", "Cf"):
        return 0
    return 2 if unicodedata.east_asian_width(char) in "WF" else 1


def _row(token: Token) -> tuple[str, ...]:
    checkpoint()
    doubtful = token.confidence < _DOUBTFUL_BELOW
    others = [
        f"{kana or '(silent)'} {score:.2f}"
        for kana, score in token.candidates
        if kana != token.kana and score >= _LEAST_SCORE_SHOWN
    ]
    return (
        "!" if token.source == Source.UNKNOWN else "?" if doubtful else " ",
        _visible(token.text),
        token.kana or "(silent)",
        token.source,
        f"{token.confidence:.2f}",
        ", ".join(others),
    )


def _visible(text: str) -> str:
    """Show blanks and control characters, which would hide a row or break it."""
    if text.isspace():
        text = text.replace(" ", "␣")
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def _aligned(rows: list[tuple[str, ...]]) -> Iterator[str]:
    widths = [
        min(max(map(display_width, column)), _WIDEST_COLUMN) for column in zip(*rows, strict=True)
    ]
    for row in rows:
        checkpoint()
        cells = zip(row, widths, strict=True)
        yield "  ".join(cell + " " * (width - display_width(cell)) for cell, width in cells)


def _pitch_lines(phrases: list[AccentPhrase]) -> Iterator[str]:
    """High moras stand on the upper line and low ones on the lower, wrapped between phrases."""
    high = low = ""
    for phrase in phrases:
        checkpoint()
        upper, lower = _draw(phrase)
        if high and display_width(f"high  {high} | {upper}") > _LINE_WIDTH:
            yield from ("", f"high  {high}", f"low   {low}")
            high = low = ""
        high, low = (f"{high} | {upper}", f"{low} | {lower}") if high else (upper, lower)
    if high:
        yield from ("", f"high  {high}", f"low   {low}")


def _draw(phrase: AccentPhrase) -> tuple[str, str]:
    cells = []
    for place, mora in enumerate(phrase.moras, 1):
        # The slope also tells a fall after the last mora from a flat phrase.
        cells.append((mora.kana + "\\" * (place == phrase.nucleus), mora.high))
    cells.append(("？" if phrase.question else phrase.pause, phrase.question))
    upper = "".join(text if high else " " * display_width(text) for text, high in cells)
    lower = "".join(" " * display_width(text) if high else text for text, high in cells)
    return upper, lower
