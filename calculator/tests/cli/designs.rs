//! The sets, and the standard sequences and arrays, as sources.

use lincomp_constructions::{PrimitiveElement, column, compose, floor, set, shift};
use lincomp_ff::Gf;
use lincomp_sequences::PeriodicArray;
use serde_json::json;

use crate::shell::Shell;

type Outcome = Result<(), lincomp_constructions::Error>;

fn gf(q: u64) -> Gf {
    Gf::new(q).unwrap()
}

fn alpha(q: u64, value: u64) -> PrimitiveElement {
    PrimitiveElement::new(&gf(q), value).unwrap()
}

#[track_caller]
fn assert_builds(arguments: &str, array: &PeriodicArray<Gf>) {
    let run = Shell::new().run(&format!("construct {arguments} --json"));
    let expected = json!([array.field().q(), array.period(), array.entries().to_vec()]);
    assert_eq!(run.values("field period entries"), expected, "{arguments}");
}

#[test]
fn each_set_is_that_of_the_library_whole_or_by_member() -> Outcome {
    let (legendre, sidelnikov) = (column::legendre(7)?, column::sidelnikov(alpha(9, 5))?);
    let other_modulus = Gf::with_modulus(2, &[1, 0, 0, 1, 1])?;
    for (arguments, set) in [
        ("gold -p 32 --alpha 5", set::gold(alpha(32, 5))?),
        ("small-kasami -p 2^4 --modulus x^4+x^3+1", set::small_kasami(&other_modulus)?),
        ("large-kasami -p 16", set::large_kasami(&gf(16))?),
        ("weil -p 11", set::weil(11)?),
        (
            "exponential-quadratic -p 7 --alpha 5",
            set::exponential_quadratic(alpha(7, 5), &legendre)?,
        ),
        (
            "logarithmic-quadratic -q 9 --alpha 5 --fill 1",
            set::logarithmic_quadratic(alpha(9, 5), &sidelnikov, 1)?,
        ),
        ("moreno-maric -p 7 --fill 1", set::moreno_maric(&gf(7), &legendre, 1)?),
        (
            "shortened-moreno-maric -p 7 --column m-sequence",
            set::shortened_moreno_maric(&gf(7), &column::m_sequence(&gf(8))?)?,
        ),
        (
            "logarithmic-moreno-maric -q 8",
            set::logarithmic_moreno_maric(&gf(8), &column::m_sequence(&gf(8))?, 0)?,
        ),
        ("index-table -p 3 --alpha 5", set::index_table(&gf(9), &sidelnikov, 0)?),
        ("vector -p 3 --degree 3", set::vector(&gf(27), &floor::binary_legendre(&gf(27))?)?),
        (
            "vector -p 5 --floor golomb-costas",
            set::vector(&gf(25), &floor::golomb_costas(&gf(7), &gf(7))?)?,
        ),
    ] {
        assert_builds(&format!("--set {arguments}"), &set.stack()?);
        assert_builds(&format!("--set {arguments} --member 1"), &set.get(1)?);
    }
    Ok(())
}

#[test]
fn a_pair_of_polynomials_gives_the_first_gps_code() {
    let pair = "x^10+x^7+1;x^10+x^8+x^7+x^4+x^2+x+1";
    for size in ["", "-p 1024"] {
        let run = Shell::new()
            .run(&format!("construct --set gold {size} --pair {pair} --member 5 --json"));
        let chips = run.values("entries")[0].as_array().unwrap().clone();
        assert_eq!(
            (chips.len(), json!(chips[..10])),
            (1023, json!([1, 1, 0, 0, 1, 0, 0, 0, 0, 0]))
        );
    }
}

#[test]
fn a_set_is_measured_like_any_array() {
    let shell = Shell::new();
    let run = shell.run("compare --set gold -p 512 --json");
    assert_eq!(run.values("label period joint"), json!(["gold set", [513, 511], 18]));
    let run = shell.run("complexity --set large-kasami -p 2^16 --member 16000001 --json");
    assert_eq!(run.values("period complexity"), json!([[65535], 40]));
}

#[test]
fn each_sequence_stands_alone_or_is_a_column() -> Outcome {
    let sextic = column::cyclotomic(&gf(3), alpha(7, 5), &[1, 2, 0, 1, 0, 0])?;
    let decimated = column::decimation(&column::m_sequence(&gf(16))?, 7)?;
    let logarithmic = |q| shift::logarithmic_polynomial(&gf(q), &[1, 1]);
    let of_x_plus_1 = "logarithmic-polynomial --coefficients x+1";
    for (name, size, column, shifts_name, q, shifts) in [
        (
            "cyclotomic --classes 1,-1,0,1,0,0 --field 3 --alpha 5",
            "-p 7",
            sextic,
            "moreno-maric --constant 1",
            7,
            shift::moreno_maric(&gf(7), 1)?,
        ),
        ("two-prime", "-p 15", column::two_prime(3, 5)?, of_x_plus_1, 16, logarithmic(16)?),
        (
            "m-sequence --decimation 7",
            "-p 2 --degree 4",
            decimated,
            of_x_plus_1,
            16,
            logarithmic(16)?,
        ),
        (
            "gmw --subdegree 3 --exponent 3",
            "-p 2 --degree 6",
            column::gmw(&gf(64), 3, 3)?,
            of_x_plus_1,
            64,
            logarithmic(64)?,
        ),
        (
            "de-bruijn",
            "-p 2 --degree 4",
            column::de_bruijn(&gf(16))?,
            of_x_plus_1,
            17,
            logarithmic(17)?,
        ),
    ] {
        assert_builds(&format!("--column {name} {size}"), &column);
        let parts = format!("--column {name} --shifts {shifts_name} -q {q}");
        assert_builds(&parts, &compose(&shifts, &column)?);
    }
    Ok(())
}

#[test]
fn each_array_is_that_of_the_library() -> Outcome {
    assert_builds(
        "--floor pseudo-random -p 2 --degree 6 --subdegree 3",
        &floor::pseudo_random(&gf(64), 3)?,
    );
    assert_builds("--floor welch-costas -p 7 --alpha 5", &floor::welch_costas(alpha(7, 5))?);
    assert_builds(
        "--floor golomb-costas -q 9 --beta 5",
        &floor::golomb_costas(&gf(9), alpha(9, 5))?,
    );
    assert_builds(
        "--floor golomb-costas -q 9 --alpha 5",
        &floor::golomb_costas(alpha(9, 5), alpha(9, 5))?,
    );
    Ok(())
}

#[test]
fn a_bad_parameter_is_named_with_its_cause() {
    for (arguments, cause) in [
        ("--set silver -p 32", "--set: silver is not one of gold, small-kasami"),
        ("--set gold -p 256", "--size: there is no Gold set for the size 256"),
        ("--set gold -p 511", "--size: 511 is not a prime power"),
        ("--set small-kasami -p 32", "n is even"),
        ("--set weil -p 15", "needs a prime"),
        ("--set gold -p 32 --member 33", "--member: there is no member 33"),
        ("--set gold -p 2^17", "--size: the set has 131073 members"),
        ("--set gold -p 2^61 --member 0", "size limit"),
        ("--set weil -p 4294967291", "--member takes one"),
        ("--set logarithmic-quadratic -q 65521", "--member takes one"),
        ("--set vector -p 3 --degree 30", "size limit"),
        ("--set gold --pair x^5+x^2+1;x^5+x^3+1", "are not a preferred pair"),
        ("--set gold --pair x^5+x^2+1;x^5+x+1", "not a primitive polynomial"),
        ("--set gold --pair x^5+x^2+1", "--pair: write two polynomials"),
        ("--set gold --pair 0;0", "--pair: "),
        ("--set gold --pair x^31+x^3+1;x^31+x^6+1", "--pair: the set has"),
        ("--set gold --pair x^5+x^2+1;x^5+x^3+1 -p 64", "needs the size 2^5"),
        ("--set gold -p 32 --column legendre", "--column: this construction has no use"),
        ("--set vector -p 3 --column legendre", "--column: this construction has no use"),
        ("--set moreno-maric -p 7 --constant 1", "--constant: this construction has no use"),
        ("--set moreno-maric -p 7 --column 1,0", "--column: the shifts are modulo [7]"),
        ("--set exponential-quadratic -p 3", "above 3"),
        ("--family f1 -p 3 --member 0", "--member: this construction has no use"),
        ("--family f1 -p 3 --decimation 2", "--decimation: this construction has no use"),
        ("--column gmw -p 2 --degree 6 --subdegree 4 --exponent 1", "--subdegree: a GMW"),
        ("--column gmw -p 2 --degree 6 --subdegree 3 --exponent 7", "--exponent: "),
        ("--column cyclotomic -p 7 --classes 1,0,0,0", "--classes: there are no cyclotomic"),
        ("--column cyclotomic -p 7 --classes 0,1,2", "--field chooses"),
        ("--column two-prime -p 45", "two different odd primes"),
        ("--column two-prime -p 0", "two different odd primes"),
        ("--floor pseudo-random -p 2 --degree 6 --subdegree 2", "--subdegree: there is no"),
        ("--floor golomb-costas -q 9 --beta 2", "--beta: 2 is not a primitive element"),
        ("--floor golomb-costas -q 2", "at least 3"),
        ("--floor welch-costas -p 1000003", "size limit"),
    ] {
        Shell::new().run(&format!("construct {arguments}")).assert_fails(1, cause);
    }
    for (arguments, cause) in [
        ("--set gold", "needs a size"),
        ("--column gmw -p 2 --degree 6 --subdegree 3", "needs --exponent"),
        ("--column cyclotomic -p 7", "needs --classes"),
    ] {
        Shell::new().run(&format!("construct {arguments}")).assert_fails(2, cause);
    }
}
