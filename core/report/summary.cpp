#include "core/report/summary.hpp"

#include "core/arith/notation.hpp"
#include "core/charsum/convergence.hpp"
#include "core/charsum/proof.hpp"
#include "core/euler/stopping_rule.hpp"
#include "core/padic/method.hpp"

namespace classlab {
namespace {

constexpr double patience = 1.5;  // seconds
constexpr double quickly_listed = 2e9;

void require_quick(double seconds) {
  if (seconds > patience)
    throw LimitError(
        fmt::format("It would take about {}; its own view or command will run it.", duration_text(seconds)));
}

class Summariser {
 public:
  Summariser(Study& study, const Context& context, const std::function<void(const Summary&)>& watch)
      : study_(study), context_(context), watch_(watch) {}

  Summary run(Methods methods) {
    summary_.field = study_.number_field(context_);
    if (watch_) watch_(summary_);
    try {
      summary_.regulator = study_.regulator(context_);
    } catch (const CheckError&) {
      throw;
    } catch (const Error& error) {
      summary_.answers.push_back({"Euler product",
                                  {},
                                  Status::estimate,
                                  std::string(error.what()) + " Without R the class number is undecided."});
      return finish();
    }
    const std::optional<QuadraticField>& field = study_.field().quadratic;
    const bool all = methods == Methods::all;
    const auto wanted = [&] { return all || !summary_.best().h; };
    const bool list_first = field && (all ? field->is_small() : abs(field->discriminant()) < quickly_listed);
    if (list_first) attempt("Reduced ideals", &Summariser::by_listing);
    if (field && !list_first) attempt("Booker’s proof", &Summariser::by_proof);
    if (field && field->is_small() && !summary_.group) attempt("Reduced ideals", &Summariser::by_listing);
    if (wanted()) attempt("Euler product", &Summariser::by_product);
    if (field && all) attempt("Character sum", &Summariser::by_sum);
    if (field && field->is_real() && all) attempt("p-adic formula", &Summariser::by_padic);
    return finish();
  }

 private:
  Summary finish() {
    summary_.finished = true;
    return summary_;
  }

  void attempt(const char* method, Answer (Summariser::*compute)()) {
    Answer answer;
    try {
      answer = (this->*compute)();
    } catch (const CheckError&) {
      throw;
    } catch (const Error& error) {
      answer.reason = error.what();
    }
    answer.method = method;
    summary_.add(answer);
    if (watch_) watch_(summary_);
  }

  Answer by_listing() {
    const std::shared_ptr<const Classes> classes = study_.classes(context_);

    const std::string reason = classes->field().is_real()
                                   ? fmt::format("{} in {}.", counted(classes->ideals().size(), "reduced ideal"),
                                                 counted(classes->count(), "cycle"))
                                   : counted(classes->count(), "reduced form") + ", one in each class.";
    return {{}, classes->count(), Status::proved, reason, classes->structure()};
  }

  Answer by_proof() {
    const QuadraticField& field = study_.quadratic("Booker’s proof");
    check_provable(field);
    const Candidates candidates = study_.candidates(context_);
    require_quick(plan_proof(field, candidates, true, context_).seconds);
    Proof proof = begin_proof(field, candidates, {}, context_);
    finish_proof(proof, context_);
    return proof.answer();
  }

  Answer by_product() {
    EulerProblem problem{*summary_.field, safe_closure(*summary_.field), summary_.regulator->value, 1};
    const double h = rough_class_number(problem, context_);
    const auto seconds = [&] {
      return problem.seconds_for(problem.limit_needed(soonest_estimator(problem, h), h, problem.divisor.get_d()),
                                 context_);
    };
    std::string sources =
        summary_.regulator->status == Status::proved ? "" : " R comes from " + summary_.regulator->source + ".";
    if (!(seconds() < 0.02)) {
      problem.divisor = product(study_.class_group(context_));
      const bool listed = study_.field().quadratic && study_.field().quadratic->is_small();
      if (problem.divisor > 1)
        sources +=
            fmt::format(" It shows that h is the divisor h* given by {}.", listed ? "the reduced ideals" : "PARI");
    }
    if (summary_.best().h) require_quick(seconds());
    const Estimator estimator = soonest_estimator(problem, h);
    const EulerDecision decision = decide_by_product(problem, estimator, context_);
    std::optional<std::vector<Integer>> group;
    if (!summary_.group) {
      group = decision.h < 4 ? invariant_factors({decision.h}) : study_.class_group(context_);
      if (product(*group) != decision.h)
        throw CheckError(fmt::format("The Euler product gives h = {}, and PARI’s class group has order {}.", decision.h,
                                     product(*group)));
    }
    return {{},
            decision.h,
            Status::grh,
            fmt::format("By {}, at Q = {}.{}", estimator_name(estimator), grouped(decision.point.Q), sources),
            group};
  }

  Answer by_sum() {
    const QuadraticField& field = study_.quadratic("The character sum");
    const double terms = terms_to_decide(field, summary_.regulator->value);
    require_quick(direct_seconds(field, terms, context_));
    const Convergence sums =
        sum_characters(field, summary_.regulator->value, terms, context_, [](const Convergence& c) { return !c.h; });
    return {{},
            sums.h,
            summary_.regulator->status,
            fmt::format("After {}, the bound on the rest leaves one integer.",
                        counted(sums.points.at(sums.decided.value()).n, "term"))};
  }

  Answer by_padic() {
    const QuadraticField& field = study_.real_quadratic("The p-adic formula");
    const PadicSetup setup = set_up_padic(field, {});
    require_quick(padic_seconds(field, context_));
    const PadicResult result = run_padic(field, setup, context_);
    return {{},
            result.h.value(),
            Status::proved,
            fmt::format("h ≡ {} mod {}, h is {}, and h ≤ {}.", result.residue, setup.p, setup.odd ? "odd" : "even",
                        setup.bound)};
  }

  Study& study_;
  const Context& context_;
  const std::function<void(const Summary&)>& watch_;
  Summary summary_;
};

}  // namespace

void Summary::add(const Answer& answer) {
  const auto own = std::ranges::find_if(
      answers, [&](const Answer& other) { return other.method == answer.method && (!other.h || other.h == answer.h); });
  if (own == answers.end()) {
    answers.push_back(answer);
  } else if (!own->h) {
    *own = answer;
  }
  if (!answer.group || (group && group_status >= answer.status)) return;
  group = answer.group;
  group_status = answer.status;
}

bool Summary::has_disagreement() const {
  return std::ranges::any_of(answers, [&](const Answer& a) {
    return a.h && std::ranges::any_of(answers, [&](const Answer& b) { return b.h && b.h != a.h; });
  });
}

Answer Summary::best() const {
  if (has_disagreement())
    return {"none", {}, Status::estimate, "The methods disagree, which is a fault in Classlab. Trust none of them."};
  Answer best{"none", {}, Status::estimate, answers.empty() ? "" : answers.back().reason};
  for (const Answer& answer : answers) {
    if (answer.h && (!best.h || answer.status > best.status)) best = answer;
  }
  return best;
}

std::optional<Integer> Summary::narrow_class_number() const {
  const std::optional<Integer> h = best().h;
  if (!h || !regulator || !regulator->unit_norm) return {};
  return *h * (*regulator->unit_norm > 0 ? 2 : 1);
}

Summary summarise(Study& study, Methods methods, const Context& context,
                  const std::function<void(const Summary&)>& watch) {
  return Summariser(study, context, watch).run(methods);
}

}  // namespace classlab
