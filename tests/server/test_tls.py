import pytest
import trustme
from grpc import StatusCode

from tests.daemon import PATIENCE, Daemon
from tts_frontend.client import Client, DaemonError


@pytest.fixture(scope="module")
def pem(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tls")
    ours, other = trustme.CA(), trustme.CA()
    ours.cert_pem.write_to_path(folder / "ca")
    other.cert_pem.write_to_path(folder / "other-ca")
    for name, authority in [("server", ours), ("client", ours), ("stranger", other)]:
        issued = authority.issue_cert("127.0.0.1")
        issued.cert_chain_pems[0].write_to_path(folder / name)
        issued.private_key_pem.write_to_path(folder / f"{name}.key")
    return folder


def outcome(daemon, **tls):
    with Client(daemon.address, timeout=PATIENCE, retries=0, **tls) as client:
        try:
            return client.kana("雨")
        except DaemonError as error:
            return error.code


def test_tls(pem):
    with Daemon("--tls-cert", pem / "server", "--tls-key", pem / "server.key") as daemon:
        assert outcome(daemon, ca=pem / "ca") == "アメ"
        assert outcome(daemon) == StatusCode.UNAVAILABLE
        assert outcome(daemon, ca=pem / "other-ca") == StatusCode.UNAVAILABLE


def test_mutual_tls(pem):
    flags = ["--tls-cert", pem / "server", "--tls-key", pem / "server.key"]
    with Daemon(*flags, "--tls-client-ca", pem / "ca") as daemon:
        assert outcome(daemon, ca=pem / "ca", cert=pem / "client", key=pem / "client.key") == "アメ"
        assert outcome(daemon, ca=pem / "ca") == StatusCode.UNAVAILABLE
        stranger = {"cert": pem / "stranger", "key": pem / "stranger.key"}
        assert outcome(daemon, ca=pem / "ca", **stranger) == StatusCode.UNAVAILABLE


@pytest.mark.parametrize(
    ("key", "client_ca", "cause"),
    [("client.key", "ca", "client.key"), ("server.key", "stranger.key", "stranger.key")],
)
def test_a_wrong_file_stops_the_start_by_name(cli, pem, key, client_ca, cause):
    flags = [
        "--tls-cert",
        pem / "server",
        "--tls-key",
        pem / key,
        "--tls-client-ca",
        pem / client_ca,
    ]
    done = cli("serve", "--listen", "127.0.0.1:0", *flags)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert cause in done.stderr
