// The first factor of the class number of Q(zeta_p), split by the order of the character [Jha, Lemma 2.1].
//
// Let g_i be the least positive residue of g^i, for a primitive root g. The odd characters have the orders m | p-1 with
// (p-1)/m odd. Let H_m be the sum of g_i X^i over 0 <= i <= p-2, modulo X^(m/2) + 1, and N_m the product of its values
// at the primitive m-th roots of unity. Then h^- is the product of the integers
//   |N_m| / (2p)^phi(m), times 2 if m is a power of 2, and times p if m = p-1.
#pragma once

#include "core/arith/integer.hpp"

namespace classlab {

struct CharacterOrder {
  u64 m = 0;
  u64 phi = 0;
  std::vector<i64> H;  // m/2 coefficients
  u64 multiplier = 1;  // the 2 and the p above
  u64 bits = 0;        // the factor is below 2^bits
};

// Ascending; only those that divide `degree`. The bound is the inequality of the means, with Parseval's identity.
[[nodiscard]] std::vector<CharacterOrder> character_orders(u64 p, u64 degree);

// For each k below m/2, whether the (2k+1)-th power of a primitive m-th root of unity is primitive.
[[nodiscard]] std::vector<bool> primitive_exponents(u64 m);

// The degrees of the imaginary subfields, which are the orders of the odd characters.
[[nodiscard]] std::vector<u64> imaginary_degrees(u64 p);

}  // namespace classlab
