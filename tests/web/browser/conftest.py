import pytest

from tests.web.browser.chromium import launch
from tests.web.browser.narrator import Narrator
from tests.web.site import Site
from tts_frontend import UserDictionary


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture(scope="module")
def words_file(tmp_path_factory):
    return tmp_path_factory.mktemp("page") / "words.db"


@pytest.fixture(scope="module")
def page_site(words_file):
    with Site("--user-dict", words_file) as site:
        yield site


@pytest.fixture
def dictionary(page_site, words_file):
    """The daemon's, empty."""
    dictionary = UserDictionary(words_file)
    dictionary.remove([word.spelling for word in dictionary.words()])
    return dictionary


@pytest.fixture
def visit(browser, page_site, dictionary):
    """Opens the page in a new profile. No visit may raise an error or fetch from elsewhere."""
    visits = []

    def open_page(site=page_site, **options):
        visits.append(Narrator(browser.new_context(**{"locale": "en-US", **options}), site.url))
        return visits[-1]

    yield open_page
    for narrator in visits:
        narrator.page.context.close()
        assert narrator.faults == []


@pytest.fixture
def narrator(visit):
    return visit()
