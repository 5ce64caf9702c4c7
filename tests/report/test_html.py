"""The pages, in Chromium."""

import shutil

import pytest

from nfcspec.report.diff import compare
from nfcspec.report.html import render_diff_html, render_html
from tests.support.records import device, failure, hostile_run, mixed_run, run, run_of, scenario

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        pytest.skip("needs Chromium")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program)


@pytest.fixture
def show(browser, tmp_path):
    """Opens a report or a page. The test fails if it asks the network, raises or opens a dialog."""
    trouble, pages = [], []

    def open_page(*runs, html=None, fragment="", **options):
        path = tmp_path / f"report-{len(pages)}.html"
        path.write_bytes(html or render_html(list(runs), ["cd" * 32] * len(runs)))
        page = browser.new_page(offline=True, **options)
        pages.append(page)
        page.on(
            "request", lambda request: request.url.startswith(path.as_uri()) or trouble.append(request.url)
        )
        page.on("console", lambda message: message.type == "error" and trouble.append(message.text))
        page.on("pageerror", lambda error: trouble.append(error))
        page.on("dialog", lambda dialog: (trouble.append(dialog.message), dialog.dismiss()))
        page.goto(path.as_uri() + fragment)
        return page

    yield open_page
    for page in pages:
        page.close()
    assert trouble == []


def rows(page):
    return page.locator("#list > details")


def open_everything(page):
    page.evaluate("document.querySelectorAll('details').forEach(d => d.open = true)")
    expect(page.locator("#list .steps")).to_have_count(rows(page).count())


def test_the_first_screen_says_what_was_tested_and_what_was_not(show):
    record = mixed_run()
    record.devices[0].origin = "reference"
    page = show(record, viewport={"width": 1280, "height": 720})
    for text in (
        "ACR122U201",
        "Technical Specification",
        "Not conformant",
        "not hardware",
        "place a FeliCa tag",
    ):
        expect(page.get_by_text(text).first).to_be_in_viewport(ratio=1)


def test_a_failure_can_be_understood_without_scripts(show):
    first = show(mixed_run(), java_script_enabled=False).locator(".failure").first
    expect(first).to_contain_text("ACR122T 4.1, Get Data")
    expect(first.locator(".proof mark")).to_have_text(["63 00", "63 00"])
    expect(first.locator(".stopped")).to_have_text("Then the status word is 90 00")
    expect(first.locator(".differs")).to_contain_text("the operation failed")


def test_search_filter_and_details_work_by_keyboard(show):
    page = show(mixed_run())
    expect(rows(page).first).to_contain_text("fail")
    page.keyboard.press("/")
    page.keyboard.type("REASON felica")
    expect(rows(page)).to_have_count(3)
    page.get_by_role("searchbox").fill("")
    page.keyboard.press("Tab")
    page.keyboard.press("Space")
    expect(rows(page)).to_contain_text(["Scenario uid", "Scenario known"])
    rows(page).first.locator("summary").press("Enter")
    expect(rows(page).first).to_contain_text("expected 90 00, received 63 00")
    page.reload()
    expect(rows(page)).to_have_count(2)


def test_counts_lead_to_their_scenarios(show):
    page = show(mixed_run())
    page.locator(".omissions a").first.click()
    expect(rows(page)).to_contain_text(["felica-0", "felica-1", "felica-2"])
    page.locator(".chart").get_by_text("2 pass").click()
    expect(rows(page)).to_contain_text(["plain", "display"])
    page.get_by_text("Status words").click()
    page.locator(".matrix").get_by_text("1 deviation").click()
    expect(page.get_by_role("status")).to_have_text("1 of 12 scenarios, checking acr122t/status/6300")
    page.get_by_role("button", name="Show all").click()
    expect(rows(page)).to_have_count(12)


def test_several_runs_give_one_matrix_with_their_differences_first(show):
    newer = run(device(failure(), firmware="ACR122U215"), suite_sha256="other")
    page = show(run_of(scenario("uid")), newer)
    matrix = page.locator(".matrix").first
    expect(matrix.locator("th")).to_contain_text(["Item", "Source", "ACR122U201", "ACR122U215"])
    expect(matrix.locator("td")).to_contain_text(["Get Data", "ACR122T 4.1", "1 pass", "1 fail"])
    expect(page.get_by_text("different suites")).to_be_visible()


def test_20000_scenarios_make_a_small_page_in_which_each_has_a_link(show):
    scenarios = [failure(f"n{n}") if n % 20 == 0 else scenario(f"n{n}") for n in range(20_000)]
    scenarios[19_998].notes = ["the one to find"]
    page = show(run_of(*scenarios), fragment="#device=1&scenario=acr122t/n19998")
    expect(rows(page)).to_contain_text(["the one to find"])
    expect(rows(page)).to_be_in_viewport()
    page.get_by_role("button", name="Show all").click()
    page.get_by_role("button", name="Show more").click()
    expect(rows(page)).to_have_count(100)
    assert page.evaluate("document.querySelectorAll('*').length") < 20_000


def test_text_from_a_device_stays_text(show):
    page = show(hostile_run())
    open_everything(page)
    diff = show(html=render_diff_html(compare(mixed_run(), hostile_run())))
    for shown in (page, diff):
        assert shown.locator("img").count() == 0
        text = shown.locator("main").inner_text()
        assert "<script>alert(1)</script>" in text
        assert not {"\x1b", "\u202e"} & set(text)
    rows(page).first.get_by_role("link").click()
    expect(rows(page)).to_have_count(1)


@pytest.mark.parametrize(("width", "scheme", "runs"), [(1280, "light", 1), (360, "dark", 2)])
def test_it_fits_the_screen_and_breaks_no_accessibility_rule(width, scheme, runs, show, node_modules):
    page = show(*[mixed_run()] * runs, viewport={"width": width, "height": 740}, color_scheme=scheme)
    open_everything(page)
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    page.evaluate((node_modules / "axe-core/axe.min.js").read_text() + ";0")
    found = page.evaluate("axe.run({runOnly: ['wcag2a', 'wcag2aa'], resultTypes: ['violations']})")
    assert {rule["id"]: rule["nodes"][0]["html"] for rule in found["violations"]} == {}
