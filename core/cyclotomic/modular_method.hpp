// Jha's modular method: a factor of h^- modulo primes q = 1 mod m, and then by the Chinese remainder theorem.
// The primes go up to a proved bound, and one more checks the result. O(m^2 log m log p) steps on words.
#pragma once

#include "core/cyclotomic/norm_kernel.hpp"
#include "core/cyclotomic/orders.hpp"

namespace classlab {

struct Residues {
  std::vector<u64> moduli;
  std::vector<u64> values;
};

struct ModularFactor {
  Integer value;
  Residues residues;  // the last is the spare
};

// The cheapest shape for which there are enough primes.
[[nodiscard]] TransformShape transform_shape(const CharacterOrder& order);

// `advance(fraction)` reports how much of this factor is done.
[[nodiscard]] ModularFactor modular_factor(u64 p, const CharacterOrder& order, const TransformShape& shape,
                                           const Context& context, const std::function<void(double)>& advance);

// About the seconds on one core.
[[nodiscard]] double modular_cost(u64 m, u64 bits);

// The same factor modulo one prime q = 1 mod m, by evaluating H at each root in turn: the plain twin.
[[nodiscard]] u64 factor_modulo(u64 p, const CharacterOrder& order, u64 q);

}  // namespace classlab
