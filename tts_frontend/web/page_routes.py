"""The page's own routes for reading, copying and hearing a text. They are no public API."""

from typing import Any

from aiohttp import web

from tts_frontend.choices import FORMAT_NAMES, check_choice
from tts_frontend.errors import FrontendError
from tts_frontend.progress import checkpoint
from tts_frontend.reading import AccentPhrase
from tts_frontend.render.table import render_table
from tts_frontend.server.jobs import Job
from tts_frontend.server.scheduler import Scheduler
from tts_frontend.server.services import Services
from tts_frontend.web.bodies import dumped, json_response
from tts_frontend.web.carrying import carry, texts_of
from tts_frontend.web.fields import field
from tts_frontend.web.layout import lay_out
from tts_frontend.web.passages import Passage, PassageReader, markup_of, passages_of
from tts_frontend.web.speech import can_speak, synthesize
from tts_frontend.web.voice import Voice

_FORMATS = ("kana", *FORMAT_NAMES, "table", "json")


class PageRoutes:
    def __init__(self, services: Services) -> None:
        self._frontend = services.resources.frontend
        self._scheduler = services.scheduler
        # The synthesizer says one thing at a time, and those who wait must not hold up reading.
        self._speaking = Scheduler(services.resources.settings.max_calls, threads=1)
        self._voice = Voice(checkpoint)

    async def features(self, _: dict[str, Any]) -> web.Response:
        has_dictionary = self._frontend.user_dict is not None
        return json_response(
            {"formats": _FORMATS, "speech": can_speak(), "dictionary": has_dictionary}
        )

    async def carry(self, document: dict[str, Any]) -> web.Response:
        texts, markup = texts_of(document), markup_of(document)
        return await self._scheduler.run(lambda _: json_response({"results": carry(texts, markup)}))

    async def read(self, document: dict[str, Any]) -> web.Response:
        """Each passage's words, or why it alone could not be read."""
        passages = passages_of(document)

        def work(_: Job) -> web.Response:
            reader = PassageReader(self._frontend)
            return json_response({"results": [_result(reader, one) for one in passages]})

        return await self._scheduler.run(work)

    async def render(self, document: dict[str, Any]) -> web.Response:
        """Each passage as `read --format` prints it."""
        passages, form = passages_of(document), field(document, "format", str)
        check_choice("format", form, _FORMATS)

        def work(_: Job) -> web.Response:
            reader = PassageReader(self._frontend)
            return json_response({"results": [_rendered(reader, one, form) for one in passages]})

        return await self._scheduler.run(work)

    async def speak(self, document: dict[str, Any]) -> web.Response:
        """The phrases that begin from `start` to `end` of one passage, read in all its context."""
        passages = passages_of(document)
        if len(passages) != 1:
            raise FrontendError("give one passage to say")
        span = range(field(document, "start", int), field(document, "end", int))

        def phrases(_: Job) -> list[AccentPhrase]:
            reading = PassageReader(self._frontend).read(passages[0])
            tokens, phrases = reading.tokens, reading.accent_phrases
            return [one for one in phrases if tokens[one.moras[0].token].start in span]

        wanted = await self._scheduler.run(phrases)
        sound = await self._speaking.run(lambda _: synthesize(wanted, self._voice))
        return web.Response(body=sound, content_type="audio/wav")


def _result(reader: PassageReader, passage: Passage) -> dict[str, Any]:
    try:
        return {"words": lay_out(reader.read(passage))}
    except FrontendError as error:
        return {"words": [], "error": str(error)}


def _rendered(reader: PassageReader, passage: Passage, form: str) -> str:
    if not passage.text.strip():
        return ""
    if form in FORMAT_NAMES:
        return reader.read(passage, [form]).formats[form]
    reading = reader.read(passage)
    if form == "json":
        return dumped(reading.to_dict(), (", ", ": "))
    return render_table(reading) if form == "table" else reading.kana
