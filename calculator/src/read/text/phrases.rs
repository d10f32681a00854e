//! The phrases in which a line of prose names a field, a modulus, a shape or a count.

use std::sync::LazyLock;

use regex_lite::{Captures, Regex};

use self::Weight::{Faint, Plain, Slight, Sure};
use super::{lines, syntax};
use crate::notation::joined;
use crate::read::declaration::Extent;

/// So much of a line is searched.
const MOST_CHARACTERS: usize = 500;

#[derive(Clone, Debug)]
pub(super) enum Fact {
    Field(u64),
    /// A polynomial, which is the modulus if the field is an extension.
    Modulus(String),
    /// A polynomial that is not said to be the modulus, but may be.
    Polynomial(String),
    /// An integer to reduce by: a prime, or a modulus spelled as a number.
    Modulo(u64),
    Extent(Extent),
    /// That the first index runs fastest.
    ColumnMajor,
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
    /// The same, and among other words taken for a parameter, as in `Legendre array, p = 7`.
    Faint,
}

/// Makes a fact of the first group of a phrase.
type Meaning = fn(&str) -> Option<Fact>;

/// The phrases, without regard to case. Each is taken out of the line before the next is sought.
/// `SIZE` stands for a number such as `2^16 + 1`, `EQ` for a colon or a sign of assignment, and `IS`
/// for that or nothing.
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
    (r"\b(?:MODIS|Mod\{|(?:Zmod|Integers|IntegerModRing)\(|ZZ?/\(?)(SIZE)Z?", Plain, modulo),
    (r"\b(?:modulus|(?:irreducible|primitive)[ _]poly\w*)EQ(\S.*)", Plain, modulus),
    (r"\bGF\(([^()]*)\) array", Sure, field),
    (r"\b(?:GF|FiniteField|GaloisField)\s*\(([^()]+)[()]", Plain, field),
    (r"\b(?:GF|FiniteField|GaloisField)[ _\[{<-]?(SIZE)", Plain, field),
    (r"\bover\s+\W*F_?(SIZE)", Sure, field),
    (r"\bover\s+\W*Z_?(SIZE)", Sure, modulo),
    (
        r"(?:^|[#%/,;(])\s*(?:finite |base )?field(?:[ _](?:size|order))?EQ(?:F_?)?(SIZE)",
        Sure,
        field,
    ),
    (
        r"\bfield(?: in \w+)?(?: of| with|,)?(?:[ _](?:size|order))?IS(?:[FZ]_?)?(SIZE)",
        Plain,
        field,
    ),
    (r"\b(\d+)-element field", Plain, field),
    (r"(?:^\W*|\bin\s+|\{)F_(SIZE)\W*$", Plain, field),
    (r"(?:^\W*|\bin\s+|\{)Z_(SIZE)\W*$", Plain, modulo),
    (r"\b(?:qEQ|(?:characteristic|alphabet(?: size)?)IS)(SIZE)", Slight, field),
    (r"\b(?:(?:p|order)EQ|(?:prime|base)IS)(SIZE)", Faint, field),
    (r#"\b(column.?major|by columns?|fortran|orderEQ["']?F)\b"#, Slight, |_| {
        Some(Fact::ColumnMajor)
    }),
    (r"\b(ternary)\b", Slight, |_| Some(Fact::Field(3))),
    (r"\b([1-9]\d*(?:\s*(?:x|×|-?by-?)\s*\d+)+)\b", Plain, shape),
    (r"\b(?:shape|size|periods?|dim\w*)IS[(\[{]?([1-9]\d*(?:[ ,*]+[1-9]\d*)+)", Plain, shape),
    (r"\w((?:\[[1-9]\d*\]){2,})$", Plain, shape),
    (r"(?:^\s*rows|\b(?:rows|n_?rows?)EQ|\bheight)IS(\d+)", Plain, |n| extent(n, Extent::Rows)),
    (r"(?:^\s*columns|\b(?:cols|columns|n_?cols?)EQ|\bwidth)IS(\d+)", Plain, |n| {
        extent(n, Extent::Columns)
    }),
    (r"\b(\d+) rows", Plain, |n| extent(n, Extent::Rows)),
    (r"\b(\d+) col(?:umn)?s", Plain, |n| extent(n, Extent::Columns)),
    (r"^\s*(\d+)-element", Sure, count),
    (r"\b(?:count|length|len|size|shape|(?:ITEMS|total)EQ)IS\(?(\d+)", Plain, count),
    (r"\b(\d+) (?:ITEMS)", Plain, count),
    (r"\b(?:nEQ|period)IS(\d+)", Slight, count),
];

/// Any polynomial, an equation such as `a^3 = a + 1`, or a list of coefficients under a name.
const POLYNOMIAL: &str =
    r"(TERM(?:\s*[+-]\s*TERM)+|POWER\s*=\s*TERM(?:\s*[+-]\s*TERM)*)|poly\w*IS\[([\d ,]+)\]";

const ABBREVIATIONS: [(&str, &str); 8] = [
    ("SIZE", r"(?:0x[0-9a-f]+|0b[01]+|\d+(?:(?:\^|\*\*)\d+(?:\s*[+-]\s*\d+)?)?)"),
    ("TERM", r"(?:\d*\*?(?:POWER|[a-zα])|\d+)"),
    ("POWER", r"[a-zα](?:\^|\*\*)\d+"),
    ("MOD", r"mod(?:ulus|ulo)?"),
    (
        "POLY",
        r"(?:(?:irreducible|irr|primitive|prim|defining|field|reduction)[ _]?)?poly(?:nomial)?",
    ),
    ("ITEMS", "elements|entries|terms|values|bits|symbols|samples|digits"),
    ("IS", r"(?:EQ|\s*(?:is\b)?\s*)"),
    ("EQ", r#""?\s*(?::=|<-|->|[:=])\s*"#),
];

/// A part of each phrase that has no number in it.
const WITHOUT_NUMBERS: [&str; 7] =
    ["%%matrixmarket", "# type:", "ternary", "major", "by col", "fortran", "order"];

/// The words that may join the phrases of a line that says nothing else.
const FILLERS: &str = "an and array arrays binary data dense elements entries field finite full \
    galois in integers is matrices matrix matrixspace number of over ring sequence shape size the \
    total vector with";

const MATRIX_MARKET: &str = "Matrix Market files are not read; save the full matrix as CSV or .npy";
const OCTAVE: &str = "Octave has not written this array row by row; save full(A) with -v7";

static PATTERNS: LazyLock<Vec<Regex>> =
    LazyLock::new(|| PHRASES.iter().map(|(phrase, ..)| compile(phrase)).collect());

fn compile(phrase: &str) -> Regex {
    let expand = |text: String, &(short, long)| text.replace(short, long);
    let spelled = ABBREVIATIONS.iter().fold(format!("(?i){phrase}"), expand);
    Regex::new(&spelled).expect("the phrases are valid")
}

/// A line without the dress of LaTeX and Unicode: `\mathbb{F}_{3}` and `𝔽₃` become `F_3`.
fn plainly(line: &str) -> String {
    let (mut plain, mut script) = (String::new(), None);
    for c in line.chars().take(MOST_CHARACTERS) {
        let digit_in =
            |(sign, digits): (char, &str)| Some((sign, digits.chars().position(|it| it == c)?));
        let digit = [('^', "⁰¹²³⁴⁵⁶⁷⁸⁹"), ('_', "₀₁₂₃₄₅₆₇₈₉")].into_iter().find_map(digit_in);
        let sign = digit.map(|(sign, _)| sign);
        plain.extend(sign.filter(|_| sign != script));
        plain.push(digit.map_or(c, |(_, digit)| char::from(b'0' + digit as u8)));
        script = sign;
    }
    let dress = [("𝔽", "F"), ("ℤ", "Z"), (r"\mathbb{", ""), ("^{", "^"), ("_{", "_"), ("}", "")];
    dress.iter().fold(plain, |text, (dressed, bare)| text.replace(dressed, bare))
}

/// The polynomials in a line that is not about a shift register. Coefficients may run either way.
fn polynomials(line: &str) -> Vec<String> {
    static PATTERN: LazyLock<Regex> = LazyLock::new(|| compile(POLYNOMIAL));
    let readings = |found: Captures<'_>| match found.get(2) {
        Some(list) => {
            let coefficients = Vec::from_iter(lines::numbers_in(list.as_str()));
            vec![joined(&coefficients, ","), joined(coefficients.iter().rev(), ",")]
        }
        None => match found[1].split_once('=') {
            Some((power, rest)) => vec![format!("{power} - ({rest})")],
            None => vec![found[1].into()],
        },
    };
    let lowercase = line.to_lowercase();
    if ["connection", "feedback", "lfsr", "recurrence"].iter().any(|it| lowercase.contains(it)) {
        return Vec::new();
    }
    PATTERN.captures_iter(line).flat_map(readings).collect()
}

fn size(text: &str) -> Option<u64> {
    syntax::integer(text, &|_| None)?.try_into().ok()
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

fn modulo(text: &str) -> Option<Fact> {
    size(text).map(Fact::Modulo)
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
    let mut rest = plainly(line);
    // Nearly all titles are spared the search, and so the making of its patterns.
    let has_number = rest.contains(|c: char| c.is_ascii_digit())
        && rest.contains(|c: char| c.is_alphabetic() || c == '×');
    if !has_number && !WITHOUT_NUMBERS.iter().any(|word| rest.to_lowercase().contains(word)) {
        return (Vec::new(), false);
    }
    let mut found =
        Vec::from_iter(polynomials(&rest).into_iter().map(|it| (Fact::Polynomial(it), Slight)));
    for (pattern, &(_, weight, meaning)) in PATTERNS.iter().zip(PHRASES) {
        while let Some((whole, value)) =
            pattern.captures(&rest).and_then(|it| it.get(0).zip(it.get(1)))
        {
            let is_over = weight == Plain && announces_a_field(&rest[..whole.start()]);
            found.extend(meaning(value.as_str()).map(|fact| match fact {
                Fact::Field(_) | Fact::Modulo(_) | Fact::Refusal(_) if is_over => (fact, Sure),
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

/// Whether a text ends like `a matrix over the finite field`, `all entries are in` or `field:`.
fn announces_a_field(text: &str) -> bool {
    let text = text.to_lowercase();
    let is_in = |words: &str, word: &str| words.split(' ').any(|it| it == word);
    let mut words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let padding = "a all are field finite from galois in integers lie of reduced ring taken the";
    let subject = words.rfind(|word| !is_in(padding, word));
    let key = text.trim_end().strip_suffix([':', '=']).unwrap_or_default().trim_end();
    subject.is_some_and(|word| is_in("over entries coefficients", word))
        || key.ends_with("field")
        || key.ends_with(" ring")
}
