#include "core/field/ring.hpp"

#include <algorithm>

#include "core/arith/modular.hpp"
#include "core/arith/polynomial.hpp"
#include "core/text/notation.hpp"

namespace classlab {
namespace {

// A small s for which s times a root of f is an algebraic integer.
Integer integral_scale(const Polynomial& f) {
  const size_t n = f.size() - 1;
  const auto serves = [&](const Integer& s) {
    for (size_t k = 1; k <= n; ++k) {
      if (!divides(f[n], f[n - k] * power(s, k))) return false;
    }
    return true;
  };
  Integer s = f[n];
  for (u64 p = 2; p < 1000 && s > 1; ++p) {
    while (divides(p, s) && serves(s / p)) s /= p;
  }
  return s;
}

// The coefficients of the elements, over one denominator.
std::pair<Rows, Integer> over_one_denominator(const std::vector<Element>& elements) {
  std::pair<Rows, Integer> result{{}, 1};
  for (const Element& x : elements) result.second = lcm(result.second, x.denominator());
  for (const Element& x : elements) result.first.emplace_back((x * result.second).numerator()).resize(elements.size());
  return result;
}

Element product_modulo(const Element& a, const Element& b, const Element& modulus) {
  Element result;
  fmpq_poly_mul(result.poly, a.poly, b.poly);
  if (result.poly->length >= modulus.poly->length) fmpq_poly_rem(result.poly, result.poly, modulus.poly);
  return result;
}

}  // namespace

Ring::Ring(const Field& field, NumberField described) : field_(field), described_(std::move(described)) {
  const size_t n = degree();
  if (field.quadratic) {
    polynomial_ = {-field.quadratic->radicand(), 0, 1};
    basis_ = {Element(1), Element({field.quadratic->sigma() - 1, 1}, field.quadratic->sigma())};
  } else {
    scale_ = integral_scale(field.polynomial);
    for (size_t k = 0; k <= n; ++k)
      polynomial_.emplace_back(field.polynomial[k] * classlab::power(scale_, n - k) / field.polynomial[n]);

    const Element reduced(described_.polynomial, 1);
    const Element alpha = described_.typed_root * scale_;
    std::vector<Element> alpha_powers = {Element(1)};
    Element value(polynomial_[0]);
    for (size_t k = 1; k <= n; ++k) {
      alpha_powers.push_back(product_modulo(alpha_powers.back(), alpha, reduced));
      value = value + alpha_powers.back() * polynomial_[k];
    }
    if (!value.is_zero()) throw CheckError("PARI's reduced polynomial belongs to another field.");
    alpha_powers.pop_back();
    const auto [rows, denominator] = over_one_denominator(alpha_powers);
    reduced_powers_ = inverse_matrix(rows);
    for (Row& row : reduced_powers_.first) {
      for (Integer& entry : row) entry *= denominator;
    }
    for (const Element& x : described_.basis) basis_.push_back(from_reduced(x));
  }
  modulus_ = Element(polynomial_, 1);

  std::tie(numerators_, denominator_) = over_one_denominator(basis_);
  Integer below;
  std::tie(powers_, below) = inverse_matrix(numerators_);
  for (Row& row : powers_) {
    for (Integer& entry : row) {
      if (!divides(below, entry * denominator_))
        throw CheckError("PARI's ring of integers lacks the root of the polynomial.");
      entry = entry * denominator_ / below;
    }
  }
  index_ = abs(determinant(powers_));
  if (basis_[0] != Element(1) || polynomial_discriminant(polynomial_) != index_ * index_ * described_.discriminant)
    throw CheckError("PARI's integral basis does not have the discriminant of the field.");
  if (!field.quadratic) check_root_of_unity();
}

// The search for prime ideals relies on this, even where the units are never needed.
void Ring::check_root_of_unity() const {
  const u64 w = described_.roots_of_unity;
  const Element zeta = from_reduced(described_.root_of_unity);
  const auto power_is_one = [&](u64 k) { return power(zeta, static_cast<i64>(k)) == Element(1); };
  if (w == 0 || !power_is_one(w) ||
      std::ranges::any_of(factor_word(w), [&](const WordFactor& q) { return power_is_one(w / q.p); }))
    throw CheckError("PARI's root of unity does not have the order that it states.");
}

std::vector<Element> Ring::triangular_basis() const {
  Rows rows = numerators_;
  for (Row& row : rows) std::ranges::reverse(row);
  std::vector<Element> result;
  for (Row& row : hermite_form(rows, denominator_)) {
    std::ranges::reverse(row);
    result.emplace_back(row, denominator_);
  }
  std::ranges::reverse(result);
  return result;
}

const Places& Ring::places() const {
  std::call_once(places_found_, [this] {
    if (field_.quadratic) {
      places_.emplace(polynomial_, generator(), described_.r1, basis_);
    } else {
      places_.emplace(described_.polynomial, described_.typed_root * scale_, described_.r1, basis_);
    }
  });
  return *places_;
}

Element Ring::multiply(const Element& a, const Element& b) const { return product_modulo(a, b, modulus_); }

Element Ring::typed_root() const {
  return multiply(field_.typed_root.value_or(generator()), Element(mpq_class(1, scale_)));
}

Element Ring::inverse(const Element& a) const {
  if (a.is_zero()) throw InputError("This divides by zero.");
  Element one;
  Element result;
  Element other;
  fmpq_poly_xgcd(one.poly, other.poly, result.poly, modulus_.poly, a.poly);
  return result;
}

Element Ring::power(Element a, i64 exponent) const {
  if (exponent < 0) a = inverse(a);
  Element result(1);
  for (auto n = static_cast<u64>(std::abs(exponent)); n > 0; n /= 2) {
    if (n % 2 == 1) result = multiply(result, a);
    if (n > 1) a = multiply(a, a);
  }
  return result;
}

Element Ring::evaluate(const Polynomial& f, const Element& at) const {
  if (f.size() <= degree() && at == generator()) return {f, 1};
  Element value;
  for (size_t k = f.size(); k-- > 0;) value = multiply(value, at) + Element(f[k]);
  return value;
}

mpq_class Ring::norm(const Element& a) const {
  if (a.is_rational())
    return mpq_class(classlab::power(a.coefficient(0).get_num(), degree()), classlab::power(a.denominator(), degree()));
  Fmpz resultant;
  _fmpz_poly_resultant(resultant, modulus_.poly->coeffs, modulus_.poly->length, a.poly->coeffs, a.poly->length);
  return mpq_class(to_integer(resultant)) / classlab::power(a.denominator(), degree());
}

Polynomial Ring::characteristic_polynomial(const Element& integer) const {
  Rows rows;
  for (const Element& x : basis_) rows.push_back(coordinates(multiply(x, integer)).value());
  return classlab::characteristic_polynomial(rows);
}

std::optional<Row> Ring::coordinates(const Element& a) const {
  Row result = times(a.numerator(), powers_);
  const Integer denominator = a.denominator();
  for (Integer& c : result) {
    if (!divides(denominator, c)) return {};
    mpz_divexact(c.get_mpz_t(), c.get_mpz_t(), denominator.get_mpz_t());
  }
  return result;
}

Element Ring::from_reduced(const Element& a) const {
  if (a.poly->length > static_cast<slong>(degree())) throw CheckError("PARI gave a polynomial of too high a degree.");
  return {times(a.numerator(), reduced_powers_.first), a.denominator() * reduced_powers_.second};
}

Element Ring::to_reduced(const Element& a) const {
  const Row row = coordinates(a * a.denominator()).value();
  Element result;
  for (size_t i = 0; i < row.size(); ++i) result = result + described_.basis[i] * row[i];
  return result * mpq_class(1, a.denominator());
}

std::string Ring::letter() const {
  if (field_.quadratic) return field_.quadratic->radicand() == -1 ? "i" : root_text(field_.quadratic->radicand());
  if (field_.conductor > 0) return "ζ";
  return scale_ == 1 ? "θ" : "α";
}

std::string Ring::text(const Element& a) const {
  if (!field_.quadratic || a.is_rational() || a.coefficient(0) == 0) return quotient_text(a, letter());
  const Polynomial f = a.numerator();
  const std::string sum =
      fmt::format("{} {} {}", pretty(f[0]), f[1] < 0 ? "−" : "+", polynomial_text({0, abs(f[1])}, letter()));
  return a.denominator() == 1 ? sum : fmt::format("({})/{}", sum, a.denominator());
}

Element Ring::with_plain_sign(const Element& a) const {
  if (a.is_zero()) return a;
  const bool constant_first = field_.quadratic && a.coefficient(0) != 0;
  return a.coefficient(constant_first ? 0 : static_cast<size_t>(a.poly->length - 1)) < 0 ? -a : a;
}

std::vector<mpq_class> Ring::coefficients(const Element& a) const {
  std::vector<mpq_class> result;
  result.reserve(degree());
  for (size_t k = 0; k < degree(); ++k) result.emplace_back(a.coefficient(k) * classlab::power(scale_, k));
  return result;
}

const Decomposition& Ring::decompose(const Integer& p, const Context& context) const {
  std::unique_lock lock(mutex_);
  if (const auto known = decompositions_.find(p); known != decompositions_.end()) return known->second;
  lock.unlock();
  Decomposition found = find_decomposition(*this, p, context);
  lock.lock();
  return decompositions_.try_emplace(p, std::move(found)).first->second;
}

}  // namespace classlab
