//! How each language spells coefficients, powers and sums.

use std::io;

use lincomp_ff::{Field, Gf};

use super::listing::Polynomial;
use crate::printer::{Printer, Word};

/// The terms of a sum after which a script starts a new line.
const TERMS_A_LINE: usize = 8;
/// The most powers that are spelled ahead, of all the variables together.
const SPELLED_POWERS: usize = 1 << 13;

/// The signs of a language.
#[derive(Clone, Copy, Debug)]
pub(super) struct Language {
    /// The name of the root of the field's modulus, unless elements are written as integers.
    pub root: Option<&'static str>,
    pub times: &'static str,
    /// What stands before and after an exponent.
    pub power: [&'static str; 2],
    /// What stands for every few plus signs.
    pub wrap: &'static str,
}

/// The powers of one variable. Each pair holds a first factor, and one that follows another.
#[derive(Debug)]
struct Powers {
    /// The lowest powers, of which there are at least two. That with exponent 0 is empty.
    spelled: Vec<[Word; 2]>,
    /// What stands around a higher exponent.
    before: [Word; 2],
    after: Word,
}

impl Powers {
    fn new(language: Language, name: &str, count: usize) -> Self {
        let Language { times, power: [before, after], .. } = language;
        let pair = |text: String| [Word::new(&text), Word::new(&format!("{times}{text}"))];
        let higher = (2..count).map(|exponent| pair(format!("{name}{before}{exponent}{after}")));
        Self {
            spelled: [[Word::new(""); 2], pair(name.into())].into_iter().chain(higher).collect(),
            before: pair(format!("{name}{before}")),
            after: Word::new(after),
        }
    }
}

/// A language, with the field and the variables of one ring.
#[derive(Debug)]
pub(super) struct Spelling<'a> {
    field: &'a Gf,
    variables: Vec<Powers>,
    root: Option<Powers>,
    plus: Word,
    wrap: Word,
}

impl<'a> Spelling<'a> {
    /// The spelling for terms of about this `degree` at most.
    pub fn new(language: Language, field: &'a Gf, names: &[String], degree: usize) -> Self {
        let count = degree.min(SPELLED_POWERS / names.len().max(1));
        Self {
            field,
            variables: names.iter().map(|name| Powers::new(language, name, count)).collect(),
            root: language.root.map(|name| Powers::new(language, name, field.degree())),
            plus: Word::new(" + "),
            wrap: Word::new(language.wrap),
        }
    }

    pub fn sum(&self, out: &mut Printer<'_>, mut terms: impl Polynomial) -> io::Result<()> {
        for index in 0.. {
            let Some((coefficient, exponents)) = terms.next_term() else { break };
            if index > 0 {
                out.word(if index % TERMS_A_LINE == 0 { &self.wrap } else { &self.plus });
            }
            self.term(out, coefficient, &self.variables, exponents);
            out.pass_on()?;
        }
        Ok(())
    }

    /// A product, less any factor or exponent that is 1.
    #[inline(always)]
    fn term(
        &self,
        out: &mut Printer<'_>,
        coefficient: u64,
        variables: &[Powers],
        exponents: &[usize],
    ) {
        let mut has_factor = coefficient != 1;
        if has_factor {
            self.element(out, coefficient);
        }
        for (powers, &exponent) in variables.iter().zip(exponents) {
            if let Some(power) = powers.spelled.get(exponent) {
                out.word(&power[usize::from(has_factor)]);
            } else {
                out.word(&powers.before[usize::from(has_factor)]);
                out.number(exponent as u64);
                out.word(&powers.after);
            }
            has_factor |= exponent > 0;
        }
        if !has_factor {
            out.number(1);
        }
    }

    /// An element, in brackets if it is a sum.
    #[inline]
    pub fn element(&self, out: &mut Printer<'_>, element: u64) {
        match self.root {
            Some(_) if element >= self.field.p() => self.outside_prime_field(out, element),
            _ => out.number(element),
        }
    }

    fn outside_prime_field(&self, out: &mut Printer<'_>, element: u64) {
        // The digits in base p of the integer that names an element are its coefficients.
        let (p, mut rest) = (self.field.p(), element);
        let (mut terms, mut count) = ([(0, 0); u64::BITS as usize], 0);
        for exponent in 0..self.field.degree() {
            terms[count] = (rest % p, exponent);
            count += usize::from(rest % p > 0);
            rest /= p;
        }
        out.first_bytes(b"(", usize::from(count > 1));
        self.in_root(out, &terms[..count]);
        out.first_bytes(b")", usize::from(count > 1));
    }

    /// The modulus of the field, which must have one.
    pub fn modulus(&self, out: &mut Printer<'_>) {
        let coefficients = self.field.modulus().unwrap_or_default().iter().copied();
        self.in_root(out, &Vec::from_iter(coefficients.zip(0..).filter(|&(c, _)| c > 0)));
    }

    /// A polynomial in the root, from its coefficients and their exponents, which ascend.
    fn in_root(&self, out: &mut Printer<'_>, terms: &[(u64, usize)]) {
        for (index, &(coefficient, exponent)) in terms.iter().rev().enumerate() {
            if index > 0 {
                out.word(&self.plus);
            }
            self.term(out, coefficient, self.root.as_slice(), &[exponent]);
        }
    }
}
