"""The daemon's settings. A flag wins over the environment, and that over the YAML file."""

import difflib
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from tts_frontend.errors import FrontendError
from tts_frontend.server.address import Address, parse_address
from tts_frontend.textfiles import load_yaml

FORMAT_VERSION = 1
ENVIRONMENT_PREFIX = "TTS_FRONTEND_"

_DEFAULT_ADDRESS = Address("127.0.0.1", 50051)
_MOST_WORKERS = 1024
_LOG_LEVELS = ("debug", "info", "warning", "error")
_NAME = re.compile(r"[\w.-]+")
_HOST_NAME = re.compile(r"[a-z0-9_-]+(\.[a-z0-9_-]+)*")


def _count(value: Any) -> int:
    if not re.fullmatch("[0-9]{1,9}", str(value)) or int(value) < 1:
        raise FrontendError(f"expected a whole number of at least 1, not {value!r}")
    return int(value)


def _workers(value: Any) -> int:
    if _count(value) > _MOST_WORKERS:
        raise FrontendError(f"expected at most {_MOST_WORKERS}, not {value!r}")
    return int(value)


def _seconds(value: Any) -> float:
    try:
        seconds = float(str(value))
    except ValueError:
        seconds = math.nan
    if not 0 <= seconds <= 86_400:
        raise FrontendError(f"expected seconds from 0 to 86400, not {value!r}")
    return seconds


def _switch(value: Any) -> bool:
    word = str(value).lower()
    if word not in ("true", "yes", "on", "1", "false", "no", "off", "0"):
        raise FrontendError(f"expected true or false, not {value!r}")
    return word in ("true", "yes", "on", "1")


def _level(value: Any) -> str:
    if str(value).lower() not in _LOG_LEVELS:
        raise FrontendError(f"expected one of {', '.join(_LOG_LEVELS)}, not {value!r}")
    return str(value).lower()


def _token(value: Any) -> str:
    if not isinstance(value, str) or not re.fullmatch("[!-~]+", value):
        raise FrontendError("expected a string of ASCII letters, digits and signs, with no space")
    return value


def _path(value: Any) -> Path:
    if not isinstance(value, str) or not value or "\0" in value:
        raise FrontendError(f"expected a file name, not {value!r}")
    return Path(value).expanduser()


def _items(value: Any) -> list[str]:
    """From a YAML list, repeated flags, or commas in the environment."""
    return list(map(str, value)) if isinstance(value, list | tuple) else str(value).split(",")


def _host_names(value: Any) -> tuple[str, ...]:
    names = tuple(name.strip().lower() for item in _items(value) for name in item.split(","))
    for name in names:
        if not _HOST_NAME.fullmatch(name):
            raise FrontendError(f"expected a host's name with no scheme or port, not {name!r}")
    return names


def _named_paths(value: Any) -> dict[str, Path]:
    """From a YAML mapping, repeated flags, or NAME=FILE,NAME=FILE in the environment."""
    if isinstance(value, dict):
        pairs = list(value.items())
    else:
        pairs = [item.partition("=")[::2] for item in _items(value)]
    paths: dict[str, Path] = {}
    for name, path in pairs:
        if not _NAME.fullmatch(str(name)) or not path:
            raise FrontendError(f"expected NAME=FILE, not {name!r}")
        if str(name) in paths:
            raise FrontendError(f"the name {name} is given twice")
        paths[str(name)] = _path(path)
    return paths


@dataclass(frozen=True)
class Settings:
    """docs/operations.md explains each of these."""

    listen: Address = field(default=_DEFAULT_ADDRESS, metadata={"parse": parse_address})
    http: Address | None = field(default=None, metadata={"parse": parse_address})
    http_hosts: tuple[str, ...] = field(default=(), metadata={"parse": _host_names})
    workers: int = field(default=1, metadata={"parse": _workers})
    user_dict: Path | None = field(default=None, metadata={"parse": _path})
    write_token: str | None = field(default=None, repr=False, metadata={"parse": _token})
    rules: dict[str, Path] = field(default_factory=dict, metadata={"parse": _named_paths})
    lists: dict[str, Path] = field(default_factory=dict, metadata={"parse": _named_paths})
    corpora: dict[str, Path] = field(default_factory=dict, metadata={"parse": _named_paths})
    tls_cert: Path | None = field(default=None, metadata={"parse": _path})
    tls_key: Path | None = field(default=None, metadata={"parse": _path})
    tls_client_ca: Path | None = field(default=None, metadata={"parse": _path})
    metrics: Address | None = field(default=None, metadata={"parse": parse_address})
    max_calls: int = field(default=100, metadata={"parse": _count})
    max_streams: int = field(default=2000, metadata={"parse": _count})
    grace: float = field(default=5.0, metadata={"parse": _seconds})
    log_level: str = field(default="info", metadata={"parse": _level})
    log_text: bool = field(default=False, metadata={"parse": _switch})


_PARSERS = {setting.name: setting.metadata["parse"] for setting in fields(Settings)}


def load_settings(
    flags: Mapping[str, Any], environment: Mapping[str, str], config: str | None = None
) -> Settings:
    """`flags` maps settings' names to values, with None or () for a flag that was not given."""
    config = config or environment.get(f"{ENVIRONMENT_PREFIX}CONFIG")
    values = _from_file(Path(config)) if config else {}
    for name in _PARSERS:
        variable = ENVIRONMENT_PREFIX + name.upper()
        if flags.get(name) not in (None, ()):
            values[name] = _parsed(name, flags[name], name.replace("_", "-"))
        elif environment.get(variable):
            values[name] = _parsed(name, environment[variable], variable)
    return Settings(**values)


def _from_file(path: Path) -> dict[str, Any]:
    document = load_yaml(path)
    if document is None:
        return {}
    if not isinstance(document, dict):
        raise FrontendError(f"{path}: expected settings as lines of 'name: value'")
    _check_version(path, document.pop("version", FORMAT_VERSION))
    values = {}
    for key, value in document.items():
        name = str(key).replace("-", "_")
        if name not in _PARSERS:
            near = difflib.get_close_matches(name, _PARSERS, 1)
            hint = f"; did you mean {near[0]}?" if near else ""
            raise FrontendError(f"{path}: unknown setting {key!r}{hint}")
        if value is not None:
            values[name] = _beside(path.parent, _parsed(name, value, f"{path}: {key}"))
    return values


def _check_version(path: Path, version: Any) -> None:
    if _parsed_with(_count, version, f"{path}: version") > FORMAT_VERSION:
        raise FrontendError(
            f"{path}: settings format {version} is newer than this program's ({FORMAT_VERSION})"
        )


def _beside(folder: Path, value: Any) -> Any:
    """A path in a file is relative to that file, wherever the daemon is started."""
    if isinstance(value, dict):
        return {name: folder / path for name, path in value.items()}
    return folder / value if isinstance(value, Path) else value


def _parsed(name: str, value: Any, origin: str) -> Any:
    return _parsed_with(_PARSERS[name], value, origin)


def _parsed_with(parse: Callable[[Any], Any], value: Any, origin: str) -> Any:
    try:
        return parse(value)
    except FrontendError as error:
        raise FrontendError(f"{origin}: {error}") from None
