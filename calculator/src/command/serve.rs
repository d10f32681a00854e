//! `lincomp serve`.

use std::net::{Ipv4Addr, TcpListener};

use super::console;
use crate::error::{Error, Result};
use crate::web::{self, Limits};

const EXAMPLES: &str = "\
Examples:
  lincomp serve
  lincomp serve --port 9000 --time-limit 600 --max-entries 100000000";

/// Serve the calculator as a web page, to this machine only
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The port on 127.0.0.1, or 0 for any that is free
    #[arg(long, value_name = "N", default_value_t = 8080)]
    port: u16,

    /// Do one job for a running server
    #[arg(long, hide = true)]
    worker: bool,

    #[command(flatten)]
    limits: Limits,
}

impl Arguments {
    pub fn run(self) -> Result<()> {
        let Self { port, worker, limits } = self;
        if worker {
            return web::work().map_err(Error::in_file("the job".as_ref()));
        }
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(|error| {
            Error::in_option("port")(format!(
                "cannot listen on {port}: {error}; choose another, or 0 for any"
            ))
        })?;
        let address = listener.local_addr()?;
        console::print(|out| writeln!(out, "http://{address}/"))?;
        console::remark("note", "open that address in a browser; Ctrl-C stops the server");
        Ok(web::serve(listener, limits)?)
    }
}
