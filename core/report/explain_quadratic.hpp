// How the quadratic methods work, told with a field's own numbers. The views and the reports show the same text.
#pragma once

#include "core/padic/method.hpp"
#include "core/quadratic/continued_fraction.hpp"
#include "core/rabinowitsch/criterion.hpp"
#include "core/report/document.hpp"

namespace classlab {

[[nodiscard]] Document explain_fraction(const ContinuedFraction& fraction);

// Step i, with the recurrence filled in, as a paragraph.
[[nodiscard]] std::string fraction_step(const ContinuedFraction& fraction, size_t i);

[[nodiscard]] Document explain_classes(const Classes& classes);

// An ideal in its three guises, and a product with its reduction, each as a paragraph.
[[nodiscard]] std::string ideal_sentence(const Classes& classes, const std::string& name, const Ideal& I);
[[nodiscard]] std::string product_sentence(const Classes& classes, const Ideal& I, const Ideal& J);

// What Theorem 2.1 says of this choice of cycles, and what it does not say.
[[nodiscard]] std::string criterion_verdict(const Criterion& criterion);
[[nodiscard]] std::string criterion_remark(const Criterion& criterion, size_t h);
[[nodiscard]] Document explain_criterion(const Classes& classes, const Rabinowitsch& analysis,
                                         const Criterion& criterion);

[[nodiscard]] std::string prime_values_verdict(const QuadraticField& field, const RabinowitschValues& values);
[[nodiscard]] Document explain_prime_values(const QuadraticField& field, const RabinowitschValues& values);

[[nodiscard]] std::string padic_verdict(const PadicResult& result);
[[nodiscard]] TextRows padic_steps(const PadicResult& result);
[[nodiscard]] Document explain_padic(const PadicResult& result);

// "a = b", or "a ≠ b".
[[nodiscard]] std::string equation_text(const Equation& equation);

// The first few, and how many there are in all.
[[nodiscard]] std::string list_text(std::span<const u64> numbers, size_t most = 10);

}  // namespace classlab
