// Times FLINT; see peer.h. Each job ends the program, so nothing is freed.
#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_zech.h>
#include <flint/fq_zech_poly.h>
#include <flint/gr.h>
#include <flint/gr_poly.h>
#include <flint/mpn_mod.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

#include "peer.h"

namespace {

// The jobs on two polynomials, which `set` fills one entry at a time.
template <class Set, class Mul, class Gcd, class LowWord>
void on_two_polynomials(const Task& task, Set set, Mul mul, Gcd gcd, LowWord low_word) {
    const long len = task.size() / 2;
    for (long i = 2 * len - 1; i >= 0; i--) set(i / len, i % len, i);
    if (task.job != "product" && task.job != "gcd") task.refuse();
    const double time = task.job == "product" ? best_time(mul) : best_time(gcd);
    report(low_word(task.job == "product" ? len : 0), time);
}

void matrices(const Task& task) {
    const auto n = static_cast<long>(task.shape.back());
    nmod_mat_t m[3];
    for (auto& matrix : m) nmod_mat_init(matrix, n, n, task.p[0]);
    for (long i = 0; i < task.size(); i++) {
        nmod_mat_entry(m[i / n / n], i / n % n, i % n) = task.word(i);
    }
    std::uint64_t value = 0;
    if (task.job == "matrix-rank") {
        const double time = best_time([&] { value = nmod_mat_rank(m[0]); });
        return report(value, time);
    }
    const double time = best_time([&] { nmod_mat_mul(m[2], m[0], m[1]); });
    for (long i = 0; i < n; i++) value += nmod_mat_entry(m[2], i, i);
    report(value, time);
}

void over_word_prime(const Task& task) {
    const long n = task.size();
    nmod_poly_t f[3];
    for (auto& poly : f) nmod_poly_init(poly, task.p[0]);
    if (task.job == "product" || task.job == "gcd") {
        return on_two_polynomials(
            task, [&](long k, long j, long i) { nmod_poly_set_coeff_ui(f[k], j, task.word(i)); },
            [&] { nmod_poly_mul(f[2], f[0], f[1]); }, [&] { nmod_poly_gcd(f[2], f[0], f[1]); },
            [&](long j) { return nmod_poly_get_coeff_ui(f[2], j); });
    }
    for (long i = n - 1; i >= 0; i--) nmod_poly_set_coeff_ui(f[0], i, task.word(i));
    if (task.job == "recurrence") {
        nmod_berlekamp_massey_t state;
        nmod_berlekamp_massey_init(state, task.p[0]);
        const double time = best_time([&] {
            nmod_berlekamp_massey_start_over(state);
            nmod_berlekamp_massey_add_points(state, task.entries.data(), n);
            nmod_berlekamp_massey_reduce(state);
        });
        report(nmod_poly_degree(nmod_berlekamp_massey_V_poly(state)), time);
    } else if (task.job == "periodic") {
        nmod_poly_set_coeff_ui(f[1], n, 1);
        nmod_poly_set_coeff_ui(f[1], 0, task.p[0] - 1);
        const double time = best_time([&] { nmod_poly_gcd(f[2], f[1], f[0]); });
        report(n - nmod_poly_degree(f[2]), time);
    } else if (task.job == "factor") {
        std::uint64_t squares = 0;
        const double time = best_time([&] {
            nmod_poly_factor_t factors;
            nmod_poly_factor_init(factors);
            nmod_poly_factor(factors, f[0]);
            squares = 0;
            for (long i = 0; i < factors->num; i++) {
                const long degree = nmod_poly_degree(factors->p + i);
                squares += factors->exp[i] * degree * degree;
            }
            nmod_poly_factor_clear(factors);
        });
        report(squares, time);
    } else {
        task.refuse();
    }
}

// With integers of any size, and then with those of a fixed size.
void over_big_prime(const Task& task) {
    fmpz_t p, c;
    fmpz_init(p);
    fmpz_init(c);
    fmpz_set_ui_array(p, task.p.data(), static_cast<long>(task.p.size()));
    fmpz_mod_ctx_t field;
    fmpz_mod_ctx_init(field, p);
    fmpz_mod_poly_t f[3];
    for (auto& poly : f) fmpz_mod_poly_init(poly, field);
    const auto read = [&](long i) { fmpz_set_ui_array(c, task.entry(i), task.width()); };
    on_two_polynomials(
        task, [&](long k, long j, long i) { read(i), fmpz_mod_poly_set_coeff_fmpz(f[k], j, c, field); },
        [&] { fmpz_mod_poly_mul(f[2], f[0], f[1], field); },
        [&] { fmpz_mod_poly_gcd(f[2], f[0], f[1], field); },
        [&](long j) { return fmpz_fdiv_r_2exp(c, f[2]->coeffs + j, 64), fmpz_get_ui(c); });

    gr_ctx_t fixed;
    GR_MUST_SUCCEED(gr_ctx_init_mpn_mod(fixed, p));
    GR_MUST_SUCCEED(gr_ctx_set_is_field(fixed, T_TRUE));
    gr_poly_t g[3];
    for (auto& poly : g) gr_poly_init(poly, fixed);
    on_two_polynomials(
        task,
        [&](long k, long j, long i) {
            GR_MUST_SUCCEED(gr_poly_set_coeff_scalar(g[k], j, task.entry(i), fixed));
        },
        [&] { GR_MUST_SUCCEED(gr_poly_mul(g[2], g[0], g[1], fixed)); },
        [&] { GR_MUST_SUCCEED(gr_poly_gcd(g[2], g[0], g[1], fixed)); },
        [&](long j) { return static_cast<const ulong*>(g[2]->coeffs)[j * task.width()]; });
}

// With polynomials for elements, and then with Zech's logarithms. The field is small.
void over_extension(const Task& task) {
    const auto p = task.p[0];
    nmod_poly_t modulus, c;
    nmod_poly_init(modulus, p);
    nmod_poly_init(c, p);
    long degree = 0;
    for (const auto coefficient : task.modulus) nmod_poly_set_coeff_ui(modulus, degree++, coefficient);
    const auto read = [&](long i) {
        nmod_poly_zero(c);
        long k = 0;
        for (auto rest = task.word(i); rest > 0; rest /= p) nmod_poly_set_coeff_ui(c, k++, rest % p);
    };
    const auto integer = [&] {
        std::uint64_t value = 0;
        for (long k = nmod_poly_degree(c); k >= 0; k--) value = value * p + c->coeffs[k];
        return value;
    };

    fq_nmod_ctx_t field;
    fq_nmod_ctx_init_modulus(field, modulus, "z");
    fq_nmod_poly_t f[3];
    for (auto& poly : f) fq_nmod_poly_init(poly, field);
    on_two_polynomials(
        task, [&](long k, long j, long i) { read(i), fq_nmod_poly_set_coeff(f[k], j, c, field); },
        [&] { fq_nmod_poly_mul(f[2], f[0], f[1], field); },
        [&] { fq_nmod_poly_gcd(f[2], f[0], f[1], field); },
        [&](long j) { return fq_nmod_poly_get_coeff(c, f[2], j, field), integer(); });

    fq_zech_ctx_t zech;
    fq_zech_ctx_init_modulus(zech, modulus, "z");
    fq_zech_poly_t g[3];
    for (auto& poly : g) fq_zech_poly_init(poly, zech);
    on_two_polynomials(
        task,
        [&](long k, long j, long i) {
            fq_zech_t logarithm;
            read(i);
            fq_zech_set_fq_nmod(logarithm, c, zech);
            fq_zech_poly_set_coeff(g[k], j, logarithm, zech);
        },
        [&] { fq_zech_poly_mul(g[2], g[0], g[1], zech); },
        [&] { fq_zech_poly_gcd(g[2], g[0], g[1], zech); },
        [&](long j) { return fq_zech_get_fq_nmod(c, g[2]->coeffs + j, zech), integer(); });
}

}  // namespace

int main(int argc, char** argv) {
    const Task task(argc, argv);
    if (task.job == "matrix-product" || task.job == "matrix-rank") {
        matrices(task);
    } else if (!task.modulus.empty()) {
        over_extension(task);
    } else if (task.p.size() > 1) {
        over_big_prime(task);
    } else {
        over_word_prime(task);
    }
}
