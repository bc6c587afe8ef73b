"""Fixtures for every test: a home folder of its own, and a real browser that stays on this machine."""

import os
import shutil
import tempfile
from urllib.parse import urlsplit

import pytest

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
LOOPBACK = ("127.0.0.1", "localhost", "::1")
NO_BROWSER = "No Chromium on PATH. Install it (`apt-get install chromium`, or your system's package) for browser tests."


def pytest_configure(config):
    """Knowledge that is read while tests are collected is cached too, and not in the user's folder."""
    home = tempfile.TemporaryDirectory()
    os.environ["BEARING_ADVISOR_HOME"] = home.name
    config.add_cleanup(home.cleanup)


@pytest.fixture(autouse=True)
def advisor_home(tmp_path_factory, monkeypatch):
    """Keeps tests away from the tables that the user has imported."""
    home = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("BEARING_ADVISOR_HOME", str(home))
    return home


@pytest.fixture(scope="module")
def browser():
    """The system's Chromium. Playwright holds an event loop while it runs, so it ends with the module."""
    executable = next(filter(None, map(shutil.which, BROWSERS)), None)
    if executable is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(NO_BROWSER)
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=executable)
        yield chromium
        chromium.close()


@pytest.fixture
def new_page(browser):
    """Opens a page with Playwright's context options. A request beyond loopback is stopped, and fails the test."""
    contexts, strays = [], []

    def is_stray(url):
        return urlsplit(url).scheme != "file" and urlsplit(url).hostname not in LOOPBACK

    def stop(route):
        strays.append(route.request.url)
        route.abort()

    def open_page(**options):
        contexts.append(browser.new_context(**options))
        contexts[-1].route(is_stray, stop)
        return contexts[-1].new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert not strays, f"The page asked for {strays}"


@pytest.fixture
def page(new_page):
    """A page at desktop size."""
    return new_page(viewport={"width": 1280, "height": 800})


@pytest.fixture
def assert_accessible():
    """`assert_accessible(page)` fails on anything that axe-core rates serious or critical."""
    from axe_playwright_python.sync_playwright import Axe

    def check(page):
        serious = [
            (violation["id"], violation["help"], [node["html"][:200] for node in violation["nodes"][:3]])
            for violation in Axe().run(page).response["violations"]
            if violation["impact"] in ("serious", "critical")
        ]
        assert not serious

    return check
