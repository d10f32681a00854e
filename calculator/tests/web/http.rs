//! A bare HTTP client, which unlike a full one can hang up or stop reading at any point.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::time::Duration;

pub fn connect(port: u16) -> TcpStream {
    let stream = TcpStream::connect(("127.0.0.1", port)).unwrap();
    stream.set_read_timeout(Some(Duration::from_secs(180))).unwrap();
    stream
}

/// Sends a request to this machine. Dropping the stream abandons it.
pub fn send(port: u16, request: &str, headers: &[(&str, &str)], body: &[u8]) -> TcpStream {
    let mut head = format!("{request} HTTP/1.1\r\nContent-Length: {}\r\n", body.len());
    if headers.iter().all(|(name, _)| *name != "Host") {
        head += &format!("Host: 127.0.0.1:{port}\r\n");
    }
    head.extend(headers.iter().map(|(name, value)| format!("{name}: {value}\r\n")));
    let mut stream = connect(port);
    stream.write_all(&[head.as_bytes(), b"\r\n", body].concat()).unwrap();
    stream
}

pub struct Response {
    pub status: u16,
    headers: Vec<(String, String)>,
    pub body: Vec<u8>,
    /// Whether the body was ended properly, and not cut off.
    pub is_whole: bool,
}

impl Response {
    pub fn read(stream: TcpStream) -> Self {
        let mut stream = BufReader::new(stream);
        let head: Vec<_> =
            (&mut stream).lines().map(Result::unwrap).take_while(|line| !line.is_empty()).collect();
        let headers = head.iter().filter_map(|line| line.split_once(':'));
        let mut response = Self {
            status: head[0].split(' ').nth(1).unwrap().parse().unwrap(),
            headers: headers
                .map(|(name, value)| (name.to_lowercase(), value.trim().into()))
                .collect(),
            body: Vec::new(),
            is_whole: false,
        };
        response.is_whole =
            match response.header("content-length").map(|length| length.parse().unwrap()) {
                Some(length) => {
                    stream.take(length).read_to_end(&mut response.body).unwrap() as u64 == length
                }
                None => read_chunks(&mut stream, &mut response.body).is_some(),
            };
        response
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.iter().find(|(other, _)| other == name).map(|(_, value)| value.as_str())
    }

    pub fn text(&self) -> &str {
        std::str::from_utf8(&self.body).unwrap()
    }
}

fn read_chunks(stream: &mut impl BufRead, body: &mut Vec<u8>) -> Option<()> {
    loop {
        let length = u64::from_str_radix(&stream.lines().next()?.ok()?, 16).ok()?;
        if length == 0 {
            return Some(());
        }
        stream.take(length).read_to_end(body).ok()?;
        stream.read_exact(&mut [0; 2]).ok()?;
    }
}
