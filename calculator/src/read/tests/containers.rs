//! Signatures, compression and images.

use std::io::{Cursor, Write};

use flate2::Compression;
use flate2::write::{GzEncoder, ZlibEncoder};
use zip::write::SimpleFileOptions;

use super::*;

fn gzip(content: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(content.as_ref()).unwrap();
    encoder.finish().unwrap()
}

fn zip(name: &str, content: &[u8]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file(name, SimpleFileOptions::default()).unwrap();
    archive.write_all(content).unwrap();
    archive.finish().unwrap().into_inner()
}

fn bytes_as_npy(data: &[u8]) -> Vec<u8> {
    npy(&format!("{{'descr': '|u1', 'fortran_order': False, 'shape': ({},), }}", data.len()), data)
}

/// A big-endian MAT-file with one compressed variable: two rows of `uint16`.
fn mat(values: &[u16]) -> Vec<u8> {
    let words =
        |words: &[usize]| Vec::from_iter(words.iter().flat_map(|&it| (it as u32).to_be_bytes()));
    let (flags, shape) = (words(&[6, 8, 11, 0]), words(&[5, 8, 2, values.len() / 2]));
    let (name, tag) = (words(&[0x1_0001, usize::from(b'A') << 24]), words(&[4, 2 * values.len()]));
    let data = values.iter().flat_map(|value| value.to_be_bytes()).collect();
    let matrix = [flags, shape, name, tag, data].concat();
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(&[words(&[14, matrix.len()]), matrix].concat()).unwrap();
    let packed = encoder.finish().unwrap();
    [format!("{:124}\x01\0MI", "MATLAB 5.0 MAT-file").into(), words(&[15, packed.len()]), packed]
        .concat()
}

fn black_png(side: u32) -> Vec<u8> {
    let mut file = Vec::new();
    let mut writer = png::Encoder::new(&mut file, side, side).write_header().unwrap();
    writer.write_image_data(&vec![0; (side * side) as usize]).unwrap();
    writer.finish().unwrap();
    file
}

fn packed() -> Options {
    Options { bit_order: Some(BitOrder::Msb), ..plain() }
}

#[test]
fn gzip_goes_around_any_form() {
    for file in THREE_BY_FOUR {
        assert_eq!(summary(gzip(file), &plain()), summary(file, &plain()));
    }
    assert_eq!(summary([gzip("1 0\n"), gzip("1 1\n")].concat(), &plain()), "2; 2,2; 1 0 1 1");
    assert_eq!(summary(gzip(gzip(zip("a.npy", &bytes_as_npy(&[1, 0])))), &plain()), "2; 2; 1 0");
    assert_eq!(summary(gzip("c"), &in_form(Form::Hex, plain())), "2; 4; 1 1 0 0");
    assert_eq!(summary(gzip([7, 200]), &in_form(Form::Bytes, over(256))), "256; 2; 7 200");
    assert_refused(gzip(gzip(gzip(gzip("1")))), &plain(), "this is a gzip file");
}

#[test]
fn data_too_long_to_keep_unmeasured_are_expanded_whole() {
    let file = [gzip("1\n"), gzip(vec![b' '; 1 << 20]).repeat(17), gzip("0\n")].concat();
    assert_eq!(summary(file, &plain()), "2; 2; 1 0");
}

#[test]
fn nothing_expands_past_the_limit() {
    let limited = |max_expanded_bytes| Options { max_expanded_bytes, ..plain() };
    let zeros = [0; 4096];
    for file in [gzip(zeros), zip("a.npy", &bytes_as_npy(&zeros)), mat(&[0; 2048]), black_png(64)] {
        assert!(read(&file, &limited(5000)).is_ok());
        assert_refused(&file, &limited(4095), "expands past the limit");
    }
}

#[test]
fn a_container_that_is_cut_short_is_refused() {
    let npz = zip("a.npy", &bytes_as_npy(&[1, 0]));
    for file in [gzip("1 0 1"), npz, mat(&[1, 0, 1, 1]), black_png(2), b"P4 9 1\n\x80\x80".into()] {
        // The last twelve bytes of a PNG file only mark its end.
        let spare = if file.starts_with(b"\x89PNG") { 12 } else { 0 };
        for length in 6..file.len() - spare {
            assert!(read(&file[..length], &plain()).is_err(), "{length} bytes of {file:?}");
        }
    }
    let bits = Options { bit_order: Some(BitOrder::Msb), ..plain() };
    for file in ["P4\n", "P4\n8", "P4 # mark\n8 1", "P1\n8 0\n"] {
        assert_refused(file, &bits, "the PBM header is damaged");
    }
    assert_noted(bytes_as_npy(&[1, 0, 1]), &bits, "every byte is 0 or 1");
    assert_noted("hHqUufA/\n", &bits, "looks like text");
}

#[test]
fn the_later_versions_of_npy_have_a_longer_header() {
    let header = "{'descr': '|u1', 'fortran_order': False, 'shape': (2,), }\n";
    for version in [2, 3] {
        let length = (header.len() as u32).to_le_bytes();
        let file = [NPY_MAGIC, &[version, 0], &length, header.as_bytes(), &[1, 0]].concat();
        assert_eq!(summary(file, &plain()), "2; 2; 1 0");
    }
}

#[test]
fn a_mat_file_may_be_big_endian() {
    assert_eq!(summary(mat(&[1, 4, 2, 5, 3, 256]), &over(257)), "257; 2,3; 1 2 3 4 5 256");
}

#[test]
fn a_signature_comes_before_every_flag_but_form_bits() {
    let file = bytes_as_npy(&[0xc1]);
    assert_eq!(summary(&file, &packed()), "2; 8; 1 1 0 0 0 0 0 1");
    assert_eq!(summary(&file, &in_form(Form::Bytes, over(256))), "256; 1; 193");
    assert_refused(&file, &in_form(Form::List, over(256)), "this is a .npy file");
    assert_refused(mat(&[1, 0]), &packed(), "leave out --bit-order");
    assert_eq!(summary("P1 2 1 10", &packed()), "2; 1,2; 1 0");
    for file in [file, gzip("1")] {
        let raw = read(&file, &in_form(Form::Bits, packed())).unwrap();
        assert_eq!(raw.tables[0].entries.len(), 8 * file.len());
        assert!(raw.notes[0].contains("header and all"));
    }
}

#[test]
fn a_foreign_file_is_named_and_no_flag_is_advised() {
    for (file, name) in [
        (&b"\xfd7zXZ\0\0\x04"[..], "xz"),
        (b"BZh91AY&SY\0", "bzip2"),
        (b"MATLAB 7.3 MAT-file\0", "version 7.3"),
        (b"\xff\xd8\xff\xe0\0", "JPEG"),
        (b"P2\n2 1\n1\n0 1\n", "PGM"),
        (&zip("xl/workbook.xml", b"1"), "no .npz file"),
    ] {
        for options in [plain(), packed()] {
            let message = read(file, &options).unwrap_err().message;
            assert!(message.contains(name) && !message.contains("--"), "{message}");
        }
    }
    assert_refused("1 0", &Options { array: Some("a".into()), ..plain() }, "this is neither");
}

#[test]
fn a_text_with_control_codes_is_not_offered_as_packed_bits() {
    let file = "\x1b[32m1 0 1 1 0 1 0\x1b[0m\n";
    assert_refused(file, &plain(), "control code 27; remove such codes");
    assert_noted(file, &packed(), "looks like text");
}

#[test]
fn wide_numbers_without_a_header_are_not_taken_for_bytes() {
    let doubles: Vec<_> = [1.0, 0.0, 1.0].into_iter().flat_map(f64::to_le_bytes).collect();
    let words: Vec<_> = [1, 0, 1, 1].into_iter().flat_map(u32::to_be_bytes).collect();
    assert_refused(doubles, &plain(), "numbers of 8 bytes");
    assert_refused(&words, &plain(), "numbers of 4 bytes");
    assert_noted(&words, &packed(), "numbers of 4 bytes");
    assert_noted([1, 0].repeat(9), &plain(), "numbers of 2 bytes");
}

#[test]
fn a_pbm_image_has_the_pixels_that_it_states() {
    assert_eq!(summary("P1 # mark\r\n3 2\r\n1 0 1 # top\r\n011", &plain()), "2; 2,3; 1 0 1 0 1 1");
    assert_eq!(summary(b"P4\n3 2\n\xbf\x7f", &plain()), "2; 2,3; 1 0 1 0 1 1");
    assert_eq!(summary("\u{feff}P1\n3 2\n101011", &plain()), "2; 2,3; 1 0 1 0 1 1");
    assert_refused("P1\n3 2\n10101", &plain(), "states 3 by 2 pixels, but has 5 entries");
    assert_refused("P1\n2 1\n1 2", &plain(), "has 2 among its pixels");
    assert_refused(b"P4\r\n8 1\r\n\n", &plain(), "2 bytes for them, not 1");
    assert_eq!(summary("P1\n1 0\n0 1\n", &plain()), "2; 2,2; 1 0 0 1");
}
