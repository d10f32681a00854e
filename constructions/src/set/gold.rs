//! Gold sets: the sums of a preferred pair of m-sequences, at each delay.

use lincomp_ff::{Field, Gf};
use lincomp_sequences::{Lfsr, PeriodicArray, Signal, cross_correlation};

use crate::column::{check_primitive, trace_register};
use crate::tables::length;
use crate::{Error, PrimitiveElement, Result, Set};

/// The Gold set of GF(2ⁿ): 2ⁿ + 1 binary sequences of period N = 2ⁿ − 1, and of complexity at most
/// 2n.
///
/// Let d = 2^⌊n/2 + 1⌋ + 1, u\[t\] = Tr αᵗ and v\[t\] = u\[dt\]. Member k is u\[t\] + v\[t − k\] for
/// k < N, and the last two are u and v. Each correlation off the peak is −d, −1 or d − 2 (Gold,
/// *Optimal binary sequences for spread spectrum multiplexing*, 1967).
///
/// ```
/// use lincomp_constructions::{ff::Gf, sequences::periodic_complexity, set};
///
/// let gold = set::gold(&Gf::new(512)?)?;
/// assert_eq!((gold.len(), periodic_complexity(&gold.get(0)?)?), (513, 18));
/// assert!(set::gold(&Gf::new(256)?).is_err());
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the size of the field is not 2ⁿ, for an n ≥ 3 that 4 does not divide, or one member is too
/// large for the memory.
pub fn gold(alpha: impl Into<PrimitiveElement>) -> Result<Set> {
    let alpha = alpha.into();
    let (field, alpha) = (alpha.field(), alpha.value());
    check_size(field.q())?;
    let root = field.pow(alpha, peak(field.degree()));
    let pair = [trace_register(field, alpha, 1)?, trace_register(field, root, 1)?];
    sums(pair, length(field.q() - 1)?)
}

/// The Gold set of the m-sequences u and v that two registers put out, with its members numbered as
/// in [`gold`]. One cross-correlation checks that the pair is preferred.
///
/// ```
/// use lincomp_constructions::{ff::Gf, polys::Poly, sequences::Lfsr, set};
///
/// let register = |text| Lfsr::new(&Poly::parse(&Gf::binary(), text)?, &[1; 5]);
/// let u = register("x^5 + x^2 + 1")?;
/// assert_eq!(set::gold_of(&u, &register("x^5 + x^4 + x^3 + x^2 + 1")?)?.len(), 33);
/// assert!(set::gold_of(&u, &register("x^5 + x^3 + 1")?).is_err());
/// # Ok::<(), lincomp_constructions::Error>(())
/// ```
///
/// # Errors
///
/// If the registers are not binary, differ in length, or have a length with no Gold set; if one has
/// a polynomial that is not primitive, or a state of zeros; if the pair is not preferred; or if its
/// correlation is too large for the memory.
pub fn gold_of(u: &Lfsr<Gf>, v: &Lfsr<Gf>) -> Result<Set> {
    let refuse = |cause| Err(Error::NotAPair { cause });
    let [n, other] = [u, v].map(|register| register.state().len());
    if n != other {
        return refuse(format!("the registers have {n} and {other} stages"));
    }
    if n >= u64::BITS as usize {
        return Err(Error::TooLarge { what: format!("a Gold set of degree {n}") });
    }
    check_size(1 << n)?;
    for register in [u, v] {
        if register.field().q() != 2 {
            return refuse(format!("a register is over {}", register.field()));
        }
        if register.state().is_zero() {
            return refuse("a register holds only zeros".into());
        }
        check_primitive(register.polynomial())?;
    }

    let period = length((1 << n) - 1)?;
    let set = sums([u.clone(), v.clone()], period)?;
    let correlation = cross_correlation(&set.get(period)?, &set.get(period + 1)?, Signal::Phases)?;
    let values = correlation.integers().expect("binary phases are integers");
    let allowed = [-(peak(n) as i64), -1, peak(n) as i64 - 2];
    match values.into_iter().filter(|value| !allowed.contains(value)).max_by_key(|v| v.abs()) {
        None => Ok(set),
        Some(value) => {
            let [first, second] = [u, v].map(|register| register.polynomial().to_string());
            Err(Error::NotPreferred { first, second, value, allowed })
        }
    }
}

/// The peak of a preferred pair of degree n, which is also a step that decimates u into such a v.
pub(super) fn peak(n: usize) -> u64 {
    (1 << (n / 2 + 1)) + 1
}

fn check_size(size: u64) -> Result<()> {
    if size.is_power_of_two() && size >= 8 && !size.ilog2().is_multiple_of(4) {
        return Ok(());
    }
    let needed = "2^n, where n is at least 3 and no multiple of 4, as in 32, 64, 128 or 512";
    Err(Error::NoSuchSize { construction: "Gold set", size, needed })
}

fn sums(pair: [Lfsr<Gf>; 2], period: usize) -> Result<Set> {
    let field = pair[0].field().clone();
    Set::new(&field, &[period], period + 2, move |index| {
        let terms = match index.checked_sub(period) {
            Some(one) => pair[one].clone().generate(period)?,
            None => {
                let [mut u, mut v] = pair.clone();
                v.jump((period - index) as u64);
                let mut sum = u.generate(period)?;
                sum.add_at(0, &v.generate(period)?);
                sum
            }
        };
        Ok(PeriodicArray::from_vector(terms, &[period])?)
    })
}
