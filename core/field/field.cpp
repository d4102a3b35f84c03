#include "core/field/field.hpp"

#include "core/base/limits.hpp"
#include "core/input/algebraic.hpp"
#include "core/text/notation.hpp"

namespace classlab {

Field field_of(const QuadraticField& quadratic) {
  const Integer& d = quadratic.radicand();
  const Polynomial f = quadratic.sigma() == 2 ? Polynomial{(1 - d) / 4, -1, 1} : Polynomial{-d, 0, 1};
  const u64 conductor = quadratic.roots_of_unity() > 2 ? Integer(-quadratic.discriminant()).get_ui() : 0;
  return {quadratic.name(), 2, quadratic, f, conductor, {}};
}

Field order_of(const Integer& discriminant, const Context& context) {
  if (residue(discriminant, 4) > 1) {
    throw InputError(fmt::format("A discriminant is 0 or 1 mod 4, and {} is {} mod 4.", pretty(discriminant),
                                 residue(discriminant, 4)),
                     {}, "d = " + discriminant.get_str());
  }
  if (context.admit_order) context.admit_order(discriminant);
  Field field = field_of(QuadraticField(Radicand{discriminant}, context));
  const Integer conductor = isqrt(discriminant / field.quadratic->discriminant());
  if (conductor == 1) return field;
  field.order = field.quadratic->order(conductor, context);
  field.name = field.order->name();
  field.conductor = 0;
  return field;
}

Field cyclotomic_field(u64 order) {
  const u64 n = order % 4 == 2 ? order / 2 : order;
  if (n < 3) throw InputError("A root of unity of order below 3 gives ℚ itself.");
  if (n > limits::conductor)
    throw LimitError(fmt::format("The conductor is above {}, which is the limit.", grouped(limits::conductor)));
  attach_flint_thread();
  Field field{"ℚ(ζ" + subscript(n) + ")", n_euler_phi(n), {}, {}, n, {}};
  if (field.degree == 2) field = field_of(QuadraticField(Discriminant{-Integer(n)}));
  if (field.degree > 2 && field.degree <= limits::degree)
    field.polynomial = Algebraic::root_of_unity(n).minimal_polynomial();
  if (n != order && !field.quadratic) {
    Polynomial root((n + 1) / 2 + 1);
    root.back() = -1;
    field.typed_root = Element(root, 1);
  }
  if (n != order)
    field.notes.push_back(fmt::format("ζ{} and ζ{} give the same field.", subscript(order), subscript(n)));
  return field;
}

std::string Field::echo() const {
  if (order)
    return fmt::format("{} · D = {} · conductor {} in {}", name, pretty(order->discriminant()), order->conductor(),
                       quadratic->name());
  if (!quadratic) return fmt::format("{} · degree {}", name, degree);
  const Integer& delta = quadratic->discriminant();
  const Factorization& factors = quadratic->discriminant_factors();
  const bool prime = factors.size() == 1 && factors[0].exponent == 1;
  const bool repeats = delta == quadratic->radicand() && bit_length(delta) > 50;
  return fmt::format("{} · Δ = {}{}", name, repeats ? "d" : pretty(delta),
                     prime ? "" : (delta < 0 ? " = −" : " = ") + factors_text(factors));
}

std::optional<Field> neighbour(const Field& field, int direction, const Context& context) {
  if (field.quadratic) return field_of(neighbour(*field.quadratic, direction, context));
  for (u64 p = field.conductor; p >= 3 && p <= limits::conductor; p = direction > 0 ? p + 1 : p - 1) {
    if (p != field.conductor && is_prime(p)) return cyclotomic_field(p);
  }
  return {};
}

}  // namespace classlab
