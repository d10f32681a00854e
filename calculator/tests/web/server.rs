//! A server of the test's own, and what its pages say.

use std::io::{BufRead, BufReader};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use crate::http::{self, Response};

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_lincomp");
/// The header of a submitted form.
pub const FORM: (&str, &str) = ("Content-Type", "multipart/form-data; boundary=boundary");

pub struct Server {
    pub process: Child,
    pub port: u16,
}

impl Server {
    pub fn start(options: &[&str]) -> Self {
        let mut command = Command::new(PROGRAM);
        command
            .args(["serve", "--port", "0"])
            .args(options)
            .stdout(Stdio::piped())
            .stderr(Stdio::null());
        let mut server = Self { process: command.spawn().unwrap(), port: 0 };
        let line =
            BufReader::new(server.process.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        server.port = between(&line, "http://127.0.0.1:", "/").parse().unwrap();
        server
    }

    /// Asks for an address without waiting for the answer.
    pub fn ask(&self, address: &str) -> TcpStream {
        http::send(self.port, &format!("GET {}", address.trim_end_matches("#result")), &[], &[])
    }

    pub fn get(&self, address: &str) -> Response {
        Response::read(self.ask(address))
    }

    /// Submits the form with these fields and this named file, and follows a redirection.
    pub fn submit(&self, fields: &[(&str, &str)], file: Option<(&str, &[u8])>) -> Response {
        let (file_name, content) = file.unwrap_or_default();
        let part =
            |name: &str| format!("--boundary\r\nContent-Disposition: form-data; name=\"{name}\"");
        let mut body: String = fields
            .iter()
            .map(|(name, value)| format!("{}\r\n\r\n{value}\r\n", part(name)))
            .collect();
        body += &format!("{}; filename=\"{file_name}\"\r\n\r\n", part("file"));
        let body = [body.as_bytes(), content, b"\r\n--boundary--\r\n"].concat();
        let response = Response::read(http::send(self.port, "POST /", &[FORM], &body));
        response.header("location").map(|address| self.get(address)).unwrap_or(response)
    }

    pub fn paste(&self, text: &str) -> Response {
        self.submit(&[("source", "own"), ("text", text)], None)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

/// Pages are searched as text, which is enough for the markup of one template.
impl Response {
    /// The text in the element with this id, up to the next tag.
    #[track_caller]
    pub fn content(&self, id: &str) -> String {
        unescaped(between(self.element(id), ">", "<"))
    }

    #[track_caller]
    pub fn attribute(&self, id: &str, name: &str) -> Option<String> {
        let tag = between(self.element(id), "<", ">");
        tag.split_once(&format!(" {name}=\"")).map(|(_, rest)| unescaped(between(rest, "", "\"")))
    }

    pub fn has(&self, id: &str) -> bool {
        self.text().contains(&format!(" id=\"{id}\""))
    }

    /// The page from the opening tag of an element on.
    #[track_caller]
    pub fn element(&self, id: &str) -> &str {
        let text = self.text();
        let Some(place) = text.find(&format!(" id=\"{id}\"")) else {
            panic!(
                "no {id} in a page of status {} that says {:?}",
                self.status,
                self.all("role=\"alert\"", "<")
            );
        };
        &text[text[..place].rfind('<').unwrap()..]
    }

    /// Each text between an opening and the next closing.
    pub fn all(&self, opening: &str, closing: &str) -> Vec<String> {
        self.text()
            .split(opening)
            .skip(1)
            .map(|rest| unescaped(between(rest, "", closing)))
            .collect()
    }

    /// The address that the link to a file has.
    pub fn download(&self, name: &str) -> String {
        format!("/download/{name}{}", self.all(&format!("href=\"/download/{name}"), "\"")[0])
    }
}

#[track_caller]
pub fn between<'t>(text: &'t str, opening: &str, closing: &str) -> &'t str {
    text.split_once(opening).unwrap().1.split_once(closing).unwrap().0
}

fn unescaped(text: &str) -> String {
    let entities =
        [("&#60;", "<"), ("&#62;", ">"), ("&#34;", "\""), ("&#39;", "'"), ("&#38;", "&")];
    entities.iter().fold(text.into(), |text, (entity, character)| text.replace(entity, character))
}

/// Waits for a condition, far longer than it should take.
#[track_caller]
pub fn eventually(condition: impl Fn() -> bool) {
    let pause = || sleep(Duration::from_millis(20));
    assert!((0..1000).inspect(|_| pause()).any(|_| condition()));
}
