#include "core/euler/local_factors.hpp"

#include <algorithm>
#include <cmath>

#include "core/arith/frobenius_kernel.hpp"
#include "core/arith/primes.hpp"
#include "core/arith/simd.hpp"

namespace classlab {
namespace {

// From N_1 ... N_(n/2). What they leave of the degree is one prime ideal.
Splitting splitting_from_roots(std::span<const u8> roots, u64 n) {
  Splitting splitting;
  u64 rest = n;
  for (unsigned f = 1; f <= roots.size(); ++f) {
    const auto count = static_cast<unsigned>(roots[f - 1] - 1 - excess_roots(splitting, f)) / f;
    splitting.insert(splitting.end(), count, {1, f});
    rest -= u64{count} * f;
  }
  if (rest > 0) splitting.push_back({1, static_cast<unsigned>(rest)});
  return splitting;
}

}  // namespace

Splitting splitting_of(const NumberField& field, const Integer& p) {
  if (const auto special = field.special.find(p); special != field.special.end()) return special->second;
  NmodPoly f(std::in_place, p.get_ui());
  for (size_t i = 0; i < field.polynomial.size(); ++i) {
    nmod_poly_set_coeff_ui(f, static_cast<slong>(i), residue(field.polynomial[i], p.get_ui()));
  }
  NmodPolyFactors factors;
  nmod_poly_factor(factors, f);
  Splitting splitting;
  for (slong i = 0; i < factors->num; ++i) splitting.push_back({1, static_cast<unsigned>(factors->p[i].length - 1)});
  std::ranges::sort(splitting);
  return splitting;
}

double log_euler_factor(const Splitting& splitting, double p) {
  double sum = std::log1p(-1 / p);
  for (const PrimeIdeal& ideal : splitting) sum -= std::log1p(-std::pow(p, -as_double(ideal.f)));
  return sum;
}

int excess_roots(const Splitting& splitting, unsigned j) {
  int excess = -1;
  for (const PrimeIdeal& ideal : splitting) excess += j % ideal.f == 0 ? static_cast<int>(ideal.f) : 0;
  return excess;
}

LocalFactors::LocalFactors(const NumberField& field) : field_(field), chi_(field.discriminant) {
  for (size_t i = 0; i < field.degree(); ++i) coefficients_.push_back(lane_digits(field.polynomial[i]));
  for (const auto& [p, splitting] : field.special) {
    if (p.fits_ulong_p()) special_[p.get_ui()] = splitting;
  }
}

size_t LocalFactors::batch() const { return field_.degree() > 12 ? 32 : prime_batch; }

template <class Visit>
void LocalFactors::for_each_special(std::span<const u64> primes, Visit visit) const {
  if (primes.empty()) return;
  for (auto at = special_.lower_bound(primes.front()); at != special_.end() && at->first <= primes.back(); ++at) {
    const auto found = std::ranges::lower_bound(primes, at->first);
    if (*found == at->first) visit(static_cast<size_t>(found - primes.begin()), at->second);
  }
}

std::vector<Splitting> LocalFactors::splittings(std::span<const u64> primes) const {
  const u64 n = field_.degree();
  const size_t depth = n / 2;
  std::vector<u8> roots(primes.size() * depth);
  if (n > 2) count_roots(coefficients_, primes, depth, roots);
  std::vector<Splitting> result;
  result.reserve(primes.size());
  for (size_t i = 0; i < primes.size(); ++i) {
    if (n == 2) roots[i] = static_cast<u8>(1 + chi_(primes[i]));
    const bool plain = special_.contains(primes[i]) || (n > 2 && primes[i] < least_frobenius_prime);
    result.push_back(plain ? splitting_of(field_, primes[i])
                           : splitting_from_roots(std::span(roots).subspan(i * depth, depth), n));
  }
  return result;
}

void LocalFactors::leading_terms(std::span<const u64> primes, std::span<double> first, std::span<double> second) const {
  if (field_.degree() == 2) {
    chi_.over_primes(primes, first);
    for (size_t i = 0; i < primes.size(); ++i) second[i] = first[i] * first[i] / 2;
    return;
  }
  const auto set = [&](size_t i, int excess1, int excess2) {
    const double inverse = 1 / as_double(static_cast<i64>(primes[i]));
    first[i] = excess1 * inverse;
    second[i] = excess2 * inverse * inverse / 2;
  };
  std::vector<u8> roots(2 * primes.size());
  count_roots(coefficients_, primes, 2, roots);
  for (size_t i = 0; i < primes.size(); ++i) set(i, roots[2 * i] - 1, roots[2 * i + 1] - 1);
  for_each_special(primes, [&](size_t i, const Splitting& s) { set(i, excess_roots(s, 1), excess_roots(s, 2)); });
}

std::vector<double> LocalFactors::logarithms(std::span<const u64> primes) const {
  const auto small = static_cast<size_t>(std::ranges::upper_bound(primes, small_primes) - primes.begin());
  std::vector<double> result(primes.size());
  std::vector<double> second(primes.size());
  leading_terms(primes.subspan(small), std::span(result).subspan(small), std::span(second).subspan(small));
  for (size_t i = small; i < primes.size(); ++i) result[i] += second[i];
  const std::vector<Splitting> types = splittings(primes.first(small));
  for (size_t i = 0; i < small; ++i) result[i] = log_euler_factor(types[i], as_double(primes[i]));
  return result;
}

u64 splitting_table_limit(const NumberField& field) { return field.degree() <= 8 ? 100'000 : 10'000; }

std::vector<PrimeRow> splitting_table(const NumberField& field, const Context& context) {
  const LocalFactors factors(field);
  const std::vector<u64> primes = primes_between(2, splitting_table_limit(field));
  std::vector<PrimeRow> rows;
  for (size_t i = 0; i < primes.size(); i += 32) {
    context.check();
    for (Splitting& splitting :
         factors.splittings(std::span(primes).subspan(i, std::min<size_t>(32, primes.size() - i)))) {
      const u64 p = primes[rows.size()];
      const double E = std::exp(log_euler_factor(splitting, as_double(p)));
      rows.push_back({p, std::move(splitting), E});
    }
  }
  return rows;
}

}  // namespace classlab
