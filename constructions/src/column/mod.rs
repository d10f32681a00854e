//! Periodic sequences, to stand alone or to be the column that a composition shifts.
//!
//! | Sequence | Period | Field |
//! |---|---|---|
//! | [`legendre`], [`legendre_nonsquares`] | p | GF(2) |
//! | [`cyclotomic`] | p | any |
//! | [`two_prime`] | the product of two primes | GF(2) |
//! | [`sidelnikov`] | q − 1 | GF(2) |
//! | [`m_sequence`], [`gmw`] | pⁿ − 1 | GF(p) |
//! | [`de_bruijn`] | pⁿ | GF(p) |
//! | [`m_sequence_of`], [`de_bruijn_of`] | qⁿ − 1, and qⁿ | that of a polynomial |
//! | [`decimation`] | that of another sequence | the same |

mod cyclotomic;
mod de_bruijn;
mod decimation;
mod gmw;
mod legendre;
mod m_sequence;
mod sidelnikov;
mod two_prime;

pub use cyclotomic::cyclotomic;
pub use de_bruijn::{de_bruijn, de_bruijn_of};
pub use decimation::decimation;
pub use gmw::gmw;
pub use legendre::{legendre, legendre_nonsquares};
pub(crate) use m_sequence::{check_primitive, trace_register};
pub use m_sequence::{m_sequence, m_sequence_of};
pub use sidelnikov::sidelnikov;
pub use two_prime::two_prime;
