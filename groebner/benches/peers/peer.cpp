// Times M4RI and NTL for the `speed` benchmark. Prints a value to check, and the seconds.
//
//   peer rank    FILE 2 N1 N2 ...   the rank of the matrix of all shifts      (M4RI)
//   peer bm      FILE P             the degree of the minimal polynomial      (NTL)
//   peer gcd     FILE P             n - deg gcd(x^n - 1, s)                   (NTL)
//   peer product FILE P             the middle term of the halves' product    (NTL)
//
// FILE holds the entries as little-endian 64-bit words.
#include <NTL/GF2X.h>
#include <NTL/lzz_pX.h>
#include <m4ri/m4ri.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

namespace {

using Entries = std::vector<long>;

template <class Work> double seconds_for(long calls, Work work) {
    const auto start = std::chrono::steady_clock::now();
    for (long i = 0; i < calls; i++) work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

// The best time of a call, over batches of at least a millisecond. As in timing.rs.
template <class Work> double best_time(Work work) {
    long calls = 1;
    double best = seconds_for(calls, work);
    while (best < 1e-3) best = seconds_for(calls *= 2, work);
    for (double spent = best; spent < 1;) {
        const double batch = seconds_for(calls, work);
        spent += batch;
        best = std::min(best, batch);
    }
    return best / static_cast<double>(calls);
}

template <class Poly, class Vec> void ntl(const std::string& job, const Entries& entries) {
    const long n = static_cast<long>(entries.size());
    Vec terms;
    terms.SetLength(n);
    for (long i = 0; i < n; i++) terms[i] = entries[i];
    Poly s, result;
    conv(s, terms);
    if (job == "bm") {
        const double time = best_time([&] { MinPolySeq(result, terms, n / 2); });
        std::cout << deg(result) << ' ' << time << '\n';
    } else if (job == "gcd") {
        Poly modulus;
        SetCoeff(modulus, n);
        modulus -= 1;
        const double time = best_time([&] { GCD(result, modulus, s); });
        std::cout << n - deg(result) << ' ' << time << '\n';
    } else {
        const Poly a = trunc(s, n / 2), b = s >> (n / 2);
        const double time = best_time([&] { mul(result, a, b); });
        std::cout << coeff(result, n / 2) << ' ' << time << '\n';
    }
}

// Only the elimination is timed, not the filling of the matrix.
void rank(const Entries& entries, const Entries& period) {
    const auto n = static_cast<rci_t>(entries.size());
    const long last = period.back();
    mzd_t* shifts = mzd_init(n, n);
    for (rci_t row = 0; row < n; row++) {
        for (long line = 0; line < n; line += last) {
            long from = 0, stride = n;
            for (size_t axis = 0; axis + 1 < period.size(); axis++) {
                stride /= period[axis];
                from += (row / stride + line / stride) % period[axis] * stride;
            }
            for (long j = 0, k = row % last; j < last; j++, k = k + 1 == last ? 0 : k + 1) {
                mzd_write_bit(shifts, row, static_cast<rci_t>(line + j), entries[from + k] != 0);
            }
        }
    }
    rci_t found = 0;
    const double time = seconds_for(1, [&] { found = mzd_echelonize(shifts, 0); });
    std::cout << found << ' ' << time << '\n';
    mzd_free(shifts);
}

}  // namespace

int main(int argc, char** argv) {
    if (argc < 4) return 2;
    const std::string job = argv[1];
    const long p = std::stol(argv[3]);
    Entries entries, period;
    std::ifstream file(argv[2], std::ios::binary);
    for (long entry = 0; file.read(reinterpret_cast<char*>(&entry), sizeof entry);) {
        entries.push_back(entry);
    }
    for (int i = 4; i < argc; i++) period.push_back(std::stol(argv[i]));

    if (job == "rank") {
        rank(entries, period);
    } else if (p == 2) {
        ntl<NTL::GF2X, NTL::vec_GF2>(job, entries);
    } else {
        NTL::zz_p::init(p);
        ntl<NTL::zz_pX, NTL::vec_zz_p>(job, entries);
    }
}
