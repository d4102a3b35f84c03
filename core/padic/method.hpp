// The class number of a real quadratic field from Leopoldt's p-adic formula [Buchmann, Sands and Williams]:
//   h = v^-1 u t N(epsilon)^((chi(p)-1)/2) S  mod p.                                                       (3.6)
// With the parity of h, that gives h mod 2p, and so h itself if 2p exceeds the bound of Theorem 1.1.
#pragma once

#include "core/padic/harmonic_sum.hpp"
#include "core/padic/unit_residues.hpp"

namespace classlab {

struct RejectedPrime {
  u64 p = 0;
  bool divides_discriminant = false;  // otherwise it divides v
};

// All but the sum, which is all that takes time.
struct PadicSetup {
  i64 delta = 0;
  u64 bound = 0;  // h is at most this
  bool odd = false;
  std::vector<RejectedPrime> rejected;
  u64 p = 0;
  int chi = 0;  // of p
  UnitResidues unit;
  Ladder ladder;

  [[nodiscard]] bool settles() const { return 2 * p > bound; }
};

// An integer that h does not exceed: sqrt(d)/2 + 2 sqrt(d)/log d, rounded down.
[[nodiscard]] u64 class_number_bound(u64 radicand);

// With no prime given, the least that settles h. A given prime that cannot serve is refused.
[[nodiscard]] PadicSetup set_up_padic(const QuadraticField& field, const std::optional<Integer>& prime);

struct PadicResult {
  PadicSetup setup;
  std::vector<u32> W;
  std::vector<i64> columns;
  std::vector<u32> running;
  u64 S = 0;
  u64 residue = 0;  // h mod p
  u64 least = 0;    // the least positive integer with that residue and the right parity
  std::optional<u64> h;
};

[[nodiscard]] PadicResult run_padic(const QuadraticField& field, PadicSetup setup, const Context& context);

[[nodiscard]] double padic_seconds(const QuadraticField& field, const Context& context);

}  // namespace classlab
