//! Writes a module for each page of the manual, so that a new page is tested without being listed.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=..");
    let mut modules = String::new();
    for entry in fs::read_dir("..")? {
        let file = entry?.file_name();
        if let Some(page) = file.to_string_lossy().strip_suffix(".md") {
            let path = format!(r#"concat!(env!("CARGO_MANIFEST_DIR"), "/../{page}.md")"#);
            let name = page.replace('-', "_");
            modules += &format!("#[doc = include_str!({path})] mod {name} {{}}\n");
        }
    }
    let out = env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    fs::write(Path::new(&out).join("pages.rs"), modules)
}
