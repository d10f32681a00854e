//! Embeddings, relative traces and norms, and coordinates.

use lincomp_ff::{BigGf, BigUint, Embedding, Error, Field, Gf, Random, Vector};

use crate::samples::{SIZES, Source, big_fields, mersenne, message};

fn gf(p: u64, degree: usize) -> Gf {
    Gf::extension(p, degree).unwrap()
}

fn big(p: impl Into<BigUint>, degree: usize) -> BigGf {
    BigGf::extension(p, degree).unwrap()
}

/// A field whose modulus is neither Conway's nor, as a rule, primitive.
fn scrambled(p: u64, degree: usize) -> Gf {
    let mut random = Random::new(p + degree as u64);
    let mut draw = || Vec::from_iter((0..degree).map(|_| random.up_to(p - 1)).chain([1]));
    std::iter::repeat_with(|| Gf::with_modulus(p, &draw())).flatten().next().unwrap()
}

fn agrees_with_the_definitions<S: Field, F: Field>(small: &S, large: &F) {
    let embedding = Embedding::new(small, large).unwrap();
    let embed = |a: &S::Elem| embedding.embed(a).unwrap();
    assert_eq!(embedding.degree() * small.degree(), large.degree());
    assert_eq!(embed(&small.one()), large.one());
    let mut source = Source::new(1);
    for _ in 0..6 {
        let (a, b) = (source.element(small), source.element(small));
        assert_eq!(embed(&small.add(&a, &b)), large.add(embed(&a), embed(&b)), "{embedding:?}");
        assert_eq!(embed(&small.mul(&a, &b)), large.mul(embed(&a), embed(&b)), "{embedding:?}");
        assert_eq!(embedding.preimage(embed(&a)), Ok(Some(a)));

        let c = source.element(large);
        let next = |c: &F::Elem| Some(large.frobenius(c, small.degree()));
        let conjugates =
            Vec::from_iter(std::iter::successors(Some(c.clone()), next).take(embedding.degree()));
        let sum = conjugates.iter().fold(large.zero(), |sum, c| large.add(sum, c));
        let product = conjugates.iter().fold(large.one(), |product, c| large.mul(product, c));
        assert_eq!(embed(&embedding.trace(&c).unwrap()), sum, "{embedding:?}");
        assert_eq!(embed(&embedding.norm(&c).unwrap()), product, "{embedding:?}");
        assert_eq!(embedding.preimage(&c).unwrap().is_some(), next(&c).as_ref() == Some(&c));

        let (coordinates, z) =
            (embedding.coordinates(&c).unwrap(), large.parse("z").unwrap_or(large.one()));
        let horner = |sum, entry| large.add(large.mul(sum, &z), embed(&entry));
        assert_eq!(coordinates.iter().rev().fold(large.zero(), horner), c);
        assert_eq!(embedding.element_from(&coordinates), Ok(c));
    }
}

#[test]
fn every_subfield_of_a_word_field_embeds_whatever_the_moduli() {
    for (p, n) in
        [(2, 1), (2, 12), (2, 60), (3, 12), (5, 6), (251, 4), (65537, 3), (4_294_967_291, 2)]
    {
        let (usual, other) = (gf(p, n), scrambled(p, n));
        for m in (1..=n).filter(|m| n % m == 0) {
            agrees_with_the_definitions(&gf(p, m), &usual);
            agrees_with_the_definitions(&gf(p, m), &other);
            agrees_with_the_definitions(&scrambled(p, m), &usual);
        }
    }
}

#[test]
fn subfields_of_big_fields_embed_whatever_their_type() {
    agrees_with_the_definitions(&Gf::binary(), &big(2u8, 65));
    agrees_with_the_definitions(&gf(2, 8), &big(2u8, 128));
    agrees_with_the_definitions(&gf(3, 7), &big(3u8, 42));
    agrees_with_the_definitions(&big(2u8, 65), &big(2u8, 130));
    agrees_with_the_definitions(&big(mersenne(61), 2), &big(mersenne(61), 4));
    agrees_with_the_definitions(&big(mersenne(89), 1), &big(mersenne(89), 2));
    agrees_with_the_definitions(&big(mersenne(89), 3), &big(mersenne(89), 6));
    agrees_with_the_definitions(&big(5u8, 2), &scrambled(5, 4));
}

#[test]
fn between_conway_fields_everything_agrees_with_sage() {
    let rows = Vec::from_iter(include_str!("../data/subfields.txt").lines().skip(2));
    assert_eq!(rows.len(), 19);
    for row in rows {
        let numbers = Vec::from_iter(row.split(' ').map(|n| n.parse::<u64>().unwrap()));
        let [p, m, n, b, image, a, trace, norm] = numbers.try_into().unwrap();
        let embedding = Embedding::new(&gf(p, m as usize), &gf(p, n as usize)).unwrap();
        let found = [embedding.embed(b), embedding.trace(a), embedding.norm(a)];
        assert_eq!(found, [image, trace, norm].map(Ok), "{row}");
    }
}

#[test]
fn embeddings_of_conway_fields_compose() {
    let embed = |a, m, n| Embedding::new(&gf(3, m), &gf(3, n)).unwrap().embed(a).unwrap();
    for middle in [2, 4, 6, 12] {
        assert_eq!(embed(embed(5, 2, middle), middle, 12), embed(5, 2, 12));
    }
}

#[test]
fn each_root_gives_an_embedding_and_otherwise_the_default_is_the_least() {
    let (small, large) = (Gf::with_modulus(2, &[1; 5]).unwrap(), gf(2, 8));
    let embeddings = large.elements().flat_map(|a| Embedding::with_image(&small, &large, a));
    let images = Vec::from_iter(embeddings.map(|embedding| embedding.embed(2).unwrap()));
    let fifth_roots = large.elements().filter(|&a| a != 1 && large.pow(a, 5) == 1);
    assert_eq!(images, Vec::from_iter(fifth_roots));
    assert_eq!(Embedding::new(&small, &large).unwrap().embed(2), Ok(images[0]));
    assert_eq!(Embedding::with_image(&gf(5, 1), &gf(5, 2), 1).unwrap().embed(3), Ok(3));
}

#[test]
fn coordinates_over_the_prime_field_are_the_digits() {
    fn check<F: Field>(field: &F) {
        let (mut source, p) = (Source::new(2), field.characteristic());
        for a in [field.zero(), source.element(field), source.element(field)] {
            let coordinates = field.coordinates(&a).unwrap();
            let digit = |i| a.clone().into() / p.pow(i) % &p;
            assert!(coordinates.iter().map(Into::into).eq((0..field.degree() as u32).map(digit)));
            assert_eq!(field.element_from(&coordinates), Ok(a));
        }
    }
    SIZES.into_iter().for_each(|q| check(&Gf::new(q).unwrap()));
    big_fields().iter().for_each(check);
}

#[test]
fn mistakes_about_subfields_are_named() {
    let (small, large) = (gf(2, 2), gf(2, 6));
    assert!(message(Embedding::new(&gf(2, 4), &large)).contains("degree 4 does not divide 6"));
    assert!(message(Embedding::new(&large, &small)).contains("GF(64) is not a subfield of GF(4)"));
    assert!(message(Embedding::new(&gf(3, 1), &large)).contains("characteristics differ"));
    assert!(
        message(Embedding::with_image(&small, &large, 2)).contains("not a root of z^2 + z + 1")
    );

    let embedding = Embedding::new(&small, &large).unwrap();
    let outside = [embedding.embed(4), embedding.trace(64), embedding.norm(64)];
    assert!(outside.iter().all(|result| matches!(result, Err(Error::NotInField { .. }))));
    assert!(embedding.preimage(64).is_err() && large.coordinates(64).is_err());
    let (short, foreign) = (Vector::zeros(&small, 2), Vector::zeros(&large, 3));
    assert!(matches!(embedding.element_from(&short), Err(Error::LengthMismatch { .. })));
    assert!(matches!(embedding.element_from(&foreign), Err(Error::FieldMismatch { .. })));
    assert!(matches!(small.element_from(&short), Err(Error::FieldMismatch { .. })));
}
