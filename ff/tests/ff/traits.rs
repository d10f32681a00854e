//! The traits that users rely on. Losing one is a breaking change, and stops this compiling.

use std::fmt::Debug;

use lincomp_ff::*;

const fn is_shareable<T: Clone + Debug + Send + Sync>() {}

const fn is_error<T: std::error::Error + Send + Sync + 'static>() {}

const _: () = {
    is_error::<Error>();
    is_shareable::<(Gf, BigGf, Random, Notation, InstructionSet, Error)>();
    is_shareable::<(Vector<BigGf>, Slice<'_, BigGf>, Entries<'_, BigGf>)>();
    is_shareable::<(Element<'_, BigGf>, Elements<BigGf>)>();
    is_shareable::<(Embedding<Gf, BigGf>, Dft<BigGf>)>();
};

/// Clippy would object here if it could see the caches of a field.
#[test]
fn vectors_serve_as_keys() {
    use std::collections::HashSet;

    let field = Gf::new(9).unwrap();
    let small: HashSet<_> = [1, 2, 1].map(|len| Vector::zeros(&field, len)).into();
    let big: HashSet<_> =
        [1, 2, 1].map(|len| Vector::zeros(&BigGf::from(field.clone()), len)).into();
    let slices: HashSet<_> = small.iter().map(|vector| vector.slice(..1)).collect();
    assert_eq!((small.len(), big.len(), slices.len()), (2, 2, 1));
}
