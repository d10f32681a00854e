//! Keeps the page to its own user: other sites may link to it, but neither drive nor read it.

use axum::extract::Request;
use axum::http::uri::Authority;
use axum::http::{HeaderMap, HeaderValue, Method, StatusCode, Uri, header};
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
    let is_other_site = has("sec-fetch-site", "cross-site") || has("sec-fetch-site", "same-site");
    // Older browsers send only the origin. A newer one may withhold it, and vouch for the site.
    let is_other_origin =
        has_foreign_origin(request.headers()) && !has("sec-fetch-site", "same-origin");
    is_other_site && !is_link || is_other_origin
}

/// Whether the request names an origin, other than the host and port that it is addressed to.
fn has_foreign_origin(headers: &HeaderMap) -> bool {
    headers.get(header::ORIGIN).is_some_and(|origin| {
        let origin = Uri::try_from(origin.as_bytes()).unwrap_or_default();
        origin.authority() != local_host(headers).as_ref()
    })
}
