//! The page in a real browser. `.ci/browser` runs these tests.

use std::fs;

use serde_json::json;

use crate::server::{Server, eventually};
use crate::webdriver::{Browser, ENTER, RIGHT, TAB};

/// The browser is first, so that it closes before its server.
fn visit() -> (Browser, Server, String) {
    let (browser, server) = (Browser::start(), Server::start(&[]));
    let origin = format!("http://127.0.0.1:{}", server.port);
    browser.resize(1280, 900);
    browser.open(&origin);
    (browser, server, origin)
}

fn tab_to(browser: &Browser, id: &str) {
    let reached = (0..80)
        .inspect(|_| browser.press(TAB))
        .any(|_| browser.evaluate("document.activeElement.id") == id);
    assert!(reached, "the tab key does not reach {id}");
}

#[test]
#[ignore = "needs Chromium and chromedriver"]
fn the_keyboard_alone_picks_an_input_and_corrects_a_mistake() {
    let (browser, _server, _) = visit();
    tab_to(&browser, "construction");
    browser.press("F2");
    // The fields of other constructions are hidden, so one tab is enough. It selects the old value.
    browser.navigate(|| browser.press(&format!("{TAB}9{ENTER}")));
    eventually(|| browser.evaluate("document.activeElement.id") == "f2-size");
    assert_eq!(browser.property("#f2-size", "value"), "9");
    assert_eq!(browser.property("#f2-size + .error", "checkVisibility()"), true);

    // With the caret before the old value, this makes 19.
    browser.navigate(|| browser.press(&format!("\u{e011}1{ENTER}")));
    assert_eq!(browser.property("#complexity", "textContent"), "360");

    tab_to(&browser, "source-construction");
    browser.navigate(|| browser.press(&format!("{RIGHT}{TAB}3,4,5{ENTER}")));
    assert!(browser.property("#facts", "innerText").as_str().unwrap().contains("3 × 4 × 5"));
}

#[test]
#[ignore = "needs Chromium and chromedriver"]
fn a_file_is_uploaded_and_its_basis_is_downloaded() {
    let (browser, _server, _) = visit();
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("signs.txt");
    fs::write(&file, "1 -1\n-1 1\n").unwrap();
    browser.click("#source-own");
    browser.fill("#file", file.to_str().unwrap());
    browser.fill("#own-field", "2");
    browser.navigate(|| browser.click("button"));
    assert!(browser.property("#file-note", "innerText").as_str().unwrap().contains("--map"));

    // The error has unfolded the field that it names.
    browser.fill("#own-map", "1=0,-1=1");
    browser.navigate(|| browser.click("button"));
    assert_eq!(browser.property("#complexity", "textContent"), "2");

    browser.download_into(folder.path());
    browser.click("a[href^='/download/basis.txt']");
    eventually(|| {
        fs::read_to_string(folder.path().join("basis.txt"))
            .is_ok_and(|text| text.ends_with("x + y\ny^2 + 1\n"))
    });
}

#[test]
#[ignore = "needs Chromium and chromedriver"]
fn pages_fit_their_screen_label_their_fields_and_stay_on_the_server() {
    let (browser, _server, origin) = visit();
    for width in [1280, 900, 360] {
        browser.resize(width, 800);
        for query in [
            "",
            "input=a4&size=5",
            "input=f1&size=61",
            "input=legendre&size=1009",
            "input=random&shape=4,4&field=2305843009213693951",
        ] {
            browser.open(&format!("{origin}/?{query}"));
            assert_eq!(
                browser.evaluate(
                    "document.documentElement.scrollWidth <= \
                                         visualViewport.width && visualViewport.scale == 1"
                ),
                true,
                "{query} at {width}"
            );
            assert_eq!(browser.property("#staircase svg", "checkVisibility()"), true);
            let unlabelled = "[...document.querySelectorAll('input, select, \
                              textarea')].filter(field => !field.labels.length)";
            assert_eq!(browser.evaluate(unlabelled), json!([]));
            let fetched = browser
                .evaluate("performance.getEntriesByType('resource').map(entry => entry.name)");
            assert!(
                fetched
                    .as_array()
                    .unwrap()
                    .iter()
                    .all(|name| name.as_str().unwrap().starts_with(&origin)),
                "{fetched}"
            );
        }
    }
    assert_eq!(browser.console(), json!([]));
}
