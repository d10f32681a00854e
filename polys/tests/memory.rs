//! Where an error is promised for want of memory, the process does not abort instead.
//!
//! Each case grows until it is refused, in a process of its own whose memory is capped.

#![cfg(target_os = "linux")]

use std::process::Command;

use lincomp_polys::ff::{self, BigGf, Field, Gf};
use lincomp_polys::{Error, Poly};

const CASE: &str = "LINCOMP_CAPPED_CASE";

fn grow_until_refused<F: Field>(field: F, work: fn(&Poly<F>, u64) -> Result<Poly<F>, Error>) {
    let f = Poly::parse(&field, "x^2 + x + 1").unwrap();
    let refusal = (0..40).find_map(|step| work(&f, (3 << step) + 1).err());
    assert!(matches!(refusal, Some(Error::Field(ff::Error::OutOfMemory { .. }))), "{refusal:?}");
}

#[test]
fn long_powers_are_refused_under_a_cap() {
    let field = |q| Gf::new(q).unwrap();
    let composed = |f: &Poly<Gf>, n: u64| (Poly::term(f.field(), 1, n as usize)? + f).compose(f);
    let cases: [&dyn Fn(); 9] = [
        &|| grow_until_refused(field(2), Poly::pow),
        &|| grow_until_refused(BigGf::extension(2u8, 128).unwrap(), Poly::pow),
        &|| grow_until_refused(field(1_000_003), Poly::pow),
        &|| grow_until_refused(field((1 << 61) - 1), Poly::pow),
        &|| grow_until_refused(field(9), Poly::pow),
        &|| grow_until_refused(field(1 << 16), Poly::pow),
        &|| grow_until_refused(BigGf::new((1u128 << 127) - 1).unwrap(), Poly::pow),
        &|| grow_until_refused(field(1_000_003), composed),
        &|| grow_until_refused(field(1_000_003), |f, n| Poly::cyclotomic(f.field(), n as usize)),
    ];
    if let Ok(case) = std::env::var(CASE) {
        return cases[case.parse::<usize>().unwrap()]();
    }
    for case in 0..cases.len() {
        let mut capped = Command::new("sh");
        capped.args(["-c", "ulimit -d 40000 && exec \"$0\""]).arg(std::env::current_exe().unwrap());
        let output = capped.env(CASE, case.to_string()).output().unwrap();
        assert!(output.status.success(), "case {case}: {output:?}");
    }
}
