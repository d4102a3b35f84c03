// Every solution of f(x, y) = N, for a primitive form whose discriminant D is no square, and N other than 0.
//
// A solution with gcd(x, y) = g is g times the first column of a substitution that takes f to (n, b, c), where n =
// N/g^2 and b^2 = D mod 4|n|. So the orbits are the pairs (g, b mod 2|n|), that is the ideals of norm |N|, whose forms
// lie in the class of f.
#pragma once

#include "core/equations/equation.hpp"

namespace classlab {

struct NormIdeal {
  Integer g;
  Form form;  // (n, b, c)
  ReducedForm reduced;
  std::optional<Pair> solution;
};

struct Representations {
  Factorization factors;  // of N
  std::vector<NormIdeal> ideals;
  std::optional<Substitution> automorph;  // the least one, of an indefinite form that has a solution
  u64 cycle_length = 0;
  bool has_imprimitive_forms = false;  // some roots b were left out for that reason
};

[[nodiscard]] Representations represent(const Form& f, const Integer& N, const Context& context);

// All the proper automorphs of a definite primitive form.
[[nodiscard]] std::vector<Substitution> finite_automorphs(const Form& f);

}  // namespace classlab
