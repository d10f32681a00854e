//! A program may have C functions with the usual names of number theory. If the crate or one of its
//! dependencies exported such a name too, this would not link.

use std::hint::black_box;

use lincomp_ff::integer;

macro_rules! own_symbols {
    ($($name:ident)*) => {
        $(
            #[allow(unsafe_code, reason = "an unmangled name is what is tested")]
            #[unsafe(no_mangle)]
            extern "C" fn $name(n: u64) -> u64 {
                n + 1
            }
        )*
        const OWN: &[extern "C" fn(u64) -> u64] = &[$($name),*];
    };
}
own_symbols!(is_prime factor factorize get_factor divisors gcd);

#[test]
fn a_program_keeps_its_own_symbols() {
    assert!(black_box(OWN).iter().all(|function| function(6) == 7));
    assert!(integer::is_prime(black_box(1_000_003)));
    assert_eq!(integer::factor(black_box(67 * 71)), [(67, 1), (71, 1)]);
}
