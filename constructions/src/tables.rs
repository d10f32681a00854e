//! Tables with an entry for each element of a field, and the checks on the fields that have them.
//!
//! Each table is filled in one walk through the field, at a product for each entry or less. Its
//! memory is claimed first, so a field that is too large is refused at once.

use lincomp_ff::{Field, Gf, Vector, integer};

use crate::{Error, PrimitiveElement, Result};

pub(crate) fn check_prime(construction: &'static str, size: u64) -> Result<()> {
    if integer::is_prime(size) { Ok(()) } else { Err(Error::NotPrime { construction, size }) }
}

pub(crate) fn check_odd(construction: &'static str, size: u64) -> Result<()> {
    if size % 2 == 1 { Ok(()) } else { Err(Error::EvenCharacteristic { construction, size }) }
}

/// Checks that `field` has a subfield of this degree, and gives the size of that.
pub(crate) fn subfield_size(
    construction: &'static str,
    field: &Gf,
    subdegree: usize,
) -> Result<u64> {
    let degree = field.degree();
    if degree.is_multiple_of(subdegree) {
        return Ok(field.p().pow(subdegree as u32));
    }
    Err(Error::NoSuchSubfield { construction, field: field.to_string(), degree, subdegree })
}

/// A number of entries, as a length.
pub(crate) fn length(entries: u64) -> Result<usize> {
    usize::try_from(entries).map_err(|_| too_large(entries))
}

/// An empty table with room for `len` entries.
pub(crate) fn reserve<T>(len: usize) -> Result<Vec<T>> {
    let mut table = Vec::new();
    table.try_reserve_exact(len).map_err(|_| too_large(len as u64))?;
    Ok(table)
}

fn too_large(entries: u64) -> Error {
    Error::TooLarge { what: format!("a table of {entries} entries") }
}

/// The logarithms to the base α.
pub(crate) struct Logarithms(Vec<usize>);

impl Logarithms {
    pub(crate) fn new(alpha: &PrimitiveElement) -> Result<Self> {
        let q = length(alpha.field().q())?;
        let mut table = reserve(q)?;
        table.resize(q, 0);
        alpha.powers().enumerate().for_each(|(k, power)| table[power as usize] = k);
        Ok(Self(table))
    }

    /// The k below q − 1 with αᵏ = `a`. Zero has none.
    pub(crate) fn of(&self, a: u64) -> Option<usize> {
        (a != 0).then(|| self.0[a as usize])
    }
}

/// The entries that stand for the non-zero squares and for the non-squares. Zero stays 0.
#[derive(Clone, Copy)]
pub(crate) struct Marks {
    pub(crate) square: u64,
    pub(crate) nonsquare: u64,
}

impl Marks {
    pub(crate) const SQUARES: Self = Self { square: 1, nonsquare: 0 };
    pub(crate) const NONSQUARES: Self = Self { square: 0, nonsquare: 1 };
    /// 1 and −1, in GF(3).
    pub(crate) const SIGNS: Self = Self { square: 1, nonsquare: 2 };

    /// The least field that holds the marks.
    pub(crate) fn field(self) -> Result<Gf> {
        Ok(Gf::new(self.square.max(self.nonsquare) + 1)?)
    }

    /// The mark of each element of a field of odd size.
    pub(crate) fn table(self, field: &Gf) -> Result<Vector<Gf>> {
        let (p, q) = (field.p(), field.q());
        let entries = std::iter::repeat_n(self.nonsquare, length(q)?);
        let mut table = Vector::new(&self.field()?, entries)?;
        table.set(0, 0);
        // Of a and −a, one has its leading digit below p/2.
        for unit in (0..field.degree()).map(|i| p.pow(i as u32)) {
            (unit..p.div_ceil(2) * unit)
                .for_each(|a| table.set(field.mul(a, a) as usize, self.square));
        }
        Ok(table)
    }
}
