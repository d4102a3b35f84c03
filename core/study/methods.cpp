#include "core/study/methods.hpp"

#include "core/charsum/explain.hpp"
#include "core/cyclotomic/explain.hpp"
#include "core/euler/explain.hpp"
#include "core/majorant/explain.hpp"
#include "core/padic/explain.hpp"
#include "core/quadratic/explain.hpp"
#include "core/quadratic/order.hpp"
#include "core/rabinowitsch/explain.hpp"
#include "core/study/proofs.hpp"
#include "core/study/study.hpp"
#include "core/study/summary.hpp"
#include "core/text/notation.hpp"

namespace classlab {
namespace {

constexpr double quickly_listed = 2e9;

bool is_order(const Field& field) { return field.quadratic.has_value(); }
bool is_quadratic(const Field& field) { return field.quadratic && !field.order; }
bool has_polynomial(const Field& field) { return !field.polynomial.empty() && !field.order; }
const QuadraticField& quadratic_of(const Study& study) { return study.quadratic("This method"); }
double no_time(Study& /*study*/, const Context& /*context*/) { return 0; }

template <Turn turn>
Turn always(const Field& /*field*/, Methods /*which*/) {
  return turn;
}

struct Minkowski {
  static Turn turn(const Field& field, Methods /*which*/) {
    if (!field.quadratic) return Turn::first;
    return abs(field.quadratic->discriminant()) < quickly_listed ? Turn::comparison : Turn::never;
  }

  static double seconds(Study& study, const Context& context) {
    return minkowski_seconds(*study.number_field(context), context);
  }

  static Outcome run(Study& study, const Context& context) {
    const ClassGroup& group = *study.minkowski(context);
    const std::string reason =
        fmt::format("M = {}: {}{}.", pretty_real(minkowski_bound(group.ring->described()).middle(), 4),
                    counted(group.prime_count(), "prime ideal"),
                    group.prime_count() == 0 ? "" : ", and all the relations among them");
    return {{{}, group.order(), Status::proved, reason, group.structure()},
            [&study](const Context& later) { return study.worked_solution(later)->first_steps(); }};
  }
};

struct Conductor {
  static bool applies(const Field& field) { return field.order.has_value(); }

  static Outcome run(Study& study, const Context& context) {
    const QuadraticField& field = study.field().quadratic.value();
    const QuadraticOrder& order = study.field().order.value();
    const Answer whole = summarise(study.maximal(), Methods::soonest, context).best();
    if (!whole.h) throw LimitError(whole.reason);
    const Study::UnitIndex& index = *study.unit_index(context);
    Answer answer{
        {},
        *whole.h * conductor_factor(field, order) / index.value,
        std::min(whole.status, index.status),
        fmt::format("The field has h = {}, so {}.", *whole.h, order_formula(field, order, *whole.h, index.value))};
    return {answer,
            [=](const Context& /*context*/) { return explain_order_formula(field, order, *whole.h, index.value); }};
  }
};

// For an order too large to list.
struct ProposedGroup {
  static bool applies(const Field& field) { return field.order && !field.order->is_small(); }

  static Outcome run(Study& study, const Context& context) {
    const std::vector<Integer> group = study.class_group(context);
    return {{{},
             product(group),
             Status::grh,
             "The order is too large to list, so its group comes from quadclassunit.",
             group},
            [group](const Context& /*context*/) {
              return Document().say("Under GRH, PARI finds the class group $" + group_text(group) + "$.");
            }};
  }
};

struct Listing {
  static Turn turn(const Field& field, Methods which) {
    if (!field.quadratic_order().is_small()) return Turn::never;
    if (field.order) return Turn::second;
    return which == Methods::all || abs(field.quadratic->discriminant()) < quickly_listed ? Turn::first : Turn::second;
  }

  static Outcome run(Study& study, const Context& context) {
    const std::shared_ptr<const Classes> classes = study.classes(context);
    const std::string reason = classes->field().is_real()
                                   ? fmt::format("{} in {}.", counted(classes->ideals().size(), "reduced ideal"),
                                                 counted(classes->count(), "cycle"))
                                   : counted(classes->count(), "reduced form") + ", one in each class.";
    return {{{}, classes->count(), Status::proved, reason, classes->structure()},
            [classes](const Context& /*context*/) { return explain_classes(*classes); }};
  }
};

struct Mollin {
  static Outcome run(Study& study, const Context& context) {
    if (!quadratic_of(study).is_real()) {
      return {{}, [field = quadratic_of(study), values = study.values(context)](const Context& /*context*/) {
                return explain_prime_values(field, *values);
              }};
    }
    return {{}, [classes = study.classes(context), analysis = study.rabinowitsch(context)](const Context& later) {
              return explain_complete_choice(*classes, *analysis, later);
            }};
  }
};

struct EulerProduct {
  struct Plan {
    EulerProblem problem;
    Estimator estimator = Estimator::truncated;
    double seconds = 0;
  };

  // If h* = 1 would be slow, the order of the known class group is taken for h*.
  static Plan plan(Study& study, const Context& context) {
    const NumberField& K = *study.number_field(context);
    Plan plan{{K, safe_closure(K), study.regulator(context)->value, 1}};
    EulerProblem& problem = plan.problem;
    const double h = rough_class_number(problem, context);
    const auto price = [&] {
      plan.estimator = soonest_estimator(problem, h);
      plan.seconds = problem.seconds_for(problem.limit_needed(plan.estimator, h, problem.divisor.get_d()), context);
    };
    price();
    if (plan.seconds < 0.02) return plan;
    problem.divisor = product(study.class_group(context));
    price();
    return plan;
  }

  static double seconds(Study& study, const Context& context) { return plan(study, context).seconds; }

  static Outcome run(Study& study, const Context& context) {
    const Plan chosen = plan(study, context);
    const Regulator& R = *study.regulator(context);
    std::string sources = R.status == Status::proved ? "" : " R comes from " + R.source + ".";
    if (chosen.problem.divisor > 1) {
      const bool listed = study.field().quadratic && study.field().quadratic->is_small();
      sources +=
          fmt::format(" It shows that h is the divisor h* given by {}.",
                      listed ? "the reduced ideals" : (study.quick_minkowski(context) ? "Minkowski’s method" : "PARI"));
    }
    const EulerDecision decision = decide_by_product(chosen.problem, chosen.estimator, context);
    return {{{},
             decision.h,
             Status::grh,
             fmt::format("By {}, at Q = {}.{}", estimator_name(chosen.estimator), grouped(decision.point.Q), sources)},
            [&study](const Context& later) {
              return explain_stopping_rule(study.euler_problem({}, 1, later), handout_seconds, later);
            }};
  }
};

struct CharacterSum {
  static double seconds(Study& study, const Context& context) {
    const QuadraticField& field = quadratic_of(study);
    return direct_seconds(field, terms_to_decide(field, study.regulator(context)->value), context);
  }

  static Outcome run(Study& study, const Context& context) {
    const QuadraticField& field = quadratic_of(study);
    const Regulator& R = *study.regulator(context);
    const Convergence sums = sum_characters(field, R.value, terms_to_decide(field, R.value), context,
                                            [](const Convergence& so_far) { return !so_far.h; });
    return {{{},
             sums.h,
             R.status,
             fmt::format("After {}, the bound on the rest leaves one integer.",
                         counted(sums.points.at(sums.decided.value()).n, "term"))},
            [field, R, sums](const Context& /*context*/) { return explain_sums(field, R.value, sums); }};
  }
};

struct ByMajorant {
  static Turn turn(const Field& field, Methods which) {
    return Listing::turn(field, which) == Turn::first ? Turn::never : Turn::first;
  }

  // Apart from PARI's proposal, which every road to such a field needs.
  static double seconds(Study& study, const Context& context) {
    check_majorant_range(quadratic_of(study));
    return rough_majorant_seconds(quadratic_of(study), context);
  }

  static Outcome run(Study& study, const Context& context) {
    check_majorant_range(quadratic_of(study));
    MajorantProof proof = begin_majorant(study.legs(context), {}, context);
    finish_majorant(proof, context);
    return {proof.answer(), [proof](const Context& /*context*/) { return explain_majorant(proof); }};
  }
};

struct Booker {
  static Turn turn(const Field& field, Methods which) {
    return Listing::turn(field, which) == Turn::first ? Turn::never : Turn::second;
  }

  static double seconds(Study& study, const Context& context) {
    check_provable(quadratic_of(study));
    return plan_proof(quadratic_of(study), study.candidates(context), true, context).seconds;
  }

  static Outcome run(Study& study, const Context& context) {
    check_provable(quadratic_of(study));
    Proof proof = begin_proof(quadratic_of(study), study.candidates(context), {}, context);
    finish_proof(proof, context);
    require_sound_tail(proof, context);
    return {proof.answer(), [proof](const Context& /*context*/) { return explain_proof(proof); }};
  }
};

struct Padic {
  static bool applies(const Field& field) { return field.is_real_quadratic() && !field.order; }

  static double seconds(Study& study, const Context& context) {
    std::ignore = set_up_padic(quadratic_of(study), {});  // which refuses a field past its limit
    return padic_seconds(quadratic_of(study), context);
  }

  static Outcome run(Study& study, const Context& context) {
    const PadicSetup setup = set_up_padic(quadratic_of(study), {});
    const PadicResult result = run_padic(quadratic_of(study), setup, context);
    return {{{},
             result.h.value(),
             Status::proved,
             fmt::format("h ≡ {} mod {}, h is {}, and h ≤ {}.", result.residue, setup.p, setup.odd ? "odd" : "even",
                         setup.bound)},
            [result](const Context& /*context*/) { return explain_padic(result); }};
  }
};

struct Jha {
  static bool applies(const Field& field) {
    return field.conductor > 0 && (field.polynomial.empty() || is_prime(field.conductor));
  }

  static double seconds(Study& study, const Context& context) {
    return first_factor_seconds(prime_conductor(study.field().conductor), context);
  }

  static Outcome run(Study& study, const Context& context) {
    const u64 p = prime_conductor(study.field().conductor);
    return {{}, [result = first_factor(p, p - 1, MinusMethod::modular, context)](const Context& /*context*/) {
              return explain_first_factor(result);
            }};
  }
};

}  // namespace

std::span<const Method> methods() {
  // clang-format off
  static constexpr auto list = std::to_array<Method>({
      {minkowski_name, "Minkowski’s method", "minkowski", has_polynomial, Minkowski::turn, Minkowski::seconds,
       Minkowski::run},
      {"Order formula", "From the field to the order", "", Conductor::applies, always<Turn::first>, no_time,
       Conductor::run},
      {"PARI", "The class group", "", ProposedGroup::applies, always<Turn::second>, no_time, ProposedGroup::run},
      {"Reduced ideals", "Reduced ideals", "ideals", is_order, Listing::turn, no_time, Listing::run},
      {"Rabinowitsch", "The Rabinowitsch polynomial", "rabinowitsch", is_quadratic, always<Turn::never>, no_time,
       Mollin::run},
      {"Euler product", "The Euler product", "euler", has_polynomial, always<Turn::last_resort>,
       EulerProduct::seconds, EulerProduct::run},
      {"Character sum", "Character sums", "charsum", is_quadratic, always<Turn::comparison>, CharacterSum::seconds,
       CharacterSum::run},
      {majorant_name, "A proof from few primes", "proof", is_quadratic, ByMajorant::turn, ByMajorant::seconds, ByMajorant::run},
      {"Booker’s proof", "A proof from a divisor", "proof", is_quadratic, Booker::turn, Booker::seconds, Booker::run},
      {"p-adic formula", "The $p$-adic formula", "padic", Padic::applies, always<Turn::comparison>, Padic::seconds,
       Padic::run},
      {"First factor", "The first factor", "cyclotomic", Jha::applies, always<Turn::never>, Jha::seconds, Jha::run},
  });
  // clang-format on
  return list;
}

void require_quick(Study& study, const Method& method, double seconds, const Context& context, const char* advice) {
  const double cost = method.seconds(study, context);
  if (cost > seconds) throw LimitError(fmt::format("It would take about {}{}.", duration_text(cost), advice));
}

}  // namespace classlab
