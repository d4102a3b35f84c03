// The embeddings of a field in C: the real ones, greatest first, and then one of each complex pair, by real part.
// The first is the one that radicals and roots of unity refer to.
#pragma once

#include <span>

#include "core/arith/ball.hpp"
#include "core/field/element.hpp"

namespace classlab {

class Places {
 public:
  // Elements are polynomials in `generator`, which is a polynomial in a root of `reduced`. The roots of the
  // generator's own polynomial may lie so close together that isolating them takes hours.
  Places(Polynomial reduced, Element generator, size_t real_places, const std::vector<Element>& basis);

  [[nodiscard]] size_t count() const { return roots_.size(); }
  [[nodiscard]] size_t real_count() const { return real_count_; }

  // The values at each place, with about this many correct bits. The element must not be zero.
  [[nodiscard]] std::vector<Acb> conjugates(const Element& a, long bits) const;
  // log |a| at each place, doubled at a complex one, so that they add up to the logarithm of the norm.
  [[nodiscard]] std::vector<Ball> logarithms(const PowerProduct& a) const;

  // Minkowski's embedding in R^n, in doubles. A complex place gives its two parts, times sqrt 2.
  using Point = std::vector<double>;
  [[nodiscard]] Point point(const Element& a) const;
  [[nodiscard]] const std::vector<Point>& basis_points() const { return basis_points_; }
  [[nodiscard]] double norm_at(std::span<const double> point) const;  // its absolute value

 private:
  void find_places();
  [[nodiscard]] std::vector<Acb> refined_roots(long bits) const;

  Polynomial reduced_;
  Element generator_;
  size_t real_count_;
  std::vector<Acb> roots_;             // of the reduced polynomial, one for each place
  std::vector<Acb> generator_values_;  // at those roots
  std::vector<Point> basis_points_;
};

}  // namespace classlab
