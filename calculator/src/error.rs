//! Everything that can stop a command.

use std::io;
use std::path::Path;

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// Options that are missing or do not go together.
    #[error("{0}")]
    Usage(String),

    /// A value that cannot be used. `option` is its long flag, without the dashes.
    #[error("--{option}: {message}")]
    Option { option: &'static str, message: String },

    #[error("{name}: {source}")]
    Io { name: String, source: io::Error },

    /// A failure to write, whose file is not known yet.
    #[error(transparent)]
    Write(#[from] io::Error),

    /// Any other bad input, or a check that failed.
    #[error("{0}")]
    Other(String),

    #[error(transparent)]
    Field(#[from] lincomp_ff::Error),

    #[error(transparent)]
    Polynomial(#[from] lincomp_polys::Error),

    #[error(transparent)]
    Array(#[from] lincomp_sequences::Error),

    #[error(transparent)]
    Construction(#[from] lincomp_constructions::Error),

    #[error(transparent)]
    Solver(#[from] lincomp_groebner::Error),
}

impl Error {
    /// Blames an option for an error, for use with `map_err`.
    pub fn in_option<E: ToString>(option: &'static str) -> impl Fn(E) -> Self + Copy {
        move |error| Self::Option { option, message: error.to_string() }
    }

    /// The same error, with the name of the file if it is a failure to write.
    pub fn naming(self, path: &Path) -> Self {
        match self {
            Self::Write(source) => Self::in_file(path)(source),
            other => other,
        }
    }

    /// Names the file of an I/O error, for use with `map_err`.
    pub fn in_file(path: &Path) -> impl Fn(io::Error) -> Self + Copy {
        move |source| Self::Io { name: path.display().to_string(), source }
    }
}
