//! The `lincomp` calculator.

fn main() {}
