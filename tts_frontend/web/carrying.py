"""What a passage takes from those before it, since the page has each one read by itself."""

from typing import Any

from tts_frontend.choices import Conventions
from tts_frontend.errors import FrontendError
from tts_frontend.markup.document import Carried, Document
from tts_frontend.progress import checkpoint
from tts_frontend.server.refusal import check_limit
from tts_frontend.userdict import UserWord
from tts_frontend.web.fields import checked, field
from tts_frontend.wire import limits


def texts_of(document: dict[str, Any]) -> list[str]:
    items = field(document, "texts", list)
    check_limit("texts", len(items), limits.BATCH_TEXTS)
    texts = [checked(item, str, "a text") for item in items]
    check_limit("characters", sum(map(len, texts)), limits.BATCH_CHARACTERS)
    return texts


def carry(texts: list[str], markup: str) -> list[dict[str, Any] | None]:
    """For each text, its unspoken start and the names whose ruby came earlier, if it has any."""
    document = Document(Conventions(markup), by_lines=True)
    return [_to_json(_take(document, text)) for text in texts]


def carried_from_json(item: dict[str, Any]) -> Carried:
    names = field(item, "names", dict)
    check_limit("names", len(names), limits.REQUEST_WORDS)
    words = [UserWord(name, checked(kana, str, "a name's reading")) for name, kana in names.items()]
    return Carried(field(item, "silent", int), tuple(words))


def _take(document: Document, text: str) -> Carried:
    checkpoint()
    try:
        carried = document.take(text + "\n")
    except FrontendError:
        return Carried()  # reading the passage will say why
    return carried._replace(silent=min(carried.silent, len(text)))


def _to_json(carried: Carried) -> dict[str, Any] | None:
    names = {word.spelling: word.reading for word in carried.words}
    return {"silent": carried.silent, "names": names} if names or carried.silent else None
