"""A VOICEVOX or AivisSpeech engine without voices, on a free loopback port.

Its routes, errors and parser follow the engines' source. It reads every text as エンジン, so that a
test can tell who read it.
"""

import io
import json
import re
import threading
import uuid
import wave
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple
from urllib.parse import parse_qsl

from tests.integrations.proxy.mock_parser import KanaError, parse_kana, write_kana

ALLOWED_ORIGIN = "https://allowed.example"
ENGINES_READING = "エ'ンジン"
SPEAKERS = (1, 3)
CORE_VERSIONS = ("0.15.0", "0.16.0")
PRESET = {"id": 7, "name": "速め", "style_id": 3, "speedScale": 1.4}
FRAMES_A_MORA = 240

_LOCAL = re.compile(r"app://\.|[a-z]+://(localhost|127\.0\.0\.1|\[::1\])(:\d+)?")
_BOOLEANS = dict.fromkeys(("1", "on", "t", "true", "y", "yes"), True)
_BOOLEANS |= dict.fromkeys(("0", "off", "f", "false", "n", "no"), False)
_FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}
# What the first releases of AivisSpeech cannot say.
_UNSAYABLE = re.compile("[クグ][ァィゥェォ]|フ[ャュョ]")


class Call(NamedTuple):
    method: str
    target: str
    path: str
    query: dict
    headers: object
    body: bytes


class Status(Exception):
    def __init__(self, code, detail):
        self.code, self.detail = code, detail


class MockEngine:
    """`routes` maps a path to a function of the handler, which answers in the engine's place."""

    def __init__(self, aivis=False, port=0):
        self.aivis, self.calls, self.words, self.routes = aivis, [], {}, {}
        self.stopping = threading.Event()
        self._server = _Server(("127.0.0.1", port), _Handler)
        self._server.engine = self
        self.port = self._server.server_port
        self.url = f"http://127.0.0.1:{self.port}"

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.stopping.set()
        self._server.shutdown()
        self._server.server_close()

    def calls_to(self, path):
        return [call for call in self.calls if call.path == path]

    def add_word(self, surface, pronunciation, accent_type, priority=5, name=None):
        name = name or str(uuid.UUID(int=len(self.calls) << 32 | len(self.words)))
        self.words[name] = {
            "surface": surface.translate(_FULL_WIDTH),
            "pronunciation": pronunciation,
            "accent_type": int(accent_type),
            "priority": int(priority),
            "part_of_speech": "名詞",
        }
        return name

    def answer(self, call):
        query = call.query
        match call.method, call.path.split("/")[1:]:
            case "GET", ["version"]:
                return "0.25.2"
            case "GET", ["presets"]:
                return [PRESET]
            case "POST", ["audio_query"]:
                return self._audio_query(query, _whole(query, "speaker"), 1.0)
            case "POST", ["audio_query_from_preset"]:
                if _whole(query, "preset_id") != PRESET["id"]:
                    raise Status(422, "no such preset")
                return self._audio_query(query, PRESET["style_id"], PRESET["speedScale"])
            case "POST", ["accent_phrases"]:
                return self._phrases(query, _whole(query, "speaker"), _flag(query, "is_kana"))
            case "POST", ["synthesis"]:
                return self._synthesis(json.loads(call.body))
            case _, ["audio_query" | "audio_query_from_preset" | "accent_phrases"]:
                raise Status(405, "Method Not Allowed")
        return self._dictionary(call)

    def _dictionary(self, call):
        match call.method, call.path.split("/")[1:]:
            case "GET", ["user_dict"]:
                return self.words
            case "POST", ["user_dict_word"]:
                return self.add_word(**call.query)
            case "PUT", ["user_dict_word", name]:
                self.add_word(**call.query, name=name)
            case "DELETE", ["user_dict_word", name]:
                del self.words[name]
            case "POST", ["import_user_dict"]:
                self.words |= json.loads(call.body)
            case _:
                raise Status(404, "Not Found")
        return None

    def _audio_query(self, query, speaker, speed):
        phrases = self._phrases(query, speaker, False)
        made = {"accent_phrases": phrases, "speedScale": speed, "pitchScale": 0.0}
        made |= {"pauseLength": None, "outputSamplingRate": 24000, "outputStereo": False}
        if self.aivis:
            return made | {"tempoDynamicsScale": 1.0, "kana": query["text"]}
        return made | {"kana": write_kana(phrases)}

    def _phrases(self, query, speaker, is_kana):
        text = _required(query, "text")
        _flag(query, "enable_katakana_english")
        if query.get("core_version", CORE_VERSIONS[0]) not in CORE_VERSIONS:
            raise Status(422, "no such core")
        if not is_kana and not text.strip():
            return []
        if not text or speaker not in SPEAKERS:
            raise Status(500, "Internal Server Error")
        try:
            # The pitch shows which speaker was asked for.
            return parse_kana(text if is_kana else ENGINES_READING, pitch=float(speaker))
        except KanaError as error:
            raise Status(400, {"text": text, "error_name": str(error), "error_args": {}}) from None

    def _synthesis(self, query):
        phrases = query["accent_phrases"]
        if any(not 1 <= phrase["accent"] <= len(phrase["moras"]) for phrase in phrases):
            raise Status(500, "Internal Server Error")
        moras = [mora for phrase in phrases for mora in phrase["moras"]]
        if self.aivis:
            if any(_UNSAYABLE.match(mora["text"]) for mora in moras):
                raise Status(500, "Internal Server Error")
        elif any(mora["vowel"] == "pau" for mora in moras):
            raise Status(500, "Internal Server Error")
        file = io.BytesIO()
        with wave.open(file, "wb") as audio:
            audio.setparams((1, 2, query["outputSamplingRate"], 0, "NONE", ""))
            audio.writeframes(b"\1\0" * FRAMES_A_MORA * len(moras))
        return file.getvalue()


def _required(query, name):
    if name not in query:
        raise Status(422, [{"type": "missing", "loc": ["query", name]}])
    return query[name]


def _whole(query, name):
    if not (number := re.fullmatch(r"([-+]?\d+)(\.0+)?", _required(query, name))):
        raise Status(422, [{"type": "int_parsing", "loc": ["query", name]}])
    return int(number[1])


def _flag(query, name):
    if (value := query.get(name, "false").lower()) not in _BOOLEANS:
        raise Status(422, [{"type": "bool_parsing", "loc": ["query", name]}])
    return _BOOLEANS[value]


class _Server(ThreadingHTTPServer):
    request_queue_size = 128


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"

    def log_message(self, *_):
        pass

    def _handle(self):
        engine, origin = self.server.engine, self.headers["Origin"]
        target = self.requestline.split()[1]
        path, _, query = target.partition("?")
        query = dict(parse_qsl(query, keep_blank_values=True))
        body = b"" if path in engine.routes else b"".join(self.chunks())
        self.call = Call(self.command, target, path, query, self.headers, body)
        engine.calls.append(self.call)
        if origin is not None and origin != ALLOWED_ORIGIN and not _LOCAL.fullmatch(origin):
            return self.reply(403, {"detail": "Origin not allowed"}, cors=False)
        if self.command == "OPTIONS":
            return self.reply(200, b"OK", {"Access-Control-Allow-Methods": "GET, POST"})
        if path in engine.routes:
            return engine.routes[path](self)
        if path.endswith("/") and path != "/":
            location = f"http://{self.headers['Host']}{target.replace(path, path[:-1], 1)}"
            return self.reply(307, b"", {"Location": location})
        try:
            value = engine.answer(self.call)
        except Status as status:
            return self.reply(status.code, {"detail": status.detail})
        return self.reply(204, b"") if value is None else self.reply(200, value)

    do_GET = do_HEAD = do_POST = do_PUT = do_DELETE = do_OPTIONS = _handle

    def chunks(self):
        """The request's body, as it arrives."""
        if self.headers["Transfer-Encoding"] == "chunked":
            while size := int(self.rfile.readline(), 16):
                yield self.rfile.read(size + 2)[:-2]
            self.rfile.readline()
        left = int(self.headers["Content-Length"] or 0)
        while left and (chunk := self.rfile.read1(left)):
            left -= len(chunk)
            yield chunk

    def start(self, status, headers):
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name, value)
        self.end_headers()

    def reply(self, status, value, headers=None, cors=True):
        is_json = not isinstance(value, bytes)
        body = json.dumps(value, ensure_ascii=False).encode() if is_json else value
        sent = {"Content-Type": "application/json" if is_json else "audio/wav"}
        if cors and self.headers["Origin"]:
            sent |= {"Access-Control-Allow-Origin": self.headers["Origin"], "Vary": "Origin"}
        self.start(status, sent | {"Content-Length": len(body)} | (headers or {}))
        if self.command != "HEAD":
            self.wfile.write(body)
