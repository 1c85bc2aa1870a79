"""`make serve`: runs the daemon from `.venv-serve`, installing what is missing first.

Compiling takes longer than anyone wants to wait for a first answer. So until the compiled package
matches the checkout, the daemon runs from the source while the compiler works beside it.
"""

import hashlib
import os
import signal
import subprocess
import sys
import tempfile
import threading
import tomllib
import venv
from contextlib import suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv-serve"
PYTHON = VENV / "bin" / "python"
PIP = [str(PYTHON), "-m", "pip", "--quiet", "--disable-pip-version-check"]
SERVED_EXTRAS = ("http", "synthesis", "mandarin")
SOURCES = ("pyproject.toml", "hatch_build.py", "scripts", "tts_frontend", "rules", "models")


def say(message: str) -> None:
    print(f"make serve: {message}", file=sys.stderr, flush=True)


def is_done(step: str, state: str) -> bool:
    stamp = VENV / f".{step}"
    return stamp.exists() and stamp.read_text() == state


def mark_done(step: str, state: str) -> None:
    (VENV / f".{step}").write_text(state)


def source_state() -> str:
    paths = [path for name in SOURCES for path in (ROOT / name, *(ROOT / name).rglob("*"))]
    files = sorted(path for path in paths if path.is_file() and path.suffix != ".pyc")
    listing = [(str(path), path.stat().st_size, path.stat().st_mtime_ns) for path in files]
    return hashlib.sha256(repr(listing).encode()).hexdigest()


def install_dependencies() -> None:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    wanted, extras = project["dependencies"], project["optional-dependencies"]
    for extra in ["http", *os.environ.get("EXTRAS", "").replace(",", " ").split()]:
        if extra not in SERVED_EXTRAS:
            sys.exit(f"make serve: EXTRAS may name {', '.join(SERVED_EXTRAS)}, not {extra}")
        wanted += extras[extra]
    if not is_done("dependencies", repr(wanted)):
        say("installing the dependencies and the 250 MB dictionary, in about a minute")
        if subprocess.run([*PIP, "install", "--no-compile", *wanted]).returncode:
            sys.exit("make serve: pip could not install the dependencies; its reason is above")
        mark_done("dependencies", repr(wanted))


class Compiler(threading.Thread):
    """Builds and installs the package, at the lowest priority."""

    def __init__(self, state: str) -> None:
        super().__init__()
        self._state = state
        self._lock = threading.Lock()
        self._stopped = False
        self._process: subprocess.Popen | None = None

    def run(self) -> None:
        with tempfile.TemporaryFile() as log:
            with self._lock:
                if self._stopped:
                    return
                command = ["nice", "-n", "19", *PIP, "install", "--no-deps", str(ROOT)]
                self._process = subprocess.Popen(
                    command, stdin=subprocess.DEVNULL, stdout=log, stderr=log, process_group=0
                )
            if self._process.wait() == 0:
                mark_done("compiled", self._state)
                say("the package is built; from the next start the daemon runs at full speed")
            elif not self._stopped:
                log.seek(0)
                say(f"the package could not be built:\n{log.read().decode(errors='replace')}")

    def stop(self) -> None:
        with self._lock, suppress(ProcessLookupError):
            self._stopped = True
            if self._process and self._process.returncode is None:
                os.killpg(self._process.pid, signal.SIGINT)
        self.join()


def serve_from_source(arguments: list[str]) -> int:
    say(
        "starting from the source, which reads the same but more slowly, while the package compiles"
    )
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    daemon = subprocess.Popen([PYTHON, "-m", "tts_frontend", "serve", *arguments], env=environment)
    signal.signal(signal.SIGTERM, lambda *_: daemon.terminate())
    # The terminal sends Ctrl-C to the daemon too, and a second one would cut its draining short.
    signal.signal(signal.SIGINT, lambda *_: None)
    return daemon.wait()


def main(arguments: list[str]) -> None:
    os.environ.setdefault("TTS_FRONTEND_CONFIG", str(ROOT / "scripts" / "serve.yaml"))
    state = source_state()
    if not is_done("compiled", state):
        if not (VENV / "bin" / "pip").exists():
            say(f"making {VENV.name}")
            venv.create(VENV, symlinks=True, with_pip=True)
        # A background job ignores SIGINT, and the compiler, which is stopped by it, would too.
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, signal.default_int_handler)
        compiler = Compiler(state)
        compiler.start()
        try:
            install_dependencies()
            if not is_done("compiled", state):
                sys.exit(serve_from_source(arguments))
        finally:
            compiler.stop()
    install_dependencies()
    program = VENV / "bin" / "tts-frontend"
    os.execv(program, [program, "serve", *arguments])


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)
