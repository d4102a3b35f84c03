#include "core/quadratic/norms.hpp"

#include <numeric>

#include "core/arith/primes.hpp"

namespace classlab {

NormRoots norm_roots(i64 delta, u64 p) {
  const int chi = kronecker(delta, p);
  if (chi < 0) return {};
  if (p == 2) return chi == 0 ? NormRoots{{residue(delta / 4, 2), 0}, 1} : NormRoots{{0, 1}, 2};
  const u64 b = sqrt_mod(residue(delta, p), p);
  const auto index = [&](u64 root) {
    const u64 twice = root + p - static_cast<u64>(delta & 1);
    return (twice % 2 == 0 ? twice : twice + p) / 2 % p;
  };
  return {{index(b), index(p - b)}, chi == 0 ? 1U : 2U};
}

Norms::Norms(i64 delta, size_t count, const Context& context) : delta_(delta), starts_(count + 1) {
  sieved_to_ = std::min<u64>(isqrt(std::max(value(0), value(count))), 2'000'000);
  struct Progression {
    u32 p;
    u32 first;
  };
  std::vector<Progression> progressions;
  for_each_prime_batch(2, sieved_to_, [&](std::span<const u64> primes) {
    context.progress("Factoring", as_double(primes.back()) / as_double(sieved_to_));
    for (const u64 p : primes) {
      const NormRoots found = norm_roots(delta, p);
      for (const u64 root : std::span(found.roots).first(found.count)) {
        progressions.push_back({static_cast<u32>(p), static_cast<u32>(root)});
        for (size_t i = root; i < count; i += p) ++starts_[i];
      }
    }
  });
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  primes_.resize(starts_.back());
  for (size_t k = progressions.size(); k-- > 0;) {
    const auto [p, first] = progressions[k];
    for (size_t i = first; i < count; i += p) primes_[--starts_[i]] = p;
  }
}

std::vector<WordFactor> Norms::factors(size_t i) const {
  std::vector<WordFactor> result;
  result.reserve(starts_[i + 1] - starts_[i] + 2);
  u64 rest = value(i);
  for (u32 k = starts_[i]; k < starts_[i + 1]; ++k) {
    result.push_back({primes_[k], 0});
    for (; rest % primes_[k] == 0; rest /= primes_[k]) ++result.back().exponent;
  }
  if (rest >= (sieved_to_ + 1) * (sieved_to_ + 1)) {
    for (const WordFactor& factor : factor_word(rest)) result.push_back(factor);
  } else if (rest > 1) {
    result.push_back({rest, 1});
  }
  return result;
}

}  // namespace classlab
