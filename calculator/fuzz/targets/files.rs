//! Any file, under any options, gives consistent tables or a short error.
//!
//! The options come from the last bytes of the input, after a marker, so that a sample file is a
//! seed as it is.

#![no_main]

/// The calculator is a program and no library, so the reader is compiled here a second time.
#[path = "../../src"]
#[allow(dead_code, unused_imports, reason = "the commands use the rest")]
mod calculator {
    pub mod error;
    pub mod field;
    pub mod notation;
    pub mod read;
}

use calculator::read::{BitOrder, Form, Options};
use calculator::{error, field, notation, read};
use clap::ValueEnum;
use libfuzzer_sys::fuzz_target;
use lincomp_ff::Gf;

const MARKER: u8 = b'@';

fn options(form: u8, field: u8, flags: u8) -> Options {
    let has = |bit: u8| flags >> bit & 1 == 1;
    Options {
        form: Form::value_variants().get(usize::from(form % 32)).copied(),
        array: (form >= 224).then(|| "A".into()),
        field: [2, 3, 9, 13, 256].get(usize::from(field % 8)).and_then(|&q| Gf::new(q).ok()),
        modulus: (field % 8 == 5).then(|| "x^2 + 1".into()),
        shape: has(0).then(|| vec![2, 3]),
        map: has(1).then(|| "+=0,α=1,1=1,0=0".parse().expect("the map is valid")),
        bit_order: has(2).then_some(BitOrder::Msb),
        count_from: has(3).into(),
        skip_lines: has(4).into(),
        skip_columns: has(5).into(),
        is_sequence: has(6),
        ..Options::default()
    }
}

fuzz_target!(|input: &[u8]| {
    let (file, options) = match *input {
        [ref file @ .., MARKER, form, field, flags] => (file, options(form, field, flags)),
        _ => (input, Options::default()),
    };
    let options = Options { max_entries: 1 << 16, max_expanded_bytes: 1 << 18, ..options };
    match read::read(file, &options) {
        Ok(reading) => {
            for table in reading.tables {
                assert_eq!(table.shape.iter().product::<usize>(), table.entries.len());
                assert!(table.entries.len() as u64 <= options.max_entries);
            }
        }
        Err(error) => assert!((1..2000).contains(&error.message.len()), "{error}"),
    }
});
