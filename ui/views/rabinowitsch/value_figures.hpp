// The factored values of the Rabinowitsch polynomial, as a grid and as tables.
#pragma once

#include "core/rabinowitsch/criterion.hpp"
#include "ui/plot/figure.hpp"
#include "ui/widgets/table_view.hpp"

namespace classlab::ui {

// A row of the grid: a prime, and what is known of it.
struct GridPrime {
  u64 p = 0;
  std::string label;
  int colour = -1;  // the ink
  bool missing = false;
};

// The least primes that divide any of the first values.
[[nodiscard]] std::vector<GridPrime> leastDivisors(const RabinowitschValues& values);
[[nodiscard]] std::vector<GridPrime> criterionPrimes(const Rabinowitsch& analysis, const Criterion& criterion);

// A dot at (x, p) where p divides f(x). The values that `norm` divides are ringed, unless it is 0.
[[nodiscard]] Figure valueGrid(const std::shared_ptr<const RabinowitschValues>& values,
                               const std::vector<GridPrime>& primes, const std::string& primeAxis, u64 norm);

[[nodiscard]] TableData valueTable(const std::shared_ptr<const RabinowitschValues>& values);
[[nodiscard]] TableData primeTable(const std::shared_ptr<const Classes>& classes,
                                   const std::shared_ptr<const Rabinowitsch>& analysis, std::vector<u64> missing);

}  // namespace classlab::ui
