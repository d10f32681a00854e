//! The traits that users rely on. Losing one is a breaking change, and stops this compiling.

use std::fmt::Debug;

use lincomp_polys::ff::BigGf;
use lincomp_polys::*;

const fn is_shareable<T: Clone + Debug + Send + Sync>() {}

const fn is_error<T: std::error::Error + Send + Sync + 'static>() {}

const _: () = {
    is_error::<Error>();
    is_shareable::<(Poly<BigGf>, MultiPoly<BigGf>, Monomial, Error)>();
    is_shareable::<(Permuted<Lex>, Weighted<Grlex>, Block<Lex, Grevlex>)>();
};
