#include "core/cyclotomic/orders.hpp"

#include <algorithm>
#include <bit>

#include "core/arith/ball.hpp"
#include "core/arith/modular.hpp"

namespace classlab {

std::vector<u64> imaginary_degrees(u64 p) {
  std::vector<u64> degrees;
  list_divisors(factor_word(p - 1), degrees);
  std::erase_if(degrees, [&](u64 m) { return (p - 1) / m % 2 == 0; });
  std::ranges::sort(degrees);
  return degrees;
}

std::vector<bool> primitive_exponents(u64 m) {
  std::vector<bool> primitive(m / 2, true);
  for (const WordFactor& factor : factor_word(m)) {
    for (u64 k = factor.p / 2; factor.p > 2 && k < m / 2; k += factor.p) primitive[k] = false;
  }
  return primitive;
}

std::vector<CharacterOrder> character_orders(u64 p, u64 degree) {
  std::vector<i64> powers(p - 1, 1);
  const auto g = static_cast<i64>(primitive_root(p));
  for (size_t i = 1; i < powers.size(); ++i) powers[i] = powers[i - 1] * g % static_cast<i64>(p);

  std::vector<CharacterOrder> orders;
  std::vector<Integer> energies;  // the sum of |H|^2 over the primitive roots of each order
  for (const u64 m : imaginary_degrees(p)) {
    if (degree % m != 0) continue;
    CharacterOrder order{m, m / 2, std::vector<i64>(m / 2), (std::has_single_bit(m) ? 2U : 1U) * (m == p - 1 ? p : 1),
                         0};
    for (size_t start = 0; start < powers.size(); start += m) {
      for (size_t j = 0; j < m / 2; ++j) order.H[j] += powers[start + j] - powers[start + j + m / 2];
    }
    Integer energy;
    for (const i64 c : order.H)
      mpz_addmul_ui(energy.get_mpz_t(), Integer(std::abs(c)).get_mpz_t(), static_cast<u64>(std::abs(c)));
    energy *= m / 2;
    for (size_t i = 0; i < orders.size(); ++i) {
      if (m % orders[i].m != 0) continue;
      energy -= energies[i];
      order.phi -= orders[i].phi;
    }
    const Ball mean_square = Ball(energy) / (Ball(order.phi) * 4 * p * p);
    order.bits = static_cast<u64>(
        std::max(1.0, ((log(mean_square) * order.phi / 2 + log(Ball(order.multiplier))) / log(Ball(2))).upper() + 1));
    energies.push_back(energy);
    orders.push_back(std::move(order));
  }
  return orders;
}

}  // namespace classlab
