//! Periods of registers whose length is in the hundreds.

use lincomp_sequences::BerlekampMassey;
use lincomp_sequences::ff::{BigUint, Gf, Vector};

/// The lowest bit of the state of Blackman and Vigna's generator xoshiro256, step by step.
fn xoshiro256() -> impl Iterator<Item = u64> {
    let step = |&[a, b, c, d]: &[u64; 4]| {
        Some([a ^ d ^ b, b ^ c ^ a, c ^ a ^ b << 17, (d ^ b).rotate_left(45)])
    };
    std::iter::successors(Some([1, 2, 3, 4]), step).map(|state| state[0] & 1)
}

#[test]
fn the_register_of_xoshiro256_has_the_full_period() {
    let terms = Vector::new(&Gf::binary(), xoshiro256().take(600)).unwrap();
    let register = BerlekampMassey::from_packed(&terms).lfsr();
    assert_eq!(register.period(), Ok((BigUint::ONE << 256) - 1u8));
    assert_eq!(register.period_with(&[274_177u32.into()]), register.period());
    assert!(register.period_with(&[274_179u32.into()]).is_err());
}
