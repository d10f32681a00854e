//! Maximum-order complexity: the shortest shift register with any feedback function, linear or not.
//!
//! Two suffixes that agree in k terms and then differ show that k terms do not determine the next,
//! and that is the only obstacle. It is enough to compare each suffix with the earlier one that agrees
//! longest with it. That is the nearest earlier one on either side of it in lexicographic order, and
//! all these comparisons take linear time; see Crochemore and Ilie, "Computing longest previous factor
//! in linear time and applications" (2008).

mod suffix_array;

use lincomp_ff::{Field, Memory, Slice};
use suffix_array::{Letter, NONE, suffix_array};

use crate::Result;
use crate::error::check_countable;

/// The maximum-order complexity of finitely many terms: the least k ≥ 0 for which k terms in a row
/// determine the next, wherever they occur. It is at most the linear complexity. For a periodic
/// sequence, give two periods.
///
/// It takes linear time and 9 bytes for each term, or up to 20 with more than 256 different terms,
/// which are sorted first. See Jansen and Boekee, "The shortest feedback shift register that can
/// generate a given sequence" (1989).
///
/// ```
/// use lincomp_sequences::ff::{Gf, Vector};
/// use lincomp_sequences::maximum_order_complexity;
///
/// let thue_morse = Vector::from_fn(&Gf::binary(), 1000, |n| u64::from(n.count_ones() % 2));
/// assert_eq!(maximum_order_complexity(&thue_morse)?, 257);
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// If memory is short, or there are 2^32 − 1 terms or more.
pub fn maximum_order_complexity<'a, F: Field>(terms: impl Into<Slice<'a, F>>) -> Result<usize> {
    Ok(conflicts(terms.into())?.iter().map(|conflict| conflict.complexity).max().unwrap_or(0))
}

/// The [`maximum_order_complexity`] of the first 1, 2, …, n terms, at the cost of the last of them.
///
/// ```
/// use lincomp_sequences::ff::{Gf, Vector};
/// use lincomp_sequences::maximum_order_profile;
///
/// let terms = Vector::new(&Gf::binary(), [0, 1, 0, 1, 1, 0, 0])?;
/// assert!(maximum_order_profile(&terms)?.eq([0, 1, 1, 1, 3, 3, 3]));
/// # Ok::<(), lincomp_sequences::Error>(())
/// ```
///
/// # Errors
///
/// As for [`maximum_order_complexity`].
pub fn maximum_order_profile<'a, F: Field>(
    terms: impl Into<Slice<'a, F>>,
) -> Result<impl ExactSizeIterator<Item = usize>> {
    let terms = terms.into();
    let (mut conflicts, mut complexity) = (conflicts(terms)?.into_iter().peekable(), 0);
    Ok((0..terms.len()).map(move |term| {
        while let Some(conflict) = conflicts.next_if(|conflict| conflict.term == term) {
            complexity = conflict.complexity.max(complexity);
        }
        complexity
    }))
}

/// A term that no register shorter than `complexity` gives, after the terms before it.
struct Conflict {
    term: usize,
    complexity: usize,
}

/// Conflicts in the order of their terms, among them all that raise the complexity.
fn conflicts<F: Field>(terms: Slice<'_, F>) -> Result<Vec<Conflict>> {
    let (field, len) = (terms.field(), terms.len());
    check_countable(len, "the maximum-order complexity")?;
    if field.size() <= 256u16.into() {
        (Memory::from_bytes(9) * len).check_available(field, len)?;
        let elements = Vec::from_iter(field.elements());
        let letter = |term| elements.partition_point(|element| *element < term) as u8;
        return Ok(conflicts_in(&Vec::from_iter(terms.iter().map(letter)), elements.len()));
    }
    (Memory::from_bytes(20) * len).check_available(field, len)?;
    let (text, letters) = ranks(terms);
    Ok(conflicts_in(&text, letters))
}

/// The rank of each term among the different ones, and the number of those.
fn ranks<F: Field>(terms: Slice<'_, F>) -> (Vec<u32>, usize) {
    let mut sorted = Vec::from_iter(terms.iter().zip(0u32..));
    sorted.sort_unstable_by(|a, b| a.0.cmp(&b.0));
    let (mut ranks, mut count) = (vec![0; terms.len()], 0);
    for equal in sorted.chunk_by(|a, b| a.0 == b.0) {
        equal.iter().for_each(|&(_, at)| ranks[at as usize] = count);
        count += 1;
    }
    (ranks, count as usize)
}

fn conflicts_in(text: &[impl Letter], letters: usize) -> Vec<Conflict> {
    let mut order = suffix_array(text, letters);
    let mut conflicts = conflicts_with(text, &nearest_earlier(&order));
    order.reverse();
    conflicts.extend(conflicts_with(text, &nearest_earlier(&order)));
    conflicts.sort_by_key(|conflict| conflict.term);
    conflicts
}

/// For each suffix, the nearest before it in `order` that starts earlier in the text.
fn nearest_earlier(order: &[u32]) -> Vec<u32> {
    let (mut nearest, mut last) = (vec![NONE; order.len()], NONE);
    for &start in order {
        while last != NONE && last > start {
            last = nearest[last as usize];
        }
        nearest[start as usize] = std::mem::replace(&mut last, start);
    }
    nearest
}

/// The conflicts of ever greater complexity between each suffix and its `nearest` earlier one.
fn conflicts_with(text: &[impl Letter], nearest: &[u32]) -> Vec<Conflict> {
    let (mut conflicts, mut complexity, mut term) = (Vec::new(), 0, 0);
    for (start, &earlier) in nearest.iter().enumerate().filter(|&(_, &earlier)| earlier != NONE) {
        // Without their first terms, the last two suffixes still agree up to `term`, and these two are
        // at least as near in the order. So the comparison never moves back.
        term = term.max(start);
        let lag = start - earlier as usize;
        while term < text.len() && text[term] == text[term - lag] {
            term += 1;
        }
        if term < text.len() && term - start >= complexity {
            complexity = term - start + 1;
            conflicts.push(Conflict { term, complexity });
        }
    }
    conflicts
}
