//! The addresses that the server answers.

use std::io;
use std::sync::Arc;

use axum::Router;
use axum::body::Body;
use axum::extract::{Path, RawQuery, State};
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Redirect, Response};
use axum::routing::get;

use super::catalogue::OPENING;
use super::download::Download;
use super::job::{Failure, Job, Jobs};
use super::limits::{Limits, STORE_BYTES};
use super::message::{Message, Problem, Task};
use super::page::Page;
use super::query::{DATA, Query};
use super::store::Store;
use super::submission::Submission;
use super::upload::Upload;
use super::worker::Work;
use super::{form, guard};

/// The longest query that browsers and the server accept in an address, with room to spare.
const ADDRESS_BYTES: usize = 60_000;

#[derive(Debug)]
struct Server {
    limits: Limits,
    jobs: Jobs,
    store: Store,
}

type Shared = State<Arc<Server>>;

pub fn router(limits: Limits) -> io::Result<Router> {
    let server = Server { limits, jobs: Jobs::new(&limits)?, store: Store::new(STORE_BYTES) };
    let style = include_str!("assets/style.css").to_owned() + &form::visibility_rules();
    let icon = include_str!("assets/icon.svg");
    Ok(Router::new()
        .route("/", get(show).post(submit))
        .route("/download/{name}", get(download))
        .route("/style.css", get(([(header::CONTENT_TYPE, "text/css; charset=utf-8")], style)))
        .route("/icon.svg", get(([(header::CONTENT_TYPE, "image/svg+xml")], icon)))
        .fallback(not_found)
        .layer(axum::middleware::from_fn(guard::guard))
        .with_state(Arc::new(server)))
}

impl Server {
    /// A page with the form filled in, and no result yet.
    fn page(&self, query: Query, headers: &HeaderMap) -> Page {
        let data = query.get(DATA).and_then(|key| self.store.get(key));
        let host = guard::local_host(headers).map(|host| host.to_string()).unwrap_or_default();
        Page::new(query, data, self.limits, host)
    }

    fn opening_page(&self, headers: &HeaderMap) -> Page {
        self.page(Query::example(OPENING), headers)
    }

    /// The page for an address, and its job unless the page holds a refusal.
    async fn start(
        &self,
        encoded: &str,
        download: Option<Download>,
        headers: &HeaderMap,
    ) -> (Page, Option<Job>) {
        let mut page = match Query::parse(encoded) {
            Ok(query) => self.page(query, headers),
            Err(problem) => {
                return (
                    self.opening_page(headers).refusing(StatusCode::UNPROCESSABLE_ENTITY, problem),
                    None,
                );
            }
        };
        if let Err(problem) = page.check() {
            return (page.refusing(StatusCode::UNPROCESSABLE_ENTITY, problem), None);
        }
        let data = page.data.as_ref().map_or(&[][..], |data| &data.bytes);
        let task = Task {
            query: page.query.encoded(),
            download,
            limits: self.limits,
            data_bytes: data.len(),
        };
        let job = self.jobs.start(&task, data).await.map_err(|failure| page.fail(&failure)).ok();
        (page, job)
    }
}

async fn show(State(server): Shared, RawQuery(encoded): RawQuery, headers: HeaderMap) -> Page {
    let Some(encoded) = encoded.filter(|encoded| !encoded.is_empty()) else {
        return opening_example(&server, &headers);
    };
    let (mut page, job) = server.start(&encoded, None, &headers).await;
    if let Some(mut job) = job {
        while let Some(message) = next_message(&mut job, &mut page).await {
            page.receive(message);
        }
    }
    page
}

/// The example is tiny and needs no job, so the page opens even while the server is busy.
fn opening_example(server: &Server, headers: &HeaderMap) -> Page {
    let (mut page, query) = (server.opening_page(headers), Query::example(OPENING));
    let shown = Work::new(&query, &[], server.limits).and_then(|work| {
        work.show(|message| {
            page.receive(message);
            Ok(())
        })
    });
    if let Err(problem) = shown {
        page.receive(Message::Refused(problem));
    }
    page
}

async fn next_message(job: &mut Job, page: &mut Page) -> Option<Message> {
    job.next().await.unwrap_or_else(|failure: Failure| {
        page.fail(&failure);
        None
    })
}

async fn submit(State(server): Shared, headers: HeaderMap, body: Body) -> Response {
    let submission =
        async { Submission::read(Upload::new(&headers, body, server.limits.pause())?).await };
    let (query, oversized) = match submission.await {
        Ok(submission) => submission.into_query(&server.store),
        Err(error) => {
            let problem = Problem::general(format!("the form could not be read: {error}"));
            return server.opening_page(&headers).refusing(error.status(), problem).into_response();
        }
    };
    let encoded = query.encoded();
    let (status, problem) = match (oversized, query.check()) {
        (Some(problem), _) => (StatusCode::PAYLOAD_TOO_LARGE, problem),
        (None, Err(problem)) => (StatusCode::UNPROCESSABLE_ENTITY, problem),
        (None, Ok(())) if encoded.len() > ADDRESS_BYTES => (
            StatusCode::PAYLOAD_TOO_LARGE,
            Problem::general("together the fields are too long for an address"),
        ),
        (None, Ok(())) => return Redirect::to(&format!("/?{encoded}#result")).into_response(),
    };
    server.page(query, &headers).refusing(status, problem).into_response()
}

async fn download(
    State(server): Shared,
    Path(name): Path<String>,
    RawQuery(encoded): RawQuery,
    headers: HeaderMap,
) -> Response {
    let Some(download) = Download::all().find(|download| download.name() == name) else {
        return not_found(State(server), headers).await.into_response();
    };
    let (mut page, job) =
        server.start(&encoded.unwrap_or_default(), Some(download), &headers).await;
    let Some(mut job) = job else { return page.into_response() };
    match next_message(&mut job, &mut page).await {
        Some(Message::File) => {
            let disposition = format!("attachment; filename=\"{name}\"");
            let headers = [
                (header::CONTENT_TYPE, download.media_type()),
                (header::CONTENT_DISPOSITION, &disposition),
            ];
            return (headers, job.into_body()).into_response();
        }
        Some(message) => page.receive(message),
        None => {}
    }
    page.into_response()
}

async fn not_found(State(server): Shared, headers: HeaderMap) -> Page {
    server
        .opening_page(&headers)
        .refusing(StatusCode::NOT_FOUND, Problem::general("there is nothing at this address"))
}
