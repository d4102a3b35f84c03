// S = -sum chi(b) W(b) mod p over 0 < b < Delta [Buchmann, Sands and Williams, (4.2)], where W(b) is the sum of 1/j for
// j < c, and c from 1 to p has b = c Delta mod p. O(Delta) steps.
#pragma once

#include <span>

#include "core/arith/modular.hpp"
#include "core/field/quadratic_field.hpp"

namespace classlab {

// W(0), ..., W(p-1).
[[nodiscard]] std::vector<u32> harmonic_table(i64 delta, u64 p);

// Entry r is the sum of chi(b) over b = r mod p, for 0 < b < Delta/2; the other half of S equals the first.
// chi is the product of two periodic tables of bytes, a vector of which is taken at a time.
[[nodiscard]] std::vector<i64> character_columns(i64 delta, std::span<const WordFactor> factors, u64 p,
                                                 const Context& context);

// Entry r is the part of S from the residues up to r, so the last is S.
[[nodiscard]] std::vector<u32> running_harmonic_sum(std::span<const u32> W, std::span<const i64> columns);

// The paper's Algorithm 5.1, corrected: it runs through the residues as products of generators, and so never
// evaluates a character. The plain twin of the functions above.
[[nodiscard]] u64 algorithm_5_1(i64 delta, u64 p);

}  // namespace classlab
