"""The W3C's Pronunciation Lexicon Specification, which the cloud voices take."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from tts_frontend.errors import FrontendError
from tts_frontend.progress import progress
from tts_frontend.textfiles import Place
from tts_frontend.textfiles.cells import says_silent
from tts_frontend.userdict.formats.imported import Imported
from tts_frontend.userdict.formats.marked_kana import marked_kana
from tts_frontend.userdict.ipa_kana import ipa_to_kana, sampa_to_ipa
from tts_frontend.userdict.typed_readings import typed_reading
from tts_frontend.userdict.word import UserWord

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

_OPENING = re.compile(r"\s*+<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?lexicon[\s>/])")
_MARKS_FLAT = "x-amazon-pron-kana"


class _Pronunciation(NamedTuple):
    """An alias has no alphabet."""

    text: str
    alphabet: str | None


@dataclass
class _Lexeme:
    place: Place
    spellings: list[str] = field(default_factory=list)
    pronunciations: list[_Pronunciation] = field(default_factory=list)


def recognizes(text: str) -> bool:
    return _OPENING.match(text) is not None


def parse(text: str, imported: Imported) -> None:
    imported.format = "a PLS lexicon"
    for lexeme in progress(_lexemes(text, imported), "Importing"):
        try:
            for word in _words(lexeme, imported):
                # A voice takes the first lexeme that has the word.
                imported.add(lexeme.place, word, priority=-lexeme.place.line)
        except FrontendError as error:
            imported.omissions.reject(lexeme.place, str(error))


def _lexemes(text: str, imported: Imported) -> list[_Lexeme]:
    root, lines = _tree(text, imported)
    if _name(root) != "lexicon":
        cause = f"of XML, only a PLS <lexicon> can be imported, not <{_name(root)[:30]}>"
        imported.refuse(lines[root], cause)
    lexemes = []
    for element in root.iter():
        if _name(element) != "lexeme":
            continue
        lexeme = _Lexeme(Place(lines[element]))
        for child in sorted(element, key=lambda child: child.get("prefer") != "true"):
            content = " ".join("".join(child.itertext()).split())
            if _name(child) == "grapheme":
                lexeme.spellings.append(content)
            elif _name(child) == "alias":
                lexeme.pronunciations.append(_Pronunciation(content, None))
            elif _name(child) == "phoneme":
                alphabet = child.get("alphabet") or root.get("alphabet") or ""
                lexeme.pronunciations.append(_Pronunciation(content, alphabet.lower()))
        lexemes.append(lexeme)
    return lexemes


def _tree(text: str, imported: Imported) -> "tuple[Element, dict[Element, int]]":
    """The root, and the line on which each element starts."""
    # The XML parser is slow to import.
    from xml.etree.ElementTree import TreeBuilder

    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import DefusedXMLParser, ParseError

    # A declaration must come first, and blank lines before it do no harm.
    above = text[: len(text) - len(text.lstrip())].count("\n")
    lines: dict[Element, int] = {}

    class Builder(TreeBuilder):
        def start(self, tag: str, attributes: dict[str, str]) -> "Element":
            element = super().start(tag, attributes)
            lines[element] = above + expat.CurrentLineNumber
            return element

    parser = DefusedXMLParser(target=Builder(), forbid_dtd=True)
    expat = parser.parser
    try:
        parser.feed(text.lstrip())
        return parser.close(), lines
    except DefusedXmlException:
        line = above + expat.CurrentLineNumber
        imported.refuse(line, "a DOCTYPE and entities are not allowed")
    except ParseError as error:
        imported.refuse(above + error.position[0], f"not valid XML: {str(error).split(':')[0]}")


def _name(element: "Element") -> str:
    return element.tag.rpartition("}")[2]


def _words(lexeme: _Lexeme, imported: Imported) -> list[UserWord]:
    """By the preferred pronunciation, or else the first, of those that we can take."""
    if not lexeme.spellings or not lexeme.pronunciations:
        raise FrontendError("a lexeme needs a grapheme, and a phoneme or an alias")
    errors = []
    for said in lexeme.pronunciations:
        try:
            return [_word(text, said, lexeme.place, imported) for text in lexeme.spellings]
        except FrontendError as error:
            errors.append(error)
    raise errors[0]


def _word(spelling: str, said: _Pronunciation, place: Place, imported: Imported) -> UserWord:
    text, alphabet = said
    if alphabet is None:
        if says_silent(text):
            return UserWord(spelling, "", silent=True)
        is_kana = not text or typed_reading(text)
        return UserWord(spelling, text if is_kana else imported.reading_of_text(place, text))
    marks_flat = alphabet == _MARKS_FLAT or text.startswith("^")
    found = marked_kana(text, spelling, marks_flat=marks_flat)
    if found is None and alphabet in ("ipa", "x-sampa"):
        with suppress(FrontendError):  # its message is worded for SSML
            kana = ipa_to_kana(text if alphabet == "ipa" else sampa_to_ipa(text))
            found = marked_kana(kana, "", marks_flat=False)
    if found is None:
        raise FrontendError(
            f"the phoneme of {spelling!r} must be kana, IPA or X-SAMPA, not {text[:60]!r}"
        )
    return UserWord(spelling, *found)
