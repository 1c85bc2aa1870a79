import shutil

# Chromium would otherwise call its maker's servers by itself.
OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-domain-reliability",
    "--disable-sync",
    "--no-pings",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


def launch(playwright):
    chromium = shutil.which("chromium")
    assert chromium, "these tests need Debian's chromium"
    return playwright.chromium.launch(executable_path=chromium, args=OFFLINE)
