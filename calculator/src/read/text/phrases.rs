//! The phrases in which a line of prose names a field, a modulus, a shape or a count.

use std::sync::LazyLock;

use regex_lite::Regex;

use self::Weight::{Plain, Slight, Sure};
use super::{lines, syntax};
use crate::read::declaration::Extent;

/// So much of a line is searched.
const MOST_CHARACTERS: usize = 500;

#[derive(Clone, Debug)]
pub(super) enum Fact {
    Field(u64),
    /// A polynomial, which is the modulus if the field is an extension.
    Modulus(String),
    /// An integer to reduce by: a prime, or a modulus spelled as a number.
    Modulo(u64),
    Extent(Extent),
    /// Something that cannot be obeyed, with the cause.
    Refusal(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Weight {
    /// Obeyed wherever it stands.
    Sure,
    /// Obeyed on a line that says nothing else.
    Plain,
    /// Never more than a doubt.
    Slight,
}

/// Makes a fact of the first group of a phrase.
type Meaning = fn(&str) -> Option<Fact>;

/// The phrases, without regard to case. Each is taken out of the line before the next is sought.
/// `SIZE` stands for a number such as `2^16 + 1`, and `IS` for a colon, an equals sign or nothing.
const PHRASES: &[(&str, Weight, Meaning)] = &[
    (r"^%%(MatrixMarket)", Sure, |_| Some(Fact::Refusal(MATRIX_MARKET))),
    (r"^# (ndims:|type: (?:sparse|diagonal|permutation|complex|\w*range))", Sure, |_| {
        Some(Fact::Refusal(OCTAVE))
    }),
    (r"\b(minimal|connection|feedback|characteristic|generator)[ _]poly", Slight, |_| None),
    (r#"\b(?:MOD|POLY)IS(?:\w\(\w\)IS)?["']?(TERM(?:\s*[+-]\s*TERM)+)"#, Plain, modulus),
    (r"\bmodulusIS\[?(\d+(?:,\s*\d+){2,})", Plain, modulus),
    (r"\bPOLYIS(SIZE)", Plain, modulus),
    (r"\((\d+) decimal\)", Sure, modulus),
    (r"\(decimal (\d+)\)", Sure, modulus),
    (r"\bMODIS(SIZE)", Plain, |text| size(text).map(Fact::Modulo)),
    (r"\b(?:modulus|(?:irreducible|primitive)[ _]poly\w*)\s*[:=]\s*(\S.*)", Plain, modulus),
    (r"\bGF\(([^()]*)\) array", Sure, field),
    (r"\b(?:GF|FiniteField|GaloisField)\s*\(([^()]*)\)", Plain, field),
    (r"\b(?:GF[ _]?|Z/)(SIZE)Z?", Plain, field),
    (r"\bover\s+\W*(?:F|Z|mathbb\{F\})_?\{?(SIZE)", Sure, field),
    (r"\bfield(?: in \w+)?(?: of| with)?(?:[ _](?:size|order))?IS(?:[FZ]_?)?(SIZE)", Plain, field),
    (r"(?:^\s*|\bin\s+)[FZ]_\{?(SIZE)\}?\W*$", Plain, field),
    (r"\b(?:[pq]|order)\s*[:=]\s*(SIZE)", Slight, field),
    (r"\b(?:characteristic|prime|base|alphabet(?: size)?)IS(SIZE)", Slight, field),
    (r"\b(ternary)\b", Slight, |_| Some(Fact::Field(3))),
    (r"\b([1-9]\d*(?:\s*(?:x|×|-?by-?)\s*\d+)+)\b", Plain, shape),
    (r"\b(?:shape|size|periods?|dim\w*)IS[(\[]?([1-9]\d*(?:[ ,]+[1-9]\d*)+)", Plain, shape),
    (r"(?:^\s*rows|\b(?:n_?)?rows\s*[:=]|\bheight)IS(\d+)", Plain, |n| extent(n, Extent::Rows)),
    (r"(?:^\s*columns|\b(?:n_?)?col(?:umn)?s\s*[:=]|\bwidth)IS(\d+)", Plain, |n| {
        extent(n, Extent::Columns)
    }),
    (r"\b(\d+) rows", Plain, |n| extent(n, Extent::Rows)),
    (r"\b(\d+) col(?:umn)?s", Plain, |n| extent(n, Extent::Columns)),
    (r"^\s*(\d+)-element", Sure, count),
    (r"\b(?:count|length|len|size|shape|(?:ITEMS|total)\s*[:=])IS\(?(\d+)", Plain, count),
    (r"\b(\d+) (?:ITEMS)", Plain, count),
    (r"\b(?:n\s*[:=]|period)IS(\d+)", Slight, count),
];

const ABBREVIATIONS: [(&str, &str); 6] = [
    ("SIZE", r"(?:0x[0-9a-f]+|0b[01]+|\d+(?:(?:\^|\*\*)\{?\d+\}?(?:\s*[+-]\s*\d+)?)?)"),
    ("TERM", r"(?:\d*\*?[a-zα](?:(?:\^|\*\*)\d+)?|\d+)"),
    ("MOD", r"mod(?:ulus|ulo)?"),
    ("POLY", r"(?:(?:irreducible|primitive|prim|defining|field|reduction)[ _])?poly(?:nomial)?"),
    ("ITEMS", "elements|entries|terms|values|bits|symbols|samples|digits"),
    ("IS", r"\s*(?:[:=]|is\b)?\s*"),
];

/// A part of each phrase that has no number in it.
const WITHOUT_NUMBERS: [&str; 3] = ["%%matrixmarket", "# type:", "ternary"];

/// The words that may join the phrases of a line that says nothing else.
const FILLERS: &str = "an and array arrays binary data dense elements entries field finite full \
    galois in integers is matrices matrix matrixspace number of over ring sequence shape size the \
    total vector with";

const MATRIX_MARKET: &str = "Matrix Market files are not read; save the full matrix as CSV or .npy";
const OCTAVE: &str = "Octave has not written this array row by row; save full(A) with -v7";

static PATTERNS: LazyLock<Vec<Regex>> = LazyLock::new(|| {
    let compile = |(phrase, ..): &(&str, _, _)| {
        let spelled = ABBREVIATIONS
            .iter()
            .fold(format!("(?i){phrase}"), |it, (short, long)| it.replace(short, long));
        Regex::new(&spelled).expect("the phrases are valid")
    };
    PHRASES.iter().map(compile).collect()
});

fn size(text: &str) -> Option<u64> {
    syntax::integer(&text.replace(['{', '}'], ""), &|_| None)?.try_into().ok()
}

/// The field of `9`, `3^2`, `3, 2` or `9, 'a'`. A size in letters states nothing.
fn field(text: &str) -> Option<Fact> {
    let mut parts = text.split(',');
    let (base, degree) = (parts.next()?, parts.next().and_then(|it| it.trim().parse().ok()));
    match size(base).and_then(|base| base.checked_pow(degree.unwrap_or(1))) {
        None if base.contains(|c: char| c.is_ascii_alphabetic()) => None,
        None => {
            Some(Fact::Refusal("the size of this field is not understood, or is not below 2^64"))
        }
        size => size.map(Fact::Field),
    }
}

fn modulus(text: &str) -> Option<Fact> {
    Some(Fact::Modulus(text.into()))
}

fn shape(text: &str) -> Option<Fact> {
    Some(Fact::Extent(Extent::Shape(lines::numbers_in(text).collect())))
}

fn count(text: &str) -> Option<Fact> {
    extent(text, Extent::Count)
}

fn extent(text: &str, kind: fn(usize) -> Extent) -> Option<Fact> {
    lines::numbers_in(text).next().map(kind).map(Fact::Extent)
}

/// The facts in a line, and whether it says nothing else.
pub(super) fn find(line: &str) -> (Vec<(Fact, Weight)>, bool) {
    let mut rest: String = line.chars().take(MOST_CHARACTERS).collect();
    // Nearly all titles are spared the search, and so the making of its patterns.
    let has_number = rest.contains(|c: char| c.is_ascii_digit())
        && rest.contains(|c: char| c.is_alphabetic() || c == '×');
    if !has_number && !WITHOUT_NUMBERS.iter().any(|word| rest.to_lowercase().contains(word)) {
        return (Vec::new(), false);
    }
    let mut found = Vec::new();
    for (pattern, &(_, weight, meaning)) in PATTERNS.iter().zip(PHRASES) {
        while let Some((whole, value)) =
            pattern.captures(&rest).and_then(|it| it.get(0).zip(it.get(1)))
        {
            let is_over = weight == Plain && ends_in_over(&rest[..whole.start()]);
            found.extend(meaning(value.as_str()).map(|fact| match fact {
                Fact::Field(_) | Fact::Refusal(_) if is_over => (fact, Sure),
                _ => (fact, weight),
            }));
            rest.replace_range(whole.range(), " ");
        }
    }
    let is_filler = |word: &str| {
        word.len() <= 1 && !word.starts_with(|c: char| c.is_ascii_digit())
            || FILLERS.split(' ').any(|filler| word.eq_ignore_ascii_case(filler))
    };
    let is_alone =
        line.len() <= MOST_CHARACTERS && rest.split(|c: char| !c.is_alphanumeric()).all(is_filler);
    (found, is_alone)
}

/// Whether a text ends like `a matrix over the finite field`.
fn ends_in_over(text: &str) -> bool {
    let text = text.to_lowercase();
    let is_padding = |word: &&str| ["the", "a", "field", "finite", "galois"].contains(word);
    text.split_ascii_whitespace().rfind(|word| !is_padding(word)) == Some("over")
}
