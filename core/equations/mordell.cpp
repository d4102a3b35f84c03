#include "core/equations/mordell.hpp"

#include <set>

#include "core/arith/flint.hpp"
#include "core/base/limits.hpp"
#include "core/field/factor.hpp"
#include "core/quadratic/classes.hpp"
#include "core/text/notation.hpp"

namespace classlab {
namespace {

// (a + sqrt -k)^n = u + v sqrt -k, and this is v as a polynomial in a.
Polynomial surd_coefficient(const Integer& k, u64 n) {
  Polynomial v(n);
  for (u64 j = 1; j <= n; j += 2) {
    mpz_bin_uiui(v[n - j].get_mpz_t(), n, j);
    v[n - j] *= power(-k, j / 2);
  }
  return v;
}

// The roots a >= 0 of an even polynomial, which are the square roots of those of a polynomial of half the degree.
std::vector<Integer> whole_roots(const Polynomial& even) {
  Polynomial half;
  for (size_t i = 0; i < even.size(); i += 2) half.push_back(even[i]);
  FmpzPolyFactors factors;
  fmpz_poly_factor(factors, to_fmpz_poly(half));
  std::vector<Integer> roots;
  for (slong i = 0; i < factors->num; ++i) {
    const Polynomial g = to_polynomial(factors->p + i);
    if (g.size() == 2 && abs(g[1]) == 1 && is_square(-g[0] * g[1])) roots.push_back(isqrt(-g[0] * g[1]));
  }
  return roots;
}

class MordellSolver {
 public:
  MordellSolver(const Diophantine& equation, const Context& context)
      : equation_(std::get<MordellEquation>(equation.kind)),
        k_(equation_.k),
        n_(equation_.n),
        x_(equation.letters.at(equation_.swapped ? 1 : 0)),
        y_(equation.letters.at(equation_.swapped ? 0 : 1)),
        context_(context) {}

  Solutions run() {
    if (k_ == 0)
      throw InputError(
          "With no constant term, the solutions are the infinitely many pairs of powers. Such an equation is not "
          "solved here.");
    if (abs(k_) > limits::mordell_constant)
      throw LimitError(fmt::format("The constant may be up to {}.", pretty_real(limits::mordell_constant)));
    const std::string unknowns = fmt::format("$({}, {})$", x_, y_);  // as typed, since the working may rename them
    const std::optional<std::string> failure = argue();
    if (failure) search(*failure);

    Solutions result{{}, {}, !failure, {}, text_};
    std::vector<std::string> listed;
    for (const Integer& x : found_) {
      const Integer y = isqrt(power(x, n_) - k_);
      for (const Integer& signed_y : y == 0 ? std::vector{y} : std::vector<Integer>{y, -y})
        result.pairs.push_back(equation_.swapped ? Pair{signed_y, x} : Pair{x, signed_y});
      listed.push_back(fmt::format("$({}, {}{})$", elided(pretty(x), 24), y == 0 ? "" : "±", elided(y.get_str(), 24)));
    }
    const std::string pairs = fmt::format("$({}, {})$ = {}", x_, y_, and_text(listed));
    if (failure) {
      result.verdict = fmt::format("is **not settled**: the argument fails, and a search found {}.",
                                   counted(result.pairs.size(), "solution"));
      result.working.say(fmt::format("It **found** {}. There may be others.", listed.empty() ? "none" : pairs));
    } else {
      result.verdict =
          listed.empty() ? "has **no solution**." : fmt::format("has **only** {} = {}.", unknowns, and_text(listed));
      result.working.say(listed.empty() ? "So there is **no solution**."
                                        : fmt::format("So **the only solutions** are {}.", pairs));
    }
    return result;
  }

 private:
  // Gives the hypothesis that fails, if one does.
  std::optional<std::string> argue() {
    const std::string root = root_text(-k_);
    if (k_ < 0 && is_square(-k_)) return "the left side factors over ℤ, so there is no quadratic field to work in";
    if (k_ < 0)
      return "the constant on the left is negative, so the field is not imaginary, and its units are not under control";
    if (n_ % 2 == 0 || !is_prime(n_)) return fmt::format("the exponent {} is not an odd prime", n_);
    const QuadraticField field(Radicand{-k_}, context_);
    if (field.radicand() != -k_)
      return fmt::format("{} is not squarefree, so the two factors of the left side may have a prime in common", k_);

    free_letters("abhABI", x_, y_, text_);
    text_.say(fmt::format("In ${0}$ the equation reads $({1} + {2})({1} − {2}) = {3}{4}$.", field.name(), y_, root, x_,
                          superscript(n_)));
    if (residue(k_, 8) == 7)
      return fmt::format(
          "${} ≡ 7 mod 8$, so 2 splits, ${}$ may be even, and the two factors may have a prime in common", k_, x_);
    text_.say(fmt::format(
        "**The factors are coprime.** A prime ideal that divides both divides ${0}$ and their difference $2{1}$. But "
        "${0}$ is odd, since ${2}² + {3}$ is never 0 modulo 8.{4} So each factor generates the {5} of an ideal: $({2} "
        "+ {1}) = I{6}$.",
        x_, root, y_, k_,
        k_ == 1 ? ""
                : fmt::format(" And a prime factor of {0} that divided ${1}$ would divide ${2}$, and so would divide "
                              "${2}² + {0}$ only once.",
                              k_, x_, y_),
        power_name(), superscript(n_)));

    const size_t h = Classes(field, context_).count();
    if (h % n_ == 0)
      return fmt::format("{} divides the class number {}, so $I$ need not be principal though its {} is", n_, h,
                         power_name());
    text_.say(
        fmt::format("**$I$ is principal.** The class number is $h = {}$, which {} does not divide. The order of the "
                    "class of $I$ divides both numbers, so it is 1.",
                    h, n_));
    if (k_ == 3 && n_ == 3) return "the field has six units, and not all of them are cubes";

    const bool halves = field.sigma() == 2;
    text_.say(
        fmt::format("**The unit goes.** There are {} units, a number prime to {}, so each is the {} of a unit. Hence "
                    "${} + {} = (a + b{}){}$, where $a$ and $b$ are integers{}.",
                    field.roots_of_unity(), n_, power_name(), y_, root, root, superscript(n_),
                    halves ? " or both halves of odd integers" : ""));
    compare_coefficients(halves);
    return {};
  }

  [[nodiscard]] std::string power_name() const {
    return n_ == 3 ? "cube" : fmt::format("power with the exponent {}", n_);
  }

  void compare_coefficients(bool halves) {
    text_.say(fmt::format(
        "**Compare the coefficients of ${}$.** On the right it is a multiple of $b$, and on the left it is 1. So $b = "
        "±1${}.",
        root_text(-k_),
        halves ? fmt::format(". With halves $a = A/2$ and $b = B/2$, the odd number $B$ divides $2{}$, so $B = ±1$",
                             superscript(n_))
               : ""));
    TextRows rows = {{"case", "equation", "roots", x_}};
    for (const bool halved : {false, true}) {
      for (const int b : {1, -1}) {
        if (halved && !halves) continue;
        Polynomial v = surd_coefficient(k_, n_);
        const Integer target = b * (halved ? power(2, n_) : Integer(1));
        const std::string letter = halved ? "A" : "a";
        rows.push_back({fmt::format("{} = {}", halved ? "B" : "b", pretty(b)),
                        elided(polynomial_text(v, letter), 90) + " = " + pretty(target), "", ""});
        v[0] -= target;
        for (const Integer& a : whole_roots(v)) {
          if (halved && divides(2, a)) continue;
          const Integer x = (a * a + k_) / (halved ? 4 : 1);
          found_.insert(x);
          rows.back()[2] +=
              fmt::format("{}{} = {}{}", rows.back()[2].empty() ? "" : ", ", letter, a == 0 ? "" : "±", a);
          rows.back()[3] += (rows.back()[3].empty() ? "" : ", ") + x.get_str();
        }
        if (rows.back()[2].empty()) rows.back()[2] = halved ? "no odd one" : "no integer";
      }
    }
    text_.table(rows).say(fmt::format("Here ${}$ is the norm ${}$.", x_, Form{1, 0, k_}.polynomial_text("a", "b")));
  }

  void search(const std::string& failure) {
    Integer x;
    mpz_root(x.get_mpz_t(), Integer(abs(k_)).get_mpz_t(), n_);
    if (k_ < 0) x = -x;
    const Integer last = n_ < 6 ? 1'000'000 : 20'000;
    if (n_ % 2 == 0) x = 0;
    for (; x <= last; ++x) {
      if (residue(x, 4096) == 0) context_.check();
      if (!is_square(power(x, n_) - k_)) continue;
      found_.insert(x);
      if (n_ % 2 == 0) found_.insert(-x);
    }
    text_.say(fmt::format(
        "**The argument from the class number fails**, because {}. So a search was made instead, up to $|{}| = {}$.",
        failure, x_, grouped(last)));
  }

  const MordellEquation& equation_;
  Integer k_;
  u64 n_;
  std::string x_;
  std::string y_;
  const Context& context_;
  Document text_;
  std::set<Integer> found_;  // the values of x
};

}  // namespace

Solutions solve_mordell(const Diophantine& equation, const Context& context) {
  return MordellSolver(equation, context).run();
}

}  // namespace classlab
