//! The output file of a sweep, which grows by whole rows and can be taken up again.

use std::collections::HashSet;
use std::fs::{File, TryLockError};
use std::io::{BufRead, BufReader, Write};
use std::path::Path;

use crate::error::{Error, Result};
use crate::experiment::{Key, RowFormat};

/// Opens the file for appending, and returns the keys of the rows that it holds.
///
/// A last line that an interruption cut short is removed. A file that is not the output of a sweep
/// in this format is refused untouched.
pub fn open(path: &Path, format: RowFormat) -> Result<(File, HashSet<Key>)> {
    let refuse = |cause: &str| Error::in_option("output")(format!("{} {cause}", path.display()));
    let mut file = File::options().read(true).append(true).create(true).open(path)?;
    let (header, mut done, mut length) = (format.header(), HashSet::new(), 0);
    if file.metadata()?.is_file() {
        // Some network file systems have no locks, and a sweep must run there too.
        if matches!(file.try_lock(), Err(TryLockError::WouldBlock)) {
            return Err(refuse("is being written by another sweep; give each shard its own file"));
        }
        let (mut reader, mut bytes) = (BufReader::new(&file), Vec::new());
        while reader.read_until(b'\n', &mut bytes)? > 0 {
            let line = String::from_utf8_lossy(&bytes);
            let opening = if format == RowFormat::Csv { &header } else { "{\"family\":" };
            let is_valid = match line.strip_suffix('\n').map(str::trim_end) {
                None if length > 0 || opening.starts_with(&*line) || line.starts_with(opening) => {
                    break;
                }
                None => false,
                Some(row) if length == 0 && format == RowFormat::Csv => row == header.trim_end(),
                Some(row) => Key::of_row(row, format).map(|key| done.insert(key)).is_some(),
            };
            if !is_valid {
                return Err(refuse(
                    "holds something other than a sweep in this format; choose another file",
                ));
            }
            length += std::mem::take(&mut bytes).len() as u64;
        }
        file.set_len(length)?;
    }
    if length == 0 {
        file.write_all(header.as_bytes())?;
    }
    Ok((file, done))
}
