//! The inputs that the page offers. Each parameter is an option of the command line, so the form,
//! the address and the equivalent command all come from this one table.

use clap::ValueEnum;

use crate::construction::{ColumnName, FloorName, ShiftName};
use crate::notation::name_of;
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

pub fn names<T: ValueEnum>() -> Vec<String> {
    T::value_variants().iter().map(name_of).collect()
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

const SEQUENCES: &[Input] = &[
    Input {
        id: "legendre",
        title: "Legendre sequence",
        about: "Binary, of period p: 1 at the non-zero squares modulo p.",
        words: &["--column", "legendre"],
        main: &[PRIME.example("31")],
        further: &[FIELD],
    },
    Input {
        id: "sidelnikov",
        title: "Sidelnikov sequence",
        about: "Binary, of period q − 1: 1 at each i for which αⁱ + 1 is not a square in GF(q).",
        words: &["--column", "sidelnikov"],
        main: &[PRIME_POWER.example("81")],
        further: &[ALPHA, MODULUS, FIELD],
    },
    Input {
        id: "m-sequence",
        title: "m-sequence",
        about: "Over GF(p), of period pʳ − 1: the output of a maximal shift register with r \
                stages.",
        words: &["--column", "m-sequence"],
        main: &[Parameter::new("size", "Prime p", "").example("2"), DEGREE.example("6")],
        further: &[ALPHA, MODULUS],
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
        id: "columns",
        title: "Any shifts of a column",
        about: "Column i of the array is the given column under shift i.",
        words: &[],
        main: &[
            SHIFTS
                .example("0,3,2,1,4,*")
                .hint("A name, or a list with * for an undetermined shift."),
            Parameter::new("column", "Column", "")
                .example("legendre")
                .hint("A name, or its entries.")
                .control(Control::Suggestions(names::<ColumnName>)),
            SIZE.example("5"),
            FILL.example("1"),
        ],
        further: &[POLYNOMIAL, CONSTANT, DEGREE, ALPHA, MODULUS, FIELD, SHAPE, COUNT_FROM, SEED],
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
            Parameter::new("floor", "Floor", "")
                .example("binary-legendre")
                .hint("A name, or its entries as nested lists.")
                .control(Control::Suggestions(names::<FloorName>)),
            SIZE.example("5"),
        ],
        further: &[FILL, DEGREE, ALPHA, MODULUS, FIELD, SHAPE, COUNT_FROM, SEED],
    },
];

/// The constructions, under the headings of their menu.
pub const CONSTRUCTIONS: [(&str, &[Input]); 3] =
    [("One dimension", SEQUENCES), ("Two dimensions", PLANES), ("Three dimensions", SOLIDS)];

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

/// The parameters that say what to compute, whatever the input.
pub const SETTINGS: &[Parameter] = &[ORDER, VARIABLES, AXIS];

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
