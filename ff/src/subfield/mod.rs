//! One field inside another.
//!
//! Let w be the image of the subfield's generator, m its degree, z the generator of the field and d
//! the ratio of their degrees. The products wⁱ · zʲ for i < m and j < d are a basis over GF(p). In
//! that basis the digits of an element, m at a time, are its coordinates over the subfield. So one
//! change of basis and its inverse give the embedding, its inverse and the coordinates.

mod linear_map;
mod root;

use std::borrow::Borrow;
use std::fmt;

use linear_map::LinearMap;
use num_bigint::BigUint;
use root::{Splitting, is_root};

use crate::field::{coordinates, from_coordinates, polynomial_text, powers, to_element};
use crate::{Error, Field, Result, Slice, Vector};

/// The subfield GF(p^m) inside the field GF(p^n), for m | n: its embedding and the inverse, the
/// relative trace and norm, and coordinates over it.
///
/// The two fields may have any moduli, and may be of different types. Each method but
/// [`norm`](Self::norm) costs one product of a vector and a matrix of size n over GF(p).
///
/// ```
/// use lincomp_ff::{Embedding, Field, Gf};
///
/// let (small, large) = (Gf::new(16)?, Gf::new(256)?);
/// let embedding = Embedding::new(&small, &large)?;
/// let a = embedding.embed(small.parse("z")?)?;
/// assert_eq!(a, large.parse("z^17")?);
/// assert_eq!(embedding.preimage(large.mul(a, a))?, Some(small.parse("z^2")?));
/// assert_eq!(embedding.preimage(large.parse("z")?)?, None);
/// # Ok::<(), lincomp_ff::Error>(())
/// ```
#[derive(Clone)]
pub struct Embedding<S, F> {
    field: F,
    /// Takes Σ cⱼ · qʲ, for cⱼ in the subfield of q elements, to the element Σ cⱼ · zʲ.
    join: LinearMap,
    /// The inverse of `join`.
    split: LinearMap,
    /// The traces of 1, z, …, z^(d−1), over the subfield.
    traces: Vector<S>,
}

impl<S: Field, F: Field> Embedding<S, F> {
    /// The default one of the m embeddings of `subfield` in `field`.
    ///
    /// With q and Q their sizes, it takes the root of the subfield's modulus to z^((Q−1)/(q−1)) if that
    /// is a root of it too. This is so for Conway polynomials, between which the embeddings therefore
    /// compose, and are those of Sage. Otherwise it takes the root that is the least
    /// integer.
    ///
    /// It costs n products in the field and inverting a matrix of size n. A search for the root adds
    /// O(log m · log p) products of polynomials of degree m over the field.
    ///
    /// ```
    /// # use lincomp_ff::{BigGf, Embedding, Field, Gf};
    /// let aes = Gf::with_modulus(2, &[1, 1, 0, 1, 1, 0, 0, 0, 1])?;
    /// let ghash = BigGf::with_binary_modulus(&[128, 7, 2, 1, 0])?;
    /// let embedding = Embedding::new(&aes, &ghash)?;
    /// assert_eq!(ghash.mul(embedding.embed(0x57)?, embedding.embed(0x83)?), embedding.embed(0xC1)?);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NotASubfield`] if the characteristics differ or m does not divide n.
    pub fn new(subfield: &S, field: &F) -> Result<Self> {
        let modulus = lifted_modulus(subfield, field)?;
        if subfield.degree() == 1 {
            return Self::from_root(subfield, field, &field.one());
        }
        let norm = field.pow_big(generator(field), &norm_exponent(subfield, field));
        if is_root(modulus.as_slice(), &norm) {
            return Self::from_root(subfield, field, &norm);
        }
        Self::from_root(subfield, field, &Splitting::new(subfield, modulus).least_root())
    }

    /// The embedding that takes the root of the subfield's modulus to `image`. A prime field has
    /// only one embedding, for which `image` is 1.
    ///
    /// ```
    /// # use lincomp_ff::{Embedding, Field, Gf};
    /// let field = Gf::new(9)?;
    /// let conjugation = Embedding::with_image(&field, &field, field.parse("z^3")?)?;
    /// assert_eq!(conjugation.embed(5)?, field.frobenius(5, 1));
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`Embedding::new`], [`Error::NotInField`], and [`Error::NotARoot`] unless `image` is
    /// a root of that modulus.
    pub fn with_image(subfield: &S, field: &F, image: impl Borrow<F::Elem>) -> Result<Self> {
        let (modulus, image) =
            (lifted_modulus(subfield, field)?, field.element(image.borrow().clone())?);
        if !is_root(modulus.as_slice(), &image) {
            let (field, modulus) = (field.to_string(), polynomial_text(&modulus.to_vec(), "z"));
            return Err(Error::NotARoot { value: image.into(), field, modulus });
        }
        Self::from_root(subfield, field, &image)
    }

    /// The smaller field.
    #[must_use]
    pub fn subfield(&self) -> &S {
        self.traces.field()
    }

    /// The larger field.
    #[must_use]
    pub fn field(&self) -> &F {
        &self.field
    }

    /// The degree d = n/m of the field over the subfield.
    #[must_use]
    pub fn degree(&self) -> usize {
        self.traces.len()
    }

    /// The element `a` of the subfield, as one of the field.
    ///
    /// # Errors
    ///
    /// [`Error::NotInField`] if `a` is not an element of the subfield.
    pub fn embed(&self, a: impl Borrow<S::Elem>) -> Result<F::Elem> {
        Ok(to_element::<F>(self.join.apply(&self.subfield().element(a.borrow().clone())?.into())))
    }

    /// The images of the entries of a vector. The same integers, read in the larger field, would as a rule
    /// be other elements.
    ///
    /// ```
    /// # use lincomp_ff::{Embedding, Gf, Vector};
    /// let embedding = Embedding::new(&Gf::new(4)?, &Gf::new(16)?)?;
    /// let vector = Vector::new(embedding.subfield(), [0, 1, 2, 3])?;
    /// assert_eq!(embedding.embed_all(&vector)?.to_vec(), [0, 1, 6, 7]);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the vector is not over the subfield.
    pub fn embed_all<'a>(&self, vector: impl Into<Slice<'a, S>>) -> Result<Vector<F>> {
        let vector = vector.into();
        self.subfield().check_same(vector.field())?;
        Vector::new(self.field(), vector.iter().map(|a| self.embed(a)).collect::<Result<Vec<_>>>()?)
    }

    /// The element of the subfield whose image is `a`, or `None` if there is none.
    ///
    /// # Errors
    ///
    /// [`Error::NotInField`] if `a` is not an element of the field.
    pub fn preimage(&self, a: impl Borrow<F::Elem>) -> Result<Option<S::Elem>> {
        let digits = self.digits(a.borrow())?;
        Ok((digits < self.subfield().size()).then(|| to_element::<S>(digits)))
    }

    /// The trace of `a` to the subfield of q elements: the sum of its d conjugates a, a^q, a^q², ….
    ///
    /// ```
    /// # use lincomp_ff::{Embedding, Field, Gf};
    /// let (small, large) = (Gf::new(9)?, Gf::new(729)?);
    /// let trace = Embedding::new(&small, &large)?.trace(100)?;
    /// assert_eq!(small.trace(trace), large.trace(100));
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NotInField`] if `a` is not an element of the field.
    pub fn trace(&self, a: impl Borrow<F::Elem>) -> Result<S::Elem> {
        Ok(self.coordinates(a)?.as_slice().dot(&self.traces))
    }

    /// The norm of `a` to the subfield: the product of its d conjugates. It costs one power.
    ///
    /// ```
    /// # use lincomp_ff::{Embedding, Field, Gf};
    /// let (small, large) = (Gf::new(9)?, Gf::new(729)?);
    /// let norm = Embedding::new(&small, &large)?.norm(large.parse("z")?)?;
    /// assert_eq!(norm, small.parse("z")?);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NotInField`] if `a` is not an element of the field.
    pub fn norm(&self, a: impl Borrow<F::Elem>) -> Result<S::Elem> {
        let a = self.field.element(a.borrow().clone())?;
        let norm = self.field.pow_big(a, &norm_exponent(self.subfield(), &self.field));
        Ok(self.preimage(norm)?.expect("a norm lies in the subfield"))
    }

    /// The d elements cⱼ of the subfield with a = c₀ + c₁z + c₂z² + …, where z is the root of the
    /// modulus of the field.
    ///
    /// ```
    /// # use lincomp_ff::{Embedding, Field, Gf};
    /// let (small, large) = (Gf::new(16)?, Gf::new(256)?);
    /// let embedding = Embedding::new(&small, &large)?;
    /// let a = large.parse("z^18 + 1")?;
    /// let coordinates = embedding.coordinates(a)?;
    /// assert_eq!(coordinates.to_vec(), [1, small.parse("z")?]);
    /// assert_eq!(embedding.element_from(&coordinates)?, a);
    /// # Ok::<(), lincomp_ff::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NotInField`] if `a` is not an element of the field.
    pub fn coordinates(&self, a: impl Borrow<F::Elem>) -> Result<Vector<S>> {
        Ok(coordinates(self.subfield(), &self.digits(a.borrow())?, self.degree()))
    }

    /// The element with these [`coordinates`](Self::coordinates).
    ///
    /// # Errors
    ///
    /// Unless they are d entries over the subfield.
    pub fn element_from<'a>(&self, coordinates: impl Into<Slice<'a, S>>) -> Result<F::Elem> {
        let coordinates = coordinates.into().fitting(self.subfield(), self.degree())?;
        Ok(to_element::<F>(self.join.apply(&from_coordinates(coordinates))))
    }

    /// The integer whose digits in base q are the coordinates of `a`.
    fn digits(&self, a: &F::Elem) -> Result<BigUint> {
        Ok(self.split.apply(&self.field.element(a.clone())?.into()))
    }

    fn from_root(subfield: &S, field: &F, root: &F::Elem) -> Result<Self> {
        let (m, n, z) = (subfield.degree(), field.degree(), generator(field));
        let (mut basis, mut z_power) = (Vec::with_capacity(n), field.one());
        let root_powers: Vec<_> = powers(field, root).take(m).collect();
        while basis.len() < n {
            basis.extend(root_powers.iter().map(|power| field.mul(power, &z_power).into()));
            z_power = field.mul(z_power, &z);
        }
        let join = LinearMap::new(&field.characteristic(), &basis, n);
        let split = join.inverse()?;
        let traces = power_sums(&coordinates(subfield, &split.apply(&z_power.into()), n / m));
        Ok(Self { field: field.clone(), join, split, traces })
    }
}

/// The root z of the modulus. The modulus of a prime field is taken to be z − 1.
fn generator<F: Field>(field: &F) -> F::Elem {
    if field.degree() == 1 { field.one() } else { to_element::<F>(field.characteristic()) }
}

/// The modulus of `subfield` as a polynomial over `field`, if the one can lie in the other.
fn lifted_modulus<S: Field, F: Field>(subfield: &S, field: &F) -> Result<Vector<F>> {
    let (m, n) = (subfield.degree(), field.degree());
    let reason = if subfield.characteristic() != field.characteristic() {
        "their characteristics differ".to_owned()
    } else if !n.is_multiple_of(m) {
        format!("its degree {m} does not divide {n}")
    } else if let Some(modulus) = subfield.modulus() {
        return Vector::new(field, modulus.iter().map(|c| to_element::<F>(c.clone().into())));
    } else {
        return Vector::new(field, [field.reduce(-1), field.one()]);
    };
    Err(Error::NotASubfield { subfield: subfield.to_string(), field: field.to_string(), reason })
}

/// (Q − 1)/(q − 1) = 1 + q + q² + …, the power that multiplies the conjugates of an element.
fn norm_exponent<S: Field, F: Field>(subfield: &S, field: &F) -> BigUint {
    (field.size() - 1u8) / (subfield.size() - 1u8)
}

/// The sums sₖ of the k-th powers of the roots of x^d − Σ cⱼxʲ, for k < d. By Newton's identities,
/// sₖ = k · c_(d−k) + Σ c_(d−k+i) · sᵢ over 0 < i < k.
fn power_sums<S: Field>(c: &Vector<S>) -> Vector<S> {
    let (field, d) = (c.field(), c.len());
    let mut sums = Vector::zeros(field, d);
    sums.set(0, field.reduce(d as i64));
    for k in 1..d {
        let earlier = c.slice(d - k + 1..).dot(sums.slice(1..k));
        sums.set(k, field.add(field.mul(field.reduce(k as i64), c.entry(d - k)), earlier));
    }
    sums
}

impl<S: Field, F: Field> fmt::Debug for Embedding<S, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let image = self.join.apply(&generator(self.subfield()).into());
        write!(f, "{} in {}, by z ↦ {image}", self.subfield(), self.field)
    }
}
