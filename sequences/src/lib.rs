#![doc = include_str!("../README.md")]

mod adic;
mod array;
mod balance;
mod berlekamp_massey;
mod complexity;
mod correlation;
mod costas;
mod cutoffs;
mod error;
mod games_chan;
mod k_error;
mod lfsr;
mod maximum_order;
mod minimal_polynomial;
mod multisequence;
mod nist;
#[cfg(feature = "serde")]
mod serialization;
mod unfolding;
mod window_property;

pub use adic::{Fcsr, adic_complexity, minimal_fcsr, shortest_fcsr};
pub use array::{MAX_DIMENSIONS, PeriodicArray, period};
pub use balance::Balance;
pub use berlekamp_massey::BerlekampMassey;
pub use complexity::{Complexity, Fraction};
pub use correlation::{
    AperiodicCorrelation, Correlation, CyclotomicInteger, Peak, SetCorrelation, SetCorrelator,
    Signal, aperiodic_autocorrelation, aperiodic_cross_correlation, autocorrelation,
    cross_correlation, set_correlation,
};
pub use costas::is_costas;
pub use error::{Error, Result};
pub use games_chan::games_chan;
pub use k_error::{
    Budget, ErrorSpectrum, error_spectrum, error_spectrum_up_to, k_error_complexity,
};
pub use lfsr::Lfsr;
pub use lincomp_ff as ff;
pub use lincomp_polys as polys;
pub use maximum_order::{maximum_order_complexity, maximum_order_profile};
pub use minimal_polynomial::{
    joint_complexity, joint_minimal_polynomial, minimal_polynomial, periodic_complexity,
};
pub use multisequence::shortest_common_recurrence;
pub use nist::{LinearComplexityTest, Probabilities};
pub use num_bigint::BigInt;
pub use unfolding::{fold, unfold};
pub use window_property::{WindowProperty, window_property};
