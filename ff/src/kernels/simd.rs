//! The vector operations that compilers do not find by themselves, and helpers for those they do.

use super::floats::Floats;

/// The vector operations of one instruction set. Loads and stores panic on a short slice.
pub trait Simd: Floats {
    /// A register of `LANES` 32-bit integers. Arithmetic on them wraps.
    type Ints: Copy;
    /// 4, 8 or 16.
    const LANES: usize;

    fn load(self, from: &[u32]) -> Self::Ints;
    /// The first `N` integers, repeated. `N` is a power of two, at most `LANES`.
    fn repeat<const N: usize>(self, from: &[u32]) -> Self::Ints;
    fn store(self, to: &mut [u32], a: Self::Ints);
    fn add(self, a: Self::Ints, b: Self::Ints) -> Self::Ints;
    fn sub(self, a: Self::Ints, b: Self::Ints) -> Self::Ints;
    fn min(self, a: Self::Ints, b: Self::Ints) -> Self::Ints;
    fn mul_low(self, a: Self::Ints, b: Self::Ints) -> Self::Ints;
    fn mul_high(self, a: Self::Ints, b: Self::Ints) -> Self::Ints;
    /// Reads each lane of `a` and `b` as two numbers below 2^15, and adds both their products.
    fn add_pair_products(self, sums: Self::Ints, a: Self::Ints, b: Self::Ints) -> Self::Ints;
    /// Reads each two lanes of `sums` as one of 64 bits, and adds the product of the even lanes.
    fn add_wide_products(self, sums: Self::Ints, a: Self::Ints, b: Self::Ints) -> Self::Ints;
    /// a₀ b₀ a₁ b₁ …, in two registers.
    fn zip(self, a: Self::Ints, b: Self::Ints) -> (Self::Ints, Self::Ints);
    /// The inverse of `zip`.
    fn unzip(self, a: Self::Ints, b: Self::Ints) -> (Self::Ints, Self::Ints);

    #[inline(always)]
    fn splat(self, a: u32) -> Self::Ints {
        self.repeat::<1>(&[a])
    }

    fn xor(self, a: Self::Ints, b: Self::Ints) -> Self::Ints;
    fn and(self, a: Self::Ints, b: Self::Ints) -> Self::Ints;
    /// Reads each two lanes as a word, and shifts it towards its high end by `bits` < 64.
    fn raise_words(self, a: Self::Ints, bits: u32) -> Self::Ints;
    /// The same, towards the low end.
    fn lower_words(self, a: Self::Ints, bits: u32) -> Self::Ints;
    /// As `zip`, for words.
    fn zip_words(self, a: Self::Ints, b: Self::Ints) -> (Self::Ints, Self::Ints);
    /// The inverse of `zip_words`.
    fn unzip_words(self, a: Self::Ints, b: Self::Ints) -> (Self::Ints, Self::Ints);
    /// The low words and the high words of the carry-less products of matching words.
    fn clmul_words(self, a: Self::Ints, b: Self::Ints) -> (Self::Ints, Self::Ints);

    /// The lanes, last first.
    #[inline(always)]
    fn reverse(self, a: Self::Ints) -> Self::Ints {
        let mut lanes = [0; 16];
        self.store(&mut lanes, a);
        lanes[..Self::LANES].reverse();
        self.load(&lanes)
    }

    /// `WORDS` sums of carry-less products, of 128 bits each.
    type Products: Copy;
    /// At most 8.
    const WORDS: usize;

    fn no_products(self) -> Self::Products;
    /// Adds `a · b[i]` to sum i.
    fn add_products(self, sums: Self::Products, a: u64, b: &[u64]) -> Self::Products;
    /// Writes Σ sumᵢ · x^(64i) + `carry` to `WORDS` words, and returns the word above them.
    fn store_products(self, to: &mut [u64], sums: Self::Products, carry: u64) -> u64;
    /// The carry-less product of two words.
    fn clmul(self, a: u64, b: u64) -> u128;

    /// Adds `tables[0][b & 15] ^ tables[1][b >> 4]` for each byte b of `source` to `target`, over
    /// some prefix of the two, and returns the length of that prefix.
    fn add_nibble_map(self, target: &mut [u8], source: &[u8], tables: &[[u8; 16]; 2]) -> usize;
}

/// The register at the start of a slice.
#[inline(always)]
pub fn read<T: bytemuck::Pod, R: bytemuck::Pod>(from: &[T]) -> R {
    bytemuck::pod_read_unaligned(&bytemuck::cast_slice(from)[..size_of::<R>()])
}

/// Puts a register at the start of a slice.
#[inline(always)]
pub fn write<T: bytemuck::Pod, R: bytemuck::Pod>(to: &mut [T], register: R) {
    bytemuck::cast_slice_mut(to)[..size_of::<R>()].copy_from_slice(bytemuck::bytes_of(&register));
}

/// `target[i] = op(target[i], source[i])`, vectorised in steps of `N` with no scalar tail: the
/// last `N` results are computed first and stored last.
#[inline(always)]
pub fn zip_in_place<T: Copy, const N: usize>(
    target: &mut [T],
    source: &[T],
    op: impl Fn(T, T) -> T,
) {
    let plain = |target: &mut [T], source: &[T]| {
        for (t, &s) in target.iter_mut().zip(source) {
            *t = op(*t, s);
        }
    };
    let (Some(&(mut last)), Some(last_source)) =
        (target.last_chunk::<N>(), source.last_chunk::<N>())
    else {
        return plain(target, source);
    };
    plain(&mut last, last_source);
    let len = target.len();
    plain(&mut target[..(len - 1) / N * N], source);
    target[len - N..].copy_from_slice(&last);
}
