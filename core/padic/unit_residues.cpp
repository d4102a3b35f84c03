#include "core/padic/unit_residues.hpp"

#include <bit>

#include "core/quadratic/walker.hpp"

namespace classlab {

UnitResidues unit_residues(i64 delta, u64 p) {
  const u64 m = p * p;
  const auto mul = [m](i64 a, u64 b) { return mul_mod(residue(a, m), b, m); };
  const auto square = [m](u64 a) { return mul_mod(a, a, m); };

  // The paper's P is b and its Q is 2a. Its formulas give the square of the unit when the period is 1.
  Walker walker = Walker::principal(delta);
  walker.step();
  if (walker.a() == 1) return {residue(walker.b(), m), 1, -1, 1};
  i64 Q_before = 2;
  u64 B_second = 0;  // B_{j-2}
  u64 B_first = 1;   // B_{j-1}
  for (u64 j = 1;; ++j) {
    const i64 P = walker.b();
    const i64 Q = 2 * walker.a();
    const u64 B = static_cast<u64>((u128{static_cast<u64>(walker.quotient())} * B_first + B_second) % m);
    walker.step();
    if (walker.b() == P) {
      const u64 u = mul_mod(B_first, B_second + B, m);
      return {(mul(Q_before, square(B_first)) + mul(Q, square(B_second)) + mul(P, u)) % m, u, 1, j};
    }
    if (2 * walker.a() == Q) {
      const u64 u = (square(B) + square(B_first)) % m;
      const u64 t = mul(P, u) + mul(Q_before, mul_mod(B_first, B, m)) + mul(Q, mul_mod(B_first, B_second, m)) +
                    mul(walker.b() - P, mul_mod(B, B_second, m));
      return {t % m, u, -1, j};
    }
    Q_before = Q;
    B_second = std::exchange(B_first, B);
  }
}

Ladder climb_ladder(const UnitResidues& unit, u64 p, int chi_of_p) {
  const u64 m = p * p;
  const auto product_less = [m](u64 a, u64 b, u64 c) { return (mul_mod(a, b, m) + m - c) % m; };
  const u64 t2 = product_less(unit.t, unit.t, unit.norm > 0 ? 2 : m - 2);
  const u64 half = (chi_of_p > 0 ? p - 1 : p + 1) / 2;
  Ladder ladder{{{2, t2, product_less(t2, t2, 2)}}, 0};
  for (int bit = static_cast<int>(std::bit_width(half)) - 2; bit >= 0; --bit) {
    const auto [j, A, B] = ladder.rungs.back();
    const u64 middle = product_less(A, B, t2);
    ladder.rungs.push_back((half >> bit & 1) == 0 ? Rung{2 * j, product_less(A, A, 2), middle}
                                                  : Rung{2 * j + 2, middle, product_less(B, B, 2)});
  }
  const Rung& top = ladder.rungs.back();
  const u64 multiple = product_less(2, top.high, mul_mod(t2, top.low, m));
  if (multiple % p != 0) throw CheckError("The ladder did not end on a multiple of p.");
  ladder.v = multiple / p;
  return ladder;
}

}  // namespace classlab
