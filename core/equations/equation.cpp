#include "core/equations/equation.hpp"

#include <algorithm>

#include "core/equations/form_equation.hpp"
#include "core/equations/mordell.hpp"
#include "core/input/two_variables.hpp"
#include "core/text/notation.hpp"

namespace classlab {
namespace {

constexpr const char* solved_kinds =
    "Two kinds of equation are solved: ax² + bxy + cy² = N, such as x^2-61y^2=1, and y² + k = xⁿ, such as y^2+13=x^3.";

std::optional<FormEquation> as_form_equation(const TwoVariables& typed) {
  Integer scale = 1;
  for (const auto& [exponents, c] : typed.terms) {
    if (const u64 degree = exponents.first + exponents.second; degree != 0 && degree != 2) return {};
    scale = lcm(scale, c.get_den());
  }
  const auto at = [&](u64 i, u64 j) { return mpq_class(typed.coefficient(i, j) * scale).get_num(); };
  const FormEquation equation{{at(2, 0), at(1, 1), at(0, 2)}, -at(0, 0)};
  if (equation.f.content() == 0) return {};
  // With N on the left everything has changed sign.
  return typed.constant_first ? FormEquation{-equation.f, -equation.N} : equation;
}

std::optional<MordellEquation> as_mordell_equation(const TwoVariables& typed, bool swapped) {
  const mpq_class lead = swapped ? typed.coefficient(2, 0) : typed.coefficient(0, 2);
  if (lead == 0 || typed.terms.size() != (typed.coefficient(0, 0) == 0 ? 2U : 3U)) return {};
  const mpq_class k = typed.coefficient(0, 0) / lead;
  for (const auto& [exponents, c] : typed.terms) {
    const auto [n, other] = swapped ? std::pair(exponents.second, exponents.first) : exponents;
    if (n > 2 && other == 0 && c == -lead && k.get_den() == 1) return MordellEquation{k.get_num(), n, swapped};
  }
  return {};
}

}  // namespace

std::string Diophantine::text() const {
  if (const auto* form = std::get_if<FormEquation>(&kind))
    return form->f.polynomial_text(letters[0], letters[1]) + " = " + pretty(form->N);
  const auto& [k, n, swapped] = std::get<MordellEquation>(kind);
  return fmt::format("{} = {}{}", polynomial_text({k, 0, 1}, letters.at(swapped ? 0 : 1)), letters.at(swapped ? 1 : 0),
                     superscript(n));
}

std::optional<Integer> Diophantine::discriminant() const {
  const auto* form = std::get_if<FormEquation>(&kind);
  const Integer d = form != nullptr ? Integer(0) : Integer(-std::get<MordellEquation>(kind).k);
  const Integer D = form != nullptr ? Integer(form->f.discriminant() / power(form->f.content(), 2))
                                    : Integer(residue(d, 4) == 1 ? d : 4 * d);
  return is_square(D) ? std::nullopt : std::optional(D);
}

Diophantine read_equation(std::string_view text) {
  TwoVariables typed;
  try {
    typed = read_two_variables(text);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{} {}", error.what(), solved_kinds), error.span);
  }
  if (!typed.is_equation) throw InputError(fmt::format("There is no equals sign here. {}", solved_kinds));
  if (const std::optional<FormEquation> form = as_form_equation(typed)) return {typed.letters, *form};
  for (const bool swapped : {false, true}) {
    if (const std::optional<MordellEquation> mordell = as_mordell_equation(typed, swapped))
      return {typed.letters, *mordell};
  }
  throw InputError(fmt::format("This equation is of another kind. {}", solved_kinds));
}

Pair moved(const Substitution& m, const Pair& v) { return {m.p * v[0] + m.q * v[1], m.r * v[0] + m.s * v[1]}; }

std::string pair_text(const Pair& v, size_t longest) {
  return fmt::format("({}, {})", elided_integer(v[0], longest), elided_integer(v[1], longest));
}

void free_letters(std::string_view needed, std::string& x, std::string& y, Document& working) {
  const auto meets = [&](std::string_view letters) {
    return letters.find(x) != std::string_view::npos || letters.find(y) != std::string_view::npos;
  };
  if (!meets(needed)) return;
  const std::string_view fresh = meets("xy") ? "uv" : "xy";
  working.say(fmt::format("Rename the unknowns $({}, {})$ as $({}, {})$.", x, y, fresh[0], fresh[1]));
  x = fresh[0];
  y = fresh[1];
}

Solutions solve(const Diophantine& equation, const Context& context) {
  return std::holds_alternative<FormEquation>(equation.kind) ? solve_form_equation(equation, context)
                                                             : solve_mordell(equation, context);
}

}  // namespace classlab
