//! NumPy's `.npz` format: a ZIP archive of `.npy` files.

use std::io::Cursor;

use zip::ZipArchive;
use zip::result::ZipError;

use super::{inflate, names};
use crate::read::error::excerpt;
use crate::read::options::Options;

/// The `.npy` file of the chosen array.
pub(super) fn member(bytes: &[u8], options: &Options) -> Result<Vec<u8>, String> {
    let damaged = |error: ZipError| format!("the ZIP archive cannot be read: {error}");
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut arrays = Vec::new();
    for name in archive.file_names() {
        let name = name.map_err(damaged)?;
        let array = name.strip_suffix(".npy").ok_or_else(|| {
            format!(
                "this ZIP archive is no .npz file, as it holds {}; take the file out of it, or \
                 save a sheet as CSV",
                excerpt(&name)
            )
        })?;
        arrays.push(array.to_owned());
    }
    let (index, limit) = (names::pick(&arrays, options)?, options.max_expanded_bytes);
    let stated = archive.by_index(index).map_err(damaged)?.size();
    // An archive without compression may be as large as any other file.
    let limit = limit.max(bytes.len());
    inflate::check_length(stated.try_into().unwrap_or(usize::MAX), limit)?;
    inflate::expand(limit, |take| take(&mut archive.by_index(index)?))
}
