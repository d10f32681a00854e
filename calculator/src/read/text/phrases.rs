//! The phrases in which a title or a comment names a field, a modulus, a shape or a count.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use regex_lite::{Captures, Regex};

use self::Force::*;
use self::Subject::*;
use super::lexer::{self, is_among, pattern};
use crate::notation::joined;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Subject {
    Field,
    /// An integer to reduce by: a prime, or a modulus spelled as a number.
    Modulo,
    Modulus,
    /// A modulus in a spelling that is not read.
    OtherModulus,
    Shape,
    Rows,
    Columns,
    Count,
    /// Any numbers that no other phrase explains. They may be a shape.
    Numbers,
    /// Something else: the polynomial of a shift register, or the size of a part.
    Aside,
    ColumnMajor,
    Logarithms,
    /// A form that is not read.
    Foreign,
}

/// How surely a phrase is about the entries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Force {
    /// It is obeyed.
    Firm,
    /// It is obeyed wherever it can be, and is a doubt as well.
    Likely,
    /// If the entries leave it and another reading open, the file is refused.
    Doubt,
    /// If the entries do not bear it out, there is a warning.
    Remark,
}

#[derive(Debug)]
pub(super) struct Statement<'t> {
    pub subject: Subject,
    pub force: Force,
    /// What the groups of the phrase have captured.
    pub value: String,
    pub line: &'t str,
}

/// Each phrase, with its force on a line that says nothing else and its force among other words.
/// Case is ignored, and a phrase is taken out of the line before the next is sought.
const PHRASES: &[(Subject, Force, Force, &str)] = &[
    // What is no array, and what is not about the array.
    (Foreign, Firm, Firm, r"^%%(MatrixMarket)|^# (ndims):"),
    (Foreign, Firm, Firm, r"^# type: (sparse|diagonal|permutation|complex|\w*range)"),
    (Aside, Doubt, Doubt, r"\b(?:REGISTER)\b[^,;]*?SUM|\bmodulusEQ(?:conway|default)"),
    (Aside, Doubt, Doubt, r"\b(?:first|last|top|every|of the|of an?) \d+(?:x\d+| rows| COLS)"),
    (Aside, Doubt, Doubt, r"\b(?:seed|key|state|iv)IS0[xb]\w+"),
    (Logarithms, Doubt, Doubt, r"\(LOGs\)"),
    (Logarithms, Doubt, Doubt, r"\bITEMS (?:\w+ ){0,3}(?:LOGs|powers)\b|\bLOG (?:form|rep|notat)"),
    // The modulus. A formula such as `x^2 mod 7` goes first.
    (Modulo, Doubt, Remark, r"(?:\b(?-i:[b-z])(?:\^\d)?|\)) \(?MOD (\d+)\b"),
    (Modulus, Firm, Likely, r#"\b(?:MOD|KINDPOLY|defined by)IS(?:\w\(\w\)IS)?["']?(SUM)"#),
    (Modulus, Firm, Likely, r"\bmodulusIS[(\[]?(\d+(?:,\s*\d+){2,})"),
    (OtherModulus, Firm, Firm, r"(?:MOD|POLY|\btaps)IS[(\[]?\d+(?:[ ,]+\d+){2,}"),
    (OtherModulus, Firm, Firm, r"(?:MOD|POLY)IS\d\w*(?:h| ?\(?oct\w*)\b|\bx\d+ ?\+ ?x[\dx +]*"),
    (Modulus, Firm, Likely, r"\b(?:KINDPOLY|irreducible|prim)IS(SIZE)\b"),
    (Modulus, Firm, Doubt, r"\bPOLYIS(SUM|SIZE)"),
    (Modulus, Firm, Firm, r"\((\d+) decimal\)|\(decimal (\d+)\)"),
    (Modulus, Doubt, Doubt, r"(SUM\s*=\s*TERM(?:\s*[+-]\s*TERM)*|SUM)|POLYIS(SIZE)"),
    // The field. The parameters of a binary construction go before the plain spellings.
    (Field, Firm, Firm, r"\bGF\(([^()]*)\) array|\bfieldEQFIELD"),
    (Field, Firm, Firm, r#"(?:^|[#%/,;("])\s*KEY(?:EQ|\t| is )(?-i:F)?(SIZE)"#),
    (Field, Remark, Remark, r"\bpEQ\d+\W+qEQ(SIZE)|\bZ_?\d+BYZ_?(\d+)"),
    (Field, Doubt, Doubt, r"\b(?:binary|bits|lsb)\b[a-z -]*? over FIELD"),
    (Field, Likely, Likely, r"\bm-seq\w* over FIELD|CALL over NAME\(\d+\)"),
    (Field, Firm, Likely, r"OVER(?:FIELD|F(SIZE))|\w\(CALL"),
    (Modulo, Firm, Likely, r"OVER(?:RING|Z(SIZE))"),
    (Field, Doubt, Remark, r"\b(?:array|family) F_(\d)\b|^[#%/]+ *(?-i:[FZ])\(?(\d+)\W*$"),
    (Field, Firm, Doubt, r"FIELD(?:$|[^\[\d])"),
    (Modulo, Firm, Remark, r"RING"),
    (Modulus, Doubt, Doubt, r"\b(0x[0-9a-f]{1,16}|0b[01]+)\b"),
    (OtherModulus, Firm, Firm, r"\b(?:modulus|KINDPOLY)EQ\S+|\b(?-i:gf)\([a-z]\w*,"),
    (Field, Likely, Doubt, r"\b(?:qEQ|alphabet(?: size)?IS)(SIZE)"),
    (Modulo, Likely, Doubt, r"\bchar(?:acteristic)?IS(SIZE)"),
    (Field, Likely, Doubt, r"\b(ternary)\b"),
    (Field, Doubt, Remark, r"\b(?:(?:p|order|field)EQ|(?:prime|base)IS)(SIZE)"),
    // The shape.
    (ColumnMajor, Doubt, Doubt, r#"\b(?:column.?(?:major|wise)|by columns?|fortran order)\b"#),
    (ColumnMajor, Doubt, Doubt, r#"\borderEQ"?'?F\b"#),
    (Numbers, Doubt, Doubt, r"\b(SIDE)BY(SIDE)\W+(?:w|width|COLS)BY"),
    (Shape, Firm, Firm, r"^\s*(\d+(?:×\d+)+) \S.*:\s*$|\w \w+((?:\[SIDE\])+)$"),
    (Shape, Firm, Doubt, r"\b(SIDE(?:BY\d+)+)\b"),
    (Shape, Firm, Doubt, r"\b(?:shape|size|periods?|dim\w*)(?:\(\w\))?IS[(\[{]*(SIDE(?:ANDSIDE)+)"),
    (Shape, Firm, Doubt, r"\bn_?1EQ(SIDE)\W+n_?2EQ(SIDE)(?:\W+n_?3EQ(SIDE))?"),
    (Shape, Firm, Doubt, r"\b(SIDE) rows of (SIDE)(?: ITEMS| bits)?"),
    (Rows, Firm, Doubt, r"(?:^\W*rows |\b(?:rows|n_?rows?)EQ|\bheightIS)(\d+)"),
    (Columns, Firm, Doubt, r"(?:^\W*COLS |\b(?:COLS|n_?cols?)EQ|\bwidthIS)(\d+)"),
    (Rows, Firm, Doubt, r"\b(\d+) rows"),
    (Columns, Firm, Doubt, r"\b(\d+) COLS"),
    // The count. Formulas such as `2^n`, and rates, go first.
    (Aside, Doubt, Doubt, r"\b\d+(?:\^?[a-z]\b| of \d+| ITEMS(?:/| per | \w+ed\b))"),
    (Count, Firm, Firm, r"^\s*(\d+)-element.*"),
    (Count, Firm, Doubt, r"\b(?:sequence|array|vector|list) of length (SIZE)|\b(\d+) ITEMS"),
    (Count, Firm, Remark, r"\b(?:count|length|len|size|shape|n?(?:ITEMS|bits|total)EQ)IS\(?(SIZE)"),
    (Count, Firm, Remark, r"\b(\d+) (?:bits|digits)"),
    (Count, Doubt, Remark, r"\bnEQ(\d+)"),
    (Count, Remark, Remark, r"\bperiodIS(\d+)"),
    // What is left.
    (Numbers, Doubt, Doubt, r"\b(SIDE)GAP(SIDE)(?:GAP(SIDE))?\b"),
    (OtherModulus, Firm, Firm, r"\b(?:AES|Rijndael)\b"),
];

/// Each may use those below it.
const ABBREVIATIONS: &[(&str, &str)] = &[
    ("OVER", r"\b(?:over|entries|values|coefficients|ringEQ)\W*(?:(?:PADDING)\W+)*"),
    ("PADDING", "a|all|are|from|in|integers|lie|of|reduced|ring|taken|the"),
    ("REGISTER", "connection|feedback|recurrence|lfsr"),
    ("FIELD", r"\b(?:CALL|(?:NAME[ _\[{<-]?|(?-i:F_)|WORDS)(SIZE)|(\d+)-element field)"),
    ("CALL", r"NAME\s*\(\s*(\d[^()\[]*)[()\[]"),
    ("KEY", "(?:the )?(?:field|gf)(?:[ _](?:size|order))?"),
    ("NAME", "(?:GF|FiniteField|GaloisField)"),
    ("WORDS", r"(?:finite |galois )?field(?: in \w+)?(?: of| with|,)?(?: size| order)? ?(?:F_?)?"),
    ("RING", r"\b(?:MODIS|Mod\{|(?:Zmod|Integers|IntegerModRing)\(|ZZ?/\(?|(?-i:Z_))(SIZE)Z?"),
    ("SIZE", r"(?:0x[0-9a-f]+|0[bo][0-7]+|\d+(?:(?:\^|\*\*)\d+(?:\s*[+-]\s*\d+)?)?)"),
    ("SIDE", r"[1-9]\d*"),
    ("SUM", r"(?:TERM\s*[+-]\s*)*\d*\*?POWER(?:\s*[+-]\s*TERM)*"),
    ("TERM", r"(?:\d*\*?(?:POWER|[a-zα])|\d+)"),
    ("POWER", r"[a-zα](?:\^|\*\*)\d+"),
    ("MOD", r"mod(?:ulus|ulo)?"),
    ("KIND", r"(?:irr\w*|prim\w*|defining|field|reduction)[ _]?"),
    ("POLY", r"poly(?:nom\w*)?"),
    ("ITEMS", "(?:elements|entries|terms|values|symbols|samples)"),
    ("COLS", "col(?:umn)?s"),
    ("LOG", "(?:log(?:arithm)?|exponent)"),
    ("BY", r"\s*(?:x|×|\\times|-?by-?)\s*"),
    ("AND", "(?:[ ,*]+| and )"),
    ("GAP", r"\b(?:[ ,*]+|[ ,]+\w+EQ| and )"),
    ("IS", r"(?:EQ|\s*(?:is\b)?\s*)"),
    ("EQ", r#""?\s*(?::=|<-|->|[:=])\s*"#),
];

/// The words that may join the phrases of a line that says nothing else.
const FILLERS: &str = "all an and array arrays binary bits data dense elements entries example \
    field finite full in input integers is matrices matrix matrixspace my number of over random \
    ring sequence shape size test the total values vector watermark with";

static PATTERNS: LazyLock<Vec<Regex>> = LazyLock::new(|| {
    let expand = |text: String, &(short, long)| text.replace(short, long);
    let spell = |phrase| ABBREVIATIONS.iter().fold(format!("(?i){phrase}"), expand);
    PHRASES.iter().map(|phrase| Regex::new(&spell(phrase.3)).expect("it is valid")).collect()
});

/// What a line states, and whether it does nothing else.
pub(super) fn find(line: &str) -> (Vec<Statement<'_>>, bool) {
    // A row of numbers is spared the search, and so the making of its patterns.
    if !lexer::opening(line).contains(|c: char| c.is_alphabetic() || "×#%/".contains(c)) {
        return (Vec::new(), false);
    }
    let (mut rest, mut found) = (plainly(lexer::opening(line)), Vec::new());
    for (pattern, phrase) in PATTERNS.iter().zip(PHRASES) {
        let value =
            |groups: Captures<'_>| joined(groups.iter().flatten().skip(1).map(<&str>::from), ",");
        let values = BTreeSet::from_iter(pattern.captures_iter(&rest).map(value));
        // `F_0 F_1 F_2` and `size1,size2` name columns.
        if values.len() == 1 || phrase.0 == Modulus {
            found.extend(values.into_iter().map(|value| (phrase, value)));
            rest = pattern.replace_all(&rest, " ").into();
        }
    }
    let is_filler = |word: &str| {
        word.len() <= 1 && word.parse::<u8>().is_err() || is_among(&word.to_lowercase(), FILLERS)
    };
    // A bare polynomial may just as well be a row.
    let is_alone = found.iter().any(|(phrase, _)| (phrase.1, phrase.2) != (Doubt, Doubt))
        && found.iter().all(|(phrase, _)| phrase.0 != Numbers)
        && lexer::opening(line) == line
        && rest.split(|c: char| !c.is_alphanumeric()).all(is_filler);
    let statements = found.into_iter().map(|(&(subject, alone, among, _), value)| {
        let force = if is_alone { alone } else { among };
        Statement { subject, force, value, line }
    });
    (statements.collect(), is_alone)
}

/// A line without the dress of LaTeX and Unicode: `\mathbb{F}_{3}` and `𝔽₃` become `F_3`. The cells
/// `key,value` become `key: value`, and a Greek letter or its name becomes `a`.
fn plainly(line: &str) -> String {
    let line = pattern!(r#"^"?(\w{3,})"?[,;]"?([^,;"]+)[",;\s]*$"#).replace(line, "$1: $2");
    let line =
        pattern!(r"\\?(?:alpha|beta|gamma|theta|omega|zeta)\b|[β-ω]").replace_all(&line, "a");
    let line = pattern!("[⁰¹²³⁴-⁹]+").replace_all(&line, "^$0");
    let line = pattern!("[₀-₉]+").replace_all(&line, "_$0");
    let digits = "⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉".chars().zip(('0'..='9').cycle());
    let plain = line.chars().map(|c| digits.clone().find(|it| it.0 == c).map_or(c, |it| it.1));
    let dress = [("𝔽", "F"), ("ℤ", "Z"), (r"\mathbb{", ""), ("^{", "^"), ("_{", "_"), ("}", "")];
    dress.iter().fold(plain.collect(), |text: String, (dressed, bare)| text.replace(dressed, bare))
}
