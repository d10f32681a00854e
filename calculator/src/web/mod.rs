//! The web page: one form and its result, rendered on the server and free of scripts.
//!
//! A submitted form is redirected to an address that spells the whole [`query`], so that every
//! result can be reloaded and every construction shared. Pasted and uploaded data are too long for
//! an address, and wait in the [`store`]. Each query is computed as a [`job`], by a [`worker`]
//! process that the server can end at any instant.

mod catalogue;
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
mod worker;

use std::io;
use std::net::TcpListener;

pub use self::limits::Limits;
pub use self::worker::work;

/// Answers requests until the process ends. One thread is enough, since it computes nothing.
pub fn serve(listener: TcpListener, limits: Limits) -> io::Result<()> {
    let router = routes::router(limits)?;
    listener.set_nonblocking(true)?;
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
    runtime
        .block_on(async { axum::serve(tokio::net::TcpListener::from_std(listener)?, router).await })
}
