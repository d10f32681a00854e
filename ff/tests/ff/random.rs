use lincomp_ff::{Field, Gf, Random};

#[test]
fn the_words_are_those_of_splitmix64() {
    let mut random = Random::new(0);
    let expected = [0xE220_A839_7B1D_CDAF, 0x6E78_9E6A_A1B9_65F4, 0x06C4_5D18_8009_454F];
    assert_eq!([(); 3].map(|()| random.word()), expected);
}

#[test]
fn a_draw_beyond_the_bound_is_made_again() {
    let mut random = Random::new(0);
    assert_eq!(random.up_to(0), 0);
    // The low three bits of the first two words are 7 and 4.
    assert_eq!(random.up_to(4), 4);
    assert_eq!(random.up_to(u64::MAX), 0x06C4_5D18_8009_454F);
}

#[test]
fn random_elements_are_evenly_spread() {
    for field in [2, 5, 9].map(|q| Gf::new(q).unwrap()) {
        let vector = Random::new(1).vector(&field, 1000 * field.q() as usize).unwrap();
        for a in field.elements() {
            assert!((880..1120).contains(&vector.iter().filter(|&b| a == b).count()));
        }
    }
    assert!(Random::new(1).vector(&Gf::new(3).unwrap(), usize::MAX).is_err());
}
