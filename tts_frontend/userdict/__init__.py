"""Users' own words: where they are kept, and how they are found in a text."""

from tts_frontend.userdict.dictionary import UserDictionary
from tts_frontend.userdict.matcher import WordMatcher
from tts_frontend.userdict.word import UserWord

__all__ = ["UserDictionary", "UserWord", "WordMatcher"]
