// Times NTL; see peer.h.
#include <NTL/GF2EX.h>
#include <NTL/GF2XFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pEX.h>
#include <NTL/lzz_pXFactoring.h>

#include "peer.h"

namespace {

using namespace NTL;

const unsigned char* bytes(const std::uint64_t* words) {
    return reinterpret_cast<const unsigned char*>(words);
}

void read(GF2& to, const Task& task, long i) { to = static_cast<long>(task.word(i)); }
void read(zz_p& to, const Task& task, long i) { to = static_cast<long>(task.word(i)); }
void read(ZZ_p& to, const Task& task, long i) {
    conv(to, ZZFromBytes(bytes(task.entry(i)), 8 * task.width()));
}
void read(GF2E& to, const Task& task, long i) {
    conv(to, GF2XFromBytes(bytes(task.entry(i)), 8 * task.width()));
}
void read(zz_pE& to, const Task& task, long i) {
    zz_pX digits;
    long k = 0;
    for (auto rest = task.word(i); rest > 0; rest /= task.p[0]) {
        SetCoeff(digits, k++, static_cast<long>(rest % task.p[0]));
    }
    conv(to, digits);
}

std::uint64_t low_word(GF2 a) { return rep(a); }
std::uint64_t low_word(zz_p a) { return rep(a); }
std::uint64_t low_word(const ZZ_p& a) { return trunc_long(rep(a), 64); }
std::uint64_t low_word(const GF2E& a) { return IsZero(a) ? 0 : rep(a).xrep[0]; }
std::uint64_t low_word(const zz_pE& a) {
    std::uint64_t value = 0;
    for (long k = deg(rep(a)); k >= 0; k--) value = value * zz_p::modulus() + rep(rep(a)[k]);
    return value;
}

template <class Poly> auto entries(const Task& task, long start, long len) {
    Vec<typename Poly::coeff_type> terms(INIT_SIZE, len);
    for (long i = 0; i < len; i++) {
        typename Poly::coeff_type term;
        read(term, task, start + i);
        terms[i] = term;
    }
    return terms;
}

template <class Poly> void over_any_field(const Task& task) {
    const long len = task.size() / 2;
    const auto a = conv<Poly>(entries<Poly>(task, 0, len));
    const auto b = conv<Poly>(entries<Poly>(task, len, len));
    Poly result;
    if (task.job == "product") {
        const double time = best_time([&] { mul(result, a, b); });
        report(low_word(coeff(result, len)), time);
    } else if (task.job == "gcd") {
        const double time = best_time([&] { GCD(result, a, b); });
        report(low_word(coeff(result, 0)), time);
    } else {
        task.refuse();
    }
}

template <class Poly> void over_prime_field(const Task& task) {
    if (task.job == "product" || task.job == "gcd") return over_any_field<Poly>(task);
    const long n = task.size();
    const auto terms = entries<Poly>(task, 0, n);
    const auto s = conv<Poly>(terms);
    Poly result;
    if (task.job == "recurrence") {
        const double time = best_time([&] { MinPolySeq(result, terms, n / 2); });
        report(deg(result), time);
    } else if (task.job == "periodic") {
        const Poly cycle = Poly(INIT_MONO, n) - 1;
        const double time = best_time([&] { GCD(result, cycle, s); });
        report(n - deg(result), time);
    } else if (task.job == "factor") {
        Vec<Pair<Poly, long>> factors;
        const double time = best_time([&] { CanZass(factors, s); });
        std::uint64_t squares = 0;
        for (const auto& factor : factors) squares += factor.b * deg(factor.a) * deg(factor.a);
        report(squares, time);
    } else {
        task.refuse();
    }
}

template <class Poly> Poly modulus(const Task& task) {
    Poly result;
    long k = 0;
    for (const auto coefficient : task.modulus) SetCoeff(result, k++, static_cast<long>(coefficient));
    return result;
}

}  // namespace

int main(int argc, char** argv) {
    const Task task(argc, argv);
    const ZZ p = ZZFromBytes(bytes(task.p.data()), 8 * static_cast<long>(task.p.size()));
    if (p == 2 && task.modulus.empty()) {
        over_prime_field<GF2X>(task);
    } else if (p == 2) {
        GF2E::init(modulus<GF2X>(task));
        over_any_field<GF2EX>(task);
    } else if (NumBits(p) > NTL_SP_NBITS) {
        ZZ_p::init(p);
        over_prime_field<ZZ_pX>(task);
    } else if (!task.modulus.empty()) {
        zz_p::init(conv<long>(p));
        zz_pE::init(modulus<zz_pX>(task));
        over_any_field<zz_pEX>(task);
    } else {
        // A prime with enough roots of unity needs one transform, if NTL is told.
        const bool has_roots = NumTwos(p - 1) > NumBits(task.size());
        has_roots ? zz_p::UserFFTInit(conv<long>(p)) : zz_p::init(conv<long>(p));
        over_prime_field<zz_pX>(task);
    }
}
