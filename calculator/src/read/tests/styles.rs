//! Small arrays as each system writes them. These are the sizes at which a row can pass for a
//! heading and a column for labels, so the first column is often made to count up.

use super::*;

type Rows = [Vec<u64>];

/// How a system writes the rows of an array over GF(q).
struct Style {
    write: fn(u64, &Rows) -> String,
    /// Whether it marks what is no entry, so that no file of it need be refused.
    is_plain: bool,
}

fn cells(rows: &Rows, between: &str, row: impl Fn(usize, String) -> String, below: &str) -> String {
    joined(rows.iter().enumerate().map(|(i, cells)| row(i, joined(cells, between))), below)
}

fn table(rows: &Rows, between: &str) -> String {
    cells(rows, between, |_, row| row, "\n")
}

fn lists(rows: &Rows, between: &str, below: &str) -> String {
    cells(rows, between, |_, row| format!("[{row}]"), below)
}

fn flat(rows: &Rows) -> String {
    joined(rows.concat(), ", ")
}

fn names(rows: &Rows, name: fn(usize) -> String, between: &str) -> String {
    joined((0..rows[0].len()).map(name), between)
}

/// Rows after their labels, with each cell at the right of five characters.
fn aligned(rows: &Rows, label: fn(usize) -> String) -> String {
    let row = |(i, row): (usize, &Vec<u64>)| {
        label(i) + &joined(row.iter().map(|it| format!("{it:5}")), "")
    };
    joined(rows.iter().enumerate().map(row), "\n")
}

fn matlab_blocks(rows: &Rows) -> String {
    let block = |first: usize| {
        let last = rows[0].len().min(first + 2);
        let part: Vec<_> = rows.iter().map(|row| row[first..last].to_vec()).collect();
        let title = match last - first {
            _ if rows[0].len() <= 2 => String::new(),
            1 => format!("  Column {last}"),
            _ => format!("  Columns {} through {last}", first + 1),
        };
        format!("{title}\n\n{}\n", aligned(&part, |_| String::new()))
    };
    format!("ans =\n\n{}", joined((0..rows[0].len()).step_by(2).map(block), "\n"))
}

const fn plain_style(write: fn(u64, &Rows) -> String) -> Style {
    Style { write, is_plain: true }
}

const fn bare_style(write: fn(u64, &Rows) -> String) -> Style {
    Style { write, is_plain: false }
}

const STYLES: &[Style] = &[
    // NumPy and galois
    plain_style(|_, a| format!("[{}]", lists(a, " ", "\n "))),
    plain_style(|_, a| format!("array([{}], dtype=uint8)", lists(a, ", ", ",\n       "))),
    plain_style(|q, a| format!("GF([{}], order={q})", lists(a, ", ", ",\n    "))),
    // Sage and Magma
    plain_style(|_, a| lists(a, " ", "\n")),
    plain_style(|q, a| format!("matrix(GF({q}), {}, [{}])", a.len(), flat(a))),
    plain_style(|q, a| format!("A := Matrix(GF({q}), {}, [{}]);", a[0].len(), flat(a))),
    plain_style(|q, a| format!("Matrix(GF({q}), {}, {}, [{}])", a.len(), a[0].len(), flat(a))),
    bare_style(|q, a| format!("Matrix(GF({q}), {}, [{}])", a[0].len(), flat(a))),
    // Mathematica, Maple and GAP
    plain_style(|_, a| {
        format!("Out[1]= {{{}}}", cells(a, ", ", |_, row| format!("{{{row}}}"), ", "))
    }),
    plain_style(|_, a| {
        format!("A := Matrix({}, {}, [{}]);", a.len(), a[0].len(), lists(a, ",", ","))
    }),
    plain_style(|_, a| format!("gap> A;\n[ {} ]", lists(a, ", ", ", \n  "))),
    // MATLAB and Julia
    plain_style(|_, a| format!("> A\n{}", table(a, " "))),
    plain_style(|_, a| format!("A =\n\n{}\n", aligned(a, |_| String::new()))),
    plain_style(|_, a| matlab_blocks(a)),
    plain_style(|_, a| format!("Int64[{}]", cells(a, " ", |_, row| row, "; "))),
    plain_style(|_, a| format!("{}×{} Matrix{{Int64}}:\n{}", a.len(), a[0].len(), table(a, "  "))),
    // PARI
    plain_style(|_, a| format!("%1 = \n{}\n", lists(a, " ", "\n\n"))),
    plain_style(|_, a| format!("%2 = [{}]", cells(a, ", ", |_, row| row, "; "))),
    // R
    plain_style(|_, a| {
        let top = names(a, |j| format!("[,{}]", j + 1), " ");
        format!("     {top}\n{}", aligned(a, |i| format!("[{},]", i + 1)))
    }),
    plain_style(|_, a| {
        let top = names(a, |j| format!("\"V{}\"", j + 1), " ");
        format!("{top}\n{}", cells(a, " ", |i, row| format!("\"{}\" {row}", i + 1), "\n"))
    }),
    plain_style(|_, a| {
        format!(
            " {}\n{}",
            names(a, |j| format!("   V{}", j + 1), ""),
            aligned(a, |i| (i + 1).to_string())
        )
    }),
    bare_style(|_, a| {
        let top = names(a, |j| format!("V{}", j + 1), " ");
        format!("{top}\n{}", cells(a, " ", |i, row| format!("{} {row}", i + 1), "\n"))
    }),
    // pandas
    plain_style(|_, a| {
        format!(" {}\n{}", names(a, |j| format!("{j:5}"), ""), aligned(a, |i| i.to_string()))
    }),
    plain_style(|_, a| {
        format!(
            ",{}\n{}",
            names(a, |j| j.to_string(), ","),
            cells(a, ",", |i, row| format!("{i},{row}"), "\n")
        )
    }),
    plain_style(|_, a| format!("{}\n{}", names(a, |j| format!("c{j}"), ","), table(a, ","))),
    // Tables as people type them
    bare_style(|_, a| table(a, " ")),
    bare_style(|_, a| table(a, ",")),
    bare_style(|_, a| format!("Example 2\n{}", table(a, " "))),
    bare_style(|_, a| format!("Watermark\n{}", table(a, "\t"))),
    bare_style(|_, a| format!("Key\n{}", table(a, " "))),
    bare_style(|_, a| format!("Run A\n{}", table(a, " "))),
    bare_style(|_, a| format!("\"My array\"\n{}", table(a, " "))),
    bare_style(|_, a| format!("Row major order\n{}", table(a, " "))),
    bare_style(|_, a| format!("My small array\n{}", table(a, " "))),
];

fn small_array() -> impl Strategy<Value = (u64, Vec<Vec<u64>>)> {
    let shape = prop_oneof![(1..=3_usize, 1..=6_usize), (1..=6_usize, 1..=3_usize)];
    let field = prop::sample::select(&[2_u64, 3, 5, 7, 13, 101][..]);
    let first_column_from = prop::option::weighted(0.6, 0..2_u64);
    (field, shape, first_column_from).prop_flat_map(|(q, (height, width), start)| {
        // Small entries are the ones that could be taken for sizes.
        let row = prop::collection::vec(prop_oneof![0..q, 0..q.min(4)], width);
        prop::collection::vec(row, height).prop_map(move |mut rows| {
            for (row, count) in rows.iter_mut().zip(start.into_iter().flat_map(|start| start..)) {
                row[0] = count % q;
            }
            (q, rows)
        })
    })
}

proptest! {
    #![proptest_config(Config {
        cases: 600,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn an_array_in_any_style_reads_back_or_is_refused(
        (q, rows) in small_array(),
        is_sequence in any::<bool>(),
    ) {
        let long_axes = |shape: &[usize]| Vec::from_iter(shape.iter().copied().filter(|&n| n > 1));
        for style in STYLES {
            let file = (style.write)(q, &rows);
            match read(file.as_bytes(), &Options { is_sequence, ..over(q) }) {
                Ok(Reading { tables, .. }) => {
                    prop_assert_eq!(tables.len(), 1, "{}", file);
                    prop_assert_eq!(tables[0].entries.to_vec(), rows.concat(), "{}", file);
                    let shape = [rows.len(), rows[0].len()];
                    let is_same = long_axes(&tables[0].shape) == long_axes(&shape);
                    prop_assert!(is_same || is_sequence, "{}", file);
                }
                Err(error) => prop_assert!(!style.is_plain, "{}\n{}", file, error),
            }
        }
    }
}
