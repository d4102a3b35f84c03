// Baby steps: from a reduced ideal of a real field to the next, in machine words. For Delta < 10^37.
#pragma once

#include <cmath>

#include "core/arith/interval.hpp"
#include "core/arith/modular.hpp"
#include "core/quadratic/ideal.hpp"

namespace classlab {

class Walker {
 public:
  // From a reduced ideal.
  Walker(const Integer& delta, const Ideal& I)
      : Walker(isqrt(delta).get_si(), delta.get_d(), I.a.get_si(), I.b.get_si(),
               Integer((delta - I.b * I.b) / (4 * I.a)).get_si()) {}

  // The same, for a discriminant in one word whose integer square root is given.
  Walker(i64 delta, i64 root, i64 a, i64 b) : Walker(root, as_double(delta), a, b, (delta - b * b) / (4 * a)) {}

  // From the unit ideal.
  [[nodiscard]] static Walker principal(i64 delta) {
    const auto root = static_cast<i64>(isqrt(static_cast<u64>(delta)));
    return {delta, root, 1, root - ((root ^ delta) & 1)};
  }

  [[nodiscard]] i64 a() const { return a_; }
  [[nodiscard]] i64 b() const { return b_; }
  [[nodiscard]] Ideal ideal() const { return {a_, b_}; }
  [[nodiscard]] i64 quotient() const { return q_; }              // the floor of (b + sqrt Delta)/2a
  [[nodiscard]] i64 next_b() const { return 2 * a_ * q_ - b_; }  // which the conjugate ideal has too

  // With gamma = (b' + sqrt Delta)/2a the next ideal is gamma times this one. gamma lies between 1/sqrt Delta and sqrt
  // Delta.
  [[nodiscard]] double gamma() const { return (as_double(next_b()) + real_root_) / as_double(2 * a_); }

  void step() {
    const i64 b = next_b();
    const i64 a = previous_ + q_ * ((b_ - b) / 2);
    previous_ = a_;
    a_ = a;
    b_ = b;
    q_ = (b_ + root_) / (2 * a_);
  }

  // Steps, and gives the distance, to within 1e-13.
  double measured_step() {
    step();
    return bounded_log((as_double(b_) + real_root_) / (2 * std::sqrt(as_double(a_) * as_double(previous_))));
  }

 private:
  Walker(i64 root, double delta, i64 a, i64 b, i64 previous)
      : root_(root), real_root_(std::sqrt(delta)), a_(a), b_(b), previous_(previous), q_((b + root) / (2 * a)) {}

  i64 root_;
  double real_root_;
  i64 a_;
  i64 b_;
  i64 previous_;  // the norm of the ideal before: Delta = b^2 + 4 a previous
  i64 q_;
};

// The principal cycle, from half of it.
struct PrincipalCycle {
  u64 period = 0;
  double regulator = 0;  // with a relative error below 2^-40

  [[nodiscard]] int unit_norm() const { return period % 2 == 0 ? 1 : -1; }
};

[[nodiscard]] PrincipalCycle principal_cycle(i64 delta);

}  // namespace classlab
