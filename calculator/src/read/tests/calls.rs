//! Calls, their arguments, and the assignments before them.

use lincomp_ff::Field;

use super::*;

#[test]
fn every_spelling_of_a_matrix_over_a_field_gives_the_same_array() {
    for file in [
        "Matrix(FiniteField(3), 2, 3, [1,0,1,0,1,1])",
        "Matrix(GaloisField(2^2 - 1), [[1,0,1],[0,1,1]]);",
        "A := Matrix(GF(3), 3, [1,0,1,0,1,1])",
        "Matrix(GF(3), 3, \\[1,0,1,0,1,1])",
        "A = Matrix(GF(3), 2, [1,0,1,0,1,1])",
        "sage: Matrix(GF(3), 2, [1,0,1,0,1,1])",
        "matrix(GF(3), 2, [1,0,1,0,1,1])",
        "matrix(GF(3), [1,0,1,0,1,1], ncols=3, sparse=True)",
        "matrix(ring=GF(order=3), nrows=2, entries=[1,0,1,0,1,1])",
        "matrix(Zmod(3), 2, 1 + 2, [4, 3, -2, 0, 1, 100])",
        "matrix(\n  GF((2 + 1) ** 1), # the field (mod 3]\n  [[1,0,1],\n   [0,1,1]],\n)",
        "p = 3; n = 2\nF = GF(p)\nA = matrix(F, n, n + 1, [1,0,1,0,1,1])",
        "> F := GF(3);\n> M := KMatrixSpace(F, 2, 3);\n> A := M ! [1,0,1,0,1,1];",
        "MatrixSpace(GF(3), 2, 3)([1,0,1,0,1,1])",
        "Matrix(2, 3, [GF(3) | 1,0,1,0,1,1])",
        "import galois\nGF = galois.GF(3)\nA = GF(np.array([[1,0,1],[0,1,1]], dtype=int))",
        ">>> galois.GF(3)([[1,0,1],[0,1,1]])",
        "F = GF(3)\nprint(A)\n[1 0 1]\n[0 1 1]",
        "F = GF(3)\n1 0 1\n0 1 1",
        "Matrix over GF(3): [[1,0,1],[0,1,1]]",
        "from sage.all import *\nMatrix(GF(3), 2, [1,0,1,0,1,1]);",
        "Test with n = 2\nA := Matrix(GF(3), 3, [1,0,1,0,1,1]);",
        "np.array([[1,0,1],[0,1,1]], dtype=GF(3))",
        "GF(3)[4 0 1; 0 1 1]",
        "? Mod([1,0,1;0,1,1], 3)",
        "%12 = [Mod(1, 3), 0, Mod(1, 3); Mod(0, 3), Mod(1, 3), Mod(1, 3)]",
    ] {
        assert_eq!(summary(file, &plain()), "3; 2,3; 1 0 1 0 1 1", "{file}");
    }
}

#[test]
fn wrappers_that_change_nothing_are_passed() {
    for file in [
        "A = np.array([[1,0,1],[0,1,1]], np.uint8)",
        "matrix([[1,0,1],\n        [0,1,1]])",
        "matrix(ZZ, 2, 3, [1,0,1,0,1,1])",
        "Matrix(Integers(), [[1,0,1],[0,1,1]])",
        ">> A = logical([1 0 1; 0 1 1]);",
        "julia> Int8[1 0 1; 0 1 1]",
        "Out[1]= {{1, 0, 1}, {0, 1, 1}}",
        "const int a[2][3] = {{1, 0, 1}, {0, 1, 1}};",
        "{{1, 0, 1}, {0, 1, 1}} // MatrixForm",
        "[1 0 1; 0 1 1] % 2 rows of the watermark",
        "My array:\nA =\n[[1,0,1],[0,1,1]]",
        "shape = (2, 3)\ndata = [1,0,1,0,1,1]",
    ] {
        assert_eq!(summary(file, &plain()), "2; 2,3; 1 0 1 0 1 1", "{file}");
    }
}

#[test]
fn a_stated_modulus_is_obeyed() {
    for file in [
        "vector(GF(8, 'a', modulus=x^3+x^2+1), [1, a, a^3])",
        "vector(GF(2^3, name='t', modulus=[1, 0, 1, 1]), [1, t, t^2 + 1])",
        "R.<y> = GF(2)[]\nf = y^3 + y^2 + 1\nK.<b> = GF(8, modulus=f)\nvector(K, [1, b, b^3])",
        "K = GF(8, 'a', x**3 + x**2 + 1); g = K.gen()\n[1, g, a^3]",
        "P<x> := PolynomialRing(GF(2));\nF<w> := ext<GF(2) | x^3 + x^2 + 1>;\n\
         Vector(F, [1, F.1, w^3]);",
        "GF([1, 2, 5], order=2^3, irreducible_poly=\"x^3 + x^2 + 1\")",
        "galois.GF(2, 3, irreducible_poly=[1, 1, 0, 1])([1, 2, 5])",
        "F = galois.GF(2**3, irreducible_poly=0xd)\nF([1, 2, 5])",
        "GF([1, x, x^2 + 1], order=2^3, irreducible_poly=13)",
        "vector([1, a, a^3], GF(8, modulus=x^3+x^2+1))",
        "F = galois.GF(8, irreducible_poly=(1, 1, 0, 1))\n>>> A\nGF([1, 2, 5], order=2^3)",
        "GF = galois.GF(8, irreducible_poly=13)\nGF([1, 2, 5], order=2^3)",
        "GF([1, 2, 5], order=2^3)  # irreducible_poly = x^3 + x^2 + 1",
        "vector(GF(8, 'a', modulus=x^3+x^2+1), (1, a, a**3))",
        "q = 8\nmodulus = x^3+x^2+1\n1 2 5",
        "q = 8, modulus 13\n1 2 5",
        "# GF(2³), modulus: x^{3} + x^{2} + 1\n1 2 5",
        "x = gf([1 2 5], 3, 13)",
        "x = gf([1 2 5], 3, 'D^3+D^2+1')",
        "msg = GF(2^3) array. Primitive polynomial = D^3+D^2+1 (13 decimal)\n\n\
         Array elements =\n\n1 2 5",
        "GF(8), modulus x^3 + x^2 + 1\n1 2 5",
        "# field: 8\n# modulus: 0xd\n1 2 5",
        "% Terms over GF(8) with the primitive polynomial p(z) = z^3 + z^2 + 1\n1 2 5",
    ] {
        assert_eq!(summary(file, &plain()), "8; 3; 1 2 5", "{file}");
        let tables = read(file.as_bytes(), &over(8)).unwrap().tables;
        assert_eq!(tables[0].entries.field().modulus(), Some(&[1, 0, 1, 1][..]), "{file}");
        let other = Options { modulus: Some("x^3 + x + 1".into()), ..over(8) };
        assert_refused(file, &other, "leave out --field and --modulus");
    }
    let matlab = read(b"gf([1 2], 7)", &plain()).unwrap().tables;
    assert_eq!(matlab[0].entries.field().modulus(), Some(&[1, 0, 0, 1, 0, 0, 0, 1][..]));
}

#[test]
fn an_integer_is_a_residue_in_sage_and_magma_and_an_element_in_galois() {
    for file in ["vector(GF(9), [1, 5, -1])", "Vector(GF(3, 2), [1, 5, 8]);", "[GF(9) | 1, 5, 2]"] {
        assert_eq!(summary(file, &plain()), "9; 3; 1 2 2", "{file}");
        assert_noted(file, &plain(), "reduced modulo 3");
    }
    for file in ["F.<a> = GF(9)\n[a, 5]", "F := GF(9);\ns := [1, 5];"] {
        assert_refused(file, &plain(), "5 can be read in two ways");
    }
    assert_eq!(summary("F = GF(9)\nF[1, 5]", &plain()), "9; 2; 1 2");
    assert_eq!(summary("vector(RR, [1, 5])", &over(9)), "9; 2; 1 5");
    assert_eq!(summary("vector(F, [1, 5])", &over(9)), "9; 2; 1 2");
    assert_eq!(summary("GF([1, 5], order=9)", &plain()), "9; 2; 1 5");
}

#[test]
fn a_lone_size_in_either_language_needs_the_shape() {
    let file = "Matrix(GF(2), 3, [1,0,1,0,1,1])";
    assert_refused(file, &plain(), "--shape 3,2 or --shape 2,3");
    assert_eq!(summary(file, &shaped(&[2, 3])), "2; 2,3; 1 0 1 0 1 1");
    assert_eq!(summary("Matrix(GF(2), 2, [1,0,1,1])", &plain()), "2; 2,2; 1 0 1 1");
}

#[test]
fn a_field_named_by_size_needs_its_modulus_where_defaults_may_differ() {
    for (file, options) in [
        ("GF([1, 2], order=2^36)", plain()),
        ("over GF(2^36)\n1 2", plain()),
        ("vector(GF(1000003^2, 'a'), [1, a])", plain()),
        ("[1 z36]", over(1 << 36)),
        ("%1 = [1, a]", over(9)),
        ("GF([1, x], order=2^8)", plain()),
    ] {
        assert_refused(file, &options, "give it with --modulus");
    }
    // The prime field lies in it the same way under every modulus, and our own notation has ours.
    assert_eq!(summary("GF([1, 0], order=2^36)", &plain()), "68719476736; 2; 1 0");
    assert_eq!(summary("[3, z]", &over(1 << 36)), "68719476736; 2; 3 2");
}

#[test]
fn what_is_not_understood_is_refused_by_name() {
    for (file, cause) in [
        ("np.transpose([[1, 0], [1, 1]])", "np.transpose is not understood"),
        ("Transpose(\n[[1, 0], [1, 1]])", "Transpose is not understood"),
        ("Transpose[{{1, 0}, {1, 1}}]", "Transpose is not understood"),
        ("A = np.roll([1, 0, 0], 1)", "np.roll is not understood"),
        ("A = 1 - np.array([1, 0, 0])", "is not understood"),
        ("A = -[1, 0, 0]", "line 1"),
        ("F = ResidueField(3)\n[1, 0]", "ResidueField is not understood"),
        ("sage: A = random_matrix(GF(3), 2)\n[1 0]\n[0 1]", "random_matrix is not understood"),
        ("matrix(c(1, 0, 1, 1), nrow = 2)", "c is not understood"),
        ("np.array([1, 0], ndmin=2)", "the argument ndmin of np.array"),
        ("vector(GF(9, repr='log'), [1, 0])", "the argument repr of GF"),
        ("matrix(GF(2), [[1, 0], [1, 1]]).transpose()", ".transpose() follows"),
        ("matrix(GF(2), [1, 0] * 2)", "[1, 0] * 2 is not understood"),
        ("{{1, 0}, {1, 1}} // Transpose", "// Transpose may be an operation"),
        ("np.array([1, 0]) % 3", "% 3 may be an operation"),
        ("A = [1, 0] % p  # reduced", "may be an operation"),
        ("Transpose @\n{{1, 0}, {1, 1}}", "Transpose @ is not understood"),
        ("A = 1 -\n[1, 0]", "A = 1 - is not understood"),
        ("p = 2\np += 1\nvector(GF(p), [1, 0])", "p is no integer that the file defines"),
        ("[[1, 0] [0, 1] [1, 1]]", "MATLAB and Julia join"),
        ("[[1 0] [1 1]; [0 0] [0 1]]", "MATLAB and Julia join"),
        ("F = GF(8, 'x^3 + x^2 + 1')\n[1, 2]", "no name of a generator"),
        ("K.<a> = GF(8)\nL.<b> = GF(8, modulus=x^3+x^2+1)\n[1, a]", "two fields"),
        ("\"\"\"\n1 0 0\n\"\"\"\n0 1 1", "both inside and outside these quotes"),
        ("[1 0; 1 1]'", "' follows"),
        ("A = np.array([1, 0]); A[0] = 0", "A[0] = 0 follows"),
        ("matrix(F, [[1, 0]])", "does not define F, so --field is needed"),
        ("matrix(GF(p), [[1, 0]])", "p is no integer that the file defines"),
        ("matrix(GF(2^64), [[1, 0]])", "below 2^64"),
        ("GF([1], order=9, irreducible_poly='((x+1)^999)^999')", "exponents of the modulus"),
        ("matrix(Zmod(4), [[1, 0]])", "4 is no prime"),
        ("[Mod(1, 4), Mod(0, 4)]", "modulo 4 are no field"),
        ("[Mod(1, 3), Mod(0, 5)]", "Mod(0, 5) is no element of GF(3)"),
        ("matrix(GF(2), 3, [[1, 0], [1, 1]])", "states a height of 3"),
        ("vector(GF(2), 3, [1, 0])", "states 3 entries"),
        ("matrix(GF(3), GF([1, 0], order=5))", "two fields"),
        ("K = GF(3)\nL = GF(5)\n[1, 0]", "two fields"),
        ("F<a> := GF(4);\nF ! [1, 0];", "F is not understood"),
        ("vector(GF(4, 'b'), [1, a])", "a is not an integer"),
        ("F = GF(4)\na=1\nvector(F, [1, a])", "another value"),
        ("logical([2 0])", "2 is outside the type"),
        ("array([1, 0]", "never closed"),
        ("[1 0, 1 1]", "commas part only some"),
        ("[[1 0] [1 1]\n [0 1] [0 0]]", "side by side"),
    ] {
        assert_refused(file, &plain(), cause);
    }
    for file in ["[1, 1 -1]", "[[1, 1, 1], [1 -1, 1]]"] {
        assert_refused(file, &over(3), "commas part only some");
    }
    assert_refused("[a|1 0]", &over(4), "a is no ring");
    assert_refused("[a, w]", &over(4), "another generator than a");
    assert_refused("[b b]\n[1 0]", &over(4), "line 1, column 2");
    assert_refused(format!("{}[1]{}", "list(".repeat(99), ")".repeat(99)), &plain(), "too deep");
}
