#include "core/quadratic/explain_forms.hpp"

#include <fmt/ranges.h>
#include <algorithm>

#include "core/text/notation.hpp"

namespace classlab {
namespace {

std::string shown(const Form& f) { return elided(f.text(), 70); }

std::string substitution_text(const Substitution& m) {
  const auto side = [](const Integer& a, const Integer& b) {
    if (a == 0 || b == 0) return polynomial_text({0, a + b}, a == 0 ? "y" : "x");
    return polynomial_text({0, a}, "x") + (b < 0 ? " − " : " + ") + polynomial_text({0, abs(b)}, "y");
  };
  return elided(fmt::format("(x, y) → ({}, {})", side(m.p, m.q), side(m.r, m.s)), 120);
}

Document explain_composition(const Form& first, const Form& second, Form& composite) {
  const Form f = with_positive_start(first);
  const Form g = with_positive_start(second);
  const Form raw = compose(f, g);
  const Integer mean = (f.b + g.b) / 2;
  const Integer e = gcd(gcd(f.a, g.a), mean);
  composite = reduce_form(raw).form;
  Document text;
  text.say(
      fmt::format("**Composition.** {}Let $e = gcd({}, {}, {}) = {}$, from the first coefficients and the mean of the "
                  "middle ones. The composite $(A, B, C)$ has $A = {}·{}/e² = {}$, and",
                  f == first && g == second
                      ? ""
                      : fmt::format("Take the equivalent forms ${}$ and ${}$, which begin with positive numbers. ",
                                    shown(f), shown(g)),
                  f.a, g.a, pretty(mean), e, f.a, g.a, raw.a));
  text.formula(fmt::format("B ≡ {} mod {},\u2003 B ≡ {} mod {},\u2003 ({}/e)B ≡ {}/e mod {}", pretty(f.b),
                           Integer(2 * f.a / e), pretty(g.b), Integer(2 * g.a / e), pretty(mean),
                           pretty((f.b * g.b + f.discriminant()) / 2), Integer(2 * raw.a)));
  return text.say(fmt::format(
      "So $B = {}$ and $C = (B² − D)/4A = {}$. The composite is **${}$**{}.", pretty(raw.b), pretty(raw.c), shown(raw),
      raw == composite ? ", which is reduced" : ", which reduces to **$" + shown(composite) + "$**"));
}

std::string forms_text(const FormClasses& forms, const Genus& genus) {
  std::vector<std::string> texts;
  for (const size_t c : std::span(genus.classes).first(std::min<size_t>(genus.classes.size(), 8)))
    texts.push_back(forms.form(c).text());
  return fmt::format("{}{}", fmt::join(texts, ", "), texts.size() < genus.classes.size() ? ", …" : "");
}

std::string condition_text(const FormClasses& forms, const Genus& genus) {
  const Integer modulus = abs(forms.order().discriminant());
  if (modulus <= FormClasses::greatest_modulus) {
    if (const std::vector<u64> residues = forms.residues(genus); residues.size() <= 12)
      return fmt::format("$p ≡ {} mod {}$", list_text(residues, 12), modulus);
  }
  std::vector<std::string> conditions;
  conditions.reserve(forms.characters().size());
  for (size_t k = 0; k < forms.characters().size(); ++k)
    conditions.push_back(
        fmt::format("${} = {}$", forms.characters()[k].text("p"), (genus.signs >> k & 1) != 0 ? "−1" : "1"));
  return and_text(conditions);
}

}  // namespace

Document explain_reduction(const Form& f, size_t steps_shown) {
  std::vector<FormStep> steps;
  const ReducedForm result = reduce_form(f, &steps);
  const Integer D = f.discriminant();
  Document text;
  const std::string start = fmt::format(
      "The form ${}$, or $(a, b, c) = {}$, has the discriminant $D = b² − 4ac = {}$.{}",
      elided(f.polynomial_text(), 90), shown(f), elided(pretty(D)),
      f.content() == 1 ? "" : fmt::format(" It is not primitive: all its values are multiples of {}.", f.content()));
  if (D > 0) {
    text.say(
        start +
        " It is indefinite, and is reduced if $|√D − 2|a|| < b < √D$. Each step moves $c$ to the front, and replaces "
        "$b$ by the greatest number congruent to $−b$ modulo $2c$ that does not exceed the larger of $√D$ and $|c|$.");
  } else {
    text.say(
        fmt::format("{} It is {} definite, and is reduced if $−a < b ≤ a ≤ c$, with $b ≥ 0$ when $a = c$. Bring $b$ "
                    "into range by a shift, swap $a$ and $c$ if they are in the wrong order, and repeat.",
                    start, f.a > 0 ? "positive" : "negative definite. Its negative is positive"));
  }
  if (steps.empty()) return text.say("It is **already reduced**.");

  TextRows rows = {{"step", "substitution", "form"}};
  for (size_t i = 0; i < std::min({steps.size(), steps_shown, size_t{60}}); ++i)
    rows.push_back({std::to_string(i + 1), substitution_text(steps[i].move), shown(steps[i].form)});
  if (rows.size() > 1) text.table(rows);
  if (steps_shown < steps.size()) return text;
  const Substitution& m = result.matrix;
  return text.say(
      fmt::format("After {} it is reduced: **${}$**. Together they make ${}$, whose matrix ${}$ has the determinant 1.",
                  counted(steps.size(), "step"), shown(result.form), substitution_text(m), elided(m.text(), 120)));
}

Comparison compare_forms(const Form& f, const Form& g, const Context& context) {
  Comparison result{proper_equivalence(f, g, context), proper_equivalence(f, g.opposite(), context), {}, {}};
  if (result.improper) result.improper = *result.improper * Substitution{1, 0, 0, -1};
  const Integer D = f.discriminant();
  Document& text = result.text;
  if (D != g.discriminant()) {
    text.say(fmt::format("**The forms are not equivalent**, since their discriminants are ${}$ and ${}$.",
                         elided(pretty(D)), elided(pretty(g.discriminant()))));
    return result;
  }

  const Form reduced = reduce_form(g).form;
  const std::string same = D < 0 ? "the same reduced form" : "on the same cycle of reduced forms";
  text.say(fmt::format("The second form, ${}$, {}. That is {}{}, so the two are **{}properly equivalent**{}.", shown(g),
                       g == reduced ? "is reduced" : "reduces to $" + shown(reduced) + "$", result.proper ? "" : "not ",
                       same, result.proper ? "" : "not ",
                       result.proper ? ", by $" + substitution_text(*result.proper) + "$" : ""));
  text.say(result.improper ? fmt::format("They are {}**improperly equivalent**, by ${}$, of determinant $−1$.",
                                         result.proper ? "also " : "", substitution_text(*result.improper))
                           : fmt::format("With the sign of its middle coefficient changed, the second reduces to ${}$. "
                                         "That is not {}, so they are **not improperly equivalent**.",
                                         shown(reduce_form(g.opposite()).form), same));
  if (f.content() != 1 || g.content() != 1 || (D < 0 && (f.a < 0 || g.a < 0))) {
    text.say("Only primitive forms that are not negative definite are composed.");
    return result;
  }
  text.append(explain_composition(f, g, result.composite.emplace()));
  return result;
}

std::string signs_text(const FormClasses& forms, const Genus& genus) {
  std::string text;
  for (size_t k = 0; k < forms.characters().size(); ++k)
    text += fmt::format("{}{}", k == 0 ? "" : ", ", (genus.signs >> k & 1) != 0 ? "−1" : "+1");
  return text;
}

std::string genera_verdict(const FormClasses& forms) {
  return fmt::format("$D = {}$ has **{}** of forms{}, in **{}**.", pretty(forms.order().discriminant()),
                     counted(forms.count(), "class", "classes"),
                     forms.count() == 1 ? "" : ", with the group $" + elided(group_text(forms.structure()), 60) + "$",
                     counted(forms.genera().size(), "genus", "genera"));
}

Document explain_genera(const FormClasses& forms) {
  const QuadraticOrder& order = forms.order();
  Document text;
  std::string relation = "Only the positive definite forms are counted, and this is the class group of the ideals.";
  if (order.is_real()) {
    relation = forms.count() == forms.wide().count()
                   ? "A unit has the norm $−1$, so this narrow class group is the class group of the ideals too."
                   : fmt::format(
                         "No unit of the ring has the norm $−1$, so $(a, b, c)$ and $(−a, b, −c)$ lie in different "
                         "classes. This "
                         "narrow class group is twice as large as the class group of the ideals, which is ${}$.",
                         group_text(forms.wide().structure()));
  }
  std::vector<std::string> generators;
  for (const size_t g : forms.names().generators())
    generators.push_back(fmt::format("${} = {}$", forms.names().name(g), forms.form(g).text()));
  text.say(fmt::format(
      "The primitive forms of discriminant ${}$ fall into {} under substitutions of determinant 1. {}. {}",
      pretty(order.discriminant()), counted(forms.count(), "class", "classes"),
      forms.count() == 1 ? "So the group under composition is trivial"
                         : fmt::format("Composition makes these the group ${}${}", group_text(forms.structure()),
                                       generators.empty() ? "" : ", generated by " + and_text(generators)),
      relation));

  std::vector<std::string> symbols;
  for (const GenusCharacter& character : forms.characters()) symbols.push_back(character.text());
  text.say(fmt::format(
      "On all the values $m$ of one form that are prime to $D$, {} ${}$ is constant. Forms with the same signs make a "
      "genus. The first genus consists of the squares in the group, and the others are its cosets.",
      symbols.size() == 1 ? "the quadratic residue symbol" : "each of the quadratic residue symbols",
      fmt::format("{}", fmt::join(symbols, ", "))));
  TextRows rows = {{"genus", fmt::format("{}", fmt::join(symbols, ", ")), "forms"}};
  for (size_t g = 0; g < std::min<size_t>(forms.genera().size(), 32); ++g)
    rows.push_back({std::to_string(g + 1), signs_text(forms, forms.genera()[g]), forms_text(forms, forms.genera()[g])});
  text.table(rows);
  return rows.size() > forms.genera().size()
             ? text
             : text.say(fmt::format("Those are the first of {}.", forms.genera().size()));
}

Document explain_represented_primes(const FormClasses& forms, const Context& context) {
  const Integer& D = forms.order().discriminant();
  Document text;
  text.say(fmt::format(
      "An odd prime $p$ that does not divide ${}$ is a value of some form exactly when $D$ is a square modulo $p$. It "
      "is then a value of just one class and its inverse. Its residue modulo {} tells the genus.",
      pretty(D), Integer(abs(D))));
  for (const Genus& genus : std::span(forms.genera()).first(std::min<size_t>(forms.genera().size(), 8))) {
    if (forms.is_decided_by_congruences(genus)) {
      text.say(fmt::format("For such a prime, **$p = {}$** exactly when {}.",
                           forms.form(genus.classes[0]).polynomial_text(), condition_text(forms, genus)));
      continue;
    }
    std::string example;
    if (const auto primes = forms.congruent_primes(genus, context)) {
      const auto form_of = [&](u64 p) { return forms.form(forms.class_of_prime(p).value()).polynomial_text(); };
      example = fmt::format(" For example ${} ≡ {}$, yet {} is a value of ${}$, and {} of ${}$.", (*primes)[0],
                            (*primes)[1], (*primes)[0], form_of((*primes)[0]), (*primes)[1], form_of((*primes)[1]));
    }
    text.say(
        fmt::format("$p$ is a value of one of ${}$ exactly when {}. **No congruence modulo $D$ says which**, since "
                    "these forms take the same residues.{}",
                    forms_text(forms, genus), condition_text(forms, genus), example));
  }
  if (forms.genera().size() > 8)
    text.say(fmt::format("The other {} genera go the same way.", forms.genera().size() - 8));
  if (D == -108)
    text.say(
        "Here a condition of another kind decides. By a theorem of Gauss, $p = x² + 27y²$ exactly when $p ≡ 1 mod 3$ "
        "and 2 is a cube modulo $p$.");
  if (forms.count() == 1) return text;
  if (forms.count() == forms.genera().size())
    return text.say(fmt::format("In the long run each form takes the share $1/{}$ of these primes.", forms.count()));
  return text.say(
      fmt::format("In the long run a class that is its own inverse takes the share $1/{0}$ of these primes, and any "
                  "other class shares $2/{0}$ with its inverse.",
                  forms.count()));
}

}  // namespace classlab
