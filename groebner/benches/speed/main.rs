//! The figures of `docs/performance.md`, as Markdown tables.
//!
//! `cargo bench -p lincomp-groebner --bench speed -- [TABLE…]` prints the named tables, or all.
//! `LINCOMP_ROWS=text` keeps the rows whose label contains that text.

mod bases;
mod cutoffs;
mod designs;
mod growth;
mod ideals;
mod inputs;
mod peers;
mod scale;
mod survey;
mod text;
mod timing;
mod transforms;

const TABLES: &[(&str, fn())] = &[
    ("arrays", peers::arrays),
    ("sequences", peers::sequences),
    ("products", peers::products),
    ("gcds", peers::gcds),
    ("factoring", peers::factoring),
    ("matrices", peers::matrices),
    ("dft", transforms::dft),
    ("bases", bases::bases),
    ("ideals", ideals::bases),
    ("dimensions", ideals::dimensions),
    ("designs", designs::measures),
    ("text", text::display),
    ("large", scale::large),
    ("small", scale::small),
    ("shapes", scale::shapes),
    ("tenfold", scale::tenfold),
    ("fields", survey::fields),
    ("instructions", scale::instructions),
    ("cutoffs", cutoffs::crossings),
    ("growth", growth::plot),
];

fn main() {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    // `cargo test --benches` runs this too, without the flag.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return;
    }
    let wanted: Vec<_> = arguments.iter().filter(|argument| !argument.starts_with('-')).collect();
    if let Some(unknown) = wanted.iter().find(|&&name| TABLES.iter().all(|table| table.0 != name)) {
        eprintln!(
            "there is no table {unknown}; choose from {:?}",
            Vec::from_iter(TABLES.iter().map(|table| table.0))
        );
        std::process::exit(2);
    }
    for &(name, print) in TABLES {
        if wanted == [name] {
            println!("\n## {name}\n");
            print();
        } else if wanted.is_empty() || wanted.iter().any(|&wanted| wanted == name) {
            // In a process of its own, a table's peak memory owes nothing to those before it.
            let mut table = std::process::Command::new(std::env::current_exe().unwrap());
            assert!(table.args(["--bench", name]).status().unwrap().success());
        }
    }
}
