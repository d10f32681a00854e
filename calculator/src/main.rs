//! The `lincomp` calculator.
//!
//! The libraries do the mathematics, and `command` does the I/O. The modules between them turn
//! bytes and parameters into arrays, and results into text and pictures.

mod command;
mod construction;
mod error;
mod experiment;
mod field;
mod notation;
mod picture;
mod printer;
mod read;
mod report;
mod specimen;
mod web;
mod write;

fn main() -> std::process::ExitCode {
    command::main()
}
