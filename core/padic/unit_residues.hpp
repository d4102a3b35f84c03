// The fundamental unit modulo p^2, and the number v that stands for the p-adic regulator
// [Buchmann, Sands and Williams, section 3].
#pragma once

#include "core/arith/modular.hpp"

namespace classlab {

// epsilon = (t + u sqrt Delta)/2
struct UnitResidues {
  u64 t = 0;
  u64 u = 0;
  int norm = 1;
  u64 steps = 0;  // of the continued fraction: half of its period
};

[[nodiscard]] UnitResidues unit_residues(i64 delta, u64 p);

// t_j and t_{j+2} modulo p^2, where epsilon^j = (t_j + u_j sqrt Delta)/2.
struct Rung {
  u64 j = 0;
  u64 low = 0;
  u64 high = 0;
};

struct Ladder {
  std::vector<Rung> rungs;  // from j = 2 up to m = p - chi(p)
  u64 v = 0;                // (2 t_{m+2} - t_2 t_m)/p mod p
};

[[nodiscard]] Ladder climb_ladder(const UnitResidues& unit, u64 p, int chi_of_p);

}  // namespace classlab
