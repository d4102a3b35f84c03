#include "core/report/explain_quadratic.hpp"

#include <fmt/ranges.h>

#include "core/arith/notation.hpp"

namespace classlab {
namespace {

constexpr size_t shown_rows = 12;

std::string bracketed_if_negative(const Integer& n) {
  return n < 0 ? "(" + elided(pretty(n), 24) + ")" : elided(pretty(n), 24);
}

}  // namespace

std::string equation_text(const Equation& equation) {
  return fmt::format("{} {} {}", equation.left, equation.holds() ? "=" : "≠", equation.right);
}

std::string list_text(std::span<const u64> numbers, size_t most) {
  const std::string first = fmt::format("{}", fmt::join(numbers.first(std::min(most, numbers.size())), ", "));
  return numbers.size() > most ? fmt::format("{}, … ({} in all)", first, grouped(numbers.size())) : first;
}

std::string fraction_step(const ContinuedFraction& fraction, size_t i) {
  const Term now = fraction.term(i);
  const Integer P = now.a * now.Q - now.P;
  const Integer Q = (fraction.surd().D - P * P) / now.Q;
  const auto n = bracketed_if_negative;
  return fmt::format(
      "$a{0} = ⌊({2} + √{5})/{3}⌋ = {4}$,\u2003 $P{1} = {4}·{3} − {2} = {6}$,\u2003 $Q{1} = ({5} − {6}²)/{3} = {7}$",
      subscript(i), subscript(i + 1), n(now.P), n(now.Q), n(now.a), n(fraction.surd().D), n(P), n(Q));
}

Document explain_fraction(const ContinuedFraction& fraction) {
  Document text;
  text.say(fmt::format("Each complete quotient has the form $(P + √D)/Q$ with $D = {}$. Take away its integer part and "
                       "invert what is left:",
                       elided(pretty(fraction.surd().D))))
      .formula(
          "a_{i} = ⌊(P_{i} + √D)/Q_{i}⌋,\u2003 P_{i+1} = a_{i} Q_{i} − P_{i},\u2003 Q_{i+1} = (D − P_{i+1}²)/Q_{i}")
      .say("The first step is " + fraction_step(fraction, 0) + ".");
  if (!fraction.is_complete())
    return text.say(fmt::format("The period has not closed after {}.", counted(fraction.size(), "step")));
  text.say(fmt::format("From step {} on, $0 < P < √D$ and $0 < Q < 2√D$. Only finitely many pairs are left, so one "
                       "must return, and it does after {}:",
                       fraction.preperiod(), counted(fraction.period(), "step")))
      .formula(fraction.surd().text() + " = " + fraction.text(shown_rows))
      .say(
          "The convergents $A_{i}/B_{i}$ are the best rational approximations, and their norms are $±Q₀ Q_{i+1}$. "
          "For $ω$ that is as small as can be at the end of the period, which gives the fundamental unit.");
  return text;
}

Document explain_classes(const Classes& classes) {
  const QuadraticField& field = classes.field();
  Document text;
  TextRows rows;
  if (field.is_real()) {
    text.say(fmt::format("An ideal $[a, (b + √Δ)/2]$ is reduced when $|√Δ − 2a| < b < √Δ$. So $a$ is a divisor of $(Δ "
                         "− b²)/4$ of the right size, "
                         "and factoring these numbers finds all {}.",
                         counted(classes.ideals().size(), "reduced ideal")))
        .say(fmt::format("A step of the continued fraction of $(b + √Δ)/2a$ leads to another reduced ideal of the same "
                         "class, and in time to all of them. "
                         "So the cycles are the classes: **$h = {}$**. A step multiplies the ideal by some $α$ and has "
                         "the length $(1/2) log|α/α′|$. "
                         "Once round, the product is the fundamental unit, so every cycle has the length $R = {}$.",
                         classes.count(), pretty_real(classes.cycle_length(), 10)))
        .say(
            "Conjugation turns a cycle into its inverse and reverses its direction. An ambiguous cycle is its own "
            "conjugate, so it has an axis of symmetry. "
            "The palindromic index of one of its ideals counts the steps to the conjugate ideal.");
    rows = {{"class", "least ideal", "ideals", "inverse"}};
  } else {
    text.say(fmt::format("The ideal $[a, (b + √Δ)/2]$ is a lattice of the shape $τ = (b + √Δ)/2a$, and its norm form "
                         "is $ax² + bxy + cy²$. "
                         "Just one ideal of each class has $|b| ≤ a ≤ c$, with $b ≥ 0$ on the boundary, which puts $τ$ "
                         "in the fundamental domain. "
                         "Counting these reduced forms gives **$h = {}$**.",
                         classes.count()))
        .say(
            "The inverse of a class is its mirror image, so the classes of order 1 or 2 lie on the axis or the "
            "boundary.");
    rows = {{"class", "reduced form", "inverse"}};
  }
  for (size_t c = 0; c < std::min(classes.count(), shown_rows); ++c) {
    const Ideal I = classes.cycle(c)[0].ideal();
    rows.push_back({std::to_string(c + 1), field.is_real() ? basis_text(field, I) : form_text(field, I)});
    if (field.is_real()) rows.back().push_back(std::to_string(classes.cycle(c).size()));
    rows.back().push_back(std::to_string(classes.inverse(c) + 1));
  }
  return text.table(rows).say(fmt::format(
      "{}Multiplying ideals and reducing the product shows that the class group is ${}$.",
      classes.count() > shown_rows ? "Those are the first classes. " : "", group_text(classes.structure())));
}

std::string ideal_sentence(const Classes& classes, const std::string& name, const Ideal& I) {
  const QuadraticField& field = classes.field();
  const Place place = classes.locate(I);
  const std::optional<size_t> index = field.is_real() ? classes.palindromic_index(place) : std::nullopt;
  return fmt::format("${} = {}$, surd ${}$, form ${}$: class {}{}.", name, elided(basis_text(field, I), 90),
                     elided(surd_text(field, I), 90), elided(form_text(field, I), 90), place.cycle + 1,
                     index ? fmt::format(", palindromic index {}", *index) : "");
}

std::string product_sentence(const Classes& classes, const Ideal& I, const Ideal& J) {
  const IdealArithmetic arithmetic(classes.field());
  Integer content;
  const Ideal product = arithmetic.normal(arithmetic.product(I, J, &content));
  const Place place = classes.locate(product);
  const std::string reduction = arithmetic.is_reduced(product)
                                    ? "is reduced"
                                    : "reduces to $" + basis_text(classes.field(), classes.at(place).ideal()) + "$";
  return fmt::format("$IJ = {}{}$ {}: class {} times class {} is **class {}**.",
                     content == 1 ? "" : elided(content.get_str()), elided(basis_text(classes.field(), product), 90),
                     reduction, classes.locate(I).cycle + 1, classes.locate(J).cycle + 1, place.cycle + 1);
}

std::string criterion_verdict(const Criterion& criterion) {
  if (criterion.holds()) return "**Both equations hold**, so the chosen classes generate the class group.";
  return fmt::format("**The equations fail.** Missing primes: {}.", list_text(criterion.missing, 6));
}

std::string criterion_remark(const Criterion& criterion, size_t h) {
  if (!criterion.holds()) {
    return criterion.generated == h ? "The chosen classes do generate the group, but that is not enough."
                                    : "No chosen cycle has an ideal whose norm is a missing prime.";
  }
  if (criterion.reached == h) return "Here, with their inverses, they are the whole group.";
  return fmt::format("They need not exhaust it: with their inverses they are {} of its {} classes.", criterion.reached,
                     h);
}

Document explain_criterion(const Classes& classes, const Rabinowitsch& analysis, const Criterion& criterion) {
  TextRows rows = {{"p", "kind", "values that p divides", "class", "partial quotient a", "it adds"}};
  for (const SmallPrime& prime : std::span(analysis.primes).first(std::min(shown_rows, analysis.primes.size()))) {
    rows.push_back({std::to_string(prime.p), prime.ramified ? "ramified" : "split", std::to_string(prime.count),
                    std::to_string(prime.place.cycle + 1), std::to_string(classes.quotient(classes.at(prime.place))),
                    std::to_string(prime.theta)});
  }
  Document text;
  text.say(fmt::format("Let $S_{{f}}(p)$ count the $x$ from 1 to $⌊ω⌋$ for which $p$ divides $f(x) = {}$. The primes "
                       "below $√Δ/2 ≈ {}$ that divide some value "
                       "are those that are not inert, and their ideals generate the class group.",
                       rabinowitsch_polynomial_text(classes.field()),
                       pretty_real(std::sqrt(classes.field().discriminant().get_d()) / 2, 4)))
      .say(
          "If such a prime is the norm of an ideal with the partial quotient $a$, then $S_{f}(p) = a + 1$, or $⌊(a + "
          "1)/2⌋$ if $p$ ramifies. "
          "Mollin’s equations add this up, (1) over the split primes and (2) over the ramified ones: the left side by "
          "factoring $f$, "
          "and the right side along the chosen cycles, each prime once.");
  if (rows.size() > 1) text.table(rows);
  return text
      .formula(fmt::format("(1)\u2003 {}\u2003\u2003 (2)\u2003 {}", equation_text(criterion.unramified),
                           equation_text(criterion.ramified)))
      .say(criterion_verdict(criterion) + " " + criterion_remark(criterion, classes.count()))
      .say(
          "They hold exactly when each of these primes is a norm in a chosen cycle. Classes that exhaust the group "
          "with their inverses always pass, "
          "and classes that pass always generate it. Neither converse is true, though the paper states an equivalence.")
      .say(fmt::format("With the principal cycle alone this is a test for $h = 1$. Corollary 2.1, counting only primes "
                       "below $√Δ/2$, gives ${}$. "
                       "Lu’s criterion $∑ τ(f(x)) + λ₂ = ∑ a_{{i}} + c$ gives ${}$. So $h {} 1$.",
                       equation_text(analysis.corollary), equation_text(analysis.lu),
                       analysis.corollary.holds() ? "=" : ">"));
}

std::string prime_values_verdict(const QuadraticField& field, const RabinowitschValues& values) {
  const std::string f = rabinowitsch_polynomial_text(field);
  if (const std::optional<size_t> row = first_composite(values)) {
    return fmt::format("$f(x) = {}$ has the composite value $f({}) = {}$, so **$h > 1$**.", f, values.x(*row),
                       factors_text(values.factors(*row)));
  }
  if (!values.is_complete())
    return fmt::format("The first {} of $f(x) = {}$ are prime.", counted(values.size(), "value"), f);
  if (values.size() == 0) return fmt::format("$f(x) = {}$ has no values to test, so **$h = 1$**.", f);
  return fmt::format("$f(x) = {}$ has no composite value for $x$ from 0 to {}, so **$h = 1$**.", f,
                     values.x(values.size() - 1));
}

Document explain_prime_values(const QuadraticField& field, const RabinowitschValues& values) {
  return Document()
      .say(
          "$f(x)$ is the norm of $x + ω$. In an imaginary field no element outside $ℤ$ has a norm below $|Δ|/4$, so an "
          "ideal of smaller prime norm cannot be principal. "
          "A composite value $f(x)$ with $x + 1 ≤ |Δ|/4$ has such a prime factor. If there is no composite value, "
          "every prime below Minkowski’s bound is inert. "
          "That is Rabinowitsch’s criterion: $h = 1$ exactly when none of these values is composite.")
      .say(prime_values_verdict(field, values));
}

std::string padic_verdict(const PadicResult& result) {
  const PadicSetup& setup = result.setup;
  const std::string known = fmt::format("$h ≡ {} mod {}$, $h$ is {}, and $h ≤ {}$", result.residue, setup.p,
                                        setup.odd ? "odd" : "even", setup.bound);
  if (result.h) return fmt::format("{}: so **$h = {}$**, proved.", known, *result.h);
  return fmt::format("{}. The method needs $2p > {}$, so this prime **does not settle $h$**.", known, setup.bound);
}

TextRows padic_steps(const PadicResult& result) {
  const PadicSetup& setup = result.setup;
  TextRows rows = {{"step", "result"},
                   {"Bound", fmt::format("h < √d/2 + 2√d/log d, so h ≤ {}", setup.bound)},
                   {"Parity", setup.odd ? "h is odd: d is a prime, 2q or qr, with q ≡ r ≡ 3 mod 4"
                                        : "h is even: d is not a prime, 2q or qr, with q ≡ r ≡ 3 mod 4"}};
  for (const RejectedPrime& prime : setup.rejected)
    rows.push_back({"Rejected", fmt::format("{} divides {}", prime.p, prime.divides_discriminant ? "Δ" : "v")});
  rows.push_back({"Prime", fmt::format("p = {}, with χ(p) = {} and 2p {} {}", setup.p, pretty(setup.chi),
                                       setup.settles() ? ">" : "≤", setup.bound)});
  rows.push_back(
      {"Unit", fmt::format("ε = (t + u√Δ)/2 of norm {}: t ≡ {}, u ≡ {} mod p², after {}", pretty(setup.unit.norm),
                           setup.unit.t, setup.unit.u, counted(setup.unit.steps, "step"))});
  for (const auto& [j, low, high] : setup.ladder.rungs)
    rows.push_back({"Ladder", fmt::format("t{} ≡ {}, t{} ≡ {} mod p²", subscript(j), low, subscript(j + 2), high)});
  const u64 m = setup.ladder.rungs.back().j;
  rows.push_back({"v", fmt::format("(2t{} − t₂t{})/p ≡ {} mod p", subscript(m + 2), subscript(m), setup.ladder.v)});
  rows.push_back({"Sum", fmt::format("S = −∑χ(b)W(b) ≡ {} mod p", result.S)});
  rows.push_back({"Residue", fmt::format("h ≡ {}utS/v ≡ {} mod p", setup.chi < 0 && setup.unit.norm < 0 ? "−" : "",
                                         result.residue)});
  return rows;
}

Document explain_padic(const PadicResult& result) {
  return Document()
      .say(
          "Leopoldt’s $p$-adic class number formula has the $p$-adic logarithm of the unit where Dirichlet’s has the "
          "real one. Modulo an odd prime $p$ it becomes")
      .formula("h ≡ v^{−1} u t N(ε)^{(χ(p)−1)/2} S mod p,\u2003 S = −∑_{0<b<Δ} χ(b) W(b)")
      .say(
          "Here $W(b) = 1 + 1/2 + … + 1/(c − 1)$, where $c$ from 1 to $p$ solves $b ≡ cΔ$. The number $v$ comes from "
          "the traces $t_{j}$ of the powers $ε^{j}$, "
          "which a ladder of doublings finds modulo $p²$. Genus theory gives the parity of $h$, so $h$ is known modulo "
          "$2p$. No real number enters.")
      .table(padic_steps(result))
      .say(padic_verdict(result));
}

}  // namespace classlab
