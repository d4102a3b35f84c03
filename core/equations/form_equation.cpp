#include "core/equations/form_equation.hpp"

#include <fmt/ranges.h>
#include <algorithm>
#include <set>

#include "core/base/limits.hpp"
#include "core/equations/representations.hpp"
#include "core/field/factor.hpp"
#include "core/quadratic/obstruction.hpp"
#include "core/text/notation.hpp"

namespace classlab {
namespace {

constexpr size_t listed_pairs = 12;

Solutions none(Document working) { return {{}, {}, true, "has **no solution**.", std::move(working)}; }

std::string pairs_text(std::span<const Pair> pairs) {
  std::vector<std::string> texts;
  for (const Pair& v : pairs.first(std::min(pairs.size(), listed_pairs))) texts.push_back("$" + pair_text(v) + "$");
  if (texts.size() < pairs.size()) texts.push_back(grouped(pairs.size() - texts.size()) + " more");
  return and_text(texts);
}

bool is_smaller(const Pair& v, const Pair& w) {
  for (const size_t k : {1U, 0U}) {
    if (const int order = mpz_cmpabs(v.at(k).get_mpz_t(), w.at(k).get_mpz_t()); order != 0) return order < 0;
  }
  return v > w;
}

Pair signed_well(const Pair& v) { return v[0] < 0 || (v[0] == 0 && v[1] < 0) ? Pair{-v[0], -v[1]} : v; }

// The member of an orbit with the least |y|. Along an orbit y = A e^k + B e^-k with |AB| >= 1/D, where e + 1/e is the
// automorph's trace. So a pair with 16 D y^2 below that trace is the least already, and long products are spared.
Pair least_in_orbit(Pair v, const Substitution& automorph, const Integer& D) {
  v = signed_well(v);
  if (2 * bit_length(v[1]) + bit_length(D) + 6 < bit_length(automorph.p + automorph.s)) return v;
  for (const Substitution& m : {automorph, automorph.inverse()}) {
    for (Pair w = signed_well(moved(m, v)); is_smaller(w, v); w = signed_well(moved(m, v))) v = w;
  }
  return v;
}

class FormSolver {
 public:
  FormSolver(const Diophantine& equation, const Context& context)
      : typed_y_(equation.letters[1]),
        x_(equation.letters[0]),
        y_(equation.letters[1]),
        f_(std::get<FormEquation>(equation.kind).f),
        N_(std::get<FormEquation>(equation.kind).N),
        context_(context) {}

  Solutions run() {
    if (const Integer g = f_.content() * (f_.discriminant() < 0 ? sgn(f_.a) : 1); g != 1) {
      if (!divides(g, N_))
        return none(
            text_.say(fmt::format("The left side is a multiple of {}, and ${}$ is not.", Integer(abs(g)), pretty(N_))));
      f_ = {f_.a / g, f_.b / g, f_.c / g};
      N_ /= g;
      text_.say(fmt::format("Divide by ${}$, which leaves ${} = {}$.", pretty(g), left(), pretty(N_)));
    }
    D_ = f_.discriminant();
    if (is_square(D_)) return by_factoring();
    if (N_ == 0) {
      text_.say(fmt::format(
          "The discriminant ${}$ is not a square, so the left side has no rational root. It is 0 only at $(0, 0)$.",
          pretty(D_)));
      return {{{0, 0}}, {}, true, "has **only the solution $(0, 0)$**.", text_};
    }
    if (D_ < 0 && N_ < 0)
      return none(
          text_.say(fmt::format("The discriminant ${}$ is negative and the first coefficient is positive, so the left "
                                "side is never negative.",
                                pretty(D_))));
    if (D_ > limits::complete_discriminant) {
      if (const std::optional<std::string> reason = congruence({})) return none(text_.say(*reason));
    }
    // A large square in both D and N makes the ideals very many, and the ellipse thin.
    const ReducedForm reduced = reduce_form(f_);
    const Integer reach = D_ < 0 ? isqrt(4 * reduced.form.a * N_ / -D_) : Integer(0);
    return D_ < 0 && gcd(D_, N_) > 1e8 && reach < 3e6 ? by_search(reduced, reach) : by_ideals();
  }

 private:
  [[nodiscard]] std::string left() const { return elided(f_.polynomial_text(x_, y_), 100); }

  Solutions finite(std::vector<Pair> pairs) {
    std::ranges::sort(pairs, is_smaller);
    if (pairs.empty()) return none(text_.say("So there is **no solution**."));
    text_.say(fmt::format("So $({}, {})$ is one of {}.", x_, y_, pairs_text(pairs)));
    const std::string verdict = fmt::format("has **{}**.", counted(pairs.size(), "solution"));
    return {std::move(pairs), {}, true, verdict, text_};
  }

  Solutions by_search(const ReducedForm& reduced, const Integer& reach) {
    const Form& f = reduced.form;
    std::vector<Pair> pairs;
    const Integer scaled = 4 * f.a * N_;
    for (Integer y = -reach; y <= reach; ++y) {
      context_.check();
      const Integer square = scaled + D_ * y * y;
      if (!is_square(square)) continue;
      for (const Integer& root : std::set<Integer>{isqrt(square), -isqrt(square)}) {
        if (divides(2 * f.a, root - f.b * y)) pairs.push_back(moved(reduced.matrix, {(root - f.b * y) / (2 * f.a), y}));
      }
    }
    text_.say(
        fmt::format("In the reduced form ${}$, completing the square shows that the second variable is at most {} in "
                    "size. Each of its values was tried.",
                    elided(f.text(), 80), grouped(reach)));
    return finite(std::move(pairs));
  }

  // f is the product of two linear forms, each of which must be a divisor of N.
  Solutions by_factoring() {
    if (D_ == 0 || N_ == 0) {
      throw InputError(D_ == 0 ? "The discriminant is 0, so the left side is a multiple of a square, and the solutions "
                                 "lie on lines. Such an equation is not solved here."
                               : "The left side factors and the right side is 0, so the solutions are all the integer "
                                 "points of two lines. Such an equation is not solved here.");
    }
    free_letters("d", x_, y_, text_);
    const Integer root = isqrt(D_);
    const auto primitive = [](const Pair& v) { return Pair{v[0] / gcd(v[0], v[1]), v[1] / gcd(v[0], v[1])}; };
    const Pair first = f_.a == 0 ? Pair{0, 1} : primitive({2 * f_.a, f_.b - root});
    const Pair second =
        f_.a == 0 ? Pair{f_.b, f_.c} : Pair{f_.a / first[0], (f_.b - f_.a / first[0] * first[1]) / first[0]};
    const auto line = [&](const Pair& v) {
      if (v[0] == 0 || v[1] == 0) return polynomial_text({0, v[0] + v[1]}, v[0] == 0 ? y_ : x_);
      return polynomial_text({0, v[0]}, x_) + (v[1] < 0 ? " − " : " + ") + polynomial_text({0, abs(v[1])}, y_);
    };

    std::vector<Integer> divisors = {1, -1};
    for (const auto& [p, e] : factor(N_, context_)) {
      if (divisors.size() * (e + 1) > limits::equation_ideals)
        throw LimitError(fmt::format("The right side has more than {} divisors, which is the limit.",
                                     grouped(limits::equation_ideals)));
      for (size_t i = 0, count = divisors.size() * e; i < count; ++i) divisors.emplace_back(divisors[i] * p);
    }
    const Integer determinant = first[0] * second[1] - first[1] * second[0];
    std::vector<Pair> pairs;
    for (const Integer& d : divisors) {
      context_.check();
      const Pair v = moved({second[1], -first[1], -second[0], first[0]}, {d, N_ / d});
      if (divides(determinant, v[0]) && divides(determinant, v[1]))
        pairs.push_back({v[0] / determinant, v[1] / determinant});
    }
    text_.say(
        fmt::format("The discriminant ${}$ is a square, and the left side is $({})({})$. So the first factor is one of "
                    "the {} divisors $d$ of ${}$, with either sign, and the second is ${}/d$. "
                    "Solve these two linear equations for each $d$, and keep the integer solutions.",
                    D_, line(first), line(second), divisors.size(), pretty(N_), pretty(N_)));
    return finite(std::move(pairs));
  }

  [[nodiscard]] std::optional<std::string> congruence(const Factorization& primes) const {
    const std::optional<Obstruction> found = find_obstruction(f_, {N_}, primes);
    if (!found) return {};
    return fmt::format("Look at the left side: {}. The right side is {} modulo {}, which is not {}.",
                       obstruction_text(f_, *found), residue(N_, found->modulus), found->modulus,
                       found->values.empty() ? "of that kind" : "among them");
  }

  // Size, then a congruence, then an inert prime.
  [[nodiscard]] std::optional<std::string> elementary_reason(const Factorization& factors) const {
    const Integer reach = D_ < 0 ? isqrt(4 * f_.a * N_ / -D_) : Integer(-1);
    std::string size = fmt::format(
        "Complete the square: ${}·{} = ({})² + {}{}²$. So $|{}| ≤ {}$, and no such ${}$ gives an integer ${}$.",
        Integer(4 * f_.a), N_,
        polynomial_text({0, 2 * f_.a}, x_) +
            (f_.b == 0 ? "" : (f_.b < 0 ? " − " : " + ") + polynomial_text({0, abs(f_.b)}, y_)),
        Integer(-D_), y_, y_, reach, y_, x_);
    if (reach >= 0 && reach <= 1) return size;
    if (std::optional<std::string> reason = congruence(abs(D_) < 1e18 ? factor(D_, context_) : Factorization()))
      return reason;
    for (const auto& [p, e] : factors) {
      if (e % 2 == 0 || mpz_kronecker(D_.get_mpz_t(), p.get_mpz_t()) != -1) continue;
      return fmt::format(
          "The discriminant ${0}$ is not a square modulo {1}. So {2} divides the left side only if it divides both "
          "${3}$ and ${4}$, and then always to an even power. It divides the right side to the power {5}.",
          pretty(D_), p == 2 ? Integer(8) : p, p, x_, y_, e);
    }
    return reach >= 0 && reach <= 6 ? std::optional(size) : std::nullopt;
  }

  void explain_ideals(const Representations& found) {
    free_letters("bcgnD", x_, y_, text_);
    const Form reduced = reduce_form(f_).form;
    text_.say(fmt::format(
        "The form has the discriminant $D = {0}$. Let $g$ be the greatest common divisor of ${1}$ and ${2}$, and put "
        "$n = {3}/g²$. Then the form is properly equivalent to some $(n, b, c)$, with $b² ≡ D mod 4|n|$. "
        "{6}, modulo $2|n|$, gives an invertible ideal $g[|n|, (b + √D)/2]$ of norm ${4}$, and there {5}.",
        pretty(D_), x_, y_, elided(pretty(N_)),
        elided(Integer(abs(N_)).get_str() +
                   (found.factors.empty() || factors_text(found.factors) == Integer(abs(N_)).get_str()
                        ? ""
                        : " = " + factors_text(found.factors)),
               120),
        found.ideals.size() == 1 ? "is one" : "are " + (found.ideals.empty() ? "none" : grouped(found.ideals.size())),
        found.has_imprimitive_forms
            ? "Our form is primitive, so $n$, $b$ and $c$ have no common factor. Each $b$ that meets both conditions"
            : "Each such $b$"));
    if (found.ideals.empty()) return;

    std::vector<std::string> cycle;
    if (D_ > 0 && found.cycle_length <= 12)
      FormCycle(reduced).for_each(
          context_, [&](u64 /*i*/, const FormCycle::Small& f) { cycle.push_back("$" + f.form().text() + "$"); });
    text_.say(fmt::format(
        "An ideal gives a solution exactly when its form reduces to {}. The substitution between the two forms then "
        "gives the solution.",
        D_ < 0 ? fmt::format("${}$, as ours {}", elided(reduced.text(), 80), reduced == f_ ? "is reduced" : "does")
               : (cycle.empty() ? fmt::format("one of the {} forms on the cycle of ${}$, which is ours",
                                              grouped(found.cycle_length), reduced.text())
                                : "one on the cycle of ours, which is " + and_text(cycle))));
    TextRows rows = {{"g", "form (n, b, c)", "reduces to", "solution"}};
    for (const NormIdeal& ideal : std::span(found.ideals).first(std::min<size_t>(found.ideals.size(), 16)))
      rows.push_back({elided(ideal.g.get_str()), elided(ideal.form.text(), 50), elided(ideal.reduced.form.text(), 50),
                      ideal.solution ? pair_text(*ideal.solution) : "none"});
    text_.table(rows);
    if (rows.size() <= found.ideals.size())
      text_.say(fmt::format("The other {} go the same way.", grouped(found.ideals.size() + 1 - rows.size())));
  }

  Solutions by_ideals() {
    Representations found = represent(f_, N_, context_);
    const Substitution automorph = found.automorph.value_or(Substitution());
    std::vector<Pair> pairs;
    for (NormIdeal& ideal : found.ideals) {
      context_.check();
      if (ideal.solution) pairs.push_back(*(ideal.solution = least_in_orbit(*ideal.solution, automorph, D_)));
    }
    if (const std::optional<std::string> reason = pairs.empty() ? elementary_reason(found.factors) : std::nullopt)
      return none(text_.say(*reason));
    explain_ideals(found);
    if (pairs.empty()) return finite({});
    if (found.automorph) return orbits(std::move(pairs), *found.automorph);

    const std::vector<Substitution> automorphs = finite_automorphs(f_);
    text_.say(fmt::format("The order has {} units, so each of these solutions comes with {}.", automorphs.size(),
                          automorphs.size() == 2 ? "its negative" : std::to_string(automorphs.size() - 1) + " others"));
    std::vector<Pair> all;
    for (const Pair& v : pairs) {
      for (const Substitution& m : automorphs) all.push_back(moved(m, v));
    }
    return finite(std::move(all));
  }

  Solutions orbits(std::vector<Pair> pairs, const Substitution& m) {
    std::ranges::sort(pairs, is_smaller);
    const auto side = [&](const Integer& a, const Integer& b) {
      const auto term = [](const Integer& c, const std::string& letter) {
        return (abs(c) != 1 ? elided_integer(c, 24) : (c < 0 ? "−" : "")) + letter;
      };
      if (a == 0 || b == 0) return a == 0 ? term(b, y_) : term(a, x_);
      return term(a, x_) + (b < 0 ? " − " : " + ") + term(abs(b), y_);
    };
    text_.say(
        "Going once round the cycle gives the least unit of norm $+1$. Multiplying by it takes each solution to "
        "another:");
    text_.formula(fmt::format("({}, {}) → ({}, {})", x_, y_, side(m.p, m.q), side(m.r, m.s)));
    text_.say(
        fmt::format("So every solution comes from {} by applying this or its inverse repeatedly, and changing both "
                    "signs if need be. Each orbit is given by its member with the least $|{}|$.",
                    pairs_text(pairs), y_));
    TextRows rows = {{"orbit", "its first solutions"}};
    for (size_t i = 0; i < std::min(pairs.size(), listed_pairs) && bit_length(m.r) < 100'000; ++i) {
      const Pair second = moved(m, pairs[i]);
      rows.push_back({std::to_string(i + 1), fmt::format("{}, {}, {}, …", pair_text(pairs[i], 20),
                                                         pair_text(second, 20), pair_text(moved(m, second), 20))});
    }
    if (rows.size() > 1) text_.table(rows);
    const bool trivial = pairs.size() == 1 && pairs[0][1] == 0;
    const Pair least =
        trivial ? std::min(signed_well(moved(m, pairs[0])), signed_well(moved(m.inverse(), pairs[0])), is_smaller)
                : pairs[0];
    const std::string verdict =
        fmt::format("has infinitely many solutions, in **{}**. The least{} is ${}$.", counted(pairs.size(), "orbit"),
                    trivial ? " with $" + typed_y_ + " ≠ 0$" : "", pair_text(least, 16));
    return {std::move(pairs), m, true, verdict, text_};
  }

  std::string typed_y_;
  std::string x_;
  std::string y_;
  Form f_;
  Integer N_;
  Integer D_;
  const Context& context_;
  Document text_;
};

}  // namespace

Solutions solve_form_equation(const Diophantine& equation, const Context& context) {
  return FormSolver(equation, context).run();
}

}  // namespace classlab
