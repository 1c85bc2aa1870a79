"""HTTP has the daemon's guard, TLS, metrics, queue, log and shutdown."""

import json
import re
import ssl
import urllib.request

import pytest
import trustme
from grpc import StatusCode

from tests.daemon import PATIENCE, Daemon, refusal, wait_until
from tests.web.site import Site
from tts_frontend.v1 import frontend_pb2 as pb

RAIN = {"text": "雨"}
LONG = {"text": "雨が降る。" * 100}
# Makes each long text wait until the test removes the file, or its caller has gone.
HELD = """
import logging, os, time
from tts_frontend.progress import checkpoint
from tts_frontend.server.request_reader import RequestReader
read = RequestReader.read
def held(self, text):
    if len(text) > 300:
        logging.warning("holding")
        try:
            while os.path.exists({gate!r}):
                checkpoint()
                time.sleep(0.01)
        finally:
            logging.warning("let go")
    return read(self, text)
RequestReader.read = held
"""


@pytest.fixture
def gate(tmp_path):
    (tmp_path / "gate").touch()
    return tmp_path / "gate"


def begin_long_call(site):
    connection = site.connect()
    connection.request("POST", "/v1/read", json.dumps(LONG))
    site.wait_for_log("holding")
    return connection


def test_it_is_off_unless_asked_for():
    with Daemon() as daemon:
        (worker,) = daemon.children()
        ports = {one.laddr.port for one in worker.net_connections() if one.status == "LISTEN"}
        assert ports == {int(daemon.address.rpartition(":")[2])}


@pytest.mark.parametrize("origin", ["http://other.example", "null", "http://127.0.0.1:1"])
def test_a_foreign_origin_is_refused(site, origin):
    for method, path in [("POST", "/v1/read"), ("OPTIONS", "/v1/read"), ("GET", "/")]:
        reply = site.ask(method, path, RAIN, {"Origin": origin})
        assert reply.status == 403
        assert "Access-Control-Allow-Origin" not in reply.headers


@pytest.mark.parametrize(
    ("host", "status"), [("localhost:9", 200), ("voice.example", 200), ("other.example", 403)]
)
def test_only_expected_hosts_are_answered(site, host, status):
    headers = {"Host": host, "Origin": f"http://{host}"}
    assert site.post("/v1/read", RAIN, headers=headers).status == status
    assert site.ask("GET", "/", headers={"Host": host}).status == status


def test_every_reply_has_the_strict_policy(site):
    for reply in (site.ask("GET", "/"), site.ask("GET", "/none"), site.post("/v1/read", RAIN)):
        policy = reply.headers["Content-Security-Policy"]
        assert "default-src 'none'" in policy and "frame-ancestors 'none'" in policy
        assert "unsafe" not in policy and "*" not in policy
        assert reply.headers["X-Content-Type-Options"] == "nosniff"


def test_mutual_tls(tmp_path):
    authority = trustme.CA()
    issued = authority.issue_cert("127.0.0.1")
    authority.cert_pem.write_to_path(tmp_path / "ca")
    issued.cert_chain_pems[0].write_to_path(tmp_path / "cert")
    issued.private_key_pem.write_to_path(tmp_path / "key")
    flags = ["--tls-cert", tmp_path / "cert", "--tls-key", tmp_path / "key"]
    with Site(*flags, "--tls-client-ca", tmp_path / "ca") as site:
        assert site.url.startswith("https://")
        tls = ssl.create_default_context(cafile=tmp_path / "ca")
        for without_certificate in (None, tls):
            with pytest.raises(OSError):
                site.post("/v1/read", RAIN, tls=without_certificate)
        issued.configure_cert(tls)
        assert site.post("/v1/read", RAIN, tls=tls).json["reading"]["kana"] == "アメ"


def test_two_workers_count_into_the_same_metrics_and_log_no_text():
    with Site("--workers", 2, "--metrics", "127.0.0.1:0", "--log-level", "debug") as site:
        for _ in range(6):
            site.read("内緒の話")
        site.post("/v1/read", {"内緒": 1})
        site.ask("GET", "/secret")
        site.ask("GET", "/", headers={"Content-Length": "secret"})
        address = site.wait_for_log(r"metrics on (\S+)")[1]
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(address, timeout=PATIENCE) as reply:
            counts = re.findall(
                r'calls_total{code="(\w+)",method="(\S+)"} (\d+)', reply.read().decode()
            )
        assert sorted(counts) == [
            ("INVALID_ARGUMENT", "/v1/read", "1"),
            ("NOT_FOUND", "/", "1"),
            ("OK", "/v1/read", "6"),
        ]
        assert "内緒" not in site.log and "secret" not in site.log


def test_a_fault_is_logged_without_its_text():
    prelude = """
from tts_frontend.server.request_reader import RequestReader
RequestReader.read = lambda self, text: {}[text]
"""
    with Site(prelude=prelude) as site:
        assert site.post("/v1/read", {"text": "内緒"}).status == 500
        assert "failed with KeyError" in site.log and "内緒" not in site.log


def test_long_calls_share_one_queue_with_grpc_and_end_when_their_caller_goes(gate):
    with Site("--max-calls", 1, prelude=HELD.format(gate=str(gate))) as site:
        connection = begin_long_call(site)
        busy = site.post("/v1/read", LONG)
        assert (busy.status, busy.headers["Retry-After"]) == (429, "1")
        assert refusal(site.stub.Read, pb.ReadRequest(**LONG))[0] == StatusCode.RESOURCE_EXHAUSTED
        assert site.read("雨")["kana"] == "アメ"
        connection.close()
        site.wait_for_log("let go")
        gate.unlink()
        assert site.post("/v1/read", LONG).status == 200


def test_sigterm_closes_the_port_and_lets_a_running_call_finish(gate):
    def is_closed():
        try:
            site.ask("GET", "/")
        except OSError:
            return True
        return False

    with Site("--grace", PATIENCE, prelude=HELD.format(gate=str(gate))) as site:
        idle = site.connect()
        idle.connect()
        connection = begin_long_call(site)
        site.process.terminate()
        wait_until(is_closed, "the port to close")
        gate.unlink()
        assert json.load(connection.getresponse())["reading"]["kana"] == "アメガフル。" * 100
        assert site.process.wait(PATIENCE) == 0
        assert "Traceback" not in site.log


def test_a_taken_port_or_a_bad_name_is_one_line(site, cli):
    taken = site.url.removeprefix("http://").rstrip("/")
    for flags, cause in [
        (["--http", taken], "already in use"),
        (["--http", "8080"], "HOST:PORT"),
        (["--http-hosts", "http://voice.example"], "no scheme or port"),
    ]:
        done = cli("serve", "--listen", "127.0.0.1:0", *flags)
        assert (done.returncode, done.stderr.count("\n")) == (2, 1)
        assert cause in done.stderr


def test_without_aiohttp_the_message_names_the_extra():
    with pytest.raises(AssertionError, match=r"pip install 'tts-frontend\[http\]'"):
        Site(prelude="import sys; sys.modules['aiohttp'] = None").__enter__()
