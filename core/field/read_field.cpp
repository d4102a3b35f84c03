// From what was typed or pasted to a field. docs/fields.md lists the spellings.
#include <fmt/ranges.h>
#include "core/field/field.hpp"

#include "core/base/limits.hpp"
#include "core/input/expression.hpp"
#include "core/input/statement.hpp"
#include "core/input/two_variables.hpp"
#include "core/text/notation.hpp"
#include "core/text/unicode.hpp"

namespace classlab {
namespace {

Field field_of_radicand(const Integer& n, const Context& context) {
  return field_of(QuadraticField(Radicand{n}, context));
}

Field field_of_polynomial(Polynomial f, const Context& context) {
  if (f.size() <= 2) throw InputError("This is rational, so it gives ℚ itself.");
  if (f.size() == 3) return field_of_radicand(f[1] * f[1] - 4 * f[0] * f[2], context);
  if (const u64 order = fmpz_poly_is_cyclotomic(to_fmpz_poly(f)); order != 0) return cyclotomic_field(order);
  return {"ℚ[x]/(" + polynomial_text(f) + ")", f.size() - 1, {}, std::move(f), 0, {}};
}

Polynomial irreducible(const fmpq_poly_struct* rational) {
  FmpzPoly f;
  fmpq_poly_get_numerator(f, rational);
  fmpz_poly_primitive_part(f, f);
  FmpzPolyFactors factors;
  fmpz_poly_factor(factors, f);
  if (factors->num == 1 && factors->exp[0] == 1) return to_polynomial(f);
  std::string text;
  Polynomial longest;
  for (slong i = 0; i < factors->num; ++i) {
    const Polynomial g = to_polynomial(factors->p + i);
    text += "(" + polynomial_text(g) + ")" + (factors->exp[i] > 1 ? superscript(factors->exp[i]) : "");
    if (g.size() > longest.size()) longest = g;
  }
  throw InputError("The polynomial is reducible: it is " + text + ".", {},
                   longest.size() > 2 ? polynomial_text(longest) : "");
}

Field field_of_number(const Value& value, const Context& context) {
  if (const auto* sum = std::get_if<RootSum>(&value); sum != nullptr && sum->lone_root())
    return cyclotomic_field(*sum->lone_root());
  if (const std::optional<mpq_class> r = as_rational(value)) {
    const bool has_root = !is_square(r->get_num() * r->get_den());
    throw InputError(fmt::format("This comes to {}, which is rational, so it gives ℚ itself.", elided(r->get_str())),
                     {}, has_root ? "Q(sqrt(" + r->get_str() + "))" : "");
  }
  return field_of_polynomial(as_number(value).minimal_polynomial(), context);
}

Polynomial as_generator(const Value& f) {
  if (!has_variable(f)) throw InputError("A polynomial is needed here, such as x^3 - 11.");
  return irreducible(std::get<FmpqPoly>(f));
}

Field field_of_root(const Value& polynomial, const Context& context) {
  const Polynomial f = as_generator(polynomial);
  Field field = field_of_polynomial(f, context);
  if (field.quadratic)
    field.typed_root = Element({-f[1], isqrt((f[1] * f[1] - 4 * f[0] * f[2]) / field.quadratic->radicand())}, 2 * f[2]);
  return field;
}

Field field_of_square_root(const Value& radicand, const Context& context) {
  if (!as_rational(radicand)) throw InputError("A radicand is a rational number.");
  const mpq_class r = as_rational(radicand).value();
  if (r == 0) throw InputError("0 names no field: its root gives ℚ itself.");
  if (is_square(r.get_num() * r.get_den()))
    throw InputError(elided(r.get_str()) + " is a square, so its root gives ℚ itself.");
  Field field = field_of_radicand(r.get_num() * r.get_den(), context);
  if (const mpq_class square = r / field.quadratic->radicand(); square != 1) {
    field.notes.push_back(fmt::format("The square factor {} was dropped.", elided(square.get_str())));
  }
  return field;
}

Field field_of_coefficients(std::vector<Value> coefficients, bool constant_first, const Context& context) {
  if (constant_first) std::ranges::reverse(coefficients);
  FmpqPoly f;
  for (const Value& c : coefficients) {
    if (!as_rational(c))
      throw InputError(
          "A list holds the rational coefficients of one polynomial. For several generators, write Q(sqrt2, sqrt3).");
    fmpq_poly_shift_left(f, f, 1);
    fmpq_poly_add(f, f, std::get<FmpqPoly>(c));
    check_size(f);
  }
  return field_of_root(f, context);
}

Field real_subfield(const Field& field, const Context& context) {
  if (field.conductor == 0) throw InputError("Only a cyclotomic field takes a plus sign, for its real subfield.");
  check_degree(field.degree / 2);
  const mpq_class turn(1, field.conductor);
  Field real = field_of_number(add(RootSum(1, turn), RootSum(1, -turn)), context);
  if (!real.quadratic) real.name = field.name + "⁺";
  return real;
}

Field order_of_value(const Algebraic& value, const Context& context) {
  if (value.degree() > 1 || value.rational().get_den() != 1) throw InputError("A discriminant is an integer.");
  return order_of(value.rational().get_num(), context);
}

Field field_of_discriminant(const Algebraic& value, Context context) {
  context.admit_order = {};  // the field is meant, and its discriminant may be far smaller
  const Field named = order_of_value(value, context);
  Field field = field_of(named.quadratic.value());
  if (named.order) {
    const Integer& D = named.order->discriminant();
    field.notes.push_back(
        fmt::format("{} belongs to an order of conductor {}; this is its field. For the order, type order({}).",
                    pretty(D), named.order->conductor(), D));
  }
  return field;
}

Field order_of_form(const std::array<Integer, 3>& form, const Context& context) {
  const auto& [a, b, c] = form;
  const Integer D = b * b - 4 * a * c;
  if (is_square(D))
    throw InputError(
        fmt::format("This form has the square discriminant {}, so it factors over ℚ and belongs to no order.", D));
  if (const Integer g = gcd(gcd(a, b), c); g != 1) {
    throw InputError(
        fmt::format("This form is not primitive, so it may mean its own discriminant {} or that of its primitive part, "
                    "{}. Type order({}) or order({}).",
                    pretty(D), pretty(D / (g * g)), D, Integer(D / (g * g))));
  }
  Field field = order_of(D, context);
  field.form = form;
  return field;
}

// degree.real places.|discriminant|.number
std::optional<Field> read_label(const std::string& text, const Context& context) {
  std::vector<Integer> parts;
  for (size_t start = 0; start <= text.size() && text.size() < limits::digits;) {
    const size_t stop = std::min(text.find('.', start), text.size());
    const std::optional<Integer> part = parse_integer(text.substr(start, stop - start));
    if (!part || *part < 0 || part->get_str().size() != stop - start) return {};
    parts.push_back(*part);
    start = stop + 1;
  }
  if (parts.size() != 4) return {};
  if (parts[0] != 2) {
    throw InputError(
        "Beyond degree 2, only the LMFDB knows which field a label means. Type the field's polynomial instead.");
  }
  if ((parts[1] != 0 && parts[1] != 2) || parts[3] != 1)
    throw InputError("The label of a quadratic field is 2.2.N.1 or 2.0.N.1.");
  return field_of(QuadraticField(Discriminant{parts[1] == 2 ? parts[2] : Integer(-parts[2])}, context));
}

// A lone root of unity, so that a large cyclotomic field never has its polynomial built.
std::optional<Field> read_cyclotomic(const ExpressionReader& reader) {
  std::vector<Token> core;
  int depth = 0;
  for (size_t i = 0; reader.peek(i).kind != TokenKind::end; ++i) {
    const TokenKind kind = reader.peek(i).kind;
    depth += static_cast<int>(kind == TokenKind::open) - static_cast<int>(kind == TokenKind::close);
    if (depth < 0) return {};
    if (kind != TokenKind::open && kind != TokenKind::close && kind != TokenKind::underscore)
      core.push_back(reader.peek(i));
  }
  if (depth != 0 || core.size() != 2 || core[0].kind != TokenKind::zeta || core[1].kind != TokenKind::number) return {};
  if (core[1].number > 2 * limits::conductor) return cyclotomic_field(2 * limits::conductor + 1);
  return cyclotomic_field(core[1].number.get_ui());
}

// Z[x]/(f)
Field field_of_ring(const Polynomial& f, const Context& context) {
  if (f.back() != 1)
    throw InputError(
        "This is not an algebraic integer, so it generates no ring of integers. Write Q(…) for its field.");
  if (f.size() == 3) return order_of(f[1] * f[1] - 4 * f[0], context);
  Field field = field_of_polynomial(f, context);
  if (field.conductor == 0)
    field.notes.emplace_back("This is the field of that ring, whose ring of integers may be larger.");
  return field;
}

Field read_generators(ExpressionReader& reader, bool ring, const Context& context) {
  if (reader.peek(1).kind == TokenKind::letter && reader.peek(2).kind == TokenKind::close &&
      reader.peek(3).kind == TokenKind::divide) {
    reader.skip(4);  // Q[x]/(f)
    const Value f = reader.sum();
    reader.expect_end();
    return ring ? field_of_ring(as_generator(f), context) : field_of_root(f, context);
  }

  const std::vector<Value> generators = reader.bracketed_values(ring ? 1 : limits::generators);
  reader.expect_end();
  if (ring) return field_of_ring(as_number(generators[0]).minimal_polynomial(), context);
  if (generators.size() == 1) return field_of_number(generators[0], context);
  Algebraic primitive = as_number(generators[0]);
  for (size_t i = 1; i < generators.size(); ++i) {
    context.check();
    primitive = Algebraic::compositum(primitive, as_number(generators[i]));
  }
  return field_of_polynomial(primitive.minimal_polynomial(), context);
}

Field read_plain(ExpressionReader& reader, const Context& context) {
  const char32_t first = reader.peek().kind == TokenKind::letter ? reader.peek().symbol : 0;
  const TokenKind second = reader.peek(1).kind;
  if (first == 'D' && second == TokenKind::equals) {
    reader.skip(2);
    const Algebraic delta = reader.number();
    reader.expect_end();
    return field_of_discriminant(delta, context);
  }
  if (first > 127 && second == TokenKind::equals && !reader.mentions(first, 2)) {
    reader.skip(2);
    return read_plain(reader, context);
  }

  const bool ring = first == 'Z' && second == TokenKind::open && reader.peek(1).symbol == '[';
  const bool adjoined = lower_case(first) == 'q' &&
                        (second == TokenKind::open || second == TokenKind::root || second == TokenKind::zeta ||
                         second == TokenKind::letter || second == TokenKind::end);
  if (adjoined || ring) reader.skip(1);
  if (std::optional<Field> field = read_cyclotomic(reader)) return *field;
  if (adjoined || ring) return read_generators(reader, ring, context);

  const Value value = reader.equation();
  reader.expect_end();
  if (has_variable(value)) return field_of_root(value, context);
  return reader.is_plain() ? field_of_square_root(value, context) : field_of_number(value, context);
}

Field read_in_role(ExpressionReader& reader, Role role, const Context& context) {
  if (role == Role::any) return read_plain(reader, context);
  if (role == Role::coefficients || role == Role::coefficients_reversed) {
    const std::vector<Value> coefficients = reader.bracketed_values(limits::degree + 1);
    reader.expect_end();
    if (coefficients.size() == 1) return field_of_root(coefficients[0], context);
    return field_of_coefficients(coefficients, role == Role::coefficients, context);
  }

  const Value value = reader.equation();
  reader.expect_end();
  if (role == Role::radicand) return field_of_square_root(value, context);
  if (role == Role::discriminant) return field_of_discriminant(as_number(value), context);
  if (role == Role::order) return order_of_value(as_number(value), context);
  if (role == Role::polynomial) return field_of_root(value, context);
  if (role == Role::element) return field_of_number(value, context);
  const std::optional<mpq_class> order = as_rational(value);
  if (!order || order->get_den() != 1 || *order < 1)
    throw InputError("The order of a root of unity is a positive integer.");
  return cyclotomic_field(std::min<Integer>(order->get_num(), 2 * limits::conductor + 1).get_ui());
}

}  // namespace

Field read_field(std::string_view text, const Context& context) {
  const std::string bare = trimmed(text.substr(0, 4 * limits::expression_length + 1));
  if (bare.empty() && text.size() <= limits::expression_length)
    throw InputError("Type a field, such as 506, Q(sqrt(-23)) or x^3-11.");

  if (is_typed_equation(text))
    throw InputError(
        "This is an equation in two variables, and no field. The command solve and the Equations view take it.");
  Statement statement = read_statement(text);
  const std::string expression = trimmed(statement.text);
  if (std::optional<Field> field = statement.real_subfield ? std::nullopt : read_label(expression, context))
    return *field;
  if (statement.role == Role::form || (statement.role == Role::any && is_form_polynomial(statement.text)))
    return order_of_form(read_form_coefficients(text), context);
  const bool is_list =
      (expression.starts_with('[') || expression.starts_with('{')) && expression.find(',') != std::string::npos;
  const bool guessed = is_list && (statement.role == Role::any || statement.role == Role::polynomial);
  if (guessed) statement.role = Role::coefficients;

  ExpressionReader reader(statement.text, is_list ? Commas::always_separate : Commas::may_group_digits, context);
  Field field = read_in_role(reader, statement.role, context);
  if (statement.real_subfield) field = real_subfield(field, context);
  if (guessed) field.notes.emplace_back("The list was read as the coefficients of a polynomial, the constant first.");
  if (reader.has_grouped_digits()) field.notes.emplace_back("The groups of digits were read as one number.");
  return field;
}

}  // namespace classlab
