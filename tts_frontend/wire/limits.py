"""What one request may hold. docs/grpc.md states the same figures."""

#: What a gRPC peer accepts unless it is told otherwise.
MESSAGE_BYTES = 4 * 1024 * 1024

TEXT_CHARACTERS = 15_000
BATCH_TEXTS = 2_000
BATCH_CHARACTERS = 60_000
N_BEST = 20
RULE_SETS = 8
REQUEST_WORDS = 1_000
OPTION_NAMES = 100

#: The work that one text may cause.
READING_KANA = 60_000
CHOICES = 20_000

WORD_CHARACTERS = 200
LEXICON_READINGS = 32
LEXICON_VARIANTS = 100

QUERY_CHARACTERS = 200
SEARCH_ENTRIES = 20_000
SEARCH_CHARACTERS = 200_000
#: A search may cause the work of so many texts.
SEARCH_WORK = 20
TOP_MATCHES = 1_000

WRITTEN_WORDS = 10_000
PAGE_WORDS = 1_000
