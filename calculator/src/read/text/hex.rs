//! Packed bits that are written in hexadecimal digits.

use lincomp_ff::Field;

use super::context::Context;
use super::lexer::{self, characters, pattern};
use crate::read::declaration::Extent;
use crate::read::entries::Entries;
use crate::read::error::{Fault, Parsed};
use crate::read::options::BitOrder;
use crate::read::table::{Table, checked_size};

const ELEMENTS: &str = "--form hex gives bits, so the field must be GF(2) or odd; for one element \
    a number, write 0x before each and leave out --form";
const COUNT: &str = "may be a count; leave it out with --skip-lines, or join it to the next line";
const UNEVEN: &str =
    "the groups of digits differ in length; pad numbers with zeros, and leave out offsets";

/// Reads one list of bits. A stated size may leave part of the last digit unused.
pub(super) fn read<'t>(context: &mut Context<'t>) -> Parsed<'t, Vec<Table>> {
    let (alphabet, order) = (context.alphabet()?, context.options.bit_order);
    if alphabet.field().p() == 2 && alphabet.field().degree() > 1 {
        return Err(ELEMENTS.to_owned().into());
    }
    let is_lsb = |line: &&str| pattern!(r"(?i)\blsb|least.sig").is_match(lexer::opening(line));
    if let Some(line) =
        lexer::comments(context.whole).take(64).find(is_lsb).filter(|_| order.is_none())
    {
        return Err(Fault::at(line, "decide the order of the bits with --bit-order"));
    }
    let digits = digits(context.body)?;
    // The lowest bit comes first in each byte, not in each digit.
    let group = if order == Some(BitOrder::Lsb) { 2 } else { 1 };
    if !digits.len().is_multiple_of(group) {
        return Err("--bit-order lsb needs two digits for each byte".to_owned().into());
    }
    let flip = if group == 2 { 7 } else { 0 };
    let count = context.declaration.extents.iter().find_map(Extent::count);
    let size = context.period().and_then(|period| checked_size(period, u64::MAX).ok()).or(count);
    let size = size.filter(|size| size.div_ceil(4 * group) == digits.len() / group);
    let mut entries = Entries::new(&alphabet);
    for place in (0..size.unwrap_or(4 * digits.len())).map(|index| index ^ flip) {
        entries.push_number((digits[place / 4] >> (3 - place % 4) & 1).into(), context.body)?;
    }
    Ok(vec![entries.into_table(None)])
}

/// The value of each digit.
fn digits(body: &str) -> Parsed<'_, Vec<u8>> {
    let mut lines = lexer::content(body).map(str::trim_ascii);
    if let (Some(first), Some(second)) = (lines.next(), lines.next())
        && first.len() < second.len()
        && lexer::naturals(first, 1).is_some()
    {
        return Err(Fault::about(first, COUNT));
    }
    // Numbers that have lost their leading zeros differ in length, and so do the offsets of a dump.
    let (mut values, mut full, mut has_ended) = (Vec::new(), None, false);
    for line in lexer::content(body) {
        let words = lexer::words(line.trim_matches(['[', ']', '{', '}', ' ', '\r', ';']));
        let is_grouped = words.clone().nth(1).is_some();
        for word in words {
            let digits = word.strip_prefix("0x").or(word.strip_prefix("0X")).unwrap_or(word);
            if digits != word || is_grouped {
                let full = *full.get_or_insert(digits.len());
                let may_be_short = digits == word && full > 2;
                if has_ended || digits.len() > full || digits.len() < full && !may_be_short {
                    return Err(Fault::at(word, UNEVEN));
                }
                has_ended = digits.len() < full;
            }
            for digit in characters(digits) {
                let value = u8::from_str_radix(digit, 16);
                values.push(value.map_err(|_| Fault::about(digit, "is no hexadecimal digit"))?);
            }
        }
    }
    Ok(values)
}
