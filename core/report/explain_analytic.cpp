#include "core/report/explain_analytic.hpp"

#include <fmt/ranges.h>

#include "core/arith/notation.hpp"

namespace classlab {

const char* status_phrase(Status status) {
  if (status == Status::proved) return "proved";
  return status == Status::grh ? "under GRH" : "an estimate";
}

TextRows invariant_rows(const Field& field, const Summary& summary) {
  const NumberField& K = *summary.field;
  const std::string factors = (K.discriminant < 0 ? "−" : "") + factors_text(K.discriminant_factors);
  const std::string discriminant = pretty(K.discriminant);
  TextRows rows = {{"invariant", "value"},
                   {"Discriminant", discriminant == factors ? discriminant : discriminant + " = " + factors}};
  const Answer best = summary.best();
  if (best.h) rows.push_back({"Class number", fmt::format("{}, {}", *best.h, status_phrase(best.status))});
  if (best.h && summary.group)
    rows.push_back(
        {"Class group", group_text(*summary.group) + (summary.group_status == Status::proved ? "" : ", under GRH")});
  if (const std::optional<Integer> narrow = summary.narrow_class_number())
    rows.push_back({"Narrow class number", narrow->get_str()});
  if (summary.regulator && K.r1 + K.r2 > 1) {
    rows.push_back({"Regulator", summary.regulator->value.decimal(18) +
                                     (summary.regulator->status == Status::proved ? "" : ", from PARI under GRH")});
    if (summary.regulator->unit_norm)
      rows.push_back({"Norm of the unit", *summary.regulator->unit_norm > 0 ? "+1" : "−1"});
  }
  if (!field.quadratic) {
    rows.push_back({"Typed polynomial", polynomial_text(field.polynomial)});
    rows.push_back({"Reduced polynomial, of θ", polynomial_text(K.polynomial)});
  }
  rows.push_back({"Integral basis", fmt::format("{}", fmt::join(K.integral_basis, ", "))});
  rows.push_back({"Signature", fmt::format("{}, {}", counted(K.r1, "real place"), counted(K.r2, "complex place"))});
  rows.push_back({"Roots of unity", std::to_string(K.roots_of_unity)});
  return rows;
}

TextRows answer_rows(const Summary& summary) {
  TextRows rows = {{"method", "h", "status", "reason"}};
  for (const Answer& answer : summary.answers) {
    rows.push_back({answer.method, answer.h ? answer.h->get_str() : "–",
                    answer.h ? status_phrase(answer.status) : "undecided", answer.reason});
  }
  return rows;
}

Document explain_summary(const Summary& summary) {
  Document text;
  text.say(
      "The class number $h$ counts the ideals of the ring of integers up to principal ones, so $h = 1$ means unique "
      "factorisation. Each method finds it on its own. "
      "**Proved** means exact integers, or bounds that include all rounding. **Under GRH** means the same, given the "
      "generalised Riemann hypothesis.");
  if (summary.regulator) text.say("The regulator comes from " + summary.regulator->source + ".");
  if (summary.field->degree() > 2)
    text.say(
        "The reduced polynomial, the ring of integers, the roots of unity and the structure of the class group come "
        "from PARI.");
  if (summary.narrow_class_number())
    text.say(
        "The narrow class number is $h$ if the fundamental unit has the norm $−1$, and $2h$ if it has the norm $+1$.");
  return text;
}

Document explain_euler(const Study::PosedProblem& posed, const std::optional<EulerDecision>& stop) {
  const EulerProblem& problem = posed.problem;
  const NumberField& K = problem.field;
  const Closure& L = problem.closure;
  Document text;
  text.say(
          "The class number formula gives $h$ as a constant times a product over all primes, in which $P$ runs over "
          "the prime ideals above $p$:")
      .formula("h = C ∏_{p} E(p),\u2003 E(p) = (1 − 1/p) / ∏_{P} (1 − 1/N(P)),\u2003 C = w √|d| / (2^{r₁} (2π)^{r₂} R)")
      .say(fmt::format("Here $w = {}$, $r₁ = {}$, $r₂ = {}$ and $R = {}$, so $C = {}$. {}", K.roots_of_unity, K.r1,
                       K.r2, problem.regulator.decimal(12), pretty_real(std::exp(problem.log_constant()), 8),
                       literal(posed.sources)))
      .say(fmt::format("$h(Q)$ takes the primes up to $Q$, and the ramified ones. Under GRH, $|log(h/h(Q))| ≤ ψ(Q)$, "
                       "which falls like $Q^{{−1/2}}$ and grows with the normal closure $L$. "
                       "It has degree {}{} and $log|d_{{L}}| {} {}$.",
                       L.densities.empty() && !L.exact_discriminant ? "at most " : "", elided(L.degree.get_str()),
                       L.exact_discriminant ? "=" : "≤", pretty_real(L.log_discriminant)));
  if (stop) {
    text.say(
        fmt::format("Algorithm 4.1 of Buchmann and Williams takes 500 primes at a time until the band holds one "
                    "multiple of $h^{{*}} = {}$. At $Q = {}$ it has "
                    "$h(Q) = {}$ and the band from ${}$ to ${}$, so **$h = {}$**, {}.",
                    problem.divisor, grouped(stop->point.Q), pretty_real(stop->point.estimate, 7),
                    pretty_real(stop->point.band.lower), pretty_real(stop->point.band.upper), stop->h,
                    status_phrase(posed.status)));
  }
  return text.say(
      "A sharp cut at $Q$ makes the product oscillate. Bach averages over the cuts from $Q$ to $2Q$, and Belabas and "
      "Friedman let the primes fade out. "
      "Both gain a factor $log Q$, and neither needs $L$.");
}

Document explain_sums(const QuadraticField& field, const Ball& R, const Convergence& sums) {
  Document text;
  text.say(
      "The character $χ(n) = (Δ/n)$ is $+1$ at the primes that split and $−1$ at the inert ones. Dirichlet’s formula "
      "has $L(1, χ) = ∑ χ(n)/n$, which converges slowly. "
      "The functional equation turns it into a sum whose terms die out past $√|Δ|$:");
  if (field.is_real()) {
    text.formula("h R = ∑ χ(n) F(n/√Δ),\u2003 F(x) = erfc(x√π)/2x + E₁(πx²)/2")
        .say(fmt::format("Here $R = {}$. After $X$ terms the rest is below $Δ² exp(−πX²/Δ)/(2π²X³)$, which is Booker’s "
                         "bound (11). No hypothesis enters.",
                         R.decimal(12)));
  } else {
    text.formula("h = (w/2) ∑ χ(n) G(n/√|Δ|),\u2003 G(x) = erfc(x√π) + exp(−πx²)/πx")
        .say(fmt::format("Here $w = {}$. After $X$ terms the rest is below $|Δ|^{{3/2}} exp(−πX²/|Δ|)/(π²X²)$. No "
                         "hypothesis enters.",
                         field.roots_of_unity()));
  }
  if (!sums.decided) return text;
  const SumPoint& point = sums.points[*sums.decided];
  return text.say(fmt::format("After {}, $h$ lies between ${}$ and ${}$, so **$h = {}$**.", counted(point.n, "term"),
                              pretty_real(point.band.lower, 9), pretty_real(point.band.upper, 9), sums.h.value()));
}

std::array<std::string, 3> proof_legs(const Proof& proof) {
  std::array<std::string, 3> legs = {
      "The candidate $R₀$ is the regulator: the principal cycle closes there, and no sooner.",
      "The candidate $h₀$ divides $h$: the generators have their orders and are independent.",
      "The character sum, with bounds on its tail and its rounding, leaves one value of $h/h₀$."};
  if (!proof.field.is_real()) {
    legs[0] = "An imaginary field has no regulator to prove.";
  } else if (proof.regulator) {
    const RegulatorProof& r = *proof.regulator;
    legs[0] = fmt::format("The cycle closes at $R = {}$. Baby and giant steps show $R > {}${}.", r.R.decimal(20),
                          pretty_real(r.lower_bound, 3),
                          r.primes_tested == 0 ? ", so it closes no sooner"
                                               : ", and it does not close at $R/q$ for the first " +
                                                     counted(r.primes_tested, "prime") + " $q$");
  }
  if (proof.divisor && proof.divisor->generators.empty()) legs[1] = "$h₀ = 1$ divides $h$, with nothing to check.";
  if (proof.divisor && !proof.divisor->generators.empty()) {
    legs[1] = fmt::format("$h₀ = {}$ divides $h$: {} of principality show a subgroup ${}$.", proof.divisor->h0(),
                          counted(proof.divisor->principality_tests, "test"), group_text(proof.divisor->structure()));
  }
  if (proof.h) {
    legs[2] = fmt::format("With $X = {}$ terms, ${} ≤ h/h₀ ≤ {}$. It is {} integer, so $h = {}$.", grouped(proof.job.X),
                          pretty_real(proof.ratio.lower, 5), pretty_real(proof.ratio.upper, 5),
                          proof.parity ? "an odd positive" : "a positive", *proof.h);
  }
  return legs;
}

Document explain_proof(const Proof& proof) {
  Document text;
  text.say(
      "PARI finds a class group of order $h₀$ and a regulator $R₀$ quickly, but they rest on GRH. Booker’s idea is "
      "that they need only be checked. "
      "If $R₀ = R$ and $h₀$ divides $h$, then $h/h₀$ is a positive integer, and a rough value of $hR$ shows that it is "
      "below 2; or below 3, if genus theory says that $h$ is odd.");
  int number = 0;
  for (const std::string& leg : proof_legs(proof)) text.say(fmt::format("**Leg {}.** {}", ++number, leg));
  return text
      .say(
          "So the tail of the sum may be nearly as large as $h₀R$ itself. Bounding each $χ(n)$ by 1 needs about "
          "$√|Δ|/10$ terms. "
          "For a prime $Δ > 10²⁰$, Burgess’s theorem shows cancellation in a sum of $N$ values, and far fewer terms "
          "will do:")
      .formula("|∑ χ(n)| ≤ α(r) Δ^{(r+1)/4r²} (log Δ + β(r))^{1/2r} N^{1−1/r},\u2003 r = 2, …, 15");
}

Document explain_first_factor(const FirstFactor& result) {
  TextRows rows = {{"order m", "characters", "factor of h⁻"}};
  for (const OrderFactor& factor : std::span(result.factors).first(std::min<size_t>(result.factors.size(), 24))) {
    rows.push_back({std::to_string(factor.m), std::to_string(factor.characters), elided_integer(factor.value)});
  }
  return Document()
      .say(fmt::format("The class number of $ℚ(ζ{0})$ is $h⁻$ times that of its real subfield, which is not computed "
                       "here. Let $g_{{i}}$ be the powers of a primitive root modulo $p = {1}$, "
                       "and $H(X) = ∑ g_{{i}} X^{{i}}$ for $i$ from 0 to $p − 2$. Each odd character gives one value "
                       "$H(α)$, at a root of $α^{{(p−1)/2}} = −1$:",
                       subscript(result.p), result.p))
      .formula("h⁻ = 2p ∏_{α} |H(α)|/2p")
      .say(
          "The characters of one order $m$ give an integer factor, and the imaginary subfield of degree $m$ has the "
          "factors of the orders that divide $m$.")
      .table(rows)
      .say(fmt::format("Jha’s modular method takes the roots of unity modulo primes $q ≡ 1 mod m$, finds all the "
                       "values by one fast transform, and joins the residues by the "
                       "Chinese remainder theorem up to a proved bound. One more prime checks the result, **$h⁻ = "
                       "{}$**. No hypothesis enters.",
                       elided_integer(result.value())));
}

}  // namespace classlab
