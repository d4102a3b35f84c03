// The commands that run one method on one field.
#include <fmt/ranges.h>

#include "app/cli/commands.hpp"
#include "core/arith/limits.hpp"
#include "core/arith/notation.hpp"
#include "core/report/explain_analytic.hpp"
#include "core/report/explain_quadratic.hpp"

namespace classlab::cli {

u64 Command::limit(const char* name, u64 least, u64 greatest) const {
  const Integer n = read_integer(arguments_.limit, name);
  if (n < least) throw InputError(fmt::format("{} must be at least {}.", name, least));
  if (n > greatest) throw LimitError(fmt::format("The limit on {} is {}.", name, pretty_real(as_double(greatest))));
  return n.get_ui();
}

void Command::put_estimate(const char* name, u64 terms, double estimate, const Interval& band) {
  out_.json.update({{name, decimal(terms)},
                    {"estimate", decimal(estimate)},
                    {"lower", decimal(band.lower)},
                    {"upper", decimal(band.upper)}});
  out_.line(name, grouped(terms));
  out_.line("Estimate", pretty_real(estimate, 10));
  out_.line("Band", fmt::format("{} to {}", pretty_real(band.lower, 10), pretty_real(band.upper, 10)));
}

void Command::euler() {
  static const std::map<std::string, Estimator> names = {{"truncated", Estimator::truncated},
                                                         {"bach", Estimator::bach},
                                                         {"belabas-friedman", Estimator::belabas_friedman}};
  const Estimator estimator = names.at(arguments_.estimator);
  u64 Q = arguments_.limit.empty() ? 0 : limit("Q", EulerProblem::least_limit(estimator), limits::euler_limit);
  Study& field = study();
  if (estimator == Estimator::bach) field.quadratic("Bach’s average");
  const Study::PosedProblem posed =
      field.euler_problem(arguments_.regulator, read_integer(arguments_.divisor, "The divisor h*"), context_);
  EulerPoint point;
  if (Q == 0) {
    point = decide_by_product(posed.problem, estimator, context_).point;
    Q = point.Q;
  }
  if (point.Q == 0 || arguments_.csv) {
    const EulerCurves curves = euler_curves(posed.problem, std::array{estimator},
                                            arguments_.csv ? limit_grid(Q, 20) : std::vector{Q}, context_);
    point = curves.of(estimator).back();
    if (arguments_.csv) {
      std::string text = "Q,estimate,lower,upper\n";
      for (const EulerPoint& p : curves.of(estimator))
        text += fmt::format("{},{},{},{}\n", p.Q, p.estimate, p.band.lower, p.band.upper);
      return terminal_.write(text);
    }
  }
  const std::optional<Integer> h = posed.problem.decide(point);
  put_estimate("Q", point.Q, point.estimate, point.band);
  put_answer(h, h ? posed.status : Status::estimate);
  out_.json["sources"] = posed.sources;
  out_.text += posed.sources + "\n";
  terminal_.print(out_);
}

void Command::charsum() {
  const u64 X = arguments_.limit.empty() ? 0 : limit("X", 1, limits::direct_terms);
  const QuadraticField& field = study().quadratic("The character sum");
  if (X == 0) check_summable(field);
  const Regulator& R = *study_->regulator(context_);
  Convergence sums = sum_characters(field, R.value, X > 0 ? as_double(X) : terms_to_decide(field, R.value), context_,
                                    [&](const Convergence& so_far) { return X > 0 || !so_far.h; });
  if (X == 0 && sums.decided) sums.points.resize(*sums.decided + 1);
  if (arguments_.csv) {
    std::string text = "X,character_sum,harmonic_estimate,estimate,lower,upper\n";
    for (const SumPoint& p : sums.points)
      text += fmt::format("{},{},{},{},{},{}\n", p.n, p.walk, p.harmonic, p.smoothed, p.band.lower, p.band.upper);
    return terminal_.write(text);
  }
  put_estimate("X", sums.points.back().n, sums.points.back().smoothed, sums.points.back().band);
  put_answer(sums.h, sums.h ? R.status : Status::estimate);
  terminal_.print(out_);
}

void Command::padic() {
  const QuadraticField& field = study().real_quadratic("The p-adic formula");
  const std::optional<Integer> prime =
      arguments_.prime.empty() ? std::nullopt : std::optional(read_integer(arguments_.prime, "p"));
  const PadicResult result = run_padic(field, set_up_padic(field, prime), context_);
  out_.json.update({{"p", decimal(result.setup.p)},
                    {"S", decimal(result.S)},
                    {"v", decimal(result.setup.ladder.v)},
                    {"residue", decimal(result.residue)},
                    {"bound", decimal(result.setup.bound)}});
  const TextRows steps = padic_steps(result);
  for (const std::vector<std::string>& step : std::span(steps).subspan(1)) out_.line(step[0], step[1]);
  put_answer(result.h, result.h ? Status::proved : Status::estimate);
  if (!result.h) out_.text += plain_text(padic_verdict(result)) + "\n";
  terminal_.print(out_);
}

void Command::hminus() {
  const bool names_field =
      arguments_.subject.find("zeta") != std::string::npos || arguments_.subject.find("ζ") != std::string::npos;
  const u64 p = prime_conductor(names_field ? Integer(read_field(arguments_.subject, context_).conductor)
                                            : read_integer(arguments_.subject, "p"));
  const Integer degree =
      arguments_.subfield.empty() ? Integer(p - 1) : read_integer(arguments_.subfield, "The degree of the subfield");
  if (!degree.fits_ulong_p()) throw InputError("The degree of a subfield is a positive divisor of p − 1.");
  const FirstFactor result = first_factor(
      p, degree.get_ui(), arguments_.method == "complex" ? MinusMethod::complex : MinusMethod::modular, context_);
  const Integer value = result.value();
  const std::string digits = value.get_str();
  out_.json = {{"p", decimal(p)}, {"degree", decimal(degree)}, {"h_minus", digits}, {"status", "proved"}};
  out_.text = fmt::format("{}ℚ(ζ{}). h⁻ is one factor of the class number; the other is that of the real subfield.\n",
                          degree == p - 1 ? "" : fmt::format("The subfield of degree {} of ", degree), subscript(p));
  out_.line("h⁻, proved", digits);
  out_.line("Digits", grouped(digits.size()));
  if (!terminal_.json) out_.line("Factors", small_factors(result.factors, p, context_).text());
  for (const OrderFactor& factor : result.factors) {
    out_.json["orders"].push_back(
        {{"order", decimal(factor.m)}, {"factor", terminal_.json ? decimal(factor.value) : Json()}});
    out_.line(fmt::format("Characters of order {}", factor.m), elided_integer(factor.value));
  }
  if (degree == p - 1) {
    const std::vector<u64> indices = residue(value, p) == 0 ? irregular_indices(p) : std::vector<u64>();
    out_.json["irregular_indices"] = decimal(indices);
    out_.line("Regularity", indices.empty() ? "regular"
                                            : fmt::format("irregular: p divides the Bernoulli number of index {}",
                                                          fmt::join(indices, ", ")));
  }
  terminal_.print(out_);
}

}  // namespace classlab::cli
