//! Keeps the page to its own user: other sites may link to it, but neither drive nor read it.

use axum::extract::Request;
use axum::http::uri::Authority;
use axum::http::{HeaderMap, HeaderValue, Method, StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

/// The browser is to run no script, and to fetch nothing but this server's style sheet and icon.
const POLICY: &str = "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; \
                      base-uri 'none'; frame-ancestors 'none'";

pub async fn guard(request: Request, next: Next) -> Response {
    let mut response = if local_host(request.headers()).is_none() {
        (StatusCode::FORBIDDEN, "This server answers only as 127.0.0.1 or localhost.\n")
            .into_response()
    } else if is_driven_from_elsewhere(&request) {
        (StatusCode::FORBIDDEN, "Other sites may link to this page, but not send requests to it.\n")
            .into_response()
    } else {
        next.run(request).await
    };
    let headers = response.headers_mut();
    headers.insert(header::CONTENT_SECURITY_POLICY, HeaderValue::from_static(POLICY));
    headers.insert(header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    response
}

/// The host and port that the browser asked for, if they name this machine. Any other name that
/// leads here belongs to a site that points it here. The port is free, for the sake of tunnels.
pub fn local_host(headers: &HeaderMap) -> Option<Authority> {
    let authority: Authority = headers.get(header::HOST)?.to_str().ok()?.parse().ok()?;
    ["127.0.0.1", "localhost", "[::1]"]
        .iter()
        .any(|name| authority.host().eq_ignore_ascii_case(name))
        .then_some(authority)
}

fn is_driven_from_elsewhere(request: &Request) -> bool {
    let has =
        |name: &str, value: &str| request.headers().get(name).is_some_and(|found| found == value);
    let is_link = request.method() == Method::GET && has("sec-fetch-dest", "document");
    (has("sec-fetch-site", "cross-site") || has("sec-fetch-site", "same-site")) && !is_link
}
