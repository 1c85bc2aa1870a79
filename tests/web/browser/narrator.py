"""What a person does on the page, and sees there."""

import re

from tests.daemon import PATIENCE, wait_until

_MILLISECONDS = PATIENCE * 1000 // 4


def expect(locator):
    from playwright.sync_api import expect

    expect.set_options(timeout=_MILLISECONDS)
    return expect(locator)


class Narrator:
    def __init__(self, context, url):
        context.grant_permissions(["clipboard-read", "clipboard-write"])
        context.set_default_timeout(_MILLISECONDS)
        self.page = context.new_page()
        self.faults = []
        #: Each text that the page has asked to have read.
        self.asked = []
        self._url = url
        self.page.on("pageerror", lambda error: self.faults.append(error))
        self.page.on("console", self._note_message)
        self.page.on("request", self._note_request)
        self.page.goto(url)

    def _note_message(self, message):
        if re.search("Content Security Policy|Trusted", message.text):
            self.faults.append(message.text)

    def _note_request(self, request):
        if not request.url.removeprefix("blob:").startswith(self._url):
            self.faults.append(request.url)
        if request.url.endswith("/page/read"):
            self.asked += [passage["text"] for passage in request.post_data_json["passages"]]

    def write(self, text):
        self.page.fill("#text", text)
        expect(self.page.locator("#length")).to_have_text(re.compile(f"^{len(text):,}\\D"))
        expect(self.page.locator("#summary")).not_to_have_class("")

    def words(self, text):
        exactly = re.compile(f"^{re.escape(text)}$")
        return self.page.locator(".word", has=self.page.locator(".base", has_text=exactly))

    def correct(self, text, reading, button, nth=0):
        self.words(text).nth(nth).click()
        self.page.fill("#typed", reading)
        self.click(button)

    def click(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def sees(self, text, *readings):
        """The ruby over each place of a word."""
        expect(self.words(text).locator("rt")).to_have_text(list(readings))

    def copy(self, form):
        self.page.evaluate("navigator.clipboard.writeText('')")
        self.page.select_option("#format", form)
        self.page.click("#copy")
        return wait_until(lambda: self.page.evaluate("navigator.clipboard.readText()"), "the copy")
