//! Headless Chromium, driven through the `chromedriver` on the path.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::thread;

use serde_json::{Value, json};

use crate::http::{self, Response};
use crate::server::eventually;

pub const TAB: &str = "\u{e004}";
pub const ENTER: &str = "\u{e007}";
pub const RIGHT: &str = "\u{e014}";

pub struct Browser {
    driver: Child,
    port: u16,
    /// The path of the session, once there is one.
    session: String,
}

impl Browser {
    pub fn start() -> Self {
        let driver = Command::new("chromedriver").arg("--port=0").stdout(Stdio::piped()).spawn();
        let mut browser = Self {
            driver: driver.expect("chromedriver is on the path"),
            port: 0,
            session: String::new(),
        };
        let mut lines =
            BufReader::new(browser.driver.stdout.take().unwrap()).lines().map_while(Result::ok);
        let port = |line: String| {
            line.split_once("successfully on port ")?.1.trim_end_matches('.').parse().ok()
        };
        browser.port = lines.find_map(port).expect("chromedriver names its port");
        thread::spawn(|| lines.count());

        let mut flags = vec![
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
        ];
        // Chromium will not start as root with its sandbox on.
        if Command::new("id")
            .arg("-u")
            .output()
            .is_ok_and(|output| output.stdout.trim_ascii() == b"0")
        {
            flags.push("--no-sandbox");
        }
        let wanted =
            json!({"goog:chromeOptions": {"args": flags}, "goog:loggingPrefs": {"browser": "ALL"}});
        let session = browser.post("/session", json!({"capabilities": {"alwaysMatch": wanted}}));
        browser.session = format!("/session/{}", session["sessionId"].as_str().unwrap());
        browser
    }

    fn post(&self, path: &str, body: Value) -> Value {
        let request = format!("POST {}{path}", self.session);
        let response =
            Response::read(http::send(self.port, &request, &[], body.to_string().as_bytes()));
        assert_eq!(response.status, 200, "{path}: {}", response.text());
        serde_json::from_slice::<Value>(&response.body).unwrap()["value"].take()
    }

    pub fn open(&self, address: &str) {
        self.post("/url", json!({"url": address}));
    }

    pub fn resize(&self, width: u32, height: u32) {
        let metrics = json!({"width": width, "height": height, "deviceScaleFactor": 1, "mobile": width < 600});
        self.post(
            "/goog/cdp/execute",
            json!({"cmd": "Emulation.setDeviceMetricsOverride", "params": metrics}),
        );
    }

    pub fn download_into(&self, folder: &std::path::Path) {
        let behaviour = json!({"behavior": "allow", "downloadPath": folder});
        self.post(
            "/goog/cdp/execute",
            json!({"cmd": "Browser.setDownloadBehavior", "params": behaviour}),
        );
    }

    pub fn evaluate(&self, expression: &str) -> Value {
        self.post("/execute/sync", json!({"script": format!("return {expression}"), "args": []}))
    }

    /// A property of the first element that a selector matches.
    pub fn property(&self, selector: &str, name: &str) -> Value {
        self.evaluate(&format!("document.querySelector({selector:?}).{name}"))
    }

    fn act_on(&self, selector: &str, action: &str, body: Value) {
        let found = self.post("/element", json!({"using": "css selector", "value": selector}));
        let id = found.as_object().unwrap().values().next().unwrap().as_str().unwrap();
        self.post(&format!("/element/{id}/{action}"), body);
    }

    pub fn click(&self, selector: &str) {
        self.act_on(selector, "click", json!({}));
    }

    /// Replaces the text of a field, or chooses the file of that path.
    pub fn fill(&self, selector: &str, text: &str) {
        self.act_on(selector, "clear", json!({}));
        self.act_on(selector, "value", json!({"text": text}));
    }

    /// Presses keys, wherever the focus is.
    pub fn press(&self, keys: &str) {
        let stroke = |key| ["keyDown", "keyUp"].map(|kind| json!({"type": kind, "value": key}));
        let strokes: Vec<_> = keys.chars().flat_map(stroke).collect();
        self.post(
            "/actions",
            json!({"actions": [{"type": "key", "id": "keyboard", "actions": strokes}]}),
        );
    }

    /// Does something that loads another page, and waits for that page.
    pub fn navigate(&self, action: impl FnOnce()) {
        self.evaluate("window.isOld = true");
        action();
        eventually(|| self.evaluate("!window.isOld && document.readyState == 'complete'") == true);
    }

    /// What the console has received since the last call.
    pub fn console(&self) -> Value {
        self.post("/se/log", json!({"type": "browser"}))
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        if !self.session.is_empty() {
            Response::read(http::send(self.port, &format!("DELETE {}", self.session), &[], &[]));
        }
        let _ = self.driver.kill();
        let _ = self.driver.wait();
    }
}
