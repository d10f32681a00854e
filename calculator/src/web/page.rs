//! The page: the form, and the result as far as it has come.
//!
//! The templates escape every value. The only exceptions are the pictures, which escape their
//! own text.

use std::sync::Arc;
use std::time::Instant;

use askama::Template;
use axum::http::{HeaderValue, StatusCode, header};
use axum::response::{Html, IntoResponse, Response};

use super::catalogue;
use super::download::Download;
use super::form::{self, Form};
use super::job::Failure;
use super::limits::{Limits, counted, grouped};
use super::message::{Abridgement, Correlated, Measured, Message, Problem, Sets};
use super::query::{DATA, ITEM, Query};
use super::store::Data;

#[derive(Debug, Template)]
#[template(path = "page.html", config = "src/web/askama.toml")]
pub struct Page {
    pub query: Query,
    pub data: Option<Arc<Data>>,
    limits: Limits,
    /// The host and port that the browser knows the server by.
    host: String,
    started: Instant,
    status: StatusCode,
    problem: Option<Problem>,
    measured: Option<Box<Measured>>,
    /// The joint complexities or the reason for their absence, if there are several axes.
    sets: Option<Result<Sets, String>>,
    /// The correlation or the reason for its absence.
    correlation: Option<Result<Correlated, String>>,
    /// The basis or the reason for its absence, if one was asked for.
    basis: Option<Result<Abridgement, String>>,
    /// Whether a basis that is absent can still be downloaded.
    offers_basis: bool,
}

impl Page {
    pub fn new(query: Query, data: Option<Arc<Data>>, limits: Limits, host: String) -> Self {
        let (started, status) = (Instant::now(), StatusCode::OK);
        Self {
            query,
            data,
            limits,
            host,
            started,
            status,
            problem: None,
            measured: None,
            sets: None,
            correlation: None,
            basis: None,
            offers_basis: false,
        }
    }

    /// Refuses what is not worth a job.
    pub fn check(&self) -> Result<(), Problem> {
        self.query.check()?;
        match (self.query.get(DATA), &self.data) {
            (None, _) if self.query.input.is_own() => {
                Err(Problem::at(DATA, "paste the entries, or choose a file"))
            }
            (Some(_), None) => Err(Problem::at(
                DATA,
                "the server no longer holds this array; paste or upload it again",
            )),
            _ => Ok(()),
        }
    }

    pub fn refusing(mut self, status: StatusCode, problem: Problem) -> Self {
        self.refuse(status, problem);
        self
    }

    fn refuse(&mut self, status: StatusCode, problem: Problem) {
        (self.status, self.problem, self.measured) = (status, Some(problem), None);
    }

    pub fn receive(&mut self, message: Message) {
        match message {
            Message::Measured(measured) => self.measured = Some(measured),
            Message::Sets(sets) => self.sets = Some(sets),
            Message::Correlation(correlation) => self.correlation = Some(correlation),
            Message::Basis(abridgement) => self.basis = Some(Ok(abridgement)),
            Message::NoBasis(reason) => self.basis = Some(Err(reason)),
            Message::BasisOnRequest(reason) => {
                (self.basis, self.offers_basis) = (Some(Err(reason)), true)
            }
            Message::Refused(problem) => self.refuse(StatusCode::UNPROCESSABLE_ENTITY, problem),
            Message::File => {}
        }
    }

    /// Reports that the job ended early. Whatever it had found still stands.
    pub fn fail(&mut self, failure: &Failure) {
        if let Some(measured) = &self.measured {
            if measured.dimensions > 1 {
                self.sets.get_or_insert_with(|| Err(failure.to_string()));
            }
            self.correlation.get_or_insert_with(|| Err(failure.to_string()));
            if self.query.order().is_some() {
                self.basis.get_or_insert_with(|| Err(failure.to_string()));
            }
            return;
        }
        let status = match failure {
            Failure::Busy(_) => StatusCode::SERVICE_UNAVAILABLE,
            Failure::TimedOut(_) => StatusCode::GATEWAY_TIMEOUT,
            Failure::Broken(_) => StatusCode::INTERNAL_SERVER_ERROR,
        };
        self.refuse(status, Problem::general(failure));
    }

    fn form(&self) -> Form<'_> {
        Form { query: &self.query, data: self.data.as_deref(), problem: self.problem.as_ref() }
    }

    /// The input as it was given, and then as it was understood.
    fn facts<'p>(&'p self, measured: &'p Measured) -> Vec<(&'p str, String)> {
        let data = self.data.iter().map(|data| ("Read from", form::describe(data)));
        // The field and the period appear as they were understood.
        let given = self
            .query
            .given()
            .filter(|(parameter, _)| !matches!(parameter.option, "field" | "shape"));
        data.chain(given.map(|(parameter, value)| (parameter.label, value.to_owned())))
            .chain(measured.facts.iter().map(|(name, value)| (name.as_str(), value.clone())))
            .collect()
    }

    /// The label and the address of each file whose name starts with `stem`.
    fn downloads(&self, stem: &str) -> Vec<(&'static str, String)> {
        let link = |file: Download| {
            (file.label(), format!("/download/{}?{}", file.name(), self.query.encoded()))
        };
        Download::all().filter(|file| file.name().starts_with(stem)).map(link).collect()
    }

    fn item_address(&self, item: usize) -> String {
        format!("/?{}#result", self.query.clone().with(ITEM, &item.to_string()).encoded())
    }

    fn share_address(&self) -> String {
        format!("http://{}/?{}", self.host, self.query.encoded())
    }

    fn elapsed(&self) -> String {
        format!("{:.2} s", self.started.elapsed().as_secs_f64().max(0.01))
    }
}

impl IntoResponse for Page {
    fn into_response(self) -> Response {
        let mut response = match self.render() {
            Ok(html) => (self.status, Html(html)).into_response(),
            Err(error) => (StatusCode::INTERNAL_SERVER_ERROR, error.to_string()).into_response(),
        };
        if self.status == StatusCode::SERVICE_UNAVAILABLE {
            response.headers_mut().insert(header::RETRY_AFTER, HeaderValue::from(5));
        }
        response
    }
}

/// A message with a full stop, and a capital unless it opens with what may be the user's own word.
pub fn sentence(message: &str) -> String {
    const OPENINGS: [&str; 11] = [
        "a", "an", "line", "paste", "random", "the", "there", "these", "this", "together", "write",
    ];
    let mut text = message.trim_end_matches('.').to_owned() + ".";
    if message.split(' ').next().is_some_and(|word| OPENINGS.contains(&word)) {
        text[..1].make_ascii_uppercase();
    }
    text
}
