from google.protobuf.internal import containers as _containers
from google.protobuf.internal import enum_type_wrapper as _enum_type_wrapper
from google.protobuf import descriptor as _descriptor
from google.protobuf import message as _message
from typing import ClassVar as _ClassVar, Iterable as _Iterable, Mapping as _Mapping, Optional as _Optional, Union as _Union

DESCRIPTOR: _descriptor.FileDescriptor

class Markup(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    MARKUP_PLAIN: _ClassVar[Markup]
    MARKUP_SSML: _ClassVar[Markup]
    MARKUP_RUBY: _ClassVar[Markup]
    MARKUP_HTML: _ClassVar[Markup]
    MARKUP_SUBTITLES: _ClassVar[Markup]

class Urls(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    URLS_READ: _ClassVar[Urls]
    URLS_SKIP: _ClassVar[Urls]

class Emoji(int, metaclass=_enum_type_wrapper.EnumTypeWrapper):
    __slots__ = ()
    EMOJI_SKIP: _ClassVar[Emoji]
    EMOJI_READ: _ClassVar[Emoji]
MARKUP_PLAIN: Markup
MARKUP_SSML: Markup
MARKUP_RUBY: Markup
MARKUP_HTML: Markup
MARKUP_SUBTITLES: Markup
URLS_READ: Urls
URLS_SKIP: Urls
EMOJI_SKIP: Emoji
EMOJI_READ: Emoji

class Reading(_message.Message):
    __slots__ = ("text", "kana", "confidence", "candidates", "tokens", "accent_phrases", "formats")
    class FormatsEntry(_message.Message):
        __slots__ = ("key", "value")
        KEY_FIELD_NUMBER: _ClassVar[int]
        VALUE_FIELD_NUMBER: _ClassVar[int]
        key: str
        value: str
        def __init__(self, key: _Optional[str] = ..., value: _Optional[str] = ...) -> None: ...
    TEXT_FIELD_NUMBER: _ClassVar[int]
    KANA_FIELD_NUMBER: _ClassVar[int]
    CONFIDENCE_FIELD_NUMBER: _ClassVar[int]
    CANDIDATES_FIELD_NUMBER: _ClassVar[int]
    TOKENS_FIELD_NUMBER: _ClassVar[int]
    ACCENT_PHRASES_FIELD_NUMBER: _ClassVar[int]
    FORMATS_FIELD_NUMBER: _ClassVar[int]
    text: str
    kana: str
    confidence: float
    candidates: _containers.RepeatedCompositeFieldContainer[Candidate]
    tokens: _containers.RepeatedCompositeFieldContainer[Token]
    accent_phrases: _containers.RepeatedCompositeFieldContainer[AccentPhrase]
    formats: _containers.ScalarMap[str, str]
    def __init__(self, text: _Optional[str] = ..., kana: _Optional[str] = ..., confidence: _Optional[float] = ..., candidates: _Optional[_Iterable[_Union[Candidate, _Mapping]]] = ..., tokens: _Optional[_Iterable[_Union[Token, _Mapping]]] = ..., accent_phrases: _Optional[_Iterable[_Union[AccentPhrase, _Mapping]]] = ..., formats: _Optional[_Mapping[str, str]] = ...) -> None: ...

class Candidate(_message.Message):
    __slots__ = ("kana", "score")
    KANA_FIELD_NUMBER: _ClassVar[int]
    SCORE_FIELD_NUMBER: _ClassVar[int]
    kana: str
    score: float
    def __init__(self, kana: _Optional[str] = ..., score: _Optional[float] = ...) -> None: ...

class Token(_message.Message):
    __slots__ = ("text", "start", "end", "kana", "source", "candidates", "confidence")
    TEXT_FIELD_NUMBER: _ClassVar[int]
    START_FIELD_NUMBER: _ClassVar[int]
    END_FIELD_NUMBER: _ClassVar[int]
    KANA_FIELD_NUMBER: _ClassVar[int]
    SOURCE_FIELD_NUMBER: _ClassVar[int]
    CANDIDATES_FIELD_NUMBER: _ClassVar[int]
    CONFIDENCE_FIELD_NUMBER: _ClassVar[int]
    text: str
    start: int
    end: int
    kana: str
    source: str
    candidates: _containers.RepeatedCompositeFieldContainer[Candidate]
    confidence: float
    def __init__(self, text: _Optional[str] = ..., start: _Optional[int] = ..., end: _Optional[int] = ..., kana: _Optional[str] = ..., source: _Optional[str] = ..., candidates: _Optional[_Iterable[_Union[Candidate, _Mapping]]] = ..., confidence: _Optional[float] = ...) -> None: ...

class AccentPhrase(_message.Message):
    __slots__ = ("moras", "nucleus", "pause", "question", "pause_ms", "confidence")
    MORAS_FIELD_NUMBER: _ClassVar[int]
    NUCLEUS_FIELD_NUMBER: _ClassVar[int]
    PAUSE_FIELD_NUMBER: _ClassVar[int]
    QUESTION_FIELD_NUMBER: _ClassVar[int]
    PAUSE_MS_FIELD_NUMBER: _ClassVar[int]
    CONFIDENCE_FIELD_NUMBER: _ClassVar[int]
    moras: _containers.RepeatedCompositeFieldContainer[Mora]
    nucleus: int
    pause: str
    question: bool
    pause_ms: int
    confidence: float
    def __init__(self, moras: _Optional[_Iterable[_Union[Mora, _Mapping]]] = ..., nucleus: _Optional[int] = ..., pause: _Optional[str] = ..., question: bool = ..., pause_ms: _Optional[int] = ..., confidence: _Optional[float] = ...) -> None: ...

class Mora(_message.Message):
    __slots__ = ("kana", "consonant", "vowel", "high", "devoiced", "token")
    KANA_FIELD_NUMBER: _ClassVar[int]
    CONSONANT_FIELD_NUMBER: _ClassVar[int]
    VOWEL_FIELD_NUMBER: _ClassVar[int]
    HIGH_FIELD_NUMBER: _ClassVar[int]
    DEVOICED_FIELD_NUMBER: _ClassVar[int]
    TOKEN_FIELD_NUMBER: _ClassVar[int]
    kana: str
    consonant: str
    vowel: str
    high: bool
    devoiced: bool
    token: int
    def __init__(self, kana: _Optional[str] = ..., consonant: _Optional[str] = ..., vowel: _Optional[str] = ..., high: bool = ..., devoiced: bool = ..., token: _Optional[int] = ...) -> None: ...

class UserWord(_message.Message):
    __slots__ = ("spelling", "reading", "accent", "silent")
    SPELLING_FIELD_NUMBER: _ClassVar[int]
    READING_FIELD_NUMBER: _ClassVar[int]
    ACCENT_FIELD_NUMBER: _ClassVar[int]
    SILENT_FIELD_NUMBER: _ClassVar[int]
    spelling: str
    reading: str
    accent: int
    silent: bool
    def __init__(self, spelling: _Optional[str] = ..., reading: _Optional[str] = ..., accent: _Optional[int] = ..., silent: bool = ...) -> None: ...

class RuleSets(_message.Message):
    __slots__ = ("names",)
    NAMES_FIELD_NUMBER: _ClassVar[int]
    names: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, names: _Optional[_Iterable[str]] = ...) -> None: ...

class ReadOptions(_message.Message):
    __slots__ = ("n_best", "rules", "markup", "words", "urls", "accent", "formats", "kana_only", "skip", "emoji", "first_clause")
    N_BEST_FIELD_NUMBER: _ClassVar[int]
    RULES_FIELD_NUMBER: _ClassVar[int]
    MARKUP_FIELD_NUMBER: _ClassVar[int]
    WORDS_FIELD_NUMBER: _ClassVar[int]
    URLS_FIELD_NUMBER: _ClassVar[int]
    ACCENT_FIELD_NUMBER: _ClassVar[int]
    FORMATS_FIELD_NUMBER: _ClassVar[int]
    KANA_ONLY_FIELD_NUMBER: _ClassVar[int]
    SKIP_FIELD_NUMBER: _ClassVar[int]
    EMOJI_FIELD_NUMBER: _ClassVar[int]
    FIRST_CLAUSE_FIELD_NUMBER: _ClassVar[int]
    n_best: int
    rules: RuleSets
    markup: Markup
    words: _containers.RepeatedCompositeFieldContainer[UserWord]
    urls: Urls
    accent: bool
    formats: _containers.RepeatedScalarFieldContainer[str]
    kana_only: bool
    skip: _containers.RepeatedScalarFieldContainer[str]
    emoji: Emoji
    first_clause: bool
    def __init__(self, n_best: _Optional[int] = ..., rules: _Optional[_Union[RuleSets, _Mapping]] = ..., markup: _Optional[_Union[Markup, str]] = ..., words: _Optional[_Iterable[_Union[UserWord, _Mapping]]] = ..., urls: _Optional[_Union[Urls, str]] = ..., accent: bool = ..., formats: _Optional[_Iterable[str]] = ..., kana_only: bool = ..., skip: _Optional[_Iterable[str]] = ..., emoji: _Optional[_Union[Emoji, str]] = ..., first_clause: bool = ...) -> None: ...

class Error(_message.Message):
    __slots__ = ("code", "message")
    CODE_FIELD_NUMBER: _ClassVar[int]
    MESSAGE_FIELD_NUMBER: _ClassVar[int]
    code: int
    message: str
    def __init__(self, code: _Optional[int] = ..., message: _Optional[str] = ...) -> None: ...

class ReadRequest(_message.Message):
    __slots__ = ("text", "options")
    TEXT_FIELD_NUMBER: _ClassVar[int]
    OPTIONS_FIELD_NUMBER: _ClassVar[int]
    text: str
    options: ReadOptions
    def __init__(self, text: _Optional[str] = ..., options: _Optional[_Union[ReadOptions, _Mapping]] = ...) -> None: ...

class ReadResponse(_message.Message):
    __slots__ = ("reading",)
    READING_FIELD_NUMBER: _ClassVar[int]
    reading: Reading
    def __init__(self, reading: _Optional[_Union[Reading, _Mapping]] = ...) -> None: ...

class ReadBatchRequest(_message.Message):
    __slots__ = ("texts", "options")
    TEXTS_FIELD_NUMBER: _ClassVar[int]
    OPTIONS_FIELD_NUMBER: _ClassVar[int]
    texts: _containers.RepeatedScalarFieldContainer[str]
    options: ReadOptions
    def __init__(self, texts: _Optional[_Iterable[str]] = ..., options: _Optional[_Union[ReadOptions, _Mapping]] = ...) -> None: ...

class ReadBatchResponse(_message.Message):
    __slots__ = ("results",)
    RESULTS_FIELD_NUMBER: _ClassVar[int]
    results: _containers.RepeatedCompositeFieldContainer[ReadResult]
    def __init__(self, results: _Optional[_Iterable[_Union[ReadResult, _Mapping]]] = ...) -> None: ...

class ReadResult(_message.Message):
    __slots__ = ("reading", "error")
    READING_FIELD_NUMBER: _ClassVar[int]
    ERROR_FIELD_NUMBER: _ClassVar[int]
    reading: Reading
    error: Error
    def __init__(self, reading: _Optional[_Union[Reading, _Mapping]] = ..., error: _Optional[_Union[Error, _Mapping]] = ...) -> None: ...

class ReadStreamRequest(_message.Message):
    __slots__ = ("text", "flush", "options")
    TEXT_FIELD_NUMBER: _ClassVar[int]
    FLUSH_FIELD_NUMBER: _ClassVar[int]
    OPTIONS_FIELD_NUMBER: _ClassVar[int]
    text: str
    flush: bool
    options: ReadOptions
    def __init__(self, text: _Optional[str] = ..., flush: bool = ..., options: _Optional[_Union[ReadOptions, _Mapping]] = ...) -> None: ...

class ReadStreamResponse(_message.Message):
    __slots__ = ("reading", "offset")
    READING_FIELD_NUMBER: _ClassVar[int]
    OFFSET_FIELD_NUMBER: _ClassVar[int]
    reading: Reading
    offset: int
    def __init__(self, reading: _Optional[_Union[Reading, _Mapping]] = ..., offset: _Optional[int] = ...) -> None: ...

class LexiconOptions(_message.Message):
    __slots__ = ("rules", "threshold", "max_variants", "weight")
    RULES_FIELD_NUMBER: _ClassVar[int]
    THRESHOLD_FIELD_NUMBER: _ClassVar[int]
    MAX_VARIANTS_FIELD_NUMBER: _ClassVar[int]
    WEIGHT_FIELD_NUMBER: _ClassVar[int]
    rules: RuleSets
    threshold: float
    max_variants: int
    weight: float
    def __init__(self, rules: _Optional[_Union[RuleSets, _Mapping]] = ..., threshold: _Optional[float] = ..., max_variants: _Optional[int] = ..., weight: _Optional[float] = ...) -> None: ...

class ExpandLexiconRequest(_message.Message):
    __slots__ = ("word", "readings", "options")
    WORD_FIELD_NUMBER: _ClassVar[int]
    READINGS_FIELD_NUMBER: _ClassVar[int]
    OPTIONS_FIELD_NUMBER: _ClassVar[int]
    word: str
    readings: _containers.RepeatedScalarFieldContainer[str]
    options: LexiconOptions
    def __init__(self, word: _Optional[str] = ..., readings: _Optional[_Iterable[str]] = ..., options: _Optional[_Union[LexiconOptions, _Mapping]] = ...) -> None: ...

class Pronunciation(_message.Message):
    __slots__ = ("kana", "probability")
    KANA_FIELD_NUMBER: _ClassVar[int]
    PROBABILITY_FIELD_NUMBER: _ClassVar[int]
    kana: str
    probability: float
    def __init__(self, kana: _Optional[str] = ..., probability: _Optional[float] = ...) -> None: ...

class ExpandLexiconResponse(_message.Message):
    __slots__ = ("word", "pronunciations", "error")
    WORD_FIELD_NUMBER: _ClassVar[int]
    PRONUNCIATIONS_FIELD_NUMBER: _ClassVar[int]
    ERROR_FIELD_NUMBER: _ClassVar[int]
    word: str
    pronunciations: _containers.RepeatedCompositeFieldContainer[Pronunciation]
    error: Error
    def __init__(self, word: _Optional[str] = ..., pronunciations: _Optional[_Iterable[_Union[Pronunciation, _Mapping]]] = ..., error: _Optional[_Union[Error, _Mapping]] = ...) -> None: ...

class FindSimilarRequest(_message.Message):
    __slots__ = ("query", "words", "list", "top", "language", "query_language", "weights")
    QUERY_FIELD_NUMBER: _ClassVar[int]
    WORDS_FIELD_NUMBER: _ClassVar[int]
    LIST_FIELD_NUMBER: _ClassVar[int]
    TOP_FIELD_NUMBER: _ClassVar[int]
    LANGUAGE_FIELD_NUMBER: _ClassVar[int]
    QUERY_LANGUAGE_FIELD_NUMBER: _ClassVar[int]
    WEIGHTS_FIELD_NUMBER: _ClassVar[int]
    query: str
    words: _containers.RepeatedScalarFieldContainer[str]
    list: str
    top: int
    language: str
    query_language: str
    weights: str
    def __init__(self, query: _Optional[str] = ..., words: _Optional[_Iterable[str]] = ..., list: _Optional[str] = ..., top: _Optional[int] = ..., language: _Optional[str] = ..., query_language: _Optional[str] = ..., weights: _Optional[str] = ...) -> None: ...

class Match(_message.Message):
    __slots__ = ("text", "distance")
    TEXT_FIELD_NUMBER: _ClassVar[int]
    DISTANCE_FIELD_NUMBER: _ClassVar[int]
    text: str
    distance: float
    def __init__(self, text: _Optional[str] = ..., distance: _Optional[float] = ...) -> None: ...

class FindSimilarResponse(_message.Message):
    __slots__ = ("matches",)
    MATCHES_FIELD_NUMBER: _ClassVar[int]
    matches: _containers.RepeatedCompositeFieldContainer[Match]
    def __init__(self, matches: _Optional[_Iterable[_Union[Match, _Mapping]]] = ...) -> None: ...

class FindTwistersRequest(_message.Message):
    __slots__ = ("query", "passages", "corpus", "top", "method")
    QUERY_FIELD_NUMBER: _ClassVar[int]
    PASSAGES_FIELD_NUMBER: _ClassVar[int]
    CORPUS_FIELD_NUMBER: _ClassVar[int]
    TOP_FIELD_NUMBER: _ClassVar[int]
    METHOD_FIELD_NUMBER: _ClassVar[int]
    query: str
    passages: _containers.RepeatedScalarFieldContainer[str]
    corpus: str
    top: int
    method: str
    def __init__(self, query: _Optional[str] = ..., passages: _Optional[_Iterable[str]] = ..., corpus: _Optional[str] = ..., top: _Optional[int] = ..., method: _Optional[str] = ...) -> None: ...

class Twister(_message.Message):
    __slots__ = ("text", "kana", "score", "start", "end", "line")
    TEXT_FIELD_NUMBER: _ClassVar[int]
    KANA_FIELD_NUMBER: _ClassVar[int]
    SCORE_FIELD_NUMBER: _ClassVar[int]
    START_FIELD_NUMBER: _ClassVar[int]
    END_FIELD_NUMBER: _ClassVar[int]
    LINE_FIELD_NUMBER: _ClassVar[int]
    text: str
    kana: str
    score: float
    start: int
    end: int
    line: int
    def __init__(self, text: _Optional[str] = ..., kana: _Optional[str] = ..., score: _Optional[float] = ..., start: _Optional[int] = ..., end: _Optional[int] = ..., line: _Optional[int] = ...) -> None: ...

class FindTwistersResponse(_message.Message):
    __slots__ = ("matches",)
    MATCHES_FIELD_NUMBER: _ClassVar[int]
    matches: _containers.RepeatedCompositeFieldContainer[Twister]
    def __init__(self, matches: _Optional[_Iterable[_Union[Twister, _Mapping]]] = ...) -> None: ...

class PutWordsRequest(_message.Message):
    __slots__ = ("words",)
    WORDS_FIELD_NUMBER: _ClassVar[int]
    words: _containers.RepeatedCompositeFieldContainer[UserWord]
    def __init__(self, words: _Optional[_Iterable[_Union[UserWord, _Mapping]]] = ...) -> None: ...

class PutWordsResponse(_message.Message):
    __slots__ = ()
    def __init__(self) -> None: ...

class ListWordsRequest(_message.Message):
    __slots__ = ("page_size", "page_token")
    PAGE_SIZE_FIELD_NUMBER: _ClassVar[int]
    PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    page_size: int
    page_token: str
    def __init__(self, page_size: _Optional[int] = ..., page_token: _Optional[str] = ...) -> None: ...

class ListWordsResponse(_message.Message):
    __slots__ = ("words", "next_page_token")
    WORDS_FIELD_NUMBER: _ClassVar[int]
    NEXT_PAGE_TOKEN_FIELD_NUMBER: _ClassVar[int]
    words: _containers.RepeatedCompositeFieldContainer[UserWord]
    next_page_token: str
    def __init__(self, words: _Optional[_Iterable[_Union[UserWord, _Mapping]]] = ..., next_page_token: _Optional[str] = ...) -> None: ...

class DeleteWordsRequest(_message.Message):
    __slots__ = ("spellings",)
    SPELLINGS_FIELD_NUMBER: _ClassVar[int]
    spellings: _containers.RepeatedScalarFieldContainer[str]
    def __init__(self, spellings: _Optional[_Iterable[str]] = ...) -> None: ...

class DeleteWordsResponse(_message.Message):
    __slots__ = ("deleted",)
    DELETED_FIELD_NUMBER: _ClassVar[int]
    deleted: int
    def __init__(self, deleted: _Optional[int] = ...) -> None: ...
