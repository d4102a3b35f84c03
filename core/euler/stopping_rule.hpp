// When the Euler product has gone far enough.
#pragma once

#include "core/euler/product.hpp"

namespace classlab {

// A first look at h, from the primes below 2^14. No bound comes with it.
[[nodiscard]] double rough_class_number(const EulerProblem& problem, const Context& context);

struct EulerDecision {
  EulerPoint point;
  Integer h;
};

// Buchmann and Williams, Algorithm 4.1. Start from F = C_F/h* times the ramified factors, and take 500 more primes in
// each round. With H the nearest positive integer to F and kappa = F - H, stop once psi(Q) < log((H+1)/(H+|kappa|)).
// Gives nothing if that has not happened by Q = most.
[[nodiscard]] std::optional<EulerDecision> algorithm_4_1(const EulerProblem& problem, u64 most, const Context& context);

// Runs an estimator until its band holds one multiple of h*; the truncated product stops by Algorithm 4.1.
// Refuses at once if that would take it past the limit on Q.
[[nodiscard]] EulerDecision decide_by_product(const EulerProblem& problem, Estimator estimator, const Context& context);

// The estimator that needs the fewest primes for a class number near h.
[[nodiscard]] Estimator soonest_estimator(const EulerProblem& problem, double h);

}  // namespace classlab
