// The approximate functional equation [Booker, (7) and (8)], with s = sqrt |Delta|:
//   Delta > 0:  h R     = sum chi(n) F(n/s),   F(x) = erfc(x sqrt pi)/2x + E1(pi x^2)/2
//   Delta < 0:  h (2/w) = sum chi(n) G(n/s),   G(x) = erfc(x sqrt pi) + exp(-pi x^2)/(pi x)
// Both weights are positive, decreasing and convex.
#pragma once

#include <array>
#include <numbers>

#include "core/arith/ball.hpp"

namespace classlab {

// Past this x the weights are below 10^-23, and no sum goes further.
inline constexpr double greatest_x = 4;

// As written above: the plain twin of the table.
[[nodiscard]] Ball weight(bool real, const Ball& x);

// The integral of the weight from x on; s times it bounds the tail of the sum [Booker, (10)].
[[nodiscard]] Ball weight_integral(bool real, const Ball& x);

// The simpler bound on that integral of [Booker, (11)], and its like for G.
[[nodiscard]] Ball simple_weight_integral(bool real, const Ball& x);

// F(x) + log x - 1/2x at 0 [Booker, (52)].
inline constexpr double series_constant = -1.8609727753754665;

// The weights in doubles. With y = pi x^2 and I_s(y) the integral of u^(s-1) exp(-yu) over [0, 1],
//   F = 1/2x - log x + T(y),  T' = (I_1 + I_{3/2})/2;      G = 1/(pi x) + 1 - x U(y),  U = I_{1/2} + I_1.
// T and U are tabulated as Taylor polynomials of degree 8 on pieces of half-width 1/8. As I_s' = -I_{s+1} and
// I_s <= 1/s, the remainder is below 6e-15.
class WeightTable {
 public:
  [[nodiscard]] static const WeightTable& of(bool real);

  // For 0 < x <= greatest_x + 0.01, within 2^-45 (1/x + |log x| + 4).
  [[nodiscard, gnu::always_inline]] double operator()(double x) const {
    const double y = std::numbers::pi * x * x;
    const int piece = static_cast<int>(4 * y);
    const double t = y - (piece + 0.5) / 4;
    const std::array<double, 9>& c = pieces_[static_cast<size_t>(piece)];
    const double t2 = t * t;
    const double t4 = t2 * t2;
    const double rest =
        (c[0] + t * c[1]) + t2 * (c[2] + t * c[3]) + t4 * ((c[4] + t * c[5]) + t2 * (c[6] + t * c[7]) + t4 * c[8]);
    return real_ ? 0.5 / x - bounded_log(x) + rest : std::numbers::inv_pi / x + 1 - x * rest;
  }

 private:
  explicit WeightTable(bool real);

  bool real_;
  std::array<std::array<double, 9>, 204> pieces_{};
};

// A bound on the rounding in the first X terms, if they come from the table and are added 128 at a time, then in
// compensated sums or exactly.
[[nodiscard]] double rounding_of_sum(double s, double X);

}  // namespace classlab
