//! Files as people and programs spell them.
//!
//! In `spellings.txt` a line `@ topic | flags | result` opens a group, and each line below it is a
//! file, with `\n`, `\r` and `\t` for those characters. A result is `q; shape; entries`, or
//! `refused:` and a part of the message.

use super::*;

fn options(flags: &str) -> Options {
    let mut options = plain();
    for flag in flags.split("--").skip(1).map(str::trim) {
        match flag.split_once(' ').unwrap_or((flag, "")) {
            ("bit-order", order) => options.bit_order = BitOrder::from_str(order, false).ok(),
            ("field", q) => options.field = over(q.parse().unwrap()).field,
            ("form", form) => options.form = Some(Form::from_str(form, false).unwrap()),
            ("map", map) => options.map = Some(map.parse().unwrap()),
            ("sequence", _) => options.is_sequence = true,
            ("shape", sides) => options.shape = sides.split(',').map(|n| n.parse().ok()).collect(),
            ("skip-columns", n) => options.skip_columns = n.parse().unwrap(),
            _ => panic!("{flag} is no flag"),
        }
    }
    options
}

#[test]
fn every_spelling_is_read_as_it_was_meant_or_refused() {
    let mut failures = Vec::new();
    for group in include_str!("spellings.txt").strip_prefix("@ ").unwrap().split("\n@ ") {
        let (head, files) = group.split_once('\n').unwrap();
        let [_, flags, expected] = head.split('|').map(str::trim).collect::<Vec<_>>()[..] else {
            panic!("{head} opens no group")
        };
        let options = options(flags);
        for line in files.lines().filter(|line| !line.is_empty()) {
            let file = line.replace(r"\n", "\n").replace(r"\r", "\r").replace(r"\t", "\t");
            let (found, is_right) = match read(file.as_bytes(), &options) {
                Ok(Reading { mut tables, .. }) => {
                    let Table { shape, entries, .. } = tables.remove(0);
                    let shape = if options.is_sequence { vec![entries.len()] } else { shape };
                    let (q, shape) = (entries.field().q(), joined(shape, ","));
                    let found = format!("{q}; {shape}; {}", joined(&entries, " "));
                    (found.clone(), found == expected && tables.is_empty())
                }
                Err(error) => {
                    let (found, cause) = (error.to_string(), expected.strip_prefix("refused:"));
                    (found.clone(), cause.is_some_and(|cause| found.contains(cause.trim())))
                }
            };
            failures.extend((!is_right).then(|| format!("{line}\n    gave {found}")));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
