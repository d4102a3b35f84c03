// The quadratic character chi = (Delta / .), one value at a time, at many primes, or along a run of integers.
#pragma once

#include <span>
#include <vector>

#include "core/arith/integer.hpp"

namespace classlab {

class Character {
 public:
  explicit Character(Integer discriminant);

  // The Kronecker symbol: the plain twin of the routines below.
  [[nodiscard]] int operator()(u64 n) const { return mpz_kronecker_ui(discriminant_.get_mpz_t(), n); }

  // out[i] = chi(p)/p, correctly rounded, for p = primes[i] < 2^50. Any order will do; neighbours are fastest.
  void over_primes(std::span<const u64> primes, std::span<double> out) const;

 private:
  Integer discriminant_;
  std::vector<double> digits_;
};

// chi(n) for runs of n <= limit. A sieve strips the primes up to sqrt(limit), and what is left of n is 1 or a prime.
class CharacterSieve {
 public:
  static constexpr size_t run_length = size_t{1} << 15;

  CharacterSieve(const Integer& discriminant, u64 limit);

  // out[i] = chi(first + i), for first >= 1 and at most run_length values.
  void fill(u64 first, std::span<i8> out) const;

 private:
  Character chi_;
  std::vector<u64> primes_;
  std::vector<double> signed_primes_;  // chi(p) p
};

}  // namespace classlab
