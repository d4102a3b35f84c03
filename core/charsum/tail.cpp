#include "core/charsum/tail.hpp"

#include <cmath>

#include "core/charsum/smoothing.hpp"

namespace classlab {

std::pair<int, int> burgess_alpha_beta(int r) {
  constexpr std::array<std::pair<int, int>, 14> table = {{{18221, 89077},
                                                          {18000, 53948},
                                                          {17263, 36658},
                                                          {16526, 25405},
                                                          {15892, 17059},
                                                          {15363, 10405},
                                                          {14921, 4856},
                                                          {14548, 85},
                                                          {14231, -4106},
                                                          {13958, -7848},
                                                          {13721, -11232},
                                                          {13512, -14323},
                                                          {13328, -17169},
                                                          {13164, -19808}}};
  return table.at(static_cast<size_t>(r - 2));
}

Tail::Tail(const QuadraticField& field) : real_(field.is_real()), root_(sqrt(Ball(abs(field.discriminant())))) {
  if (field.discriminant() <= power(10, 20) || field.discriminant_factors().size() > 1) return;
  const Ball delta(field.discriminant());
  for (int r = 2; r <= 15; ++r) {
    const auto [alpha, beta] = burgess_alpha_beta(r);
    constants_.push_back(Ball(alpha) / 10000 * pow(delta, Ball(r + 1) / (4 * r * r)) *
                         pow(log(delta) + Ball(beta) / 10000, Ball(1) / (2 * r)));
  }
}

double Tail::trivial(double X) const { return (root_ * weight_integral(real_, Ball(X) / root_)).upper(); }

int Tail::best_r(double N) const {
  int best = 1;
  double least = N;
  for (int r = 2; r < std::ssize(constants_) + 2; ++r) {
    const double bound = constants_[static_cast<size_t>(r - 2)].middle() * std::pow(N, 1 - 1.0 / r);
    if (bound >= least) continue;
    least = bound;
    best = r;
  }
  return best;
}

Ball Tail::character_sum_bound(int r, const Ball& N) const {
  if (r == 1) return N;
  return constants_.at(static_cast<size_t>(r - 2)) * pow(N.with_precision(64), Ball(r - 1, 64) / Ball(r, 64));
}

// With S(n) the sum of chi over (X, n] and |S(n)| <= b(n - X), partial summation bounds the terms before `end` by the
// integral of b(t - X) against -dF. Each b is concave and increasing, and -F' decreases, so on a piece the integral
// is at most b at the midpoint times the fall in F.
double Tail::burgess(double X, std::vector<TailPiece>* pieces) const {
  const double end = std::floor(2 * root_.lower());
  if (X >= end) return trivial(X);
  const auto F = [&](double t) { return weight(true, (Ball(t) / root_).with_precision(64)); };
  Ball total;
  Ball F_from = F(X);
  for (double from = X; from < end;) {
    const double to = std::min(end, from * 1.04);
    const Ball N = (Ball(from) + to) / 2 - X;
    const int r = best_r(N.middle());
    const Ball F_to = F(to);
    const Ball part = character_sum_bound(r, N) * (F_from - F_to);
    total = total + part;
    if (pieces != nullptr) {
      if (pieces->empty() || pieces->back().r != r) pieces->push_back({from, to, r, 0});
      pieces->back().to = to;
      pieces->back().share += part.middle();
    }
    from = to;
    F_from = F_to;
  }
  total = total + (character_sum_bound(best_r(end - X), Ball(end) - X) + 1) * F_from + trivial(end);
  for (size_t i = 0; pieces != nullptr && i < pieces->size(); ++i) (*pieces)[i].share /= total.middle();
  return total.upper();
}

double Tail::operator()(double X) const { return has_burgess() ? std::min(trivial(X), burgess(X)) : trivial(X); }

double Tail::least_length(double target, const Context& context) const {
  double low = 1;
  double high = std::floor(greatest_x * root_.lower());
  while (high > low * 1.001 + 1) {
    context.check();
    const double middle = std::ceil(std::sqrt(low * high));
    if (middle >= high) break;
    ((*this)(middle) <= target ? high : low) = middle;
  }
  return high;
}

}  // namespace classlab
