//! The order qⁿ − 1 of a multiplicative group, and the order of an element in it.

use num_bigint::BigUint;

use super::factoring::{Factors, factor};
use super::{bounded_power, is_prime};
use crate::cache::Cache;
use crate::{Error, Field, Result};

/// The most bits of a number that is factored or tested for primality.
const MAX_BITS: u64 = 20_000;
/// A few seconds of elliptic curves, whatever the size of the number.
pub(super) const EFFORT: u64 = 20_000_000;

/// The number qⁿ − 1 of units in the extension of degree n of GF(q), with its primes. Orders of
/// elements, of polynomials and of shift registers all come from those primes.
///
/// They are sought when first needed, and then kept:
///
/// 1. With q = p^r, the number splits into the cyclotomic values Φ_d(p) for d | rn.
/// 2. Primes given to [`GroupOrder::with_primes`] are divided out. For p = 2 so are those of the
///    Cunningham Project's tables, which settle every rn ≤ 672 and most up to 1200 in milliseconds.
/// 3. Trial division and elliptic curves take the rest. As a rule they succeed if each value has at
///    most one more prime above 2^50. They stop after a fixed amount of work, some seconds' worth.
///
/// A number of more than 20,000 bits is not tried. A factor above 2^64 is taken for a prime if it
/// passes the Baillie-PSW test.
///
/// ```
/// use lincomp_ff::{Gf, GroupOrder};
///
/// let group = GroupOrder::new(&Gf::binary(), 149)?;
/// let primes: Vec<_> = group.primes()?.iter().map(|(prime, _)| prime.to_string()).collect();
/// assert_eq!(primes, ["86656268566282183151", "8235109336690846723986161"]);
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
#[derive(Debug)]
pub struct GroupOrder {
    p: BigUint,
    /// The degree over the prime field.
    degree: usize,
    known: Vec<BigUint>,
    without_curves: Cache<Factors>,
    with_curves: Cache<Factors>,
}

impl GroupOrder {
    /// The number q^`degree` − 1, for the size q of `field`. Nothing is factored yet. It knows the
    /// primes that the field got from [`BigGf::with_primes`](crate::BigGf::with_primes).
    ///
    /// # Errors
    ///
    /// [`Error::NotPrimePower`] for degree 0.
    pub fn new<F: Field>(field: &F, degree: usize) -> Result<Self> {
        if degree == 0 {
            return Err(crate::gf::not_a_prime_power(1));
        }
        let degree = field.degree().saturating_mul(degree);
        Ok(Self::of_power(field.characteristic(), degree, F::known_primes(field).to_vec()))
    }

    /// The same number, with more primes to try before any search. A prime that does not divide it
    /// is passed over, so one list can serve many degrees. The largest prime may be left out.
    ///
    /// ```
    /// # use lincomp_ff::{Gf, GroupOrder};
    /// let group = GroupOrder::new(&Gf::new(10_007)?, 1)?;
    /// assert_eq!(group.with_primes(&[5003u16.into()])?.primes()?.len(), 2);
    /// assert!(group.with_primes(&[10_006u16.into()]).is_err());
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnusablePrime`] if a number is not a prime, or has more than 20,000 bits.
    pub fn with_primes(&self, primes: &[BigUint]) -> Result<Self> {
        for (index, prime) in primes.iter().enumerate() {
            let reason = match prime.bits() {
                bits if bits > MAX_BITS => {
                    format!("it has {bits} bits, and the limit is {MAX_BITS}")
                }
                _ if !is_prime(prime) => format!("{prime} is not a prime"),
                _ => continue,
            };
            return Err(Error::UnusablePrime { index, reason });
        }
        Ok(Self::of_power(self.p.clone(), self.degree, [&self.known, primes].concat()))
    }

    /// All the primes, ascending, with their exponents.
    ///
    /// # Errors
    ///
    /// [`Error::FactoringOutOfReach`] if some were not found.
    pub fn primes(&self) -> Result<&[(BigUint, u32)]> {
        self.enough_primes(&|_| false)
    }

    /// The order of an element g of any group: the least e ≥ 1 with gᵉ = 1, which must divide
    /// qⁿ − 1. `power_is_one(e)` says whether gᵉ = 1, and is asked about once for each prime factor.
    /// Only the primes of the order itself need to be in reach.
    ///
    /// ```
    /// # use lincomp_ff::{BigUint, Gf, GroupOrder};
    /// // The order of 2 modulo 17 divides 3⁴ − 1.
    /// let power_is_one = |e: &BigUint| BigUint::from(2u8).modpow(e, &17u8.into()) == BigUint::ONE;
    /// assert_eq!(GroupOrder::new(&Gf::new(3)?, 4)?.order_of(power_is_one)?, 8u8.into());
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::FactoringOutOfReach`] if the order has a prime that was not found, and
    /// [`Error::NotInGroup`] if it does not divide qⁿ − 1.
    pub fn order_of(&self, power_is_one: impl Fn(&BigUint) -> bool) -> Result<BigUint> {
        let multiple = self.enough_primes(&power_is_one)?;
        let order = least_exponent(multiple, &power_is_one);
        // An order below the multiple has been confirmed on the way.
        if order == product(multiple) && !power_is_one(&order) {
            return Err(Error::NotInGroup { number: self.formula() });
        }
        Ok(order)
    }

    /// The number p^`degree` − 1, for a prime p and `known` numbers that are primes.
    pub(crate) fn of_power(p: BigUint, degree: usize, known: Vec<BigUint>) -> Self {
        Self { p, degree, known, without_curves: Cache::new(), with_curves: Cache::new() }
    }

    pub(crate) fn known_primes(&self) -> &[BigUint] {
        &self.known
    }

    /// All the primes, or some whose product is enough.
    fn enough_primes(&self, is_enough: &dyn Fn(&BigUint) -> bool) -> Result<&[(BigUint, u32)]> {
        for (cache, effort) in [(&self.without_curves, 0), (&self.with_curves, EFFORT)] {
            let factors =
                cache.get_or_init(|| match bounded_power(&self.p, self.degree, MAX_BITS) {
                    Some(_) => factor(&self.p, self.degree as u64, &self.known, effort),
                    None => Factors::default(),
                });
            if factors.is_complete || is_enough(&product(&factors.primes)) {
                return Ok(&factors.primes);
            }
        }
        Err(Error::FactoringOutOfReach { number: self.formula() })
    }

    fn formula(&self) -> String {
        match self.degree {
            1 => format!("{} − 1", self.p),
            degree => format!("{}^{degree} − 1", self.p),
        }
    }
}

/// The order of an element, from the factors of a multiple of it. Each prime is taken out for as
/// long as the power stays 1.
pub(crate) fn least_exponent(
    multiple: &[(BigUint, u32)],
    power_is_one: &dyn Fn(&BigUint) -> bool,
) -> BigUint {
    let mut order = product(multiple);
    for (prime, exponent) in multiple {
        for _ in 0..*exponent {
            let smaller = &order / prime;
            if !power_is_one(&smaller) {
                break;
            }
            order = smaller;
        }
    }
    order
}

pub(super) fn product(factors: &[(BigUint, u32)]) -> BigUint {
    factors.iter().map(|(prime, exponent)| prime.pow(*exponent)).product()
}
