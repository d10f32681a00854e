// What the programs that time the peers share. The `speed` benchmark runs each as
//
//   PROGRAM JOB FILE
//
// and it prints a value to check, and the seconds. FILE holds lists of little-endian 64-bit words,
// each after its length: the words of p; the modulus, empty for a prime field; the shape; and the
// entries. An entry is the integer whose digits in base p are its coefficients, in whole words.
// Over GF(2) it is one bit.
//
// | JOB            | The entries are      | The value is                                  |
// |----------------|----------------------|-----------------------------------------------|
// | product        | two polynomials      | the low word of the product's middle term     |
// | gcd            | two polynomials      | the low word of the gcd's constant term       |
// | factor         | a monic polynomial   | the sum of the factors' squared degrees       |
// | recurrence     | a sequence           | the degree of its minimal polynomial          |
// | periodic       | one period           | n less the degree of its gcd with x^n - 1     |
// | shifts         | a binary array       | the rank of the matrix of all its shifts      |
// | matrix-product | two square matrices  | the sum of the product's diagonal, unreduced  |
// | matrix-rank    | a square matrix      | its rank                                      |
#pragma once

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <fstream>
#include <functional>
#include <iostream>
#include <numeric>
#include <stdexcept>
#include <string>
#include <vector>

using Words = std::vector<std::uint64_t>;

struct Task {
    std::string job;
    Words p, modulus, shape, entries;

    Task(int argc, char** argv) {
        if (argc != 3) throw std::invalid_argument("usage: PROGRAM JOB FILE");
        job = argv[1];
        std::ifstream file(argv[2], std::ios::binary);
        file.exceptions(std::ios::failbit | std::ios::badbit);
        for (Words* list : {&p, &modulus, &shape, &entries}) {
            std::uint64_t len = 0;
            file.read(reinterpret_cast<char*>(&len), sizeof len);
            list->resize(len);
            file.read(reinterpret_cast<char*>(list->data()), len * sizeof len);
        }
    }

    // The number of entries.
    long size() const {
        return std::accumulate(shape.begin(), shape.end(), 1L, std::multiplies<long>());
    }

    // The words of one entry.
    long width() const { return static_cast<long>(entries.size()) / size(); }

    const std::uint64_t* entry(long i) const { return &entries[i * width()]; }

    // An entry that fits a word.
    std::uint64_t word(long i) const {
        return p[0] == 2 && modulus.empty() ? entries[i / 64] >> i % 64 & 1 : entries[i];
    }

    [[noreturn]] void refuse() const { throw std::invalid_argument("no job " + job + " here"); }
};

template <class Work> double seconds_for(long calls, Work work) {
    const auto start = std::chrono::steady_clock::now();
    for (long i = 0; i < calls; i++) work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

// The best time of a call, over batches of at least a millisecond. As in timing.rs and peers.rs.
template <class Work> double best_time(Work work) {
    const double budget = 0.4;
    long calls = 1;
    double best = seconds_for(calls, work);
    for (double spent = best; spent < budget;) {
        const double batch = seconds_for(calls, work);
        spent += batch;
        best = std::min(best, batch / static_cast<double>(calls));
        if (batch < 1e-3) calls *= 2;
    }
    return best;
}

// A library with several ways to do a job reports each, and the fastest counts.
inline void report(std::uint64_t value, double seconds) {
    std::cout << value << ' ' << seconds << '\n';
}
