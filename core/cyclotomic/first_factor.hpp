// h^-, the first factor of the class number of Q(zeta_p) or of an imaginary subfield, and what is read off from it.
// h is h^- times the class number of the real subfield. Nothing here rests on GRH or calls PARI.
#pragma once

#include "core/cyclotomic/modular_method.hpp"

namespace classlab {

enum class MinusMethod : u8 { modular, complex };

struct OrderFactor {
  u64 m = 0;
  u64 characters = 0;
  u64 bound_bits = 0;
  Integer value;
  Residues residues;  // of the modular method
};

struct FirstFactor {
  u64 p = 0;
  std::vector<OrderFactor> factors;

  [[nodiscard]] Integer of_subfield(u64 degree) const;
  [[nodiscard]] Integer value() const { return of_subfield(p - 1); }
};

// p, for a conductor p or 2p. Any other is refused.
[[nodiscard]] u64 prime_conductor(const Integer& conductor);

// Of the subfield of this degree, which is p - 1 for the whole field.
[[nodiscard]] FirstFactor first_factor(u64 p, u64 degree, MinusMethod method, const Context& context);

[[nodiscard]] double first_factor_seconds(u64 p, const Context& context);

struct PartlyFactored {
  Factorization primes;
  std::vector<Integer> unfactored;  // with no prime below 100000, and not known to be prime

  [[nodiscard]] std::string text() const;
};

[[nodiscard]] PartlyFactored small_factors(std::span<const OrderFactor> factors, u64 p, const Context& context);

// The even k from 2 to p - 3 for which p divides the Bernoulli number B_k. By Kummer there is one exactly when p | h^-.
[[nodiscard]] std::vector<u64> irregular_indices(u64 p);

// h^- / (2p (p/4 pi^2)^((p-1)/4)), which Kummer took to tend to 1.
[[nodiscard]] double kummer_ratio(u64 p, const Integer& h_minus);

struct KummerPoint {
  u64 p = 0;
  double ratio = 0;
  bool irregular = false;
};

void kummer_ratios(u64 last, const Context& context, const std::function<void(const KummerPoint&)>& visit);

// The value that the first k residues give, for some k up to all of them.
[[nodiscard]] std::vector<std::pair<u64, Integer>> remainder_history(const OrderFactor& factor, const Context& context);

}  // namespace classlab
