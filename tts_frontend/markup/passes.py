"""The order of the passes. Each edits the plain text that the one before it left."""

from tts_frontend.choices import Conventions
from tts_frontend.markup import aozora, inline_tags, skipping
from tts_frontend.markup.citations import citation_edits
from tts_frontend.markup.entities import entity_edits
from tts_frontend.markup.glosses import find_glosses
from tts_frontend.markup.marked import LINE, Edit, Marked, ReadText
from tts_frontend.markup.names import Names
from tts_frontend.markup.rubies import Annotations, settle
from tts_frontend.markup.ruby import find_ruby
from tts_frontend.streaming.blocks import find_blocks, unspoken_kinds


def parse_markup(
    text: str, conventions: Conventions, read: ReadText, names: Names | None = None
) -> Marked:
    """`read` reads plain text, such as an alias. `names` are those of the document so far."""
    return _Passes(text, conventions, read, names or Names()).run()


class _Passes:
    """The parsers of whole documents are imported when needed, since they are slow to load."""

    def __init__(self, text: str, conventions: Conventions, read: ReadText, names: Names) -> None:
        self._conventions = conventions
        self._read = read
        self._names = names
        if conventions.markup == "ssml":
            from tts_frontend.markup.ssml import parse_ssml

            self._marked = parse_ssml(text, read)
        else:
            self._marked = Marked.whole(text)

    def run(self) -> Marked:
        marked, markup = self._marked, self._conventions.markup
        if markup != "ssml":
            text = marked.text
            blocks = find_blocks(text, unspoken_kinds(self._conventions))
            marked.apply(Edit(start, end, _gap(text, start)) for start, end, _ in blocks)
        if markup == "html":
            self._read_page()
            return marked
        if markup == "subtitles":
            from tts_frontend.markup.subtitles import cue_edits

            marked.apply(cue_edits(marked.text))
        elif markup == "ruby":
            aozora.take_notes(marked)
            self._annotate(find_ruby(marked))
            marked.add_fixed(aozora.missing_characters(marked.text))
        if markup != "ssml":
            self._annotate(inline_tags.find_tags(marked.text))
            marked.apply(entity_edits(marked.text))
        self._read_prose()
        return marked

    def _read_page(self) -> None:
        from tts_frontend.markup import page

        marked = self._marked
        self._annotate(page.find_elements(marked.text, self._conventions.skip))
        marked.apply(page.space_edits(marked.text))
        marked.apply(entity_edits(marked.text))
        self._read_prose()
        marked.apply(page.paragraph_edits(marked.text))

    def _read_prose(self) -> None:
        marked = self._marked
        marked.apply(citation_edits(marked.text))
        self._annotate(find_glosses(marked.text, self._read))
        for kind, find in skipping.FINDERS.items():
            if kind in self._conventions.skip:
                marked.apply(find(marked.text))
        self._names.recall(marked)
        if self._conventions.emoji == "read":
            from tts_frontend.markup.emoji_names import named_emoji

            marked.add_fixed(named_emoji(marked.text, self._read))

    def _annotate(self, found: Annotations) -> None:
        marked = self._marked
        moved = marked.apply(found.edits)
        if found.rubies:
            rubies = [
                one._replace(start=moved(one.start), end=moved(one.end)) for one in found.rubies
            ]
            pieces = settle(marked.text, rubies, self._read)
            marked.add_fixed(pieces)
            self._names.learn(marked, pieces)


def _gap(text: str, block: int) -> str:
    """A comment may stand inside a word."""
    return "" if text.startswith("<!--", block) else LINE
