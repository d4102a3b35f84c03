// The ring of integers of a field, with exact arithmetic.
//
// Elements are polynomials in an algebraic integer: sqrt d in a quadratic field, and otherwise a root θ of the
// polynomial as typed. If that is not monic, they are polynomials in a multiple α of θ.
#pragma once

#include <mutex>

#include "core/arith/matrix.hpp"
#include "core/field/number_field.hpp"
#include "core/field/places.hpp"
#include "core/field/prime_ideals.hpp"

namespace classlab {

class Ring {
 public:
  Ring(const Field& field, NumberField described);
  explicit Ring(const QuadraticField& field) : Ring(field_of(field), describe(field_of(field), {})) {}

  [[nodiscard]] const Field& field() const { return field_; }
  [[nodiscard]] const NumberField& described() const { return described_; }
  [[nodiscard]] size_t degree() const { return described_.degree(); }
  [[nodiscard]] const Polynomial& polynomial() const { return polynomial_; }  // monic
  [[nodiscard]] const Integer& scale() const { return scale_; }               // α/θ
  [[nodiscard]] const Integer& index() const { return index_; }               // of Z[α]
  [[nodiscard]] const std::vector<Element>& basis() const { return basis_; }  // reduced, and beginning with 1
  [[nodiscard]] std::vector<Element> triangular_basis() const;                // of degrees 0, 1, ...
  [[nodiscard]] const Places& places() const;

  [[nodiscard]] static Element generator() { return {{0, 1}, 1}; }
  [[nodiscard]] Element typed_root() const;  // what a typed letter stands for
  [[nodiscard]] Element multiply(const Element& a, const Element& b) const;
  [[nodiscard]] Element inverse(const Element& a) const;
  [[nodiscard]] Element power(Element a, i64 exponent) const;
  [[nodiscard]] Element evaluate(const Polynomial& f, const Element& at) const;
  [[nodiscard]] mpq_class norm(const Element& a) const;
  [[nodiscard]] Polynomial characteristic_polynomial(const Element& integer) const;

  [[nodiscard]] std::optional<Row> coordinates(const Element& a) const;  // on basis(); none unless it is an integer
  [[nodiscard]] bool is_integer(const Element& a) const { return a.denominator() == 1 || coordinates(a); }
  [[nodiscard]] Element element(const Row& coordinates) const {
    return {times(coordinates, numerators_), denominator_};
  }

  // From and to a polynomial in a root of described().polynomial, in which PARI works.
  [[nodiscard]] Element from_reduced(const Element& a) const;
  [[nodiscard]] Element to_reduced(const Element& a) const;

  [[nodiscard]] std::string letter() const;
  [[nodiscard]] std::string text(const Element& a) const;
  [[nodiscard]] Element with_plain_sign(const Element& a) const;  // a or -a, whichever is written with no minus first
  // The polynomial of θ, and the coefficients of an element on its powers.
  [[nodiscard]] Polynomial modulus() const { return field_.quadratic ? polynomial_ : field_.polynomial; }
  [[nodiscard]] std::vector<mpq_class> coefficients(const Element& a) const;

  // The result lives as long as the ring. p must be prime.
  [[nodiscard]] const Decomposition& decompose(const Integer& p, const Context& context) const;

 private:
  void check_root_of_unity() const;

  Field field_;
  NumberField described_;
  Integer scale_ = 1;
  Polynomial polynomial_;
  Element modulus_;
  Integer index_;
  std::vector<Element> basis_;
  Rows numerators_;  // of the basis, over one denominator
  Integer denominator_;
  Rows powers_;                              // the coordinates of 1, α, α², ...
  std::pair<Rows, Integer> reduced_powers_;  // the powers of PARI's generator, over one denominator

  mutable std::once_flag places_found_;
  mutable std::optional<Places> places_;
  mutable std::mutex mutex_;
  mutable std::map<Integer, Decomposition> decompositions_;
};

}  // namespace classlab
