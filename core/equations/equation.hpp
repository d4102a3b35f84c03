// The equations that are solved, and their solutions.
#pragma once

#include <array>
#include <variant>

#include "core/quadratic/form.hpp"
#include "core/text/document.hpp"

namespace classlab {

// f(x, y) = N
struct FormEquation {
  Form f;
  Integer N;
};

// y^2 + k = x^n
struct MordellEquation {
  Integer k;
  u64 n = 3;
  bool swapped = false;  // the first letter is the one that is squared
};

struct Diophantine {
  std::array<std::string, 2> letters;
  std::variant<FormEquation, MordellEquation> kind;

  [[nodiscard]] std::string text() const;
  // Of the order that it leads to, if it is no square.
  [[nodiscard]] std::optional<Integer> discriminant() const;
};

// One of another kind is refused, with a list of the kinds.
[[nodiscard]] Diophantine read_equation(std::string_view text);

using Pair = std::array<Integer, 2>;  // in the order of the letters

struct Solutions {
  std::vector<Pair> pairs;                // all of them, or one from each orbit if there is an automorph
  std::optional<Substitution> automorph;  // the solutions are the pairs times its powers, with either sign
  bool complete = true;                   // that no other solution exists has been proved
  std::string verdict;                    // with markup; it follows the equation in a sentence
  Document working;
};

[[nodiscard]] Pair moved(const Substitution& m, const Pair& v);
[[nodiscard]] std::string pair_text(const Pair& v, size_t longest = 24);  // (4, −1), with long numbers elided

// Renames the unknowns, and says so, if either is among the letters that the working needs.
void free_letters(std::string_view needed, std::string& x, std::string& y, Document& working);

[[nodiscard]] Solutions solve(const Diophantine& equation, const Context& context);

}  // namespace classlab
