//! The inner loops, and the choice of instructions for them.
//!
//! Each kernel is written once, against [`Simd`] or as a loop that the compiler vectorises.
//! [`dispatch!`] compiles it for every instruction set and picks one when it is called. All the
//! `unsafe` code of the workspace is in the backends for x86 and ARM, but for one system call in [`aligned`].

pub(crate) mod additive_fft;
mod aligned;
#[cfg(all(target_arch = "x86_64", not(lincomp_portable)))]
#[allow(unsafe_code)]
pub(crate) mod avx2;
#[cfg(all(target_arch = "x86_64", not(lincomp_portable)))]
#[allow(unsafe_code)]
pub(crate) mod avx512;
pub(crate) mod binary_euclid;
pub(crate) mod binary_field;
pub(crate) mod bit_matrix;
pub(crate) mod bits;
pub(crate) mod block_diagonal;
pub(crate) mod carryless;
pub(crate) mod floats;
#[cfg(all(target_arch = "x86_64", not(lincomp_portable)))]
mod gfni;
pub(crate) mod integer_matrix;
pub(crate) mod lazy;
pub(crate) mod line;
pub(crate) mod montgomery;
#[cfg(all(target_arch = "aarch64", not(lincomp_portable)))]
#[allow(unsafe_code)]
pub(crate) mod neon;
pub(crate) mod novel_basis;
pub(crate) mod ntt;
pub(crate) mod portable;
mod prime;
pub(crate) mod residues;
pub(crate) mod schoolbook;
mod scratch;
mod simd;

use std::fmt;

pub(crate) use aligned::CacheAligned;
pub(crate) use prime::Prime;
pub(crate) use scratch::{KeepAll, Scratch};
pub(crate) use simd::{Simd, zip_in_place};

/// The instructions that the kernels of a field use.
///
/// A new field takes the best that the processor has. Results never depend on the choice; see
/// [`Gf::with_instructions`](crate::Gf::with_instructions) for forcing one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum InstructionSet {
    /// Plain Rust, for any processor.
    Portable,
    /// AVX2, FMA, BMI2 and PCLMULQDQ.
    Avx2,
    /// AVX-512 (F, BW, DQ, VL, VBMI, VBMI2), GFNI and VPCLMULQDQ.
    Avx512,
    /// NEON and PMULL, on 64-bit ARM.
    Neon,
    /// Those of [`InstructionSet::Avx2`] and VPCLMULQDQ, which doubles the speed of carry-less products.
    Avx2Vpclmul,
}

impl InstructionSet {
    /// The sets that this processor supports, from the slowest to the fastest.
    pub fn supported() -> impl Iterator<Item = Self> {
        Backend::supported().map(Backend::instructions)
    }
}

impl fmt::Display for InstructionSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Portable => "portable",
            Self::Avx2 => "AVX2",
            Self::Avx2Vpclmul => "AVX2 with VPCLMULQDQ",
            Self::Avx512 => "AVX-512",
            Self::Neon => "NEON",
        })
    }
}

/// An instruction set together with the proof that the processor has it.
#[derive(Clone, Copy, Debug)]
pub enum Backend {
    Portable,
    #[cfg(all(target_arch = "x86_64", not(lincomp_portable)))]
    Avx2(avx2::Avx2),
    #[cfg(all(target_arch = "x86_64", not(lincomp_portable)))]
    Avx2Vpclmul(avx2::Avx2, avx2::Avx2<true>),
    #[cfg(all(target_arch = "x86_64", not(lincomp_portable)))]
    Avx512(avx512::Avx512),
    #[cfg(all(target_arch = "aarch64", not(lincomp_portable)))]
    Neon(neon::Neon),
}

impl Backend {
    pub(crate) fn supported() -> impl Iterator<Item = Self> {
        let backends = [
            Some(Self::Portable),
            #[cfg(all(target_arch = "x86_64", not(lincomp_portable)))]
            avx2::Avx2::detect().map(Self::Avx2),
            #[cfg(all(target_arch = "x86_64", not(lincomp_portable)))]
            avx2::Avx2::detect().zip(avx2::Avx2::detect()).map(|(a, b)| Self::Avx2Vpclmul(a, b)),
            #[cfg(all(target_arch = "x86_64", not(lincomp_portable)))]
            avx512::Avx512::detect().map(Self::Avx512),
            #[cfg(all(target_arch = "aarch64", not(lincomp_portable)))]
            neon::Neon::detect().map(Self::Neon),
        ];
        backends.into_iter().flatten()
    }

    pub(crate) fn best() -> Self {
        Self::supported().last().unwrap_or(Self::Portable)
    }

    #[inline]
    pub(crate) fn instructions(self) -> InstructionSet {
        match self {
            Self::Portable => InstructionSet::Portable,
            #[cfg(all(target_arch = "x86_64", not(lincomp_portable)))]
            Self::Avx2(_) => InstructionSet::Avx2,
            #[cfg(all(target_arch = "x86_64", not(lincomp_portable)))]
            Self::Avx2Vpclmul(..) => InstructionSet::Avx2Vpclmul,
            #[cfg(all(target_arch = "x86_64", not(lincomp_portable)))]
            Self::Avx512(_) => InstructionSet::Avx512,
            #[cfg(all(target_arch = "aarch64", not(lincomp_portable)))]
            Self::Neon(_) => InstructionSet::Neon,
        }
    }
}

/// Evaluates `$body` compiled for the backend's instructions, with `$simd` bound to its [`Simd`].
/// Only code that is inlined into the body gets those instructions.
///
/// A kernel is marked `carryless` if it spends its time on registers of such products. The others have no
/// version of their own for VPCLMULQDQ with AVX2, which would be the same code again.
macro_rules! dispatch {
    (carryless $backend:expr, |$simd:pat_param| $body:expr) => {
        match $backend {
            #[cfg(all(target_arch = "x86_64", not(lincomp_portable)))]
            $crate::kernels::Backend::Avx2Vpclmul(_, wide) => wide.run(
                #[inline(always)]
                |$simd| $body,
            ),
            backend => dispatch!(backend, |$simd| $body),
        }
    };
    ($backend:expr, |$simd:pat_param| $body:expr) => {
        match $backend {
            $crate::kernels::Backend::Portable => $crate::kernels::portable::Portable.run(
                #[inline(always)]
                |$simd| $body,
            ),
            #[cfg(all(target_arch = "x86_64", not(lincomp_portable)))]
            $crate::kernels::Backend::Avx2(avx2)
            | $crate::kernels::Backend::Avx2Vpclmul(avx2, _) => avx2.run(
                #[inline(always)]
                |$simd| $body,
            ),
            #[cfg(all(target_arch = "x86_64", not(lincomp_portable)))]
            $crate::kernels::Backend::Avx512(avx512) => avx512.run(
                #[inline(always)]
                |$simd| $body,
            ),
            #[cfg(all(target_arch = "aarch64", not(lincomp_portable)))]
            $crate::kernels::Backend::Neon(neon) => neon.run(
                #[inline(always)]
                |$simd| $body,
            ),
        }
    };
}
pub(crate) use dispatch;
