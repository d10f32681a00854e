//! The inputs that the page offers. Each parameter is an option of the command line, so the form,
//! the address and the equivalent command all come from this one table.

use crate::construction::{ColumnName, ComposedSet, FloorName, ShiftName};
use crate::notation::names;
use crate::read::{BitOrder, Form};
use crate::report::Order;

/// One way to give an array.
#[derive(Debug)]
pub struct Input {
    /// Its name in an address.
    pub id: &'static str,
    pub title: &'static str,
    pub about: &'static str,
    /// The words of the command that select it.
    pub words: &'static [&'static str],
    pub main: &'static [Parameter],
    /// The parameters that are folded away until they are used.
    pub further: &'static [Parameter],
}

impl Input {
    pub fn parameters(&self) -> impl Iterator<Item = &'static Parameter> + use<> {
        self.main.iter().chain(self.further)
    }

    pub fn is_own(&self) -> bool {
        self.id == OWN.id
    }
}

/// One field of the form.
#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    /// The long flag, without its dashes.
    pub option: &'static str,
    pub label: &'static str,
    /// What an empty field means. A parameter without a default is required.
    pub default: &'static str,
    /// The value that the form opens with.
    pub example: &'static str,
    pub hint: &'static str,
    pub control: Control,
}

#[derive(Clone, Copy, Debug)]
pub enum Control {
    Text,
    /// Text, with names to pick from.
    Suggestions(fn() -> Vec<String>),
    Menu(fn() -> Vec<String>),
}

/// The value of [`ORDER`] that asks for no basis.
pub const NO_BASIS: &str = "none";

fn orders() -> Vec<String> {
    [names::<Order>(), vec![NO_BASIS.into()]].concat()
}

impl Parameter {
    const fn new(option: &'static str, label: &'static str, default: &'static str) -> Self {
        Self { option, label, default, example: "", hint: "", control: Control::Text }
    }

    const fn example(self, example: &'static str) -> Self {
        Self { example, ..self }
    }

    const fn hint(self, hint: &'static str) -> Self {
        Self { hint, ..self }
    }

    const fn control(self, control: Control) -> Self {
        Self { control, ..self }
    }
}

const PRIME: Parameter = Parameter::new("size", "Odd prime p", "");
const PRIME_POWER: Parameter = Parameter::new("size", "Odd prime power q", "");
const SIZE: Parameter = Parameter::new("size", "Size p or q", "needed by named parts");
const DEGREE: Parameter = Parameter::new("degree", "Degree r of GF(pʳ)", "2");
const ALPHA: Parameter =
    Parameter::new("alpha", "Primitive element α", "Conway's root, or the least")
        .hint("The element Σ cᵢzⁱ, where z is a root of the modulus, is written as Σ cᵢpⁱ.");
const COUNT_FROM: Parameter = Parameter::new("count-from", "Count from", "0")
    .hint("1 if the shifts or coordinates start at 1.");
const MODULUS: Parameter = Parameter::new("modulus", "Modulus", "Conway's polynomial")
    .hint("For an extension field, as in x^2 + 1.");
const POLYNOMIAL: Parameter =
    Parameter::new("coefficients", "Polynomial of the shifts", "that of the named shifts")
        .hint("As in x^2 + 1, or its ascending coefficients.");
const QUADRATIC: Parameter =
    Parameter { label: "Quadratic f", default: "x^2 + x + 1", ..POLYNOMIAL };
const CONSTANT: Parameter =
    Parameter::new("constant", "Moreno-Maric constant a", "the least with a full cycle");
const FILL: Parameter =
    Parameter::new("fill", "Fill", "0").hint("The entry used where a shift is undetermined.");
const SEED: Parameter = Parameter::new("seed", "Seed", "0");
const FIELD: Parameter = Parameter::new("field", "Field size q", "2");
const SHAPE: Parameter = Parameter::new("shape", "Period", "that of the parts");
const SHIFTS: Parameter =
    Parameter::new("shifts", "Shifts", "").control(Control::Suggestions(names::<ShiftName>));
const COLUMN: Parameter = Parameter::new("column", "Column", "")
    .hint("A name, or its entries.")
    .control(Control::Suggestions(names::<ColumnName>));
const FLOOR: Parameter = Parameter::new("floor", "Floor", "")
    .hint("A name, or its entries as nested lists.")
    .control(Control::Suggestions(names::<FloorName>));
const ANY_PRIME: Parameter = Parameter::new("size", "Prime p", "");
const SUBDEGREE: Parameter = Parameter::new("subdegree", "Degree m of the subfield", "");
const EXPONENT: Parameter = Parameter::new("exponent", "Exponent e", "").hint("Prime to pᵐ − 1.");
const CLASSES: Parameter = Parameter::new("classes", "Terms on the classes", "")
    .hint("Their number is the order d, which must divide p − 1.");
const DECIMATION: Parameter =
    Parameter::new("decimation", "Decimation d", "1").hint("Takes every dth entry.");
const BETA: Parameter = Parameter::new("beta", "Primitive element β", "α");
const POWER_OF_TWO: Parameter = Parameter::new("size", "Size 2ⁿ", "");
const MEMBER: Parameter =
    Parameter::new("member", "Member", "all, along the first axis").hint("Counted from 0.");

/// The parameters of single columns, where any column may be chosen.
const OF_GMW: &str = "needed by gmw";
const COLUMN_SUBDEGREE: Parameter = Parameter { default: OF_GMW, ..SUBDEGREE };
const COLUMN_EXPONENT: Parameter = Parameter { default: OF_GMW, ..EXPONENT };
const COLUMN_CLASSES: Parameter = Parameter { default: "needed by cyclotomic", ..CLASSES };

const SEQUENCES: &[Input] = &[
    Input {
        id: "legendre",
        title: "Legendre sequence",
        about: "Binary, of period p: 1 at the non-zero squares modulo p.",
        words: &["--column", "legendre"],
        main: &[PRIME.example("31")],
        further: &[DECIMATION, FIELD],
    },
    Input {
        id: "cyclotomic",
        title: "Cyclotomic sequence",
        about: "Of period p. Term αᵏ is that of the class k mod d, and term 0 is 0.",
        words: &["--column", "cyclotomic"],
        main: &[ANY_PRIME.example("31"), CLASSES.example("1,1,0,1,0,0")],
        further: &[ALPHA, DECIMATION, FIELD],
    },
    Input {
        id: "two-prime",
        title: "Two-prime sequence",
        about: "Binary, of period pq: the Jacobi symbol, with 0 at the multiples of q and 1 at the \
                other multiples of p, for p < q.",
        words: &["--column", "two-prime"],
        main: &[Parameter::new("size", "Product pq of two odd primes", "").example("35")],
        further: &[DECIMATION, FIELD],
    },
    Input {
        id: "sidelnikov",
        title: "Sidelnikov sequence",
        about: "Binary, of period q − 1: 1 at each i for which αⁱ + 1 is not a square in GF(q).",
        words: &["--column", "sidelnikov"],
        main: &[PRIME_POWER.example("81")],
        further: &[ALPHA, MODULUS, DECIMATION, FIELD],
    },
    Input {
        id: "m-sequence",
        title: "m-sequence",
        about: "Over GF(p), of period pʳ − 1: the output of a maximal shift register with r \
                stages.",
        words: &["--column", "m-sequence"],
        main: &[ANY_PRIME.example("2"), DEGREE.example("6")],
        further: &[ALPHA, MODULUS, DECIMATION],
    },
    Input {
        id: "gmw",
        title: "GMW sequence",
        about: "Over GF(p), of period pʳ − 1: the trace of αⁱ to GF(pᵐ), raised to the power e, and \
                then its trace to GF(p).",
        words: &["--column", "gmw"],
        main: &[
            ANY_PRIME.example("2"),
            DEGREE.example("6"),
            SUBDEGREE.example("3"),
            EXPONENT.example("3"),
        ],
        further: &[ALPHA, MODULUS, DECIMATION],
    },
    Input {
        id: "de-bruijn",
        title: "De Bruijn sequence",
        about: "Over GF(p), of period pʳ: an m-sequence with one more zero, so that each run of r \
                terms occurs once.",
        words: &["--column", "de-bruijn"],
        main: &[ANY_PRIME.example("2"), DEGREE.example("6")],
        further: &[ALPHA, MODULUS, DECIMATION],
    },
];

const PLANES: &[Input] = &[
    Input {
        id: "exponential-quadratic",
        title: "Exponential quadratic shifts",
        about: "Binary, of period (p − 1) × p. Column i is the Legendre sequence shifted by f(αⁱ).",
        words: &["--shifts", "exponential-quadratic", "--column", "legendre"],
        main: &[PRIME.example("7")],
        further: &[QUADRATIC, ALPHA],
    },
    Input {
        id: "f1",
        title: "F1: binary Legendre array",
        about: "Of period p × p: 1 at the non-squares of GF(p²).",
        words: &["--family", "f1"],
        main: &[PRIME.example("11")],
        further: &[ALPHA, MODULUS],
    },
    Input {
        id: "f2",
        title: "F2: ternary Legendre array",
        about: "Of period p × p: 1 at the non-zero squares of GF(p²), and −1 at the non-squares.",
        words: &["--family", "f2"],
        main: &[PRIME.example("11")],
        further: &[ALPHA, MODULUS],
    },
    Input {
        id: "a1",
        title: "A1: Moreno-Maric shifts",
        about: "Binary, of period p × p. The shortened cycle of x → a/(x + 1) shifts the \
                Legendre column.",
        words: &["--family", "a1"],
        main: &[PRIME.example("11")],
        further: &[CONSTANT],
    },
    Input {
        id: "a2",
        title: "A2: logarithmic quadratic shifts",
        about: "Binary, of period (q − 1) × (q − 1). Column i is the Sidelnikov sequence \
                shifted by the logarithm of f(αⁱ).",
        words: &["--family", "a2"],
        main: &[PRIME_POWER.example("9")],
        further: &[Parameter { default: "x^2 + x + 2α", ..QUADRATIC }, FILL, ALPHA, MODULUS],
    },
    Input {
        id: "pseudo-random",
        title: "Pseudo-random array",
        about: "An m-sequence of GF(pʳ), folded to pᵐ − 1 rows. Each non-zero window of m × r/m \
                entries occurs once.",
        words: &["--floor", "pseudo-random"],
        main: &[ANY_PRIME.example("2"), DEGREE.example("6"), SUBDEGREE.example("3")],
        further: &[ALPHA, MODULUS],
    },
    Input {
        id: "welch-costas",
        title: "Welch Costas array",
        about: "Binary, of period (p − 1) × (p − 1). Column i has its one dot at αⁱ − 1.",
        words: &["--floor", "welch-costas"],
        main: &[ANY_PRIME.example("11")],
        further: &[ALPHA, FIELD],
    },
    Input {
        id: "golomb-costas",
        title: "Lempel-Golomb Costas array",
        about: "Binary, of period (q − 2) × (q − 2), with a dot at (i, j) if αⁱ⁺¹ + βʲ⁺¹ = 1.",
        words: &["--floor", "golomb-costas"],
        main: &[Parameter::new("size", "Prime power q", "").example("16")],
        further: &[ALPHA, BETA, MODULUS, FIELD],
    },
    Input {
        id: "columns",
        title: "Any shifts of a column",
        about: "Column i of the array is the given column under shift i.",
        words: &[],
        main: &[
            SHIFTS
                .example("0,3,2,1,4,*")
                .hint("A name, or a list with * for an undetermined shift."),
            COLUMN.example("legendre"),
            SIZE.example("5"),
            FILL.example("1"),
        ],
        further: &[
            POLYNOMIAL,
            CONSTANT,
            DEGREE,
            COLUMN_SUBDEGREE,
            COLUMN_EXPONENT,
            COLUMN_CLASSES,
            DECIMATION,
            ALPHA,
            MODULUS,
            FIELD,
            SHAPE,
            COUNT_FROM,
            SEED,
        ],
    },
];

const SOLIDS: &[Input] = &[
    Input {
        id: "a3",
        title: "A3: index table shifts",
        about: "Binary, of period p × p × (p² − 1). The logarithms of GF(p²) shift its \
                Sidelnikov sequence.",
        words: &["--family", "a3"],
        main: &[PRIME.example("3")],
        further: &[FILL, ALPHA, MODULUS],
    },
    Input {
        id: "a4",
        title: "A4: vector shifts, floor F1",
        about: "Binary, of period p × p × (p² − 1). Floor k is F1 shifted by the vector αᵏ.",
        words: &["--family", "a4"],
        main: &[PRIME.example("3")],
        further: &[ALPHA, MODULUS],
    },
    Input {
        id: "a5",
        title: "A5: vector shifts, floor F2",
        about: "Ternary, of period p × p × (p² − 1). Floor k is F2 shifted by the vector αᵏ.",
        words: &["--family", "a5"],
        main: &[PRIME.example("3")],
        further: &[ALPHA, MODULUS],
    },
    Input {
        id: "floors",
        title: "Any shifts of a floor",
        about: "Floor k of the array is the given floor under shift k.",
        words: &[],
        main: &[
            SHIFTS
                .example("(0,1),(1,0),(2,2),*")
                .hint("A name, or a list of vectors with * for an undetermined shift."),
            FLOOR.example("binary-legendre"),
            SIZE.example("5"),
        ],
        further: &[
            FILL,
            DEGREE,
            Parameter { default: "needed by pseudo-random", ..SUBDEGREE },
            DECIMATION,
            ALPHA,
            BETA,
            MODULUS,
            FIELD,
            SHAPE,
            COUNT_FROM,
            SEED,
        ],
    },
];

const SETS: &[Input] = &[
    Input {
        id: "gold",
        title: "Gold set",
        about: "2ⁿ + 1 binary sequences of period 2ⁿ − 1, where 4 does not divide n: the sums of \
                a preferred pair of m-sequences at each delay, and the pair.",
        words: &["--set", "gold"],
        main: &[Parameter { default: "that of the pair", ..POWER_OF_TWO }.example("32"), MEMBER],
        further: &[
            Parameter::new("pair", "Preferred pair", "from α")
                .hint("As in x^5 + x^2 + 1; x^5 + x^4 + x^3 + x^2 + 1. Both start at all ones."),
            ALPHA,
            MODULUS,
        ],
    },
    Input {
        id: "small-kasami",
        title: "Small Kasami set",
        about: "2ᵐ binary sequences of period 2ⁿ − 1, for n = 2m.",
        words: &["--set", "small-kasami"],
        main: &[POWER_OF_TWO.example("64"), MEMBER],
        further: &[ALPHA, MODULUS],
    },
    Input {
        id: "large-kasami",
        title: "Large Kasami set",
        about: "About 2³ᵐ binary sequences of period 2ⁿ − 1, for n = 2m.",
        words: &["--set", "large-kasami"],
        main: &[POWER_OF_TWO.example("16"), MEMBER],
        further: &[ALPHA, MODULUS],
    },
    Input {
        id: "weil",
        title: "Weil set",
        about: "(p − 1)/2 binary sequences of period p: the Legendre sequence plus each of its \
                first shifts.",
        words: &["--set", "weil"],
        main: &[PRIME.example("31"), MEMBER],
        further: &[FIELD],
    },
    Input {
        id: "composed-set",
        title: "All shifts of a kind",
        about: "One column or floor under all the shifts of a kind, with a member for each class \
                under translation.",
        words: &[],
        main: &[
            Parameter::new("set", "Shifts", "")
                .example("exponential-quadratic")
                .control(Control::Suggestions(names::<ComposedSet>)),
            Parameter { default: "", ..SIZE }.example("7"),
            MEMBER,
        ],
        further: &[
            Parameter { default: "legendre, sidelnikov or m-sequence", ..COLUMN },
            Parameter { default: "binary-legendre, for vector shifts", ..FLOOR },
            FILL,
            DEGREE,
            COLUMN_SUBDEGREE,
            COLUMN_EXPONENT,
            COLUMN_CLASSES,
            DECIMATION,
            ALPHA,
            MODULUS,
            FIELD,
            SEED,
        ],
    },
];

/// The constructions, under the headings of their menu.
pub const CONSTRUCTIONS: [(&str, &[Input]); 4] = [
    ("One dimension", SEQUENCES),
    ("Two dimensions", PLANES),
    ("Three dimensions", SOLIDS),
    ("Sets", SETS),
];

/// The construction that the page opens with.
pub const OPENING: &Input = &PLANES[0];

pub const RANDOM: &Input = &Input {
    id: "random",
    title: "Random array",
    about: "Independent, uniform entries. The same seed always gives the same array.",
    words: &["--random"],
    main: &[
        Parameter::new("shape", "Period", "")
            .example("12,15")
            .hint("One number for each dimension: 100, or 12,15, or 4,5,6."),
        FIELD.example("2"),
        SEED.example("1"),
    ],
    further: &[MODULUS],
};

pub const OWN: &Input = &Input {
    id: "own",
    title: "Your array",
    about: "One period in any dimension: a grid, CSV, nested lists, digits, coordinates, \
            JSON, .npy, .npz, .mat, or a PBM or PNG image, with or without gzip.",
    words: &[],
    main: &[
        Parameter { default: "the file's own, or 2", ..FIELD },
        Parameter { default: "as laid out", ..SHAPE }.hint("Folds a flat list, as in 3,3,8."),
    ],
    further: &[
        Parameter::new("form", "Form", "recognised from the content")
            .control(Control::Menu(names::<Form>)),
        Parameter::new("map", "Symbol map", "none")
            .hint("A value for each symbol, as in 1=0,-1=1."),
        Parameter::new("bit-order", "Packed bits", "not packed")
            .control(Control::Menu(names::<BitOrder>)),
        Parameter::new("array", "Array", "the only one").hint("Its name in a .npz or .mat file."),
        COUNT_FROM,
        Parameter::new("skip-lines", "Lines to skip", "0"),
        Parameter::new("skip-columns", "Columns to skip", "0"),
        MODULUS,
    ],
};

/// The text that the form opens with.
pub const OWN_EXAMPLE: &str = "0 1 1 0 1\n1 0 0 1 1\n1 1 0 1 0\n0 0 1 0 1\n";

pub const ORDER: Parameter =
    Parameter::new("order", "Order of the Gröbner basis", "grlex").control(Control::Menu(orders));
pub const VARIABLES: Parameter =
    Parameter::new("variables", "Variables, greatest first", "in the order of the axes")
        .hint("As in y,x.");
pub const AXIS: Parameter =
    Parameter::new("axis", "Axis of the joint complexity", "the last").hint("Counted from 0.");
pub const SIGNAL: Parameter = Parameter::new("signal", "Entries in a correlation", "as phases")
    .control(Control::Menu(names::<crate::report::Signal>))
    .hint("Phases are roots of unity, so bits are +1 and −1. As integers, bits are 0 and 1.");

/// The parameters that say what to compute, whatever the input.
pub const SETTINGS: &[Parameter] = &[ORDER, VARIABLES, AXIS, SIGNAL];

/// Titles and addresses of results worth a look.
pub const EXAMPLES: [(&str, &str); 5] = [
    ("m-sequence", "/?input=m-sequence&size=2&degree=7"),
    ("A2 over GF(27)", "/?input=a2&size=27"),
    ("F1 for p = 101", "/?input=f1&size=101"),
    ("A5 in 3-D", "/?input=a5&size=3"),
    ("A million random bits", "/?input=random&shape=999,1002&seed=1"),
];

pub fn constructions() -> impl Iterator<Item = &'static Input> {
    CONSTRUCTIONS.into_iter().flat_map(|(_, inputs)| inputs)
}

pub fn find(id: &str) -> Option<&'static Input> {
    constructions().chain([RANDOM, OWN]).find(|input| input.id == id)
}
