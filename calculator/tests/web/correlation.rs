//! The correlation that the page draws.

use crate::server::Server;

#[test]
fn an_array_shows_its_autocorrelation_for_either_signal() {
    let server = Server::start(&[]);
    let page = server.get("/?input=m-sequence&size=2&degree=5&order=none");
    assert!(page.element("correlation-facts").contains("-1 at shift 1"));
    assert!(page.element("correlation").contains("where the value is 31"));
    let file = server.get(&page.download("correlation.svg"));
    assert!(page.text().contains(file.text().trim_end()));

    let page = server.get("/?input=m-sequence&size=2&degree=5&signal=integers");
    assert!(page.element("correlation-facts").contains("8 at shift 1"));
    assert!(server.get("/").element("correlation").contains("shift 0 is orange"));
    assert_eq!(server.get("/?input=f1&size=5&signal=loud").status, 422);
}

#[test]
fn a_set_shows_its_peak_and_a_member_its_own_correlation() {
    let server = Server::start(&[]);
    let page = server.get("/?input=gold&size=32&order=none");
    let facts = page.element("correlation-facts");
    assert!(facts.contains("33 of period 31") && facts.contains("-9 at shift"), "{facts}");
    assert!(facts.contains("<dd>5.485</dd>"), "{facts}");
    let member = server.get("/?input=gold&size=32&member=32");
    assert!(member.element("correlation-facts").contains("-1 at shift 1"));
}

#[test]
fn a_correlation_that_is_too_large_or_has_no_meaning_leaves_the_other_measures() {
    let server = Server::start(&[]);
    for (query, cause) in [
        ("field=2147483647", "the page computes at most 4,000,000"),
        ("field=4&signal=integers", "GF(4) is not a prime field"),
    ] {
        let page = server.get(&format!("/?input=random&shape=3,3&{query}"));
        assert!(page.status == 200 && page.has("basis") && !page.has("correlation"), "{query}");
        assert!(page.content("no-correlation").contains(cause), "{query}");
    }
}
