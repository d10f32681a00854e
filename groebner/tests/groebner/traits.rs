//! The traits that users rely on. Losing one is a breaking change, and stops this compiling.

use std::fmt::Debug;

use lincomp_groebner::ff::BigGf;
use lincomp_groebner::*;

const fn is_shareable<T: Clone + Debug + Send + Sync>() {}

const fn is_error<T: std::error::Error + Send + Sync + 'static>() {}

const _: () = {
    is_error::<Error>();
    is_shareable::<(Basis<BigGf>, DeltaSet, Ideal<BigGf>, Sakata<BigGf>, Measures)>();
    is_shareable::<(Solver<'_>, Engine, Progress, Error)>();
};
