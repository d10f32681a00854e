//! Files, pipes and the terminal: all the I/O of the commands.

use std::fs::{self, File};
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::error::{Error, Result};
use crate::report::Report;

fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// The name of an input, for messages, and its bytes.
pub fn read(path: &Path) -> Result<(String, Vec<u8>)> {
    if !is_standard(path) {
        return Ok((path.display().to_string(), fs::read(path).map_err(Error::in_file(path))?));
    }
    let (name, mut bytes) = ("standard input", Vec::new());
    io::stdin().read_to_end(&mut bytes).map_err(Error::in_file(name.as_ref()))?;
    Ok((name.into(), bytes))
}

/// Writes to standard output.
pub fn print(content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    stream(None, |out| Ok(content(out)?))
}

/// Prints the reports as they come: a line of JSON each, or text with blank lines between them.
pub fn print_reports(reports: impl Iterator<Item = Result<Report>>, as_json: bool) -> Result<()> {
    for (index, report) in reports.enumerate() {
        let report = report?;
        print(|out| match (as_json, index) {
            (true, _) => report.write_json(out),
            (false, 0) => report.write_text(out),
            (false, _) => writeln!(out).and_then(|()| report.write_text(out)),
        })?;
    }
    Ok(())
}

/// Writes a file whole or not at all. No path, or `-`, is standard output.
pub fn stream(
    path: Option<&Path>,
    content: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    let (name, outcome) = match path.filter(|path| !is_standard(path)) {
        Some(path) => (path, replace(path, content)),
        None => ("standard output".as_ref(), buffered(io::stdout(), content)),
    };
    outcome.map_err(|error| error.naming(name))
}

pub fn save_text(path: &Path, text: &str) -> Result<()> {
    stream(Some(path), |out| Ok(out.write_all(text.as_bytes())?))
}

fn buffered(out: impl Write, content: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let mut out = BufWriter::with_capacity(1 << 15, out);
    content(&mut out)?;
    Ok(out.flush()?)
}

/// Fills a new file beside the target, and then renames it over the target.
fn replace(path: &Path, content: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let existing = fs::metadata(path).ok();
    match &existing {
        // A device or a pipe must stay what it is.
        Some(metadata) if !metadata.is_file() => return buffered(File::create(path)?, content),
        Some(metadata) if metadata.permissions().readonly() => {
            return Err(
                io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only").into()
            );
        }
        _ => {}
    }
    // Resolving a link replaces the file that it points to, and keeps the link.
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = target.parent().unwrap_or(&target);
    let mut file = tempfile::Builder::new()
        .prefix(".lincomp")
        .make_in(folder, |path| File::create_new(path))?;
    if let Some(metadata) = existing {
        file.as_file().set_permissions(metadata.permissions())?;
    }
    buffered(file.as_file_mut(), content)?;
    file.as_file().sync_all()?;
    file.persist(&target).map_err(io::Error::from)?;
    Ok(())
}

/// Tells the user something beside the results. Nothing is lost if standard error is closed.
pub fn remark(kind: &str, message: impl std::fmt::Display) {
    let _ = writeln!(io::stderr(), "{kind}: {message}");
}

/// A progress bar on standard error, drawn only if that is a terminal.
pub fn progress(message: impl Into<String>, length: u64) -> ProgressBar {
    let template = "{msg} [{bar:30}] {human_pos}/{human_len} {elapsed}";
    let style = ProgressStyle::with_template(template).expect("the template is valid");
    let bar = ProgressBar::new(length)
        .with_style(style.progress_chars("=> "))
        .with_message(message.into())
        .with_finish(ProgressFinish::AndClear);
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(250));
    }
    bar
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failed_write_leaves_the_old_file_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("array.txt");
        save_text(&path, "old").unwrap();
        let failure = stream(Some(&path), |out| {
            out.write_all(&vec![b'1'; 1 << 20])?;
            Err(io::Error::from(io::ErrorKind::StorageFull).into())
        });
        assert!(failure.is_err());
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
