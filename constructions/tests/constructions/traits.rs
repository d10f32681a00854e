//! The traits that users rely on. Losing one is a breaking change, and stops this compiling.

use std::fmt::Debug;

use lincomp_constructions::ff::BigGf;
use lincomp_constructions::*;

const fn is_shareable<T: Clone + Debug + Send + Sync>() {}

const fn is_error<T: std::error::Error + Send + Sync + 'static>() {}

const _: () = {
    is_error::<Error>();
    is_shareable::<(Family, Member, PrimitiveElement, Error)>();
    is_shareable::<(Shift, Shifts, random::Composition<BigGf>, Set<BigGf>)>();
};
