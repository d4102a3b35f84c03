#include "core/minkowski/factor_base.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/base/limits.hpp"
#include "core/text/notation.hpp"

namespace classlab {

Ball minkowski_bound(const NumberField& field) {
  const u64 n = field.degree();
  return Ball(Integer(factorial(Integer(n)))) / Ball(power(n, n)) * pow(Ball(4) / Ball::pi(), Ball(field.r2)) *
         sqrt(Ball(abs(field.discriminant)));
}

u64 greatest_norm(const NumberField& field) {
  const Ball M = minkowski_bound(field);
  if (!(M < limits::minkowski_bound)) {
    const std::string size =
        M < 1e300 ? pretty_real(M.middle(), 4) : "10" + superscript(std::lround((log(M) / log(Ball(10))).middle()));
    throw LimitError(fmt::format("Minkowski’s bound is M = {} for this field, and the method stops at M = {}.", size,
                                 pretty_real(limits::minkowski_bound)));
  }
  return M.integers().second.get_ui();
}

std::vector<const Prime*> primes_up_to(const Ring& ring, u64 norm, const Context& context) {
  std::vector<const Prime*> primes;
  for (u64 p = 2; p <= norm; p = next_prime(p)) {
    context.check();
    if (p * p > norm && p > 60 && !divides(p, ring.index()) && roots_at(ring, p).empty()) continue;
    for (const Prime& P : ring.decompose(p, context).primes) {
      if (P.norm() <= norm) primes.push_back(&P);
    }
  }
  std::ranges::stable_sort(primes, {}, &Prime::norm);
  return primes;
}

std::vector<u64> roots_at(const Ring& ring, u64 p) {
  const u64 w = ring.described().roots_of_unity;
  if (p > 2 && p % w != 1 && !divides(p, ring.described().discriminant)) return {};
  const u64 m = ring.field().quadratic ? 0 : ring.field().conductor;
  if (m == 0 || p % m != 1) return roots_modulo(ring.polynomial(), p);

  // The roots of a cyclotomic polynomial are the elements of order m.
  const std::vector<WordFactor> factors = factor_word(m);
  u64 zeta = 1;
  for (u64 a = 2; std::ranges::any_of(factors, [&](const WordFactor& q) { return pow_mod(zeta, m / q.p, p) == 1; });
       ++a)
    zeta = pow_mod(a, (p - 1) / m, p);
  std::vector<u64> roots;
  for (u64 k = 1, x = zeta; k < m; ++k, x = mul_mod(x, zeta, p)) {
    if (std::gcd(k, m) == 1) roots.push_back(x);
  }
  std::ranges::sort(roots);
  return roots;
}

FactorBase::FactorBase(std::vector<const Prime*> primes) : primes_(std::move(primes)) {
  std::map<u64, std::vector<size_t>> above;
  for (size_t i = 0; i < primes_.size(); ++i) {
    places_[primes_[i]] = i;
    above[primes_[i]->p.get_ui()].push_back(i);
  }
  above_.assign(above.begin(), above.end());
}

std::optional<size_t> FactorBase::place_of(const Prime* P) const {
  const auto found = places_.find(P);
  return found == places_.end() ? std::nullopt : std::optional(found->second);
}

std::vector<u64> FactorBase::rational_primes() const {
  std::vector<u64> primes;
  primes.reserve(above_.size());
  for (const auto& [p, places] : above_) primes.push_back(p);
  return primes;
}

bool FactorBase::may_be_smooth(double norm) const {
  if (std::isnan(norm) || norm <= 0.5 || norm >= 1e13) return false;
  auto rest = static_cast<u64>(std::llround(norm));
  for (size_t i = 0; i < above_.size() && rest > 1; ++i) {
    while (rest % above_[i].first == 0) rest /= above_[i].first;
  }
  return rest == 1;
}

// Once the primes that were found account for the whole norm, there is no other.
std::optional<Row> FactorBase::exponents(const Ring& ring, const Element& a, const Prime* outside) const {
  Integer rest = abs(ring.norm(a).get_num());
  if (rest == 0 || (outside != nullptr && valuation(ring, *outside, a, 1) == 0)) return {};
  if (outside != nullptr) rest /= outside->norm();
  Row result(size());
  for (const auto& [p, places] : above_) {
    if (residue(rest, p) != 0) continue;
    auto left = static_cast<i64>(mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), Integer(p).get_mpz_t()));
    for (const size_t i : places) {
      const i64 v = valuation(ring, *primes_[i], a, left / primes_[i]->f);
      result[i] = v;
      left -= v * primes_[i]->f;
    }
    if (left != 0) return {};
  }
  return rest == 1 ? std::optional(result) : std::nullopt;
}

std::optional<Row> FactorBase::exponents(const FactoredIdeal& I) const {
  Row result(size());
  for (const auto& [P, v] : I) {
    const std::optional<size_t> place = place_of(P);
    if (!place) return {};
    result[*place] = v;
  }
  return result;
}

FactoredIdeal FactorBase::ideal(const Row& exponents) const {
  FactoredIdeal I;
  for (size_t i = 0; i < exponents.size(); ++i) {
    if (exponents[i] != 0) I[primes_[i]] = exponents[i].get_si();
  }
  return I;
}

}  // namespace classlab
