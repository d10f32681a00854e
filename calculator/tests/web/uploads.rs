//! The page reads what the command line reads.

use std::fs;
use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::server::Server;

#[test]
fn containers_images_and_displays_can_be_uploaded() {
    let server = Server::start(&[]);
    for (name, fields, complexity) in [
        ("printouts/grid.csv.gz", &[][..], "14"),
        ("printouts/one-array.npz", &[], "14"),
        ("printouts/one-variable.mat", &[], "14"),
        ("printouts/raw.pbm", &[], "14"),
        ("printouts/grey.png", &[], "14"),
        ("printouts/r-matrix.txt", &[], "4"),
        ("printouts/bits.hex", &[("own-form", "hex")], "3"),
        ("printouts/packbits.npy", &[("own-bit-order", "msb")], "3"),
        ("runs/numpy-two.npz", &[("own-array", "bits")], "4"),
    ] {
        let file = fs::read(format!("{}/tests/data/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let page = server.submit(&[fields, &[("source", "own")]].concat(), Some(("file", &file)));
        assert_eq!(page.content("complexity"), complexity, "{name}");
    }
    let shifts = [("source", "own"), ("text", "6 7\n4 7 1 2 1 4"), ("own-count-from", "1")];
    assert_eq!(server.submit(&shifts, None).content("complexity"), "19");
}

#[test]
fn a_file_that_expands_past_the_limit_is_refused() {
    let mut member = GzEncoder::new(Vec::new(), Compression::default());
    member.write_all(&vec![b'0'; 1 << 20]).unwrap();
    let file = member.finish().unwrap().repeat(257);
    let page = Server::start(&[]).submit(&[("source", "own")], Some(("zeros.gz", &file)));
    assert!(page.content("file-note").contains("limit of 256 MiB"));
}
