//! Runs the Rust blocks of the README and the manual as doctests, and follows their links.
//!
//! Their shell commands need the binary, and so run in `calculator/tests/manual.rs`.

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
mod readme {}

#[cfg(doctest)]
include!(concat!(env!("OUT_DIR"), "/pages.rs"));

#[cfg(test)]
mod links;

#[cfg(test)]
mod tables;
