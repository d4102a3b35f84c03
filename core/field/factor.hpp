// Factoring. Words are ours; PARI proposes the factors of longer numbers, and each is then proved prime:
// here up to 122 digits, and by PARI beyond.
#pragma once

#include "core/arith/integer.hpp"
#include "core/base/context.hpp"

namespace classlab {

// Of |n|, for n other than 0.
[[nodiscard]] Factorization factor(const Integer& n, const Context& context);

}  // namespace classlab
