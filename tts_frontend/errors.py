"""The errors that a caller can cause and mend."""


class FrontendError(ValueError):
    """Bad input, a bad option or a bad file. The message is one line that names the cause."""
