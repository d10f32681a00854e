//! The `serde` forms of arrays and results, which the crate's front page documents.
//!
//! Each type is read as a plain form and then checked, so what is read is valid.

use lincomp_ff::{Field, Vector, integer};
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::period::entry_count;
use crate::{
    AperiodicCorrelation, Balance, Complexity, Correlation, CyclotomicInteger, ErrorSpectrum, Fcsr,
    Fraction, Lfsr, LinearComplexityTest, Peak, PeriodicArray, SetCorrelation,
};

/// Writes a type as a struct of the listed fields, and reads it through the closing expression,
/// which sees those fields and gives a result with a printable error.
macro_rules! form {
    (
        $type:ident $(<$f:ident>)?,
        |$this:ident| { $($name:ident: $read:ty = $value:expr),+ } => $check:expr
    ) => {
        impl$(<$f: Field + Serialize>)? Serialize for $type$(<$f>)? {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                use serde::ser::SerializeStruct;
                let ($this, fields) = (self, [$(stringify!($name)),+].len());
                let mut form = serializer.serialize_struct(stringify!($type), fields)?;
                $(form.serialize_field(stringify!($name), &$value)?;)+
                form.end()
            }
        }

        impl<'de $(, $f: Field + Deserialize<'de>)?> Deserialize<'de> for $type$(<$f>)? {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                #[derive(Deserialize)]
                #[serde(deny_unknown_fields)]
                struct $type$(<$f: Field>)? {
                    $($name: $read),+
                }
                let $type$(::<$f>)? { $($name),+ } = Deserialize::deserialize(deserializer)?;
                $check.map_err(D::Error::custom)
            }
        }
    };
}

fn require<T>(holds: bool, rule: &str, value: T) -> Result<T, &str> {
    if holds { Ok(value) } else { Err(rule) }
}

form!(PeriodicArray<F>, |array| {
    period: Vec<usize> = array.period(),
    entries: Vector<F> = array.entries()
} => Self::from_vector(entries, &period));

form!(Lfsr<F>, |register| {
    polynomial: Vector<F> = register.polynomial().coefficients(),
    state: Vector<F> = register.state()
} => polynomial.field().check_same(state.field()).map_err(crate::Error::from).and_then(|()| {
    Self::new(&polynomial.into(), &state.to_vec())
}));

form!(Complexity, |complexity| {
    value: usize = complexity.value(),
    size: usize = complexity.size()
} => Self::new(value, size));

form!(Fraction, |fraction| {
    numerator: usize = fraction.numerator(),
    denominator: usize = fraction.denominator()
} => Complexity::new(numerator, denominator).map(Complexity::normalized));

form!(ErrorSpectrum, |spectrum| {
    critical_points: Vec<(usize, usize)> = spectrum.points,
    limit: Option<usize> = spectrum.limit
} => require(
    is_spectrum(&critical_points, limit),
    "the errors must rise from 0 and the complexities fall, either to 0 or within the limit",
    Self { points: critical_points, limit },
));

fn is_spectrum(points: &[(usize, usize)], limit: Option<usize>) -> bool {
    let (Some((0, _)), Some(&(errors, complexity))) = (points.first(), points.last()) else {
        return false;
    };
    points.is_sorted_by(|a, b| a.0 < b.0 && a.1 > b.1)
        && limit.map_or(complexity == 0, |limit| complexity > 0 && errors <= limit)
}

form!(LinearComplexityTest, |test| {
    block_length: usize = test.block_length,
    counts: [usize; 7] = test.counts
} => require(
    block_length > 0 && is_positive_total(&counts),
    "the block length and the number of blocks must be positive and countable",
    Self { block_length, counts },
));

fn is_positive_total(counts: &[usize]) -> bool {
    counts.iter().try_fold(0, |sum: usize, &count| sum.checked_add(count)) > Some(0)
}

form!(Balance<F>, |balance| {
    elements: Vector<F> = Vector::new(&balance.field, balance.counts.keys())
        .map_err(serde::ser::Error::custom)?,
    counts: Vec<usize> = balance.counts.values().collect::<Vec<_>>()
} => require(
    elements.len() == counts.len()
        && elements.iter().is_sorted_by(|a, b| a < b)
        && !counts.contains(&0)
        && is_positive_total(&counts),
    "there must be elements, ascending, each with a positive count",
    Self { field: elements.field().clone(), counts: elements.iter().zip(counts).collect() },
));

form!(CyclotomicInteger, |value| {
    coefficients: Vec<i64> = value.coefficients
} => require(
    integer::is_prime(coefficients.len() as u64 + 1),
    "the number of coefficients must be one less than a prime",
    Self { coefficients },
));

form!(Correlation, |correlation| {
    period: Vec<usize> = correlation.period,
    degree: usize = correlation.degree,
    coefficients: Vec<i64> = correlation.coefficients
} => require(
    entry_count(&period).is_ok_and(|size| size.checked_mul(degree) == Some(coefficients.len()))
        && integer::is_prime(degree as u64 + 1)
        && coefficients.iter().all(|c| c.unsigned_abs() <= 1 << 62),
    "each shift of a valid period must have `degree` coefficients of at most 2^62, \
     and the degree must be one less than a prime",
    Self { period, degree, coefficients },
));

form!(AperiodicCorrelation, |correlation| {
    padded: Correlation = correlation.padded
} => require(
    padded.period.iter().all(|n| n % 2 == 1),
    "each period of the padded correlation must be odd",
    Self { padded },
));

form!(Peak, |peak| {
    pair: [usize; 2] = peak.pair,
    shift: Vec<usize> = peak.shift,
    value: CyclotomicInteger = peak.value
} => require(
    pair[0] <= pair[1] && (pair[0] < pair[1] || shift.iter().any(|&step| step > 0)),
    "the pair must ascend, or be one member at a shift other than zero",
    Self { pair, shift, value },
));

form!(SetCorrelation, |set| {
    members: usize = set.members,
    auto_peak: Option<Peak> = set.auto_peak,
    cross_peak: Option<Peak> = set.cross_peak,
    welch_bound: f64 = set.welch_bound
} => require(
    (auto_peak.is_some() || cross_peak.is_some())
        && auto_peak.iter().all(|peak| peak.pair[0] == peak.pair[1] && peak.pair[1] < members)
        && cross_peak.iter().all(|peak| peak.pair[0] < peak.pair[1] && peak.pair[1] < members)
        && (0.0..f64::INFINITY).contains(&welch_bound),
    "there must be a peak, each between members of the set as its name says, and a finite bound",
    Self { members, auto_peak, cross_peak, welch_bound },
));

form!(Fcsr, |register| {
    numerator: String = register.numerator().to_string(),
    connection_integer: String = register.connection_integer().to_string()
} => match (numerator.parse(), connection_integer.parse()) {
    (Ok(p), Ok(q)) => Self::new(p, q).map_err(|error| error.to_string()),
    _ => Err("the numerator and the connection integer must be integers in decimal".to_owned()),
});
