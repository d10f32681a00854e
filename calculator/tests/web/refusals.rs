//! Bad input, input past a limit, and requests that are not the user's own.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::process::Command;

use crate::http::{self, Response};
use crate::server::{FORM, PROGRAM, Server};

#[test]
fn an_error_stands_beside_its_field_which_keeps_its_value() {
    let server = Server::start(&[]);
    let long = "0,".repeat(3000);
    for (input, field, value, message) in [
        ("f1", "f1-size", "15", "15"),
        ("f1", "f1-size", "seven", "“seven” cannot be used"),
        ("f1", "f1-size", "", "A value is needed"),
        ("f1", "f1-size", "1000003", "size limit"),
        ("a1", "a1-constant", "1", "cycle"),
        ("a2", "a2-modulus", "x^2 + 2", "reducible"),
        ("a2", "a2-fill", "2", "GF(2)"),
        ("a2", "axis", "2", "no axis 2"),
        ("a2", "variables", "x,x", "each of x,y once"),
        ("random", "random-shape", "4,0", "0"),
        ("random", "random-field", "42", "42 is not a prime power"),
        ("random", "random-seed", "-1", "“-1” cannot be used"),
        ("columns", "columns-shifts", &long, "longer than 4,000 bytes"),
        ("columns", "columns-size", "", "needs a size"),
        ("own", "own-map", "1", "SYMBOL=INTEGER"),
        ("own", "own-skip-lines", "two", "whole number"),
    ] {
        let valid = [
            ("a1-size", "11"),
            ("a2-size", "9"),
            ("random-shape", "5"),
            ("text", "0 1"),
            ("columns-shifts", "0,1"),
            ("columns-column", "legendre"),
        ];
        let page =
            server.submit(&[&valid[..], &[("source", input), (field, value)]].concat(), None);
        assert_eq!(page.status, 422, "{field}");
        assert_eq!(page.attribute(field, "value").unwrap(), value);
        assert!(page.attribute(field, "aria-invalid").is_some(), "{field}");
        let note = page.content(&format!("{field}-note"));
        assert!(note.contains(message), "{field}: {note}");
        assert!(!page.has("result") && !page.has("refusal"));
    }
}

#[test]
fn a_mistake_in_a_text_is_located_and_the_text_is_kept() {
    let server = Server::start(&[]);
    let page = server.paste("\n0 1 1\n1 O 1\n");
    assert!(
        page.content("text-note").starts_with("Line 3, column 3"),
        "{}",
        page.content("text-note")
    );
    assert_eq!(page.content("text"), "\n\n0 1 1\n1 O 1\n");
    assert!(server.paste(" ").content("text-note").starts_with("Paste the entries"));
}

#[test]
fn a_wrong_address_gets_the_form_and_a_reason() {
    let server = Server::start(&[]);
    for (address, status, id, message) in [
        ("/elsewhere", 404, "refusal", "nothing at this address"),
        ("/download/other.txt?input=f1&size=3", 404, "refusal", "nothing at this address"),
        ("/download/basis.txt", 422, "refusal", "no known input"),
        ("/?input=f1&size=3&sede=1", 422, "refusal", "sede"),
        ("/?input=f1&size=3&order=best", 422, "order-note", "not one of"),
        ("/?input=own&data=0123", 422, "text-note", "no longer holds"),
        (
            "/download/basis.sing?input=random&shape=2&field=2305843009213693951",
            422,
            "refusal",
            "Singular",
        ),
    ] {
        let page = server.get(address);
        assert_eq!(page.status, status, "{address}");
        assert!(page.content(id).contains(message), "{address}: {}", page.content(id));
    }
}

#[test]
fn the_limits_on_entries_are_stated_and_exact() {
    let server = Server::start(&["--max-entries", "1000", "--max-basis-entries", "100"]);
    let random = |length: usize| server.get(&format!("/?input=random&shape={length}"));
    assert!(
        ["1,000 entries", "100 entries", "64 MiB", "120 seconds"]
            .iter()
            .all(|limit| random(1).element("limits").contains(limit))
    );
    assert!(random(100).has("basis"));
    assert!(random(101).content("no-basis").contains("at most 100"));
    assert!(
        server
            .get("/download/basis.txt?input=random&shape=101")
            .content("refusal")
            .contains("at most 100")
    );
    assert!(random(1000).has("complexity"));
    assert!(random(1001).content("random-shape-note").contains("limit of 1000"));
    assert!(server.paste(&"1 ".repeat(1001)).content("text-note").contains("limit of 1000"));
}

#[test]
fn an_oversized_file_is_refused_and_the_rest_of_the_form_is_kept() {
    let fields = [("source", "own"), ("text", "0 1 2"), ("own-field", "3")];
    let page = Server::start(&[]).submit(&fields, Some(("large.txt", &vec![b'1'; (64 << 20) + 1])));
    assert_eq!(page.status, 413);
    assert!(page.content("text-note").contains("64 MiB"));
    assert_eq!(
        (page.content("text").trim(), page.attribute("own-field", "value").unwrap().as_str()),
        ("0 1 2", "3")
    );
}

#[test]
fn other_sites_can_link_to_the_page_but_not_use_it() {
    let server = Server::start(&[]);
    let status = |request, headers: &[_]| {
        Response::read(http::send(server.port, request, headers, &[])).status
    };
    assert_eq!(status("GET /", &[("Host", "localhost:9000")]), 200);
    assert_eq!(status("GET /", &[("Host", "localhost.example")]), 403);
    let from_elsewhere =
        |destination| [("Sec-Fetch-Site", "cross-site"), ("Sec-Fetch-Dest", destination)];
    assert_eq!(status("GET /", &from_elsewhere("document")), 200);
    assert_eq!(status("GET /", &from_elsewhere("image")), 403);
    assert_eq!(status("POST /", &from_elsewhere("document")), 403);
}

#[test]
fn a_form_from_another_origin_is_refused_though_the_browser_names_no_site() {
    let server = Server::start(&[]);
    let status = |headers: &[(&str, &str)]| {
        let headers = [headers, &[FORM]].concat();
        Response::read(http::send(server.port, "POST /", &headers, b"--boundary--\r\n")).status
    };
    for origin in ["http://site.example", "http://127.0.0.1:1", "null", ""] {
        assert_eq!(status(&[("Origin", origin)]), 403, "{origin}");
    }
    let served = status(&[]);
    assert_ne!(served, 403);
    assert_eq!(status(&[("Origin", &format!("http://127.0.0.1:{}", server.port))]), served);
    assert_eq!(status(&[("Origin", "null"), ("Sec-Fetch-Site", "same-origin")]), served);
}

/// A connection on which the head of a form of 400 MiB has been sent.
fn begin_form(server: &Server) -> TcpStream {
    let mut stream = http::connect(server.port);
    let (length, (name, value)) = (400 << 20, FORM);
    let head = format!("Host: localhost\r\nContent-Length: {length}\r\n{name}: {value}");
    write!(stream, "POST / HTTP/1.1\r\n{head}\r\n\r\n").unwrap();
    stream
}

#[test]
fn an_upload_in_which_no_field_begins_is_cut_off() {
    let server = Server::start(&[]);
    for opening in ["", "--boundary\r\nContent-Disposition: "] {
        let mut stream = begin_form(&server);
        stream.write_all(opening.as_bytes()).unwrap();
        let mebibyte = vec![b'1'; 1 << 20];
        let sent = (0..400).take_while(|_| stream.write_all(&mebibyte).is_ok()).count();
        assert!(sent < 64, "the server took {sent} MiB");
    }
    assert_eq!(server.get("/").status, 200);
}

#[test]
fn a_half_sent_request_is_timed_out() {
    let server = Server::start(&["--time-limit", "1"]);
    let mut half_a_head = http::connect(server.port);
    half_a_head.write_all(b"GET / HTTP/1.1\r\nHost: loc").unwrap();
    let page = Response::read(begin_form(&server));
    assert_eq!(page.status, 408);
    assert!(page.content("refusal").contains("nothing more of it came for 1 second"));
    assert_eq!(half_a_head.read(&mut [0]).unwrap(), 0);
}

#[test]
fn a_port_in_use_is_reported() {
    let server = Server::start(&[]);
    let output =
        Command::new(PROGRAM).args(["serve", "--port", &server.port.to_string()]).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("--port: cannot listen"));
}
