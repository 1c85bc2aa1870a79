import os
import subprocess
import sys

import pytest
from hypothesis import settings

# gRPC's fork handlers can abort the children of tests that fork while a channel is open.
os.environ["GRPC_ENABLE_FORK_SUPPORT"] = "0"

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def frontend():
    from tts_frontend import Frontend

    return Frontend()


@pytest.fixture(scope="session")
def cli():
    """Run the command as a user would."""

    def run(*args, input="", **options):
        command = [sys.executable, "-m", "tts_frontend", *map(str, args)]
        return subprocess.run(
            command, input=input, capture_output=True, encoding="utf-8", timeout=120, **options
        )

    return run
