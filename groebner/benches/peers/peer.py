"""Times FLINT for the `speed` benchmark, with the arguments and output of peer.cpp."""

import sys
import timeit
from array import array
from collections.abc import Callable
from pathlib import Path

import flint


def best_time(work: Callable[[], object]) -> float:
    """The best time of a call, over batches of at least a millisecond. As in timing.rs."""
    calls = 1
    while (best := timeit.timeit(work, number=calls)) < 1e-3:
        calls *= 2
    spent = best
    while spent < 1:
        batch = timeit.timeit(work, number=calls)
        spent += batch
        best = min(best, batch)
    return best / calls


def main() -> None:
    job, path, p = sys.argv[1], Path(sys.argv[2]), int(sys.argv[3])
    entries = array("Q", path.read_bytes()).tolist()
    n = len(entries)
    if job == "product":
        a = flint.nmod_poly(entries[: n // 2], p)
        b = flint.nmod_poly(entries[n // 2 :], p)
        print((a * b)[n // 2], best_time(lambda: a * b))
    elif job == "gcd":
        s = flint.nmod_poly(entries, p)
        modulus = flint.nmod_poly([p - 1] + [0] * (n - 1) + [1], p)
        print(n - modulus.gcd(s).degree(), best_time(lambda: modulus.gcd(s)))
    else:
        ring = flint.fmpz_mod_poly_ctx(p)
        print(ring.minpoly(entries).degree(), best_time(lambda: ring.minpoly(entries)))


if __name__ == "__main__":
    main()
