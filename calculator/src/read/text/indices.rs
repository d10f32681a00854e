//! Columns and rows that count up, with no evidence that they are labels. They are read as entries,
//! unless indices are just as likely. `--form grid` says that they are entries.

use std::collections::BTreeSet;

use lincomp_ff::{Gf, Vector};

use super::heading::Heading;
use super::layout::{Layout, are_alike};
use super::lexer::{is_among, words};
use super::rows::Separator;
use crate::notation::joined;

/// What people call an index.
const NAMES: &str = "# c col column i id idx index iter j k n no no. nr num number pos position r \
    row sample step t term time var1 var2 var3 x y z";

/// Checks the entries of a table of this width, and gives a note on what was assumed.
pub(super) fn check(
    entries: &Vector<Gf>,
    width: usize,
    heading: &Heading<'_>,
    layout: &Layout<'_>,
) -> Result<Option<String>, String> {
    let height = entries.len() / width;
    let names =
        Vec::from_iter(words(heading.names.or(heading.legend).unwrap_or("")).take(width + 1));
    let names = if names.len() == width { &names[..] } else { &[] };
    let named = names.iter().take_while(|name| is_among(&name.to_lowercase(), NAMES)).count();
    // `A =` or names that are all alike vouch for every column.
    let is_bare = match names {
        [] => heading.names.is_some() || !heading.has_titles,
        _ => !are_alike(names),
    };
    let points = (0..height).map(|row| entries.slice(row * width..(row + 1) * width - 1).to_vec());
    let full =
        (width > 2 && (is_bare || named + 1 >= width)).then(|| sides(points.clone())).flatten();
    if full.is_some() || width > 2 && named + 1 == width {
        let way = match full.filter(|_| points.is_sorted()) {
            Some(sides) => format!("--skip-columns {} --shape {}", width - 1, joined(sides, ",")),
            None => "every entry below the prime and the periods,".into(),
        };
        return verdict(true, "columns look like coordinates", &way);
    }
    // An index is suspect where it goes beyond all the other entries.
    let outgrows = |last: usize, is_index: &dyn Fn(usize) -> bool| {
        entries.iter().enumerate().all(|(at, entry)| is_index(at) || entry < entries.entry(last))
    };
    let rises =
        (1..height).all(|row| entries.entry((row - 1) * width) < entries.entry(row * width));
    let is_named = named > 0 && rises && (height > 2 || is_bare);
    if is_named || height > 3 && layout.counted_rows() == height {
        let is_suspect = width == 2 || outgrows(entries.len() - width, &|at| at % width == 0);
        return verdict(is_named || is_bare && is_suspect, "column counts up", "--skip-columns 1");
    }
    // So pandas and spreadsheets number the columns that have no names.
    let origin = entries.entry(0).min(1);
    let counts = (0..width).all(|at| entries.entry(at) == origin + at as u64);
    if counts && width > 2 && is_bare && names.is_empty() && layout.separator != Separator::Spaces {
        return verdict(outgrows(width - 1, &|at| at < width), "row counts up", "--skip-lines");
    }
    Ok(None)
}

fn verdict(is_suspect: bool, what: &str, way: &str) -> Result<Option<String>, String> {
    match is_suspect {
        true => Err(format!(
            "the first {what}, which can be read in two ways; give {way} or --form grid"
        )),
        false => Ok(Some(format!("the first {what}, and is read as entries; {way} leaves it out"))),
    }
}

/// The sides of the box that points run through, from a corner at 0 or 1 to the opposite one.
fn sides(points: impl DoubleEndedIterator<Item = Vec<u64>> + Clone) -> Option<Vec<u64>> {
    let (first, last) = (points.clone().next()?, points.clone().next_back()?);
    let origin =
        Some(first[0]).filter(|&origin| origin <= 1 && first.iter().all(|&i| i == origin))?;
    let sides = last.iter().map(|&i| (i > origin).then(|| i - origin + 1));
    let sides: Vec<u64> = sides.collect::<Option<_>>()?;
    let size = sides.iter().try_fold(1_u64, |size, &n| size.checked_mul(n));
    let size = size.filter(|&size| size == points.clone().count() as u64)?;
    let is_inside =
        |point: &Vec<u64>| point.iter().zip(&last).all(|(i, last)| (origin..=*last).contains(i));
    let distinct = BTreeSet::from_iter(points.clone().filter(is_inside)).len();
    (distinct as u64 == size).then_some(sides)
}
