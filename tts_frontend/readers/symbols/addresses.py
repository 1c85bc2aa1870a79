"""URLs, bare domain names and e-mail addresses."""

import re
from functools import cache
from typing import Final

from tts_frontend.pieces import SILENT, Candidates, Piece, Source, certain, rank
from tts_frontend.readers.alphabet import read_word
from tts_frontend.readers.alphabet.keys import is_in_key
from tts_frontend.readers.alphabet.letters import read_letters
from tts_frontend.readers.numbers import read_digits, read_integer
from tts_frontend.readers.symbols.characters import said, symbol_name
from tts_frontend.resources import RULES_DIR
from tts_frontend.tables import load_table, parse_readings
from tts_frontend.tagging.analysis import Analysis

_PATH: Final = r"[A-Za-z0-9_~:/?#@!$&*+,;=%.-]"
_REST: Final = f"(?:{_PATH}|\\({_PATH}*\\))*"
# The bounds keep a long run of letters and dots from being scanned again at each of its words.
_HOST: Final = r"(?:[A-Za-z0-9][A-Za-z0-9-]{0,62}+\.){1,8}"
_ADDRESS: Final = re.compile(
    f"(?P<url>(?:(?i:https?|ftp)://|www\\.(?=[A-Za-z0-9-]{{1,63}}\\.[a-z])){_REST})"
    f"|(?P<mail>(?:mailto:)?[A-Za-z0-9_.+-]{{1,64}}+@{_HOST}[A-Za-z]{{2,24}})"
    f"|{_HOST}(?P<top>[a-z]{{2,8}})(?![A-Za-z0-9]|\\.[a-z])(?P<path>(?::[0-9]{{2,5}})?/{_REST})?"
)
# Most words are told from an address by the first character that is not part of a name.
_MAY_BE_ADDRESS: Final = re.compile("[A-Za-z0-9_+-]{1,64}+[.:@][A-Za-z0-9/]")
_SENTENCE_MARKS: Final = ".,;:!?*_~"
_TOKEN: Final = re.compile("(?:%[0-9A-Fa-f]{2})+|[A-Za-z]{1,40}|[0-9]+|.")
_SIGNS: Final = {"@": "アットマーク|アット:0.4", "?": "ハテナ|クエスチョン:0.4"}
_LONGEST_AMOUNT: Final = 4


@cache
def _url_words() -> dict[str, tuple[Candidates, bool]]:
    def parse(word: str, reading: str, top: str) -> tuple[str, tuple[Candidates, bool]]:
        if top not in ("", "top"):
            raise ValueError(f"the third cell must be 'top' or empty, not '{top}'")
        return word, (parse_readings(reading), bool(top))

    return dict(load_table(RULES_DIR / "symbols" / "url_words.tsv", 3, parse))


def read_address(analysis: Analysis, start: int, urls: str) -> list[Piece] | None:
    """Read an address sign by sign, or with `urls` "skip" leave a link silent.

    A bare domain name is the name of a site, and is always read, as is an e-mail address.
    """
    text = analysis.text
    found = _MAY_BE_ADDRESS.match(text, start) and _ADDRESS.match(text, start)
    if not found or (found["top"] and not _url_words().get(found["top"], (SILENT, False))[1]):
        return None
    end = start + len(found[0].rstrip(_SENTENCE_MARKS))
    if urls == "skip" and (found["url"] or found["path"]):
        return said(start, end)
    return [
        Piece(*token.span(), _say_token(token[0], text, token.start()), Source.SYMBOL)
        for token in _TOKEN.finditer(text, start, end)
    ]


def _say_token(token: str, text: str, start: int) -> Candidates:
    if token.isalpha():
        listed = _url_words().get(token.lower())
        if listed:
            return listed[0]
        return read_letters(token) if is_in_key(text, start) else read_word(token)
    if token.isdecimal():
        is_amount = len(token) <= _LONGEST_AMOUNT and token[0] != "0"
        amount = 0.6 if is_amount and len(token) != 3 else 0.3 if is_amount else 0.01
        return rank([(read_integer(token), amount), (read_digits(token), 0.99 - amount)])
    if token in _SIGNS:
        return parse_readings(_SIGNS[token])
    # Percent escapes have no name: they are bytes, and mean nothing to a listener.
    return certain(symbol_name(token) or "")
