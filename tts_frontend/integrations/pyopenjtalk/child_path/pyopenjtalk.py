"""What `import pyopenjtalk` finds in a child process: `install()` puts this folder on its path."""

import os
import sys
from importlib import import_module
from importlib.util import find_spec

if find_spec("tts_frontend"):
    import_module("tts_frontend.integrations.pyopenjtalk").install()
else:
    # The child is another environment's Python, so it keeps its own pyopenjtalk.
    sys.path[:] = [folder for folder in sys.path if folder != os.path.dirname(__file__)]
    del sys.modules[__name__]
    import_module(__name__)
