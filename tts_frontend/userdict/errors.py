"""Tells a fault of the dictionary file from a fault of the word that was to go into it."""

from tts_frontend.errors import FrontendError


class StorageError(FrontendError):
    """The file is missing, damaged, newer than this program, locked or not writable."""

    #: Whether trying again could work though the file stays as it is, as with a lock.
    may_pass = False
