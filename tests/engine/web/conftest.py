import shutil
import threading
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from normgraph.web import server
from normgraph.web.app import create_app

SNIP = "snip-ii-23-81"
OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


@pytest.fixture(scope="session")
def examples():
    return Path(__file__).parents[3] / "examples"


@pytest.fixture
def client():
    return TestClient(create_app(8623, norm=SNIP), base_url="http://127.0.0.1:8623")


@pytest.fixture(scope="module")
def browser():
    """For a module only: while it runs, playwright holds the thread's event loop."""
    api = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome", "chrome"))), None)
    with api.sync_playwright() as playwright:
        if not found and not Path(playwright.chromium.executable_path).exists():
            pytest.skip("no browser: put Chromium on PATH, or run `python -m playwright install chromium`")
        api.expect.set_options(timeout=30_000)
        yield (own := playwright.chromium.launch(executable_path=found, args=OFFLINE))
        own.close()


@pytest.fixture(scope="module")
def address():
    with server.listen(0) as listener:
        port = listener.getsockname()[1]
        running = server.server_of(create_app(port, norm=SNIP))
        thread = threading.Thread(target=running.run, args=([listener],))
        thread.start()
        yield server.address(port)
        running.should_exit = True
        thread.join()


@pytest.fixture
def page(browser, address):
    """A script's error, a breach of the page's policy or a request to another address fails the test."""
    context, faults = browser.new_context(base_url=address, viewport={"width": 1400, "height": 900}), []
    page = context.new_page()
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
    page.on("request", lambda request: address not in request.url and faults.append(request.url))
    yield page
    context.close()
    assert not faults
