// Bounds on what is left of the smoothed character sum after X terms [Booker, section 4].
#pragma once

#include "core/arith/ball.hpp"
#include "core/field/quadratic_field.hpp"

namespace classlab {

// A stretch of n over which one bound on the character sum is the best; r = 1 is the trivial bound.
struct TailPiece {
  double from = 0;
  double to = 0;
  int r = 1;
  double share = 0;  // of the whole bound
};

class Tail {
 public:
  explicit Tail(const QuadraticField& field);

  // Proposition 2 needs a prime Delta > 10^20.
  [[nodiscard]] bool has_burgess() const { return !constants_.empty(); }

  [[nodiscard]] double trivial(double X) const;
  [[nodiscard]] double burgess(double X, std::vector<TailPiece>* pieces = nullptr) const;
  [[nodiscard]] double operator()(double X) const;  // the better of the two

  // The least X, to within one part in a thousand, whose bound is at most the target.
  [[nodiscard]] double least_length(double target, const Context& context) const;

  // The best r for a sum of N consecutive values of chi, and its bound [Booker, (18)].
  [[nodiscard]] int best_r(double N) const;
  [[nodiscard]] Ball character_sum_bound(int r, const Ball& N) const;

 private:
  bool real_;
  Ball root_;
  std::vector<Ball> constants_;  // alpha(r) Delta^((r+1)/4r^2) (log Delta + beta(r))^(1/2r), from r = 2
};

// Table 1 of the paper, in units of 1/10000.
[[nodiscard]] std::pair<int, int> burgess_alpha_beta(int r);

}  // namespace classlab
