//! The traits that users rely on. Losing one is a breaking change, and stops this compiling.

use std::fmt::Debug;

use lincomp_sequences::ff::BigGf;
use lincomp_sequences::*;

const fn is_shareable<T: Clone + Debug + Send + Sync>() {}

const fn is_error<T: std::error::Error + Send + Sync + 'static>() {}

const _: () = {
    is_error::<Error>();
    is_shareable::<(PeriodicArray<BigGf>, BerlekampMassey<BigGf>, Lfsr<BigGf>, Error)>();
    is_shareable::<(Complexity, Fraction, Budget, ErrorSpectrum, Balance<BigGf>)>();
    is_shareable::<(Correlation, CyclotomicInteger, Signal)>();
    is_shareable::<(AperiodicCorrelation, SetCorrelation, SetCorrelator<'_>, Peak)>();
    is_shareable::<(Fcsr, WindowProperty)>();
    is_shareable::<(LinearComplexityTest, Probabilities)>();
};
