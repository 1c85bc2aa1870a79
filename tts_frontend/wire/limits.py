"""What one request may hold. docs/grpc.md states the same figures."""

#: What a gRPC peer accepts unless it is told otherwise.
MESSAGE_BYTES = 4 * 1024 * 1024
#: Checked before a large message or body is parsed. No request within the other limits has more.
MESSAGE_FIELDS = 25_000
JSON_MARKS = 250_000

TEXT_CHARACTERS = 15_000
BATCH_TEXTS = 2_000
BATCH_CHARACTERS = 60_000
BATCH_KANA = 270_000
N_BEST = 20
RULE_SETS = 8
REQUEST_WORDS = 1_000
REQUEST_WORD_CHARACTERS = 50_000
OPTION_NAMES = 100

#: The work that a text of up to this length may cause. A longer one may cause more in proportion.
WORK_CHARACTERS = 10_000
READING_KANA = 45_000
CHOICES = 9_000
UNKNOWN_LETTERS = 2_500
WORD_MATCHES = 20_000
READ_AGAIN_CHARACTERS = 80_000
STEPS = 320_000
#: With `hinted`, `ssml` or rule sets that the caller names, which real text needs more for.
STEPS_WITH_EXTRAS = 440_000

WORD_CHARACTERS = 200
LEXICON_READINGS = 32
LEXICON_VARIANTS = 100

QUERY_CHARACTERS = 200
SEARCH_ENTRIES = 20_000
SEARCH_CHARACTERS = 200_000
SEARCH_KANA = 600_000
TOP_MATCHES = 1_000

WRITTEN_WORDS = 10_000
PAGE_WORDS = 1_000
