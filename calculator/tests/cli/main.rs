//! The binary, run as a user runs it.

mod arrays;
mod axes;
mod completions;
mod constructions;
mod designs;
mod experiments;
mod files;
mod ideals;
mod printouts;
mod saved;
mod sequences;
mod sets;
mod shell;
