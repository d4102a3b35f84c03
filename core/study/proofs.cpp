#include "core/study/proofs.hpp"

#include "core/euler/stopping_rule.hpp"
#include "core/field/gp.hpp"
#include "core/quadratic/claimed_order.hpp"
#include "core/study/summary.hpp"
#include "core/text/notation.hpp"

namespace classlab {
Answer answer_by(Study& study, std::string_view name, const Context& context) {
  return study.outcome(*std::ranges::find(methods(), name, &Method::name), context)->answer;
}

Answer soonest_proof(Study& study, Context context) {
  context = keeping_gp(std::move(context));
  context.patient = true;
  const Field& field = study.field();
  if (field.order) {
    std::ignore = soonest_proof(study.maximal(), context);
    Answer answer = field.order->is_small() ? answer_by(study, "Reduced ideals", context)
                                            : answer_by(study, "Order formula", context);
    if (answer.status != Status::proved) throw LimitError("The index of this order’s units is known only under GRH.");
    return answer;
  }
  if (!field.quadratic) {
    if (field.polynomial.empty())
      throw LimitError(
          "This field is past Minkowski’s method, the only proof for its degree. The command hminus proves its first "
          "factor.");
    return answer_by(study, minkowski_name, context);
  }
  try {
    return answer_by(study, majorant_name, context);
  } catch (const SystemError&) {
    return answer_by(study, field.quadratic->is_small() ? "Reduced ideals" : "Booker’s proof",
                     context);  // which need no gp
  }
}

CheckError unproved_claim(const Integer& claimed, const std::string& reason) {
  return CheckError(fmt::format("The class number {} could not be proved. {}", elided_integer(claimed, 70), reason));
}

Context knowing_class_number(Context context, const Integer& claimed) {
  context.known_divisors = [claimed, plain = context](const Integer& n) {
    return n < 0 ? divisors_from_order(n, claimed, plain) : std::vector<Integer>();
  };
  return context;
}

void require_euler_agrees(const MajorantProof& proof, const Context& context) {
  const NumberField K = describe(field_of(proof.field), context);
  const EulerProblem problem{K, safe_closure(K), proof.regulator.value().R, proof.h.value()};
  if (decide_by_product(problem, soonest_estimator(problem, proof.h->get_d()), context).h != *proof.h)
    throw CheckError("The saved primes give another class number than the Euler product, so they are wrong.");
}

void require_sound_tail(const Proof& proof, const Context& context) {
  if (!proof.h || !proof.uses_burgess()) return;
  if (proof.h != proof.divisor.value().h0() || !majorant_confirms(proof, context))
    throw CheckError("Booker’s sum leans on Burgess’s bound here, and the majorant does not confirm its result.");
}

}  // namespace classlab
