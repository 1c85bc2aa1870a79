import gzip
import hashlib
import threading
from http.client import IncompleteRead

import pytest

from tests.daemon import PATIENCE
from tests.integrations.proxy.mock_engine import ALLOWED_ORIGIN, MockEngine
from tests.integrations.proxy.running import free_socket, running

ROUTES = [
    ("POST", "/audio_query?text=a&speaker=1"),
    ("POST", "/audio_query?text=&speaker=1"),
    ("POST", "/audio_query_from_preset?text=a&preset_id=7"),
    ("POST", "/accent_phrases?text=a&speaker=1"),
    ("POST", "/accent_phrases?text=&speaker=1"),
    ("OPTIONS", "/audio_query?text=a&speaker=1"),
    ("GET", "/user_dict"),
]
MEGABYTE = bytes(range(256)) * 4096


def echo(handler):
    handler.reply(200, b"".join(handler.chunks()), {"X-Engine": "1", "Set-Cookie": "a=b"})


def stall(handler):
    handler.server.engine.stopping.wait(PATIENCE)


@pytest.fixture
def other():
    """A second server, which nothing may reach."""
    with MockEngine() as other:
        yield other
    assert other.calls == []


def test_a_request_and_its_answer_pass_unchanged(proxy, engine):
    engine.routes["/a%2Fb"] = echo
    body, target = gzip.compress(b"body"), "/a%2Fb?x=%2B+%e9%9b%a8&x&y=%25"
    headers = {"Content-Encoding": "gzip", "X-Own": "1", "Connection": "X-Hop", "X-Hop": "1"}
    for _ in range(2):
        reply = proxy.send("PUT", target, body, headers)
    assert (reply.status, reply.body, reply.headers["X-Engine"]) == (200, body, "1")
    call = engine.calls[-1]
    assert (call.method, call.target, call.headers["X-Own"]) == ("PUT", target, "1")
    assert call.headers["Host"] == f"127.0.0.1:{engine.port}"
    assert not {"X-Hop", "Cookie", "Content-Type"} & set(call.headers)


def test_a_compressed_answer_stays_compressed(proxy, engine):
    body = gzip.compress(b"answer")
    engine.routes["/z"] = lambda handler: handler.reply(200, body, {"Content-Encoding": "gzip"})
    reply = proxy.send("GET", "/z")
    assert (reply.body, reply.headers["Content-Encoding"]) == (body, "gzip")


def test_one_connection_serves_many_requests(proxy, engine):
    engine.routes["/head"] = lambda handler: handler.reply(200, b"1234")
    with proxy.connect() as connection:
        for method, target in [*ROUTES, ("HEAD", "/head"), *ROUTES]:
            connection.request(method, target, b"ignored" if method == "POST" else None)
            response = connection.getresponse()
            assert (response.status, bool(response.read())) == (200, method != "HEAD")


def test_audio_reaches_the_client_before_the_engine_has_finished(proxy, engine):
    heard = threading.Event()

    def speak(handler):
        handler.start(200, {"Transfer-Encoding": "chunked"})
        handler.wfile.write(b"4\r\nRIFF\r\n")
        if heard.wait(PATIENCE):
            handler.wfile.write(b"4\r\nrest\r\n0\r\n\r\n")

    engine.routes["/synthesis"] = speak
    with proxy.connect() as connection:
        connection.request("POST", "/synthesis")
        response = connection.getresponse()
        assert response.read(4) == b"RIFF"
        heard.set()
        assert response.read() == b"rest"


@pytest.mark.parametrize("headers", [{}, {"Content-Length": 40 * len(MEGABYTE)}])
def test_a_large_upload_reaches_the_engine_while_it_is_being_sent(proxy, engine, headers):
    arriving = threading.Event()

    def digest(handler):
        hashed = hashlib.sha256()
        for chunk in handler.chunks():
            arriving.set()
            hashed.update(chunk)
        handler.reply(200, hashed.hexdigest())

    def upload():
        yield MEGABYTE
        assert arriving.wait(PATIENCE)
        yield from [MEGABYTE] * 39

    engine.routes["/install"] = digest
    reply = proxy.post("/install", upload(), headers)
    assert reply.json == hashlib.sha256(MEGABYTE * 40).hexdigest()


def test_a_client_that_waits_for_leave_to_upload_gets_it(proxy, engine):
    engine.routes["/echo"] = echo
    with proxy.connect() as connection:
        connection.request("POST", "/echo", None, {"Expect": "100-continue", "Content-Length": 2})
        assert connection.sock.recv(100) == b"HTTP/1.1 100 Continue\r\n\r\n"
        connection.send(b"ok")
        assert connection.getresponse().read() == b"ok"


def test_when_the_client_hangs_up_so_does_the_proxy(proxy, engine):
    began, ended = threading.Event(), threading.Event()

    def wait_for_the_end(handler):
        began.set()
        handler.rfile.read(1)
        ended.set()

    engine.routes["/cancellable_synthesis"] = wait_for_the_end
    with proxy.connect() as connection:
        connection.request("POST", "/cancellable_synthesis")
        assert began.wait(PATIENCE)
    assert ended.wait(PATIENCE / 2)


@pytest.mark.parametrize("origin", ["https://foreign.example", "null", "http://localhost.example"])
@pytest.mark.parametrize(("method", "target"), ROUTES)
def test_a_foreign_origin_is_refused_before_any_reading(engine, origin, method, target):
    with running(engine.url, read=None) as proxy:
        reply = proxy.send(method, target, headers={"Origin": origin})
    assert (reply.status, reply.json) == (403, {"detail": "Origin not allowed"})
    assert "Access-Control-Allow-Origin" not in reply.headers


@pytest.mark.parametrize("origin", ["app://.", "http://localhost:5173", ALLOWED_ORIGIN])
def test_an_origin_that_the_engine_allows_gets_its_cors_headers(proxy, origin):
    for method, target in ROUTES:
        reply = proxy.send(method, target, headers={"Origin": origin})
        assert reply.status == 200
        assert reply.headers.get_all("Access-Control-Allow-Origin") == [origin]


@pytest.mark.parametrize("path", ["/speakers", "/audio_query", "/accent_phrases", "/user_dict"])
def test_no_redirect_is_followed(proxy, engine, other, path):
    engine.routes[path] = lambda handler: handler.reply(307, b"", {"Location": other.url + path})
    reply = proxy.post("/speakers" if path == "/speakers" else "/audio_query", text="a", speaker=1)
    expected = (200, None) if path == "/user_dict" else (307, other.url + path)
    assert (reply.status, reply.headers["Location"]) == expected


def test_the_engines_redirect_to_itself_leads_to_the_proxy(proxy):
    reply = proxy.post("/audio_query/?text=a&speaker=1")
    assert (reply.status, reply.headers["Location"]) == (307, "/audio_query?text=a&speaker=1")


def test_the_environments_proxies_are_not_used(engine, read, other, monkeypatch):
    for name in ("http_proxy", "all_proxy", "no_proxy"):
        for spelled in (name, name.upper()):
            monkeypatch.setenv(spelled, "" if name == "no_proxy" else other.url)
    with running(engine.url, read) as proxy:
        assert [proxy.send(*route).status for route in ROUTES] == [200] * len(ROUTES)


@pytest.mark.parametrize(
    ("method", "target", "status"),
    [
        ("GET", "http://{}/version", 200),
        ("POST", "http://{}/audio_query?text=a&speaker=1", 200),
        ("GET", "/version", 200),
        ("GET", "//{}/version", 404),
        ("GET", "/@{}/version", 404),
        ("GET", "/\\{}/version", 404),
        ("GET", "/../..//{}/version", 404),
        ("CONNECT", "{}", 400),
        ("OPTIONS", "*", 400),
    ],
)
def test_no_target_or_host_header_leads_to_another_server(proxy, other, method, target, status):
    address = f"127.0.0.1:{other.port}"
    assert proxy.send(method, target.format(address), headers={"Host": address}).status == status


def test_an_engine_that_is_down_is_named_and_may_start_later(read):
    holder = free_socket()
    port = holder.getsockname()[1]
    with holder, running(f"http://127.0.0.1:{port}", read) as proxy:
        for route in ROUTES:
            reply = proxy.send(*route, headers={"Origin": "app://."})
            assert (reply.status, reply.headers["Access-Control-Allow-Origin"]) == (502, "app://.")
            assert f"127.0.0.1:{port}; is it running?" in reply.json["detail"]
        foreign = proxy.send(*ROUTES[0], headers={"Origin": "https://foreign.example"})
        assert "Access-Control-Allow-Origin" not in foreign.headers
        with MockEngine(port=port):
            assert proxy.kana("雨") == "ア'メ"


@pytest.mark.parametrize("path", ["/audio_query", "/user_dict", "/accent_phrases", "/synthesis"])
def test_a_slow_engine_is_reported(engine, read, path):
    engine.routes[path] = stall
    with running(engine.url, read, timeout=0.3) as proxy:
        reply = proxy.post(path if path == "/synthesis" else "/audio_query", text="a", speaker=1)
    assert reply.status == 504
    assert f"the engine at {engine.url}" in reply.json["detail"]


def test_an_engine_that_stops_taking_an_upload_is_reported(engine, read):
    engine.routes["/install"] = stall
    with running(engine.url, read, timeout=0.3) as proxy:
        assert proxy.post("/install", MEGABYTE * 40).status == 504


@pytest.mark.parametrize("header", [("Content-Length", 99), ("Transfer-Encoding", "chunked")])
@pytest.mark.parametrize("stalls", [False, True])
def test_audio_that_breaks_off_does_not_look_whole(engine, read, header, stalls):
    def break_off(handler):
        handler.start(200, dict([header]))
        handler.wfile.write(b"4\r\nRIFF\r\n")
        handler.close_connection = True
        if stalls:
            stall(handler)

    engine.routes["/synthesis"] = break_off
    with running(engine.url, read, 1) as proxy, pytest.raises((IncompleteRead, ConnectionError)):
        proxy.post("/synthesis")


def test_an_engine_that_hangs_up_is_reported(proxy, engine):
    engine.routes["/synthesis"] = lambda handler: setattr(handler, "close_connection", True)
    reply = proxy.post("/synthesis")
    assert reply.status == 502
    assert "broke off its answer" in reply.json["detail"]


@pytest.mark.parametrize("path", ["/audio_query", "/accent_phrases"])
@pytest.mark.parametrize("answer", [b"<html>", {}, [], [1]])
def test_a_server_that_is_no_engine_is_reported(proxy, engine, path, answer):
    engine.routes[path] = lambda handler: handler.reply(200, answer)
    reply = proxy.post("/audio_query", text="雨", speaker=1)
    assert reply.status == 502
    assert "does not answer as a VOICEVOX" in reply.json["detail"]


def test_a_proxy_in_front_of_itself_says_so(read):
    listener = free_socket()
    with running(f"http://127.0.0.1:{listener.getsockname()[1]}", read, listener=listener) as proxy:
        assert {proxy.send(*route).status for route in ROUTES} == {508}
