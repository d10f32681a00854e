//! Binary files. A container is known by its signature, before any flag can read it as raw data.

pub mod inflate;
mod mat;
mod names;
mod npy;
mod npz;
mod pbm;
mod png;
pub mod raw;
mod stored;

use self::Container::{Foreign, Mat, Npy, Npz, Pbm, Png};
pub use self::npy::NPY_MAGIC;
use super::options::{Form, Options};
use super::table::Table;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Container {
    Npy,
    Npz,
    Mat,
    Pbm,
    Png,
    /// A file that is not read: what it is, and what to do about it.
    Foreign(&'static str, &'static str),
}

const EXPAND: &str = "expand it first, or compress it with gzip";
const TO_PNG: &str = "save it as PNG or PBM";
const TO_NPY: &str = "save the array as CSV or .npy";
const TO_MAT: &str = "save the array with -v7";

/// The place and the bytes of each signature.
const SIGNATURES: &[(usize, &[u8], Container)] = &[
    (0, NPY_MAGIC, Npy),
    (0, b"PK\x03\x04", Npz),
    (0, b"PK\x05\x06", Npz),
    (0, b"MATLAB 5.0", Mat),
    (0, b"\x89PNG\r\n", Png),
    (0, inflate::GZIP_MAGIC, Foreign("a gzip file", EXPAND)),
    (0, b"MATLAB 7.3", Foreign("a MAT-file of version 7.3", TO_MAT)),
    (0, b"Octave-1-", Foreign("a binary file of Octave", TO_MAT)),
    (0, b"\x89HDF\r\n", Foreign("an HDF5 file", TO_NPY)),
    (0, b"\xd0\xcf\x11\xe0", Foreign("an old Office file", TO_NPY)),
    (0, b"X\n\0\0\0", Foreign("a data file of R", TO_NPY)),
    (0, b"RDX3\n", Foreign("a data file of R", TO_NPY)),
    (0, b"\x80\x04\x95", Foreign("a Python pickle", TO_NPY)),
    (0, b"\x80\x05\x95", Foreign("a Python pickle", TO_NPY)),
    (0, b"PAR1\x15", Foreign("a Parquet file", TO_NPY)),
    (0, b"%PDF-", Foreign("a PDF file", TO_NPY)),
    (4, b"1AY&SY", Foreign("a bzip2 file", EXPAND)),
    (0, b"\xfd7zXZ\0", Foreign("an xz file", EXPAND)),
    (0, b"\x28\xb5\x2f\xfd", Foreign("a Zstandard file", EXPAND)),
    (0, b"7z\xbc\xaf\x27\x1c", Foreign("a 7-Zip archive", EXPAND)),
    (257, b"ustar\0", Foreign("a tar archive", "take the file out of it")),
    (257, b"ustar  \0", Foreign("a tar archive", "take the file out of it")),
    (0, b"\xff\xd8\xff", Foreign("a JPEG image", TO_PNG)),
    (0, b"GIF87a", Foreign("a GIF image", TO_PNG)),
    (0, b"GIF89a", Foreign("a GIF image", TO_PNG)),
    (0, b"II*\0", Foreign("a TIFF image", TO_PNG)),
    (0, b"MM\0*", Foreign("a TIFF image", TO_PNG)),
    (8, b"WEBPVP8", Foreign("a WebP image", TO_PNG)),
    (0, b"\xff\xfe\0\0", Foreign("a text in UTF-32", "save it as UTF-8")),
];

impl Container {
    pub fn of(bytes: &[u8], options: &Options) -> Option<Self> {
        let is_at =
            |place: usize, part: &[u8]| bytes.get(place..).is_some_and(|it| it.starts_with(part));
        // Two letters are too few for a signature, so a BMP image must also state its own length.
        if is_at(0, b"BM") && is_at(2, &(bytes.len() as u32).to_le_bytes()) {
            return Some(Foreign("a BMP image", TO_PNG));
        }
        if mat::is_version_4(bytes) {
            return Some(Foreign("a MAT-file of version 4", TO_MAT));
        }
        match pbm::Header::parse(bytes).map(|header| header.kind) {
            // A plain image is a text as well, whose header the user may leave out.
            Some(b'1'..=b'3') if options.skip_lines > 0 => None,
            Some(b'1' | b'4') => Some(Pbm),
            Some(_) => Some(Foreign("a PGM or PPM image", TO_PNG)),
            // Without the flag, such a start may be a title above a table.
            None if options.bit_order.is_some() && pbm::Header::is_begun(bytes) => Some(Pbm),
            None => SIGNATURES.iter().find(|it| is_at(it.0, it.1)).map(|it| it.2),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Npy => "a .npy file",
            Npz => "a ZIP archive",
            Mat => "a MAT-file",
            Pbm => "a PBM image",
            Png => "a PNG image",
            Foreign(name, _) => name,
        }
    }

    /// Whether it holds arrays under names.
    pub fn has_names(self) -> bool {
        matches!(self, Npz | Mat)
    }

    pub fn read(
        self,
        bytes: &[u8],
        options: &Options,
        notes: &mut Vec<String>,
    ) -> Result<Table, String> {
        let name = self.name();
        let is_text_form =
            options.form.is_some_and(|form| !matches!(form, Form::Npy | Form::Bytes));
        if matches!(self, Pbm | Png) && options.bit_order.is_some() {
            notes.push(format!("{name} has its own order of bits, so --bit-order is not used"));
        }
        match self {
            Foreign(_, advice) => Err(format!("this is {name}; {advice}")),
            _ if is_text_form || options.skip_lines > 0 || options.skip_columns > 0 => {
                Err(format!("this is {name}; leave out --form, --skip-lines and --skip-columns"))
            }
            Npy => npy::read(bytes, options, notes),
            Npz => npy::read(&npz::member(bytes, options)?, options, notes),
            Mat => mat::read(bytes, options, notes),
            Pbm => pbm::read(bytes, options),
            Png => png::read(bytes, options, notes),
        }
    }
}
