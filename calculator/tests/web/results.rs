//! What the page shows and offers for good input.

use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::http::Response;
use crate::server::{Server, between};

fn measures(page: &Response) -> [String; 4] {
    ["complexity", "complexity-normalized", "joint", "joint-normalized"]
        .map(|id| page.content(id).replace(',', ""))
}

/// A shift register of two stages and an impulse, with the given labels.
fn batch(labels: [&str; 2]) -> String {
    let array =
        |label, [a, b, c]: [u8; 3]| format!("{label}\nof the\nbatch\n0 0 {a}\n0 1 {b}\n0 2 {c}\n");
    format!("1 3\n{}{}", array(labels[0], [0, 1, 1]), array(labels[1], [1, 0, 0]))
}

#[test]
fn the_page_opens_with_an_example_and_its_result() {
    let page = Server::start(&[]).get("/");
    assert_eq!(page.attribute("exponential-quadratic-size", "value").unwrap(), "7");
    assert_eq!(measures(&page), ["19", "19/42", "4", "4/7"]);
    assert!(page.element("picture").contains("Array of period 6 × 7 over GF(2)"));
    assert!(page.element("staircase").contains("L = 19"));
}

#[test]
fn every_link_of_the_page_works_and_none_leaves_the_server() {
    let server = Server::start(&[]);
    let page = server.get("/");
    assert!(page.header("content-security-policy").unwrap().starts_with("default-src 'none'"));
    assert!(!page.text().contains("<script"));
    let addresses = [page.all(" href=\"", "\""), page.all(" src=\"", "\"")].concat();
    assert!(addresses.len() > 15);
    for address in addresses.iter().filter(|address| !address.starts_with('#')) {
        assert!(address.starts_with('/') && !address.starts_with("//"), "{address}");
        let response = server.get(address);
        assert_eq!((response.status, response.is_whole), (200, true), "{address}");
    }
    assert!(!server.get("/style.css").text().contains("url("));
}

/// Runs the commands that a page shows, and follows its address on another server.
#[cfg(unix)]
fn assert_reproducible(server: &Server, other: &Server, page: &Response) {
    let run = |command: &str| {
        let script = format!("lincomp() {{ \"$0\" \"$@\"; }}; {command}");
        let output = std::process::Command::new("sh")
            .args(["-c", &script, crate::server::PROGRAM])
            .output()
            .unwrap();
        assert!(output.status.success(), "{command}: {}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    };
    let shown = measures(page);
    let [compare, basis] = page.all("<pre class=\"command\">", "<").try_into().unwrap();
    let json: Value = serde_json::from_str(&run(&format!("{compare} --json"))).unwrap();
    let computed = ["complexity", "normalized", "joint", "joint_normalized"]
        .map(|key| json[key].to_string().replace('"', ""));
    assert_eq!(shown, computed, "{compare}");
    assert_eq!(server.get(&page.download("basis.txt")).text(), run(&basis), "{basis}");

    let address = page.attribute("share", "value").unwrap();
    let shared =
        other.get(address.strip_prefix(&format!("http://127.0.0.1:{}", server.port)).unwrap());
    assert_eq!(
        between(shared.element("basis"), ">", "</ol>"),
        between(page.element("basis"), ">", "</ol>")
    );
}

#[test]
#[cfg(unix)]
fn each_construction_works_as_filled_in_and_agrees_with_its_command_and_address() {
    let (server, other) = (Server::start(&[]), Server::start(&[]));
    let opening = server.get("/");
    let boxes = opening.all("<input type=\"text\" value=\"", ">");
    let filled: Vec<_> =
        boxes.iter().map(|tag| (between(tag, " name=\"", "\""), between(tag, "", "\""))).collect();
    let constructions = opening.all("<div id=\"input-", "\"");
    assert!(constructions.len() >= 13);
    let choices = constructions.iter().map(|id| [("source", "construction"), ("construction", id)]);
    for choice in choices.chain([[("source", "random"), ("construction", "f1")]]) {
        assert_reproducible(
            &server,
            &other,
            &server.submit(&[&filled[..], &choice].concat(), None),
        );
    }
}

#[test]
#[cfg(unix)]
fn further_parameters_reach_the_command_and_the_address() {
    let server = Server::start(&[]);
    for query in [
        "input=a2&size=3%5E2&modulus=x%5E2+%2B+1&coefficients=1,0,1&fill=1&order=lex&variables=y%3Ex&axis=0",
        "input=columns&shifts=0,2,*&column=-1+0+1+1&field=3&fill=-1&order=grevlex",
        "input=gold&pair=x%5E5%2Bx%5E2%2B1%3B+x%5E5%2Bx%5E4%2Bx%5E3%2Bx%5E2%2B1&member=3",
        "input=composed-set&set=logarithmic-quadratic&size=16&column=two-prime&fill=1&member=2",
        "input=random&shape=3x4x5&field=GF(4)&seed=77",
    ] {
        assert_reproducible(&server, &server, &server.get(&format!("/?{query}")));
    }
}

#[test]
fn pasted_arrays_of_each_dimension_are_measured() {
    let server = Server::start(&[]);
    assert_eq!(measures(&server.paste("0010111")), ["3", "3/7", "3", "3/7"]);
    assert_eq!(measures(&server.paste("1 0 0\r\n1 0 0\r\n")), ["3", "1/2", "3", "1"]);
    let solid = server.paste("[[[0,1],[1,0]],[[1,0],[0,1]]]");
    assert_eq!(measures(&solid), ["2", "1/4", "2", "1"]);
    assert!(["k = 0", "k = 1"].iter().all(|floor| solid.element("picture").contains(floor)));
    assert!(!solid.has("share"));
}

#[test]
fn an_uploaded_file_is_kept_until_something_replaces_it() {
    let server = Server::start(&[]);
    let file =
        fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/forms/int64.npy")).unwrap();
    let page = server.submit(&[("source", "own"), ("text", "1 1")], Some(("int64.npy", &file)));
    assert_eq!(page.content("complexity"), "19");
    let kept = [
        ("source", "own"),
        ("order", "lex"),
        ("data", &page.all("name=\"data\" value=\"", "\"")[0]),
    ];
    let again = server.submit(&kept, None);
    assert_eq!(again.content("complexity"), "19");
    assert!(again.content("basis-summary").starts_with("lex, x > y"));
    assert_eq!(
        server.submit(&[&kept[..], &[("text", "1 1")]].concat(), None).content("complexity"),
        "1"
    );
}

#[test]
fn a_short_basis_is_shown_whole() {
    let page = Server::start(&[])
        .submit(&[("source", "own"), ("text", "1 2\n2 1"), ("own-field", "5")], None);
    assert_eq!(
        page.all("<li value=", "</li>"),
        ["\"1\"><b>x</b> +&nbsp;4y", "\"2\"><b>y²</b> +&nbsp;4"]
    );
}

#[test]
fn a_long_basis_is_abridged_and_its_download_is_not() {
    let server = Server::start(&[]);
    let page = server.get("/?input=f1&size=31");
    let json: Value =
        serde_json::from_slice(&server.get(&page.download("basis.json")).body).unwrap();
    let lengths: Vec<_> = json["basis"]
        .as_array()
        .unwrap()
        .iter()
        .map(|terms| terms.as_array().unwrap().len())
        .collect();
    let shown = page.all("<li value=\"", "</li>");
    assert!(
        page.element("basis")
            .contains(&format!(">{} more polynomials", lengths.len() - shown.len()))
    );
    for line in shown {
        let number: usize = between(&line, "", "\"").parse().unwrap();
        let omitted = line
            .split_once("<small>")
            .map(|(_, rest)| between(rest, "", " ").parse::<usize>().unwrap());
        let terms = line.matches('+').count() + omitted.unwrap_or(1);
        assert_eq!(terms, lengths[number - 1]);
    }
}

#[test]
fn a_million_entries_are_measured_and_fifty_thousand_get_a_basis() {
    let server = Server::start(&[]);
    let large = server.get("/?input=f1&size=1009");
    assert_eq!(large.content("complexity"), "509,040");
    assert!(large.content("no-basis").contains("1,018,081 entries"));
    assert!(large.body.len() < 1 << 20);
    let grid = server.get(&large.download("array.csv"));
    assert_eq!(server.paste(grid.text()).content("complexity"), "509,040");
    assert!(server.get("/?input=random&shape=5,10007").has("basis"));
}

#[test]
fn a_million_entries_get_a_basis_or_at_a_middle_rank_the_offer_of_one() {
    let server = Server::start(&[]);
    let page = server.get("/?input=a1&size=1009");
    assert!(page.content("basis-summary").starts_with("grlex, x > y · 2 polynomials"));
    let dense = server.get("/?input=f2&size=503");
    assert!(dense.element("basis").contains("more terms") && dense.body.len() < 1 << 20);
    let middle = server.get("/?input=f1&size=503");
    assert!(middle.content("no-basis").contains("only for a download"));
    assert!(middle.download("basis.txt").contains("size=503"));
}

#[test]
fn each_set_of_axes_has_its_joint_complexity() {
    let server = Server::start(&[]);
    let layer = |i: usize| [0, 1, 2].map(|j| [0, 1, 2].map(|k| (i * j + k) % 3));
    let text = format!("{:?}", [0, 1, 2].map(layer));
    let page = server.submit(&[("source", "own"), ("text", &text), ("own-field", "3")], None);
    let cells = page.all("<td>", "<");
    let rows: Vec<_> = cells.chunks(5).map(|row| format!("{}: {}", row[0], row[4])).collect();
    assert_eq!(
        rows,
        ["0: 2/3", "1: 2/3", "2: 2/3", "0, 1: 4/9", "0, 2: 1/3", "1, 2: 1/3", "0, 1, 2: 4/27"]
    );
    assert!(!server.paste("0010111").has("sets"));
    let many = |axes: usize| {
        server.get(&format!("/?input=random&order=none&shape={}", vec!["2"; axes].join(",")))
    };
    assert!(many(13).content("no-sets").contains("12 dimensions") && many(13).has("complexity"));
    assert!(many(15).content("no-sets").contains("32,767 sets"));
}

#[test]
fn a_batch_is_listed_and_each_of_its_arrays_can_be_shown() {
    let server = Server::start(&[]);
    let page = server.paste(&batch(["register", "impulse"]));
    assert_eq!(page.content("complexity"), "2");
    let second = server.get(&page.all("<td><a href=\"", "\"")[1]);
    assert_eq!(second.content("complexity"), "3");
    assert!(between(second.element("facts"), ">", "</dl>").contains("impulse"));
}

#[test]
fn users_text_stays_text() {
    let server = Server::start(&[]);
    let text = batch(["</textarea><i>\"one\"", "=1+1, \"two\""]);
    let page = server.submit(&[("source", "own")], Some(("<i>.txt", text.as_bytes())));
    let pasted = server.paste(&text);
    assert_eq!(pasted.content("text"), format!("\n{text}"));
    let refused =
        ["/?input=f1&size=%22%3E%3Ci%3E", "/?input=%3Ci%3E", "/?input=f1&size=3&%3Ci%3E=1"]
            .map(|address| server.get(address));
    for response in refused.iter().chain([&page, &pasted]) {
        assert!(response.text().contains("&#60;i&#62;") && !response.text().contains("<i>"));
    }
    assert!(!server.get(&page.download("array.svg")).text().contains("<i>"));
    let csv = server.get(&page.download("measures.csv"));
    let rows: Vec<_> = csv.text().lines().collect();
    assert!(
        rows[1].starts_with(r#"1,"</textarea><i>""one"""#)
            && rows[1].ends_with("\",3,2,2/3,2,2/3,2"),
        "{rows:?}"
    );
    assert!(rows[2].starts_with(r#"2,"'=1+1, ""two"""#), "{rows:?}");
}
