// Pictures of the first factor.
#pragma once

#include "core/cyclotomic/first_factor.hpp"
#include "ui/plot/figure.hpp"

namespace classlab::ui {

[[nodiscard]] Figure valuesFigure(u64 p, const Context& context);
[[nodiscard]] Figure latticeFigure(const FirstFactor& result, const Context& context);

// For the factor with the most digits.
[[nodiscard]] Figure residuesFigure(const FirstFactor& result, const Context& context);

// Its first two series are the regular and the irregular primes.
[[nodiscard]] Figure kummerFigure(const std::vector<KummerPoint>& points, u64 last, u64 current);

}  // namespace classlab::ui
