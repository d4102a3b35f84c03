// How primes split in a field, and the factors E(p) = (1 - 1/p) / prod (1 - 1/NP) of the Euler product.
//
// Let N_j be the sum of the residue degrees f that divide j; away from special primes, it is the number of roots of
// the polynomial in the field of p^j elements. Then log E(p) = sum_j (N_j - 1)/(j p^j).
#pragma once

#include "core/arith/character.hpp"
#include "core/field/number_field.hpp"

namespace classlab {

// By factoring the polynomial mod p: the plain twin of the vector kernels.
[[nodiscard]] Splitting splitting_of(const NumberField& field, const Integer& p);
[[nodiscard]] double log_euler_factor(const Splitting& splitting, double p);

// N_j - 1
[[nodiscard]] int excess_roots(const Splitting& splitting, unsigned j);

class LocalFactors {
 public:
  // Up to here the splitting is known in full. Above, the terms after j = 2 add up to less than 1e-10 n.
  static constexpr u64 small_primes = u64{1} << 14;

  explicit LocalFactors(const NumberField& field);

  // How many primes to take between two checks for a stop.
  [[nodiscard]] size_t batch() const;

  // For a batch of ascending primes.
  [[nodiscard]] std::vector<Splitting> splittings(std::span<const u64> primes) const;

  // first[i] = (N_1 - 1)/p and second[i] = (N_2 - 1)/(2 p^2), for ascending primes above small_primes.
  void leading_terms(std::span<const u64> primes, std::span<double> first, std::span<double> second) const;

  // log E(p), for a batch of ascending primes.
  [[nodiscard]] std::vector<double> logarithms(std::span<const u64> primes) const;

 private:
  template <class Visit>
  void for_each_special(std::span<const u64> primes, Visit visit) const;

  const NumberField& field_;
  Character chi_;
  std::vector<std::vector<double>> coefficients_;
  std::map<u64, Splitting> special_;
};

struct PrimeRow {
  u64 p = 0;
  Splitting splitting;
  double E = 1;
};

[[nodiscard]] u64 splitting_table_limit(const NumberField& field);
[[nodiscard]] std::vector<PrimeRow> splitting_table(const NumberField& field, const Context& context);

}  // namespace classlab
