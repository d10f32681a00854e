//! The binary, run as a user runs it.

mod arrays;
mod constructions;
mod experiments;
mod files;
mod manual;
mod sequences;
mod shell;
