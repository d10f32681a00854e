//! The discrete Fourier transform, against a product of the same length.

use lincomp_groebner::ff::{BigGf, BigUint, Dft, Field, Gf, Random};

use crate::timing::{best_time, header, ratio, row, time};

const WORD_FIELDS: [(&str, u64, &[usize]); 11] = [
    ("17", 17, &[4, 16]),
    ("43", 43, &[42]),
    ("251", 251, &[10, 50, 250]),
    ("20123", 20_123, &[10_061]),
    ("65537", 65_537, &[64, 1024, 65_536]),
    ("998244353", 998_244_353, &[7 << 10, 1 << 20]),
    ("2^61 − 1", (1 << 61) - 1, &[31, 1321, 225_225]),
    ("2^8", 1 << 8, &[15, 51, 255]),
    ("2^16", 1 << 16, &[257, 65_535]),
    ("3^5", 243, &[22, 242]),
    ("3^10", 59_049, &[61, 671, 59_048]),
];

pub fn dft() {
    header(&[
        "Field, and length",
        "Product",
        "Preparing",
        "Forward",
        "Inverse",
        "Slower, in products",
    ]);
    for (size, q, lengths) in WORD_FIELDS {
        rows(size, &Gf::new(q).unwrap(), lengths);
    }
    rows("2^128", &BigGf::extension(2u8, 128).unwrap(), &[255, 4369]);
    rows("2^127 − 1", &BigGf::new((BigUint::ONE << 127) - 1u8).unwrap(), &[127, 5419]);
}

fn rows<F: Field>(size: &str, field: &F, lengths: &[usize]) {
    for &n in lengths {
        row(&format!("GF({size}), {n}"), || {
            let [a, b] = [1, 2].map(|seed| Random::new(seed).vector(field, n).unwrap());
            let product = best_time(0.1, || a.as_slice().convolve(&b)).1;
            let (dft, preparing) = best_time(0.1, || Dft::new(field, n).unwrap());
            let (values, forward) = best_time(0.1, || dft.forward(&a).unwrap());
            let (back, inverse) = best_time(0.1, || dft.inverse(&values).unwrap());
            assert!(back == a);
            let times = [product, preparing, forward, inverse].map(time);
            times.into_iter().chain([ratio(forward.max(inverse), product)]).collect()
        });
    }
}
