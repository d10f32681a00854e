//! The web page: one form and its result, rendered on the server and free of scripts.
//!
//! A submitted form is redirected to an address that spells the whole [`query`], so that every
//! result can be reloaded and every construction shared. Pasted and uploaded data are too long for
//! an address, and wait in the [`store`]. Each query is computed as a [`job`], by a [`worker`]
//! process that the server can end at any instant.

mod catalogue;
mod correlation;
mod download;
mod form;
mod guard;
mod job;
mod limits;
mod message;
mod page;
mod query;
mod routes;
mod source;
mod store;
mod submission;
mod upload;
mod worker;

use std::io;
use std::net::TcpListener;

use axum::serve::Listener;
use hyper::server::conn::http1;
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;

pub use self::limits::Limits;
pub use self::worker::work;

/// Answers requests until the process ends. One thread is enough, since it computes nothing.
pub fn serve(listener: TcpListener, limits: Limits) -> io::Result<()> {
    let service = TowerToHyperService::new(routes::router(limits)?);
    // `axum::serve` has no timer, and would wait for the rest of a request's head for ever.
    let mut http = http1::Builder::new();
    http.timer(TokioTimer::new()).header_read_timeout(limits.pause());
    listener.set_nonblocking(true)?;
    tokio::runtime::Builder::new_current_thread().enable_all().build()?.block_on(async {
        let mut listener = tokio::net::TcpListener::from_std(listener)?;
        loop {
            let (stream, _) = Listener::accept(&mut listener).await;
            tokio::spawn(http.serve_connection(TokioIo::new(stream), service.clone()));
        }
    })
}
