"""Works out how a query, an entry or a passage is said."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING

from tts_frontend.errors import FrontendError
from tts_frontend.ipa import kana_to_ipa
from tts_frontend.kana import is_katakana, to_katakana
from tts_frontend.progress import checkpoint
from tts_frontend.search.chart import load_chart
from tts_frontend.search.mandarin import hanzi_to_ipa

if TYPE_CHECKING:
    from tts_frontend.frontend import Frontend

#: A language settles only what the script leaves open: zh claims Chinese characters, and ipa
#: claims Latin letters.
LANGUAGES = ("ja", "zh", "ipa")

_TEXTS_AT_ONCE = 200
_MOST_READ_AHEAD = 4000
_LATIN = re.compile("[A-Za-z]")
_HAN = "\u3007\u3400-\u9fff\uf900-\ufaff\U00020000-\U000323af"
_HAN_RUN = re.compile(f"([{_HAN}]+)")
_JAPANESE = re.compile(f"[ぁ-ヿｦ-ﾟ{_HAN}]")
_IPA_LETTER = re.compile("[\u0250-\u02b8ːˈˌŋ]")
_IPA_BRACKETS = re.compile(r"/[^/A-Z0-9]+/|\[[^\]A-Z0-9]+\]")
_KANA_TEXT = re.compile(r"[\s・=゠、。,.!?「」『』]*[ァ-ヴー][ァ-ヴー\s・=゠、。,.!?「」『』]*")
_NOT_KATAKANA = re.compile("[^ァ-ヴー]+")


def check_language(language: str) -> str:
    if language not in LANGUAGES:
        raise FrontendError(f"unknown language {language!r}; choose from {', '.join(LANGUAGES)}")
    return language


def check_top(top: int) -> None:
    if not isinstance(top, int) or top < 1:
        raise FrontendError(f"top must be a whole number of at least 1, not {top!r}")


def only_katakana(text: str) -> str:
    return _NOT_KATAKANA.sub("", text)


def written_kana(text: str) -> str | None:
    """The katakana of a text that is kana already, spaces and punctuation aside; else None."""
    if is_katakana(text):
        return text
    folded = to_katakana(unicodedata.normalize("NFKC", text))
    return only_katakana(folded) if _KANA_TEXT.fullmatch(folded) else None


class Transcriber:
    """Takes kana and IPA as they are, and reads the rest with a front end made on first need."""

    def __init__(self, frontend: "Frontend | None") -> None:
        self._given = frontend

    @cached_property
    def frontend(self) -> "Frontend":
        from tts_frontend.frontend import Frontend

        return self._given or Frontend(preload=False)

    def kana(self, text: str) -> str:
        """Katakana without pauses."""
        return written_kana(text) or only_katakana(self.frontend.kana(text))

    def ipa(self, texts: Iterable[str], language: str) -> list[str]:
        """One transcription for each text. Many are converted in one pass."""
        transcriptions: list[str] = []
        remaining = iter(texts)
        while block := list(islice(remaining, _TEXTS_AT_ONCE)):
            if language != "ipa" and _LATIN.search(joined := "\n".join(block)):
                from tts_frontend.readers.alphabet import read_ahead

                read_ahead(joined[:_MOST_READ_AHEAD])
            sounds = [text if is_katakana(text) else self._sounds(text, language) for text in block]
            checkpoint()
            transcriptions += kana_to_ipa("\n".join(sounds)).split("\n")
        return transcriptions

    def _sounds(self, text: str, language: str) -> str:
        """Katakana, IPA or a mixture of the two."""
        checkpoint()
        try:
            if is_ipa(text.strip(), language):
                return load_chart().tidy(text)
            if language != "zh":
                return self.kana(text)
            runs = filter(None, _HAN_RUN.split(unicodedata.normalize("NFKC", text)))
            return "".join(
                hanzi_to_ipa(run) if _HAN_RUN.match(run) else self.kana(run) for run in runs
            )
        except FrontendError as error:
            raise FrontendError(f"{text[:40]!r}: {error}") from None


def is_ipa(text: str, language: str) -> bool:
    if _JAPANESE.search(text):
        return False
    return language == "ipa" or bool(_IPA_LETTER.search(text) or _IPA_BRACKETS.fullmatch(text))
