"""Japanese in IPA, broad or narrow, as kana."""

import re
import unicodedata

from tts_frontend.kana import LONG, PHONEMES_MORA, VOWEL_KANA

_DOWNSTEP = "ꜜ"
_IGNORED = re.compile(r"[\s/\[\].ˈˌꜛ‿ᵝ\u0300-\u0326\u0328-\u036f]")
# In order. They leave Open JTalk's phonemes, written without spaces.
_SPELLINGS = (
    ("[ɯɨʊ]", "u"), ("[ɑɐ]", "a"), ("ɛ", "e"), ("ɔ", "o"), ("ɪ", "i"), (":", "ː"), ("[ɡɣ]", "g"),
    ("ŋ(?=[aiueoʲ])", "g"), ("[ɾɽɺɹl]", "r"), ("ɸ", "f"), ("β", "b"), ("ɰ(?![aiueo])", "N"),
    ("[ɰʷ]", "w"), ("[jʲ]", "y"), ("ʦ", "ts"), ("ʣ|dz", "z"), ("t[ɕʃ]|[ʨʧ]", "ch"), ("[ɕʃ]", "sh"),
    ("d?[ʑʒ]|[ʥʤ]", "j"), ("c\u0327", "hy"), ("[ɴŋ]|[nmɲ](?![aiueoyː])", "N"), ("ɲ", "ny"),
    ("([nm]y?)ː", r"N\1"), ("((?:[cs]h|ts|[^aiueoNː])y?)ː", r"ʔ\1"), ("y+", "y"),
    ("(?<=[^aiueoNː])yi", "i"),
    (r"([kgszdhbpfj])(?=\1)|t(?=t|ch)|d(?=[jz])|sh(?=sh)", "ʔ"), ("hu", "fu"),
)  # fmt: skip
_MORAS = {"".join(phonemes): mora for phonemes, mora in PHONEMES_MORA.items()} | {
    "ʔ": "ッ",
    "ː": LONG,
    "N": "ン",
}
_MORA = re.compile(f"[^{''.join(VOWEL_KANA)}ʔːN]*.")


def ipa_kana(ipa: str) -> tuple[str, int | None] | None:
    """The reading and, where a downstep marks it, its nucleus. None if it is not Japanese."""
    parts = [_moras(part) for part in ipa.split(_DOWNSTEP)]
    moras = [mora for part in parts for mora in part]
    if not moras or not all(moras):
        return None
    return "".join(moras), len(parts[0]) if len(parts) == 2 else None


def _moras(ipa: str) -> list[str]:
    """A syllable that Japanese lacks gives an empty string."""
    text = _IGNORED.sub("", unicodedata.normalize("NFD", ipa))
    for pattern, spelling in _SPELLINGS:
        text = re.sub(pattern, spelling, text)
    return [_MORAS.get(syllable, "") for syllable in _MORA.findall(text)]
