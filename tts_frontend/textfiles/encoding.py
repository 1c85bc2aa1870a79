"""Which encoding some bytes are in.

A general detector weighs a hundred code pages and guesses on a line or two. We need choose among
four, and must say so when we cannot, so each is judged by how much its result looks like Japanese.
"""

import codecs
import re
import unicodedata
from functools import lru_cache

from tts_frontend.errors import FrontendError
from tts_frontend.script import has_kanji, is_japanese

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
ZIP_SIGNATURE = b"PK\x03\x04"
_NOT_TEXT = {
    ZIP_SIGNATURE: "an Excel workbook or a ZIP archive",
    b"\xd0\xcf\x11\xe0\xa1\xb1": "an old Excel or Word file, or one with a password",
    b"SQLite format 3\0": "an SQLite database",
    b"\x1f\x8b\x08": "a gzip archive",
    b"%PDF-1.": "a PDF file",
}
_WIDE = ("utf-16-le", "utf-16-be")
_LEGACY = ("cp932", "euc_jis_2004")
_NAMES = {"cp932": "CP932", "euc_jis_2004": "EUC-JP", "iso2022_jp_ext": "ISO-2022-JP"}
# Files that are called Shift_JIS or EUC-JP hold ① and 髙 too, so the wider codec reads them.
_WIDER = {"shift_jis": "cp932", "euc_jp": "euc_jis_2004", "iso2022_jp": "iso2022_jp_ext"}
_ALIASES = {"windows-31j": "cp932", "x-sjis": "cp932", "euc": "euc_jp", "jis": "iso2022_jp"}
# Python's codecs that are no encoding of a file.
_NOT_CHARSETS = ("idna", "punycode", "raw-unicode-escape", "undefined", "unicode-escape")
_JIS_ESCAPE = b"\x1b$B"
_SAMPLE_CHARACTERS = 4000
_HEAD_BYTES = 1 << 16
_LEAST_LIKENESS = 0.45
_LEAST_WIDE_LIKENESS = 0.8
_CLEAR_LEAD = 0.1

# What wrong decodings are full of: a voicing mark or small kana that follows no kana that takes
# it.
_DEBRIS = "(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｲｳｷｸｼｽﾁ-ﾄﾆﾋﾌﾐﾘﾞﾟ])[ｧ-ｮ]|(?<![ｦ-ﾟ])ｰ"
_BESIDE_A_LETTER = re.compile("(?<=[a-z])[^\x00-\x7f]|[^\x00-\x7f](?=[a-z])")
_RARE_KANJI = 0.5


def codec_named(name: str) -> str:
    """The codec for a name that a user gave."""
    try:
        codec = codecs.lookup(_ALIASES.get(name.lower(), name)).name
        if codec not in _NOT_CHARSETS:
            "".encode(codec)  # refuses base64 and its like
            return _WIDER.get(codec, codec)
    except (LookupError, ValueError):
        pass
    raise FrontendError(f"unknown encoding {name!r}; try utf-8, cp932, euc-jp or utf-16")


def encoding_name(encoding: str) -> str:
    return _NAMES.get(encoding, encoding.upper())


def is_undecided(data: bytes) -> bool:
    """Whether the bytes read the same in every encoding that we detect without a mark."""
    return data.isascii() and b"\0" not in data and b"\x1b" not in data


def marked_encoding(head: bytes, given: str | None = None) -> str | None:
    """The encoding that the first bytes of a file give away, or None if they look like ASCII's.

    Only a byte-order mark overrules the encoding that was `given`.
    """
    for signature, kind in _NOT_TEXT.items():
        if head.startswith(signature):
            raise FrontendError(f"this is {kind}, not text; save it as CSV or plain text")
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if given not in (None, "utf-16"):
        return "utf-32-le" if given == "utf-32" else given
    if b"\0" in head[:_HEAD_BYTES] and len(head) > 3:
        readable = [(_likeness(text), name) for name, text in _decodings(head[:_HEAD_BYTES], _WIDE)]
        likeness, encoding = max(readable, default=(0.0, ""))
        if likeness >= _LEAST_WIDE_LIKENESS:
            return encoding
    return given and "utf-16-le"


def detect_encoding(data: bytes) -> str:
    """The encoding of whole lines that carry no mark. UTF-8 stands in when none fits."""
    if data.isascii():
        return "iso2022_jp_ext" if _JIS_ESCAPE in data else "utf-8"
    if _decodings(data, ("utf-8",)) or _is_damaged_utf8(data):
        return "utf-8"
    decodings = _decodings(data, _LEGACY) or _damaged_decodings(data)
    ranked = sorted(((_likeness(_beyond_ascii(text)), name) for name, text in decodings))[::-1]
    if not ranked or ranked[0][0] < _LEAST_LIKENESS:
        return "utf-8"
    if len(ranked) > 1 and ranked[1][0] >= _LEAST_LIKENESS:
        # Half-width kana in one encoding are kanji in the other, so ask which of them are words.
        wordiness = {name: _share_in_words(_beyond_ascii(text)) for name, text in decodings}
        ranked = sorted([(score + wordiness[name], name) for score, name in ranked], reverse=True)
    if len(ranked) > 1 and ranked[0][0] - ranked[1][0] < _CLEAR_LEAD:
        raise FrontendError(
            "the encoding could be CP932 or EUC-JP; say which with --encoding, or save it as UTF-8"
        )
    return ranked[0][1]


def _decodings(data: bytes, encodings: tuple[str, ...]) -> list[tuple[str, str]]:
    decodings = []
    for encoding in encodings:
        try:
            decodings.append((encoding, data.decode(encoding)))
        except UnicodeDecodeError as error:
            # A block of UTF-16 may end in the middle of a character.
            if encoding in _WIDE and len(data) > _SAMPLE_CHARACTERS and error.end == len(data):
                decodings.append((encoding, data[: error.start].decode(encoding)))
    return decodings


def _is_damaged_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", "replace")
    return sum(map(is_japanese, text)) > 2 * text.count("\ufffd")


def _damaged_decodings(data: bytes) -> list[tuple[str, str]]:
    """Nearly right decodings, so that the error can name the one line that is wrong."""
    return [(encoding, data.decode(encoding, "replace")) for encoding in _LEGACY]


def _beyond_ascii(text: str) -> str:
    # In CP932, an accented Latin letter and the next make a rare kanji.
    text = _BESIDE_A_LETTER.sub(
        lambda found: found[0] if _usualness(found[0]) > _RARE_KANJI else "\ufffd", text
    )
    return re.sub(r"[\x00-\x7f]+", " ", text)


def _likeness(text: str) -> float:
    """From 0 to 1: how usual the characters are in Japanese text."""
    sample = re.sub(_DEBRIS, "\ufffd", text[:_SAMPLE_CHARACTERS]).replace(" ", "")
    return sum(map(_usualness, sample)) / len(sample) if sample else 1.0


def _share_in_words(text: str) -> float:
    from tts_frontend.tagging.tagger import tag  # a client seldom needs MeCab

    sample = unicodedata.normalize("NFKC", text[:_SAMPLE_CHARACTERS]).strip()
    known = [word.surface for word in tag(sample) if word.known]
    # Almost any two katakana are a word.
    words = [word for word in known if len(word) > (2 if "ァ" <= word[0] <= "ー" else 1)]
    return sum(map(len, words)) / max(len(sample.replace(" ", "")), 1)


@lru_cache(maxsize=4096)
def _usualness(char: str) -> float:
    if char.isascii():
        return float(char.isprintable() or char in "\t\r\n")
    if "ｦ" <= char <= "ﾟ":
        return 0.7
    lead = char.encode("cp932", "ignore")[:1]
    if b"\x81" <= lead <= b"\x83" or lead == b"\x87":  # punctuation, kana and ①
        return 1.0
    if b"\x88" <= lead <= b"\x98":  # the common kanji of JIS level 1
        return 0.9
    if lead and has_kanji(char):
        return _RARE_KANJI
    return 0.4 if lead and char.isprintable() else 0.0
