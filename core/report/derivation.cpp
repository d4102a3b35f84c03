#include "core/report/derivation.hpp"

#include "core/arith/limits.hpp"
#include "core/arith/notation.hpp"
#include "core/report/explain_analytic.hpp"
#include "core/report/explain_quadratic.hpp"

namespace classlab {
namespace {

constexpr double section_seconds = 3;

class Derivation {
 public:
  Derivation(Study& study, const Context& context) : study_(study), context_(context) {}

  Document write() {
    const Field& field = study_.field();
    document_.add(Block::title, "The class number of $" + elided(field.name, 90) + "$");
    if (!field.polynomial.empty()) section("Invariants", {}, &Derivation::invariants);
    if (field.is_real_quadratic()) section("The continued fraction", "cf", &Derivation::fraction);
    if (field.quadratic) section("Reduced ideals", "ideals", &Derivation::ideals);
    if (field.quadratic) section("The Rabinowitsch polynomial", "rabinowitsch", &Derivation::rabinowitsch);
    if (!field.polynomial.empty()) section("The Euler product", "euler", &Derivation::product);
    if (field.quadratic) section("Character sums", "charsum", &Derivation::sums);
    if (field.quadratic) section("A proof from a divisor", "proof", &Derivation::proof);
    if (field.is_real_quadratic()) section("The $p$-adic formula", "padic", &Derivation::padic);
    if (field.conductor > 0 && (field.polynomial.empty() || is_prime(field.conductor)))
      section("The first factor", "cyclotomic", &Derivation::minus);
    return document_;
  }

 private:
  void section(const std::string& heading, const std::string& view, Document (Derivation::*body)()) {
    document_.add(Block::heading, heading);
    try {
      document_.append((this->*body)());
      if (!view.empty()) document_.add(Block::figure, view);
    } catch (const CheckError&) {
      throw;
    } catch (const Error& error) {
      document_.say("This is left out. " + literal(error.what()));
    }
  }

  static void require_time(double seconds) {
    if (seconds > section_seconds) throw LimitError(fmt::format("It would take about {}.", duration_text(seconds)));
  }

  const QuadraticField& quadratic() { return study_.quadratic("This method"); }

  Document invariants() {
    const Summary summary = summarise(study_, Methods::all, context_);
    TextRows rows = invariant_rows(study_.field(), summary);
    for (std::vector<std::string>& row : rows) row[1] = elided(row[1], row[1].find(' ') > 60 ? 60 : 400);
    return Document().table(rows).append(explain_summary(summary)).table(answer_rows(summary));
  }

  Document fraction() {
    Document text = explain_fraction(ContinuedFraction(
        omega_of(quadratic()), quadratic().is_small() ? limits::period_terms : limits::partial_terms, context_));
    if (quadratic().is_small()) text.formula("ε = " + study_.unit(context_)->text.text(30));
    return text;
  }

  Document ideals() { return explain_classes(*study_.classes(context_)); }

  Document rabinowitsch() {
    if (!quadratic().is_real()) return explain_prime_values(quadratic(), *study_.values(context_));
    const Classes& classes = *study_.classes(context_);
    const Rabinowitsch& analysis = *study_.rabinowitsch(context_);
    const std::vector<size_t> chosen = complete_choice(classes, analysis, {0});
    std::vector<u64> numbers;
    numbers.reserve(chosen.size());
    for (const size_t c : chosen) numbers.push_back(c + 1);
    return Document()
        .say(fmt::format("The chosen {} {}.",
                         chosen.size() == 1 ? "cycle is that of class" : "cycles are those of the classes",
                         list_text(numbers)))
        .append(explain_criterion(classes, analysis, check_criterion(classes, analysis, chosen, context_)));
  }

  Document product() {
    const Study::PosedProblem posed = study_.euler_problem({}, 1, context_);
    const double Q = posed.problem.limit_needed(Estimator::truncated, rough_class_number(posed.problem, context_), 1);
    if (posed.problem.seconds_for(Q, context_) < section_seconds)
      return explain_euler(posed, decide_by_product(posed.problem, Estimator::truncated, context_));
    return explain_euler(posed, {}).say(
        fmt::format("Algorithm 4.1 would need $Q ≈ {}$, and was not run.", pretty_real(Q, 2)));
  }

  Document sums() {
    const Ball R = study_.regulator(context_)->value;
    const double terms = terms_to_decide(quadratic(), R);
    require_time(direct_seconds(quadratic(), terms, context_));
    return explain_sums(quadratic(), R, sum_characters(quadratic(), R, terms, context_));
  }

  Document proof() {
    check_provable(quadratic());
    const Candidates candidates = study_.candidates(context_);
    require_time(plan_proof(quadratic(), candidates, true, context_).seconds);
    Proof proof = begin_proof(quadratic(), candidates, {}, context_);
    finish_proof(proof, context_);
    return explain_proof(proof);
  }

  Document padic() {
    const PadicSetup setup = set_up_padic(quadratic(), {});
    require_time(padic_seconds(quadratic(), context_));
    return explain_padic(run_padic(quadratic(), setup, context_));
  }

  Document minus() {
    const u64 p = prime_conductor(study_.field().conductor);
    require_time(first_factor_seconds(p, context_));
    return explain_first_factor(first_factor(p, p - 1, MinusMethod::modular, context_));
  }

  Study& study_;
  const Context& context_;
  Document document_;
};

}  // namespace

Document derive(Study& study, const Context& context) { return Derivation(study, context).write(); }

}  // namespace classlab
