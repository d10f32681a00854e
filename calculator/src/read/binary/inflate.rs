//! Compressed data, expanded only as far as a limit.

use std::borrow::Cow;
use std::io::{self, Read};

use flate2::bufread::MultiGzDecoder;

pub(super) const GZIP_MAGIC: &[u8] = b"\x1f\x8b\x08";
/// A file may have been compressed again on its way, but one that expands to itself must end.
const MOST_LAYERS: usize = 3;
/// Data up to this length are kept as they come, and longer ones are measured first.
const TRUSTED_BYTES: usize = 16 << 20;

/// The content of a gzip file. Any other file is its own content.
pub fn without_gzip(bytes: &[u8], limit: usize) -> Result<Cow<'_, [u8]>, String> {
    let mut content = Cow::Borrowed(bytes);
    for _ in 0..MOST_LAYERS {
        if content.starts_with(GZIP_MAGIC) {
            content = expand(limit, |take| take(&mut MultiGzDecoder::new(&*content)))?.into();
        }
    }
    Ok(content)
}

/// Takes bytes from a stream, and says how many.
pub(super) type Take<'a> = &'a mut dyn FnMut(&mut dyn Read) -> io::Result<usize>;

/// All the bytes of a stream, which `open` hands to its argument from the start on each call.
///
/// No stated length can be trusted, so a long stream is expanded twice. The first time it is only
/// counted, and one that is past the limit costs no memory.
pub(super) fn expand(
    limit: usize,
    mut open: impl FnMut(Take<'_>) -> io::Result<usize>,
) -> Result<Vec<u8>, String> {
    let (trusted, mut bytes) = (TRUSTED_BYTES.min(limit), Vec::new());
    let length = open(&mut |stream| {
        let mut stream = stream.take(limit as u64 + 1);
        let kept = stream.by_ref().take(trusted as u64).read_to_end(&mut bytes)?;
        Ok(kept + io::copy(&mut stream, &mut io::sink())? as usize)
    });
    let length = check_length(length.map_err(damaged)?, limit)?;
    if length > trusted {
        bytes = Vec::with_capacity(length);
        open(&mut |stream| stream.read_to_end(&mut bytes)).map_err(damaged)?;
    }
    Ok(bytes)
}

pub(super) fn check_length(length: usize, limit: usize) -> Result<usize, String> {
    if length > limit {
        return Err(format!(
            "the file expands past the limit of {} MiB for compressed data",
            limit >> 20
        ));
    }
    Ok(length)
}

pub(super) fn damaged(error: io::Error) -> String {
    format!("the compressed data are damaged or cut short: {error}")
}
