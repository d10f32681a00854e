//! The [`Evidence`] that the first row numbers the columns, or that the first columns label the rows.

use std::collections::BTreeSet;

use super::evidence::Evidence::{self, Absent, Even, Slight, Strong};
use super::layout::{Layout, are_alike, counts_up, is_aligned};
use crate::notation::joined;
use crate::read::entries::Alphabet;
use crate::read::error::Parsed;
use crate::read::text::context::Context;
use crate::read::text::lexer::{self, is_among, pattern, words};
use crate::read::text::rows::Separator;

/// What people call an index, and what they call a coordinate besides.
const INDICES: &str =
    "# i id idx index iter j k n no no. nr num number pos position sample seq step t term time";
const COORDINATES: &str = "c col column r row var1 var2 var3 x y z";

/// The layout of the body without its labels.
pub(super) fn pass<'t>(
    alphabet: &Alphabet<'_>,
    context: &mut Context<'t>,
) -> Parsed<'t, Layout<'t>> {
    let (mut body, mut lines) = (context.body, lexer::content(context.body));
    let (first, second) = (lines.next().unwrap_or(body), lines.next());
    let is_short = words(first).nth(2).is_none() && Separator::of(first) == Separator::Spaces;
    let separator = Separator::of(second.filter(|_| is_short).unwrap_or(first));
    // pandas prints the name of an index on a line of its own, below the names of the columns.
    let mut titles = context.titles.iter().rev().take(2).copied();
    let mut title = titles.clone().find(|title| is_aligned(title, first)).or(titles.next());
    if let Some(rest) = second.map(|second| lexer::from(second, body)) {
        let is_named = title.is_some_and(|title| words(title).count() == words(first).count());
        let evidence = numbers_columns(first, rest, separator, is_named, alphabet);
        let role = ["the first row", "numbers the columns", "--skip-lines"];
        if evidence.skips(first, role, context)? {
            (title, body) = (Some(first), rest);
        }
    }
    let mut layout = Layout::new(body, separator, context.options.skip_columns);
    title.map_or(Ok(()), |title| layout.use_names(title, context))?;
    if layout.labels == 0 && layout.cells(layout.top).nth(1).is_some() {
        pass_columns(&mut layout, title, alphabet, context)?;
    }
    Ok(layout)
}

fn pass_columns<'t>(
    layout: &mut Layout<'t>,
    title: Option<&'t str>,
    alphabet: &Alphabet<'_>,
    context: &mut Context<'t>,
) -> Parsed<'t, ()> {
    let (top, width) = (layout.top, layout.cells(layout.top).count());
    let names = match title {
        Some(title) => Vec::from_iter(layout.cells(title).take(width + 1)),
        None => Vec::from_iter(words(context.legend).take(width + 1)),
    };
    let all_names = Some(&names[..]).filter(|names| names.len() == width);
    let (evidence, flag) = are_coordinates(layout, width, all_names, context.is_printed);
    evidence.skips(top, ["each row", "gives coordinates and one entry", &flag], context)?;

    let by_names = match (all_names, title) {
        (Some(names), _) => by_name(names[0], title, layout),
        (_, Some(title)) if names.len() + 1 == width => {
            by_missing_name(title, &names, layout, alphabet, context)
        }
        _ => Absent,
    };
    // Nobody wraps a sequence after two terms, but tables of integer sequences have `n a(n)`.
    let is_vouched =
        context.is_printed || all_names.is_some_and(|it| it[0] != "x" && are_alike(it));
    let are_pairs = context.options.is_sequence && width == 2 && !is_vouched;
    let by_width = Even.only_if(are_pairs && layout.counted_rows() > 3);
    let role = ["the first column", "labels the rows", "--skip-columns 1"];
    layout.labels = by_names.max(by_width).max(by_cells(layout)).skips(top, role, context)?.into();

    // A frame may have an index among its columns, beside its own.
    if let (1, 3.., Some(name)) = (layout.labels, width, names.iter().nth_back(width - 2)) {
        let role = ["the second column", "labels the rows too", "--skip-columns 2"];
        by_name(name, title, layout).min(Even).skips(top, role, context)?;
    }
    Ok(())
}

/// pandas and spreadsheets write `0,1,2,...` above columns that have no names.
fn numbers_columns(
    first: &str,
    rest: &str,
    separator: Separator,
    is_named: bool,
    alphabet: &Alphabet<'_>,
) -> Evidence {
    let numbers = || separator.cells(first).skip_while(|cell| cell.is_empty());
    let (count, second) = (counts_up(numbers()), lexer::content(rest).next().unwrap_or(rest));
    let (margin, has_marks) = (separator.margin(second), separator != Separator::Spaces);
    let row = || separator.cells(second).skip(margin);
    let has_labels = || row().count() == count + 1;
    let has_corner = || match has_marks {
        true => separator.margin(first) > margin && (count > 1 || row().next() == Some("0")),
        false if first.starts_with("   ") && is_aligned(first, second) => true,
        false => first.starts_with("  ") && count > 2 && row().next() == numbers().next(),
    };
    let are_quoted = || first.matches('"').count() == 2 * count && !second.contains('"');
    let is_entry = |cell| alphabet.accepts(cell);
    let last = || count - usize::from(numbers().next() == Some("0"));
    let is_below_last = |word: &str| word.parse().is_ok_and(|n: usize| n < last());
    match () {
        _ if count == 0 => Absent,
        _ if has_labels() && has_corner() => Strong,
        _ if has_labels() => Even.only_if(Layout::new(rest, separator, 0).counted_rows() > 2),
        // R quotes names, and no numbers.
        _ if count > 1 && are_quoted() => Strong,
        _ if has_marks && !numbers().all(is_entry) && row().all(is_entry) => {
            Even.max(Strong.only_if(alphabet.is_stated()))
        }
        _ if count < 3 || is_named => Absent,
        _ if has_marks && lexer::content(rest).flat_map(words).all(is_below_last) => Even,
        _ => Slight,
    }
}

/// R quotes a label and a typist puts a full stop after it, where the entries have neither.
fn by_cells(layout: &Layout<'_>) -> Evidence {
    let rows = || lexer::content(layout.body).map(str::trim_ascii);
    let is_quoted =
        |row: &str| row.starts_with('"') && !row.ends_with('"') && row.matches('"').count() == 2;
    let is_item = |(row, n): (&str, usize)| {
        row.strip_prefix(&format!("{n}. ")).is_some_and(|entries| !entries.contains('.'))
    };
    let is_marked = rows().all(is_quoted) && !repeats(layout)
        || [0, 1].into_iter().any(|first| rows().zip(first..).all(is_item));
    if is_marked { Strong } else { Slight.only_if(layout.counted_rows() > 2) }
}

/// The evidence of a column's name, which stands in a title or else in a comment.
fn by_name(name: &str, title: Option<&str>, layout: &Layout<'_>) -> Evidence {
    let sentence = pattern!(r"^\s*[A-Z]\w*(?: [a-z]{2,}){2,}\s*$| (?:and|by|in|of|the) ");
    let numbers = || layout.column().map(|cell| cell.parse::<u64>().ok());
    let rises = || numbers().is_sorted_by(|above, below| above.is_some() && above < below);
    // `Sample array` above two rows is a title, but hardly `i s` or `sample,bit`.
    let least = if name.len() > 2 && layout.separator == Separator::Spaces { 3 } else { 2 };
    // `Time (s)` has a unit.
    let name = name.split_once(" (").map_or(name, |(name, _)| name);
    match (&*name.to_lowercase(), title.map(lexer::opening)) {
        ("" | "unnamed: 0" | "...1", Some(_)) => Strong,
        ("index" | "row", Some(title)) if !repeats(layout) => {
            Even.max(Strong.only_if(!sentence.is_match(title)))
        }
        (name, _) => Even.only_if(is_among(name, INDICES) && rises() && numbers().count() >= least),
    }
}

/// R and pandas name all columns but the labels. A title may have just as many words.
fn by_missing_name(
    title: &str,
    names: &[&str],
    layout: &Layout<'_>,
    alphabet: &Alphabet<'_>,
    context: &Context<'_>,
) -> Evidence {
    let (counted, is_aligned) = (layout.counted_rows(), is_aligned(title, layout.top));
    let are_quoted = title.matches('"').count() == 2 * names.len();
    let is_from_1 = layout.column().next() == Some("1");
    // One column has R's name for it, or an empty corner before a name of pandas.
    let are_names = match names {
        ["V1" | "x"] if is_from_1 => true,
        [name] => {
            is_aligned || title.trim_ascii_end().strip_prefix(' ') == Some(name) && counted > 2
        }
        _ => is_aligned || are_alike(names) || are_quoted,
    };
    let are_words = || layout.column().all(|cell| !context.resembles_entry(cell));
    let are_entries = || layout.column().all(|cell| alphabet.accepts(cell));
    // R counts from 1, and a pasted column of pandas may have lost its indent. Both follow at once.
    let is_one_word = words(title).nth(1).is_none();
    let is_counted =
        if is_from_1 { counted > 1 || is_one_word } else { counted > 2 && is_one_word };
    let may_be_names =
        || counted > 0 && is_counted && context.line_of(title) + 1 == context.line_of(layout.top);
    match () {
        _ if are_names && (counted > 0 || are_words()) || is_aligned && names.len() > 1 => Strong,
        _ if counted > 0 && !are_entries() => Strong,
        _ => Even.only_if(are_names || may_be_names()),
    }
}

fn repeats(layout: &Layout<'_>) -> bool {
    layout.column().zip(layout.column().skip(1)).any(|(above, below)| above == below)
}

/// The evidence for rows `i j ... value`, and the way to read them so.
fn are_coordinates(
    layout: &Layout<'_>,
    width: usize,
    names: Option<&[&str]>,
    is_printed: bool,
) -> (Evidence, String) {
    let is_in = |name: &str, list| is_among(&name.to_lowercase(), list);
    let is_axis = |name: &&&str| is_in(name, INDICES) || is_in(name, COORDINATES);
    let axes = names.map_or(0, |names| names.iter().take_while(is_axis).count());
    let are_alike = names.is_some_and(|names| are_alike(names) && !is_in(names[0], INDICES));
    let number = |cell: &str| cell.parse().unwrap_or(u64::MAX);
    let points = lexer::content(layout.body)
        .map(|row| Vec::from_iter(layout.cells(row).take(width - 1).map(number)));
    let is_open = width > 2 && !is_printed && (!are_alike || axes + 1 >= width);
    let sides = is_open.then(|| sides(points.clone())).flatten();
    let is_named = axes + 1 == width && !are_alike && names.is_some_and(|it| it[0] != "index");
    let evidence = Even.only_if(sides.is_some() || is_open && is_named);
    match sides.filter(|_| points.is_sorted()) {
        Some(sides) => {
            (evidence, format!("--skip-columns {} --shape {}", width - 1, joined(sides, ",")))
        }
        None => (evidence, "every entry below the prime and the periods,".into()),
    }
}

/// The sides of the box that points run through, from a corner at 0 or 1 to the opposite one.
fn sides(points: impl DoubleEndedIterator<Item = Vec<u64>> + Clone) -> Option<Vec<u64>> {
    let (first, last) = (points.clone().next()?, points.clone().next_back()?);
    let origin = *first.first().filter(|&&it| it <= 1 && first.iter().all(|&i| i == it))?;
    let sides = last.iter().map(|&i| (i > origin).then(|| (i - origin).saturating_add(1)));
    let sides: Vec<u64> = sides.collect::<Option<_>>()?;
    let size = sides.iter().try_fold(1_u64, |size, &n| size.checked_mul(n));
    let size = size.filter(|&size| size > 1 && size == points.clone().count() as u64)?;
    let is_inside =
        |point: &Vec<u64>| point.iter().zip(&last).all(|(i, last)| (origin..=*last).contains(i));
    let distinct = BTreeSet::from_iter(points.filter(is_inside)).len();
    (distinct as u64 == size).then_some(sides)
}
