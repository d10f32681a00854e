//! Ideals from generators beside Singular, whose answers must equal ours.

use std::io::Write;
use std::process::{Command, Stdio};

use lincomp_groebner::ff::Gf;
use lincomp_groebner::polys::{Grevlex, Grlex, Lex, MonomialOrder, MultiPoly};
use lincomp_groebner::{Ideal, buchberger};

use crate::inputs::{balanced, seeded};
use crate::timing::{complexity, header, on_threads, ratio, row, time};

/// The lines that Singular prints for a script.
fn singular(script: &str) -> Vec<String> {
    let mut command = Command::new("Singular");
    let command = command.args(["-q", "--ticks-per-sec=1000000"]).stdin(Stdio::piped());
    let mut child = command.stdout(Stdio::piped()).spawn().expect("this table needs Singular");
    writeln!(child.stdin.take().unwrap(), "LIB \"polylib.lib\"; {script} quit;").unwrap();
    let output = child.wait_with_output().unwrap();
    String::from_utf8(output.stdout).unwrap().lines().map(String::from).collect()
}

/// The text of `answer` after `setup`, and Singular's best seconds for the statement `work`, over a
/// third of a second of repeats.
fn timed(setup: &str, work: &str, answer: &str) -> (String, f64) {
    let lines = singular(&format!(
        "{setup} short = 0; int start = rtimer; int best = 2^30; int t;
        while (rtimer - start < 300000) {{ t = rtimer; {work}; best = min(best, rtimer - t); }}
        print(string({answer})); best;"
    ));
    let [answer, microseconds] = &lines[..] else { panic!("Singular printed {lines:?}") };
    (answer.clone(), microseconds.parse::<f64>().unwrap() * 1e-6)
}

pub fn bases() {
    header(&["Reduced basis over GF(32003)", "Singular", "By", "lincomp, 1 thread", "Lead"]);
    let surface = "x3 - x1^2*x2 - x2 - 1, x4 - x1*x2^2 + x1 - 3, x5 - x1^2 - x2^2 - x1*x2";
    let lex: (&str, &str, &dyn MonomialOrder) = ("lex", "lp", &Lex);
    let grevlex: (&str, &str, &dyn MonomialOrder) = ("grevlex", "dp", &Grevlex);
    // Singular gets the best of those methods that end in reasonable time.
    for (name, variables, generators, (order_name, code, order), methods) in [
        ("Katsura-5", 6, "katsura(6)", lex, "stdfglm slimgb groebner"),
        ("Katsura-7", 8, "katsura(8)", lex, "stdfglm"),
        ("Katsura-7", 8, "katsura(8)", grevlex, "std slimgb"),
        ("Cyclic-6", 6, "cyclic(6)", grevlex, "std slimgb"),
        ("Cyclic-7", 7, "cyclic(7)", grevlex, "std slimgb"),
        ("A parametric surface", 5, surface, lex, "stdhilb groebner"),
    ] {
        row(&format!("{name}, {order_name}"), || {
            let names = Vec::from_iter((1..=variables).map(|i| format!("x{i}"))).join(",");
            let setup = format!(
                "option(redSB); ring r = 32003, ({names}), {code}; ideal i = {generators}; ideal b;"
            );
            let parse = |list: &str| {
                let field = Gf::new(32003).unwrap();
                Vec::from_iter(
                    list.split(',').map(|f| MultiPoly::parse(&field, variables, f).unwrap()),
                )
            };
            let generators = parse(&singular(&format!("{setup} short = 0; print(string(i));"))[0]);
            let run =
                |method| (method, timed(&setup, &format!("b = {method}(i)"), "simplify(b, 1)"));
            let best = methods.split(' ').map(run).min_by(|(_, a), (_, b)| a.1.total_cmp(&b.1));
            let (method, (answer, theirs)) = best.unwrap();
            let (basis, ours) = on_threads(1, 0.3, || buchberger(&generators, order).unwrap());
            let answer = parse(&answer);
            assert!(
                basis.len() == answer.len() && basis.iter().all(|f| answer.contains(f)),
                "Singular disagrees"
            );
            vec![time(theirs), format!("`{method}`"), time(ours), ratio(theirs, ours)]
        });
    }
}

pub fn dimensions() {
    header(&[
        "Two trinomials over GF(2)",
        "Dimension",
        "Singular",
        "lincomp, 1 thread",
        "Lead",
        "L of one array",
    ]);
    let (field, gross) = (Gf::binary(), ["x^3 + y + y^2", "y^3 + x + x^2"]);
    let wide = ["x^41 + y^17 + y^22", "y^39 + x^11 + x^26"];
    for ([l, m], degree, [a, b]) in
        [([12, 6], 3, gross), ([1000; 2], 3, gross), ([1000; 2], 41, wide)]
    {
        row(&format!("{l}×{m}, of degree {degree}"), || {
            let generators = [a, b].map(|text| MultiPoly::parse(&field, 2, text).unwrap());
            let dimension = || Ideal::periodic(&field, &[l, m], &generators, Grlex)?.dimension();
            let (dimension, ours) = on_threads(1, 0.3, || dimension().unwrap().unwrap());
            let setup =
                format!("ring r = 2, (x, y), dp; ideal i = x^{l} - 1, y^{m} - 1, {a}, {b}; int d;");
            let (answer, theirs) = timed(&setup, "d = vdim(std(i))", "d");
            assert_eq!(answer, dimension.to_string(), "Singular disagrees");
            let array = balanced(&mut seeded(), &field, &[l, m]);
            let one_array = on_threads(1, 0.3, || complexity(&array)).1;
            vec![answer, time(theirs), time(ours), ratio(theirs, ours), time(one_array)]
        });
    }
}
