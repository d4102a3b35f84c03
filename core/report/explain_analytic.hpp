// How the analytic methods work, told with a field's own numbers. The views and the reports show the same text.
#pragma once

#include "core/charsum/convergence.hpp"
#include "core/charsum/proof.hpp"
#include "core/cyclotomic/first_factor.hpp"
#include "core/euler/stopping_rule.hpp"
#include "core/report/document.hpp"
#include "core/report/summary.hpp"

namespace classlab {

// "proved", "under GRH" or "an estimate".
[[nodiscard]] const char* status_phrase(Status status);

// Name and value, with long integers whole.
[[nodiscard]] TextRows invariant_rows(const Field& field, const Summary& summary);
[[nodiscard]] TextRows answer_rows(const Summary& summary);
[[nodiscard]] Document explain_summary(const Summary& summary);

[[nodiscard]] Document explain_euler(const Study::PosedProblem& posed, const std::optional<EulerDecision>& stop);
[[nodiscard]] Document explain_sums(const QuadraticField& field, const Ball& R, const Convergence& sums);

// One paragraph for each leg: what is to be shown, or what has been.
[[nodiscard]] std::array<std::string, 3> proof_legs(const Proof& proof);
[[nodiscard]] Document explain_proof(const Proof& proof);

[[nodiscard]] Document explain_first_factor(const FirstFactor& result);

}  // namespace classlab
