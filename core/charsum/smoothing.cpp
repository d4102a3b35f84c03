#include "core/charsum/smoothing.hpp"

#include <cmath>

namespace classlab {
namespace {

// The series below have positive terms only, so each sum is good to a few hundred roundings of a long double.
long double exp_of_minus(long double y) {
  long double sum = 0;
  long double term = 1;
  for (int k = 1; term > sum * 1e-22L; term *= y / k++) sum += term;
  return 1 / sum;
}

// exp(y) I_s(y)
long double scaled_integral(long double s, long double y) {
  long double sum = 0;
  long double term = 1 / s;
  for (int k = 1; term > sum * 1e-22L; term *= y / (s + k++)) sum += term;
  return sum;
}

// exp(y) (E1(y) + log y + gamma)
long double scaled_ein(long double y) {
  long double sum = 0;
  long double term = y;
  long double harmonic = 0;
  for (int k = 1; term > sum * 1e-23L; term *= y / ++k) {
    harmonic += 1.0L / k;
    sum += term * harmonic;
  }
  return sum;
}

}  // namespace

Ball weight(bool real, const Ball& x) {
  const Ball pi = Ball::pi(64);
  const Ball tail = erfc(x * sqrt(pi));
  return real ? tail / (x + x) + expint1(pi * x * x) / Ball(2, 64) : tail + exp(-pi * x * x) / (pi * x);
}

Ball weight_integral(bool real, const Ball& x) {
  const Ball pi = Ball::pi();
  const Ball y = pi * x * x;
  if (!real) return exp(-y) / pi - x * erfc(x * sqrt(pi)) + expint1(y) / (2 * pi);

  // Series (52), integrated term by term. Once k > y its terms alternate and decrease.
  const Ball c = -(2 + Ball::euler_gamma() + log(pi)) / 2;
  Ball integral = (2 - log(pi) - Ball::euler_gamma()) / 4 - log(2 * x) / 2 + x * (log(x) - 1 - c);
  Ball power = x;
  for (long k = 1;; ++k) {
    power = -power * y / k;
    const Ball term = power * (4 * k + 1) / (2 * k * (2 * k + 1) * (2 * k + 1));
    if (y < k && abs(term) < 1e-32) return integral.widened(term);
    integral = integral + term;
  }
}

Ball simple_weight_integral(bool real, const Ball& x) {
  const Ball pi = Ball::pi();
  return exp(-pi * x * x) / (pi * pi * x * x * (real ? 2 * x : 1));
}

const WeightTable& WeightTable::of(bool real) {
  static const WeightTable F(true);
  static const WeightTable G(false);
  return real ? F : G;
}

WeightTable::WeightTable(bool real) : real_(real) {
  for (size_t piece = 0; piece < pieces_.size(); ++piece) {
    const long double y = (static_cast<long double>(piece) + 0.5L) / 4;
    const long double decay = exp_of_minus(y);
    std::array<long double, 19> I{};  // I[k] is I_{k/2}
    for (size_t k = 18; k > 0; --k) {
      const long double s = static_cast<long double>(k) / 2;
      I[k] = k > 16 ? decay * scaled_integral(s, y) : (y * I[k + 2] + decay) / s;
    }
    long double scale = 1;  // (-1)^j / j!
    for (size_t j = 0; j < 9; scale /= -static_cast<long double>(++j)) {
      const long double of_T =
          j == 0 ? series_constant + decay * scaled_ein(y) / 2 + 1 - I[1] / 2 : -scale * (I[2 * j] + I[2 * j + 1]) / 2;
      pieces_[piece][j] = static_cast<double>(real ? of_T : scale * (I[2 * j + 1] + I[2 * j + 2]));
    }
  }
}

// A term is off by at most 2^-45 (1/x + |log x| + 4), and adding 128 of them loses 2^-46 of their size. The sum of
// 1/x is below s (1 + log X), and that of |log x| below s + 2X.
double rounding_of_sum(double s, double X) { return 0x1p-43 * (s * (2 + bounded_log(X + 1)) + 6 * X); }

}  // namespace classlab
