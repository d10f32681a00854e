//! Irreducible and primitive polynomials: tests and searches.

use lincomp_ff::{BigUint, Field, GroupOrder, Random, Vector, integer, rabin_test};
use num_integer::Integer;

use super::Modulus;
use super::frobenius::Frobenius;
use super::order::order_of_x;
use crate::{Error, Poly, Result};

impl<F: Field> Poly<F> {
    /// Whether the degree n is 1 or more and there is no factor of a lower positive degree.
    ///
    /// By Rabin's test, that is so if x^(q^n) − x is a multiple, and x^(q^(n/ℓ)) − x is coprime for
    /// each prime ℓ | n. It costs O(log q) products, and O(log n) modular compositions for each ℓ.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// assert!(Poly::parse(&Gf::binary(), "x^233 + x^74 + 1")?.is_irreducible());
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    #[must_use]
    pub fn is_irreducible(&self) -> bool {
        let (Some(n @ 2..), Ok(ring)) = (self.degree(), Modulus::new(self.clone())) else {
            return self.degree() == Some(1);
        };
        let (x, frobenius) = (Self::x(self.field()), Frobenius::new(&ring));
        let is_coprime = |image: Self| self.gcd(&(image - &x)).is_ok_and(|gcd| gcd.is_one());
        // A step and its gcd cost about as much as one of the log n doublings that reach x^(q^n).
        let first = (0..n.ilog2()).scan(x.clone(), |image, k| {
            *image = if k == 0 { frobenius.image().clone() } else { frobenius.apply(image) };
            Some(image.clone())
        });
        let conjugate = |k| if k == 0 { x.clone() } else { frobenius.iterated_image(k) };
        rabin_test(n, first, conjugate, is_coprime)
    }

    /// Whether the polynomial is irreducible, of degree n, and its roots have order qⁿ − 1. These
    /// are the recurrences of maximal period. It need not be monic. Beyond the test of
    /// irreducibility, it costs factoring qⁿ − 1 and a modular power for each prime factor.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let f = Poly::parse(&Gf::binary(), "x^4 + x^3 + x^2 + x + 1")?;
    /// assert!(f.is_irreducible() && !f.is_primitive()?); // Its roots have order 5.
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the answer needs primes of qⁿ − 1 that are out of reach; see [`Poly::order`].
    pub fn is_primitive(&self) -> Result<bool> {
        self.is_primitive_with(&[])
    }

    /// [`Poly::is_primitive`], with `primes` to try before any search for those of qⁿ − 1; see
    /// [`GroupOrder::with_primes`]. To search with them, filter [`Poly::irreducibles`] by this.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let f = Poly::parse(&Gf::binary(), "x^11 + x^2 + 1")?;
    /// assert!(f.is_primitive_with(&[23u8.into()])?);
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`Poly::is_primitive`], and [`lincomp_ff::Error::UnusablePrime`].
    pub fn is_primitive_with(&self, primes: &[BigUint]) -> Result<bool> {
        let degree = self.degree().unwrap_or(0).max(1);
        let group = GroupOrder::new(self.field(), degree)?.with_primes(primes)?;
        Ok(self.is_irreducible() && x_generates(self, &group)?)
    }

    /// All the monic irreducible polynomials of this degree, found as they are asked for. About
    /// `degree` candidates are tested for each one that is found.
    ///
    /// Over a prime field they ascend, compared from the top coefficient. Over an extension that
    /// order can begin with more reducible polynomials than could ever be tried, so there they come
    /// in a scattered order, the same each time.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let cubics: Vec<_> = Poly::irreducibles(&Gf::binary(), 3)?.map(|f| f.to_string()).collect();
    /// assert_eq!(cubics, ["x^3 + x + 1", "x^3 + x^2 + 1"]);
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::SearchDegree`] if the degree is 0 or above 2^20.
    pub fn irreducibles(field: &F, degree: usize) -> Result<impl Iterator<Item = Self> + use<F>> {
        check_degree(degree)?;
        let skips_binomials = !has_irreducible_binomial(field, degree);
        Ok(candidates(field, degree, skips_binomials)?.filter(Self::is_irreducible))
    }

    /// All the monic primitive polynomials of this degree, in the order of [`Poly::irreducibles`].
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::Gf};
    /// let first = Poly::primitives(&Gf::binary(), 8)?.next().unwrap();
    /// assert_eq!(first.to_string(), "x^8 + x^4 + x^3 + x^2 + 1");
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Poly::irreducibles`], or if qⁿ − 1 cannot be factored; see [`Poly::order`].
    pub fn primitives(field: &F, degree: usize) -> Result<impl Iterator<Item = Self> + use<F>> {
        let is_primitive = primitivity_test(field, degree)?;
        // A root of xⁿ − c has an order of at most n(q − 1).
        Ok(candidates(field, degree, degree > 1)?.filter(is_primitive))
    }

    /// A monic irreducible polynomial of this degree, each as likely as any other. It draws and
    /// tests about `degree` candidates.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::{Gf, Random}};
    /// let f = Poly::random_irreducible(&Gf::new(9)?, 10, &mut Random::new(1))?;
    /// assert_eq!(f.factor()?, [(f, 1)]);
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Poly::irreducibles`].
    pub fn random_irreducible(field: &F, degree: usize, random: &mut Random) -> Result<Self> {
        check_degree(degree)?;
        draw_until(field, degree, random, Self::is_irreducible)
    }

    /// A monic primitive polynomial of this degree, each as likely as any other.
    ///
    /// ```
    /// # use lincomp_polys::{Poly, ff::{Gf, Random}};
    /// let f = Poly::random_primitive(&Gf::binary(), 10, &mut Random::new(1))?;
    /// assert_eq!(f.order()?, 1023u16.into());
    /// # Ok::<(), lincomp_polys::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Poly::primitives`].
    pub fn random_primitive(field: &F, degree: usize, random: &mut Random) -> Result<Self> {
        draw_until(field, degree, random, primitivity_test(field, degree)?)
    }
}

fn check_degree(degree: usize) -> Result<()> {
    const LIMIT: usize = 1 << 20;
    if (1..=LIMIT).contains(&degree) {
        Ok(())
    } else {
        Err(Error::SearchDegree { degree, limit: LIMIT })
    }
}

/// Whether x generates the `group` of units modulo the irreducible `f`.
fn x_generates<F: Field>(f: &Poly<F>, group: &GroupOrder) -> Result<bool> {
    let size = || f.field().size().pow(f.len() as u32 - 1);
    Ok(!f.field().is_zero(f.coefficient(0)) && order_of_x(f, group)? + 1u8 == size())
}

/// The test of primitivity for polynomials of one degree n, with qⁿ − 1 factored once.
fn primitivity_test<F: Field>(
    field: &F,
    degree: usize,
) -> Result<impl Fn(&Poly<F>) -> bool + use<F>> {
    check_degree(degree)?;
    let group = GroupOrder::new(field, degree)?;
    group.primes()?;
    Ok(move |f: &Poly<F>| f.is_irreducible() && x_generates(f, &group) == Ok(true))
}

/// Whether some xⁿ − c is irreducible. For that, q − 1 must be a multiple of each prime of n, and of
/// 4 if n is (Lidl and Niederreiter, *Finite Fields*, Theorem 3.75).
fn has_irreducible_binomial<F: Field>(field: &F, n: usize) -> bool {
    let primes = integer::factor(n as u64).into_iter().map(|(prime, _)| prime);
    primes.chain(n.is_multiple_of(4).then_some(4)).all(|d| field.size() % d == BigUint::ONE)
}

/// Each monic polynomial of degree n once. The lower coefficients of the i-th are the digits in
/// base q of i · stride modulo qⁿ, for a stride that is coprime to q. The binomials may be left
/// out.
fn candidates<F: Field>(
    field: &F,
    n: usize,
    skips_binomials: bool,
) -> Result<impl Iterator<Item = Poly<F>> + use<F>> {
    let (field, q) = (field.clone(), field.size());
    let total = q.pow(n as u32);
    let (first, stride) = if field.degree() == 1 {
        (if skips_binomials { q.clone() } else { BigUint::ZERO }, BigUint::ONE)
    } else {
        let digits = Random::new(0).vector(&field, n)?;
        // One more than a multiple of p is coprime to q.
        let scattered = digits.iter().fold(BigUint::ZERO, |sum, digit| sum * &q + digit.into());
        (BigUint::ZERO, scattered * field.characteristic() + 1u8)
    };
    let indices = std::iter::successors(Some(first), |i| Some(i + 1u8));
    Ok(indices.map_while(move |i| {
        let mut rest = (i < total).then(|| i * &stride)?;
        let mut coefficients = Vector::from_fn(&field, n, |_| {
            let digit;
            (rest, digit) = rest.div_rem(&q);
            digit.try_into().ok().expect("a digit is an element")
        });
        coefficients.push(field.one());
        Some(coefficients.into())
    }))
}

fn draw_until<F: Field>(
    field: &F,
    degree: usize,
    random: &mut Random,
    is_wanted: impl Fn(&Poly<F>) -> bool,
) -> Result<Poly<F>> {
    loop {
        let mut coefficients = random.vector(field, degree)?;
        coefficients.push(field.one());
        let candidate = coefficients.into();
        if is_wanted(&candidate) {
            return Ok(candidate);
        }
    }
}
