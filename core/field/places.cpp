#include "core/field/places.hpp"

#include <flint/fmpz_vec.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "core/base/errors.hpp"

namespace classlab {
namespace {

constexpr long kept_bits = 200;

// A real root has the imaginary part 0 exactly.
std::vector<Acb> isolated_roots(const Polynomial& f, long bits) {
  static_assert(sizeof(Acb) == sizeof(acb_struct));
  std::vector<Acb> all(f.size() - 1);
  arb_fmpz_poly_complex_roots(all[0], to_fmpz_poly(f), 0, bits);
  return all;
}

std::vector<Acb> values_at(const Element& a, std::vector<Acb> points, long bits) {
  FmpzPoly numerator;
  fmpq_poly_get_numerator(numerator, a.poly);
  for (Acb& z : points) {
    arb_fmpz_poly_evaluate_acb(z, numerator, Acb(z), bits + 32);
    acb_div_fmpz(z, z, a.poly->den, bits + 32);
  }
  return points;
}

bool are_apart(std::span<const Acb> values) {
  for (size_t i = 0; i < values.size(); ++i) {
    if (std::ranges::any_of(values.first(i), [&](const Acb& z) { return acb_overlaps(z, values[i]) != 0; }))
      return false;
  }
  return true;
}

bool is_real_value(const Acb& z) { return arb_is_zero(&z->imag) != 0; }

bool comes_first(const Acb& z, const Acb& w) {
  if (is_real_value(z) != is_real_value(w)) return is_real_value(z);
  if (is_real_value(z)) return arf_cmp(&z->real.mid, &w->real.mid) > 0;
  const auto key = [](const Acb& v) {
    return std::pair(std::round(arf_get_d(&v->real.mid, ARF_RND_NEAR) * 0x1p20), arf_get_d(&v->imag.mid, ARF_RND_NEAR));
  };
  return key(z) > key(w);
}

}  // namespace

Places::Places(Polynomial reduced, Element generator, size_t real_places, const std::vector<Element>& basis)
    : reduced_(std::move(reduced)), generator_(std::move(generator)), real_count_(real_places) {
  find_places();
  for (const Element& x : basis) basis_points_.push_back(point(x));
}

// Once the generator's values are apart, each of a complex pair is known to lie above the axis or below it.
void Places::find_places() {
  std::vector<Acb> roots;
  std::vector<Acb> values;
  const auto is_rough = [](const Acb& z) { return acb_rel_accuracy_bits(z) < kept_bits / 2; };
  for (long bits = kept_bits; values.empty() || std::ranges::any_of(values, is_rough) || !are_apart(values);
       bits *= 2) {
    roots = isolated_roots(reduced_, bits);
    values = values_at(generator_, roots, bits);
  }
  std::vector<size_t> chosen;
  for (size_t i = 0; i < values.size(); ++i) {
    if (is_real_value(values[i]) || arb_is_positive(&values[i]->imag) != 0) chosen.push_back(i);
  }
  if (std::cmp_not_equal(std::ranges::count_if(values, is_real_value), real_count_) ||
      2 * chosen.size() != values.size() + real_count_)
    throw CheckError("PARI's signature is not that of the field.");
  std::ranges::stable_sort(chosen, [&](size_t i, size_t j) { return comes_first(values[i], values[j]); });
  for (const size_t i : chosen) {
    roots_.push_back(roots[i]);
    generator_values_.push_back(values[i]);
  }
}

std::vector<Acb> Places::refined_roots(long bits) const {
  const std::vector<Acb> all = isolated_roots(reduced_, bits);
  std::vector<Acb> ordered;
  ordered.reserve(roots_.size());
  for (const Acb& known : roots_)
    ordered.push_back(*std::ranges::find_if(all, [&](const Acb& z) { return acb_overlaps(z, known) != 0; }));
  return ordered;
}

std::vector<Acb> Places::conjugates(const Element& a, long bits) const {
  std::vector<Acb> at = generator_values_;
  for (long precision = kept_bits;; at = values_at(generator_, refined_roots(precision), precision)) {
    at = values_at(a, std::move(at), precision);
    if (std::ranges::all_of(at, [&](const Acb& z) { return acb_rel_accuracy_bits(z) >= bits; })) return at;
    precision = std::max(2 * precision, 2 * std::abs(_fmpz_vec_max_bits(a.poly->coeffs, a.poly->length)) + bits);
  }
}

std::vector<Ball> Places::logarithms(const PowerProduct& a) const {
  std::vector<Ball> sums(count());
  for (const auto& [base, exponent] : a) {
    const long bits = 130 + static_cast<long>(bit_length(exponent));
    const std::vector<Acb> values = conjugates(base, bits);
    for (size_t i = 0; i < count(); ++i) {
      Arb size;
      acb_abs(size, values[i], bits + 64);
      sums[i] = sums[i] + log(Ball(*size.operator->()).with_precision(bits + 64)) *
                              Ball(Integer(exponent * (i < real_count_ ? 1 : 2)));
    }
  }
  return sums;
}

Places::Point Places::point(const Element& a) const {
  Point result;
  if (a.is_zero()) return Point(reduced_.size() - 1);
  for (const Acb& z : conjugates(a, 55)) {
    const bool real = result.size() < real_count_;
    result.push_back(arf_get_d(&z->real.mid, ARF_RND_NEAR) * (real ? 1 : std::numbers::sqrt2));
    if (!real) result.push_back(arf_get_d(&z->imag.mid, ARF_RND_NEAR) * std::numbers::sqrt2);
  }
  return result;
}

double Places::norm_at(std::span<const double> point) const {
  double norm = 1;
  for (size_t i = 0; i < real_count_; ++i) norm *= point[i];
  for (size_t i = real_count_; i < point.size(); i += 2)
    norm *= (point[i] * point[i] + point[i + 1] * point[i + 1]) / 2;
  return std::abs(norm);
}

}  // namespace classlab
