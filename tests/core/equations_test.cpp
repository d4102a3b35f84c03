#include <random>
#include <set>

#include "core/equations/equation.hpp"
#include "core/text/notation.hpp"
#include "core/text/plain.hpp"
#include "tests/support/oracle.hpp"

namespace classlab::test {
namespace {

using testing::HasSubstr;

Solutions solved(const std::string& text) { return solve(read_equation(text), {}); }

std::string working_of(const std::string& text) {
  std::string working = to_text(solved(text).working);
  std::ranges::replace(working, '\n', ' ');
  return working;
}

// Every solution with both coordinates within the reach.
std::set<Pair> unfolded(const Solutions& solutions, const Integer& reach) {
  std::set<Pair> all;
  const Substitution m = solutions.automorph.value_or(Substitution());
  for (const Pair& first : solutions.pairs) {
    for (const Substitution& step : {m, m.inverse()}) {
      Pair v = first;
      for (int k = 0; k < 30; ++k, v = moved(step, v)) {
        if (abs(v[0]) > reach || abs(v[1]) > reach) continue;
        all.insert(v);
        if (solutions.automorph) all.insert({-v[0], -v[1]});
      }
    }
  }
  return all;
}

TEST(Equations, TheExamplesOfACourse) {
  const std::vector<std::pair<const char*, std::vector<Pair>>> known = {
      {"x^2-10y^2=6", {{4, 1}, {4, -1}}},
      {"x^2-35y^2=-10", {{5, 1}}},
      {"x^2+xy-3y^2=17", {{4, 1}, {5, -1}}},
      {"x^2-13y^2=27", {{40, 11}, {40, -11}, {12, 3}, {12, -3}}},
      {"x^2-157y^2=12", {{13, 1}, {13, -1}, {10663, 851}, {10663, -851}, {579160, 46222}, {579160, -46222}}},
      {"x^2-34y^2=-1", {}},
      {"x^2-82y^2=2", {}},
      {"2x^2+xy+3y^2=24", {{3, 1}, {-3, -1}, {3, -2}, {-3, 2}, {2, 2}, {-2, -2}}},
      {"6 = y^2-10x^2", {{1, 4}, {1, -4}}},
      {"x^2-y^2=3", {{2, 1}, {2, -1}, {-2, 1}, {-2, -1}}},
      {"x^2-2y^2=0", {{0, 0}}},
      {"-2a^2-4b^2=-2", {{1, 0}, {-1, 0}}},
      {"xy=1", {{1, 1}, {-1, -1}}}};
  for (const auto& [text, pairs] : known) {
    EXPECT_THAT(solved(text).pairs, testing::UnorderedElementsAreArray(pairs)) << text;
    EXPECT_TRUE(solved(text).complete);
  }
  EXPECT_EQ(solved("x^2-61y^2=1").automorph.value().p, 1766319049);
}

TEST(Equations, TheReasonForNoSolutionIsTheMostElementary) {
  for (const auto& [text, reason] : {std::pair("2x^2+4y^2=7", "multiple of 2"),
                                     {"x^2+y^2=-1", "never negative"},
                                     {"x^2+5y^2=3", "|y| ≤ 0"},
                                     {"x^2-3y^2=-1", "modulo 3"},
                                     {"x^2+y^2=103*107", "power 1"},
                                     {"x^2-34y^2=-1", "cycle"}}) {
    EXPECT_THAT(working_of(text), HasSubstr(reason));
  }
  for (const auto& [text, cause] : {std::pair("x^3+y^3=1729", "Two kinds"),
                                    {"x^2+y^2+z^2=3", "Two kinds"},
                                    {"x^2+y^2+x=5", "Two kinds"},
                                    {"x^2-y^2=0", "two lines"},
                                    {"(x+y)^2=4", "discriminant is 0"},
                                    {"2^x=y", "Two kinds"}})
    expect_refusal<InputError>([&text = text] { return solved(text); }, cause);
  expect_refusal<LimitError>([] { return solved("x^2-(10^14+97)y^2=1"); }, "only up to");
}

TEST(Equations, FiveThousandAgreeWithQfbsolveAndWithAPlainSearch) {
  std::mt19937 random(14);
  const auto any = [&](int size) { return static_cast<int>(random() % static_cast<unsigned>(2 * size + 1)) - size; };
  const Context context = keeping_gp({});
  for (int done = 0; done < 5000;) {
    const int scale = random() % 8 == 0 ? 2 : 1;
    const std::array c = {scale * any(9), scale * any(12), scale * any(9) * (random() % 4 == 0 ? 9 : 1)};
    const Form f{c[0], c[1], c[2]};
    const Integer N = (random() % 3 == 0 ? Integer(any(300)) : f(any(12), any(12))) * (random() % 4 == 0 ? 36 : 1);
    const Integer D = f.discriminant();
    if (D == 0 || N == 0) continue;
    const Diophantine equation{{"x", "y"}, FormEquation{f, N}};
    SCOPED_TRACE(equation.text());
    const Solutions solutions = solve(equation, {});
    for (const Pair& v : solutions.pairs) ASSERT_EQ(f(v[0], v[1]), N);
    ASSERT_TRUE(!solutions.automorph || f.after(*solutions.automorph) == f);

    std::set<Pair> searched;
    for (int x = -40, n = static_cast<int>(N.get_si()); x <= 40; ++x) {
      for (int y = -40; y <= 40; ++y) {
        if ((c[0] * x + c[1] * y) * x + c[2] * y * y == n) searched.insert({x, y});
      }
    }
    ASSERT_EQ(unfolded(solutions, 40), searched);
    if (is_square(D)) continue;

    // qfbsolve wants a primitive form that is not negative definite, and gives one solution from each orbit.
    // In PARI 2.17.2 it miscounts solutions of definite forms, and loses (1, -5) for 3x^2 + 5xy + 3y^2 = 53. After 2.15
    // their vectors are counted by qfrep.
    const Integer g = f.content() * (D < 0 ? sgn(f.a) : 1);
    const Integer reduced = D / (g * g);
    const size_t units = D > 0 ? 1 : (reduced == -3 ? 6 : (reduced == -4 ? 4 : 2));
    const std::string program = fmt::format(
        "F = Qfb({}, {}, {}); n = {}; v = Vec(F); row([if(F.disc < 0 && version()[2] > 15, "
        "2 * qfrep([2 * v[1], v[2]; v[2], 2 * v[3]], n, 1)[n], {} * #qfbsolve(F, n, 3))])",
        Integer(f.a / g), Integer(f.b / g), Integer(f.c / g), Integer(N / g), units);
    ASSERT_EQ(solutions.pairs.size(),
              divides(g, N) && (D > 0 || N / g > 0) ? run_gp(program, "answer a test", context)[0][0].get_ui() : 0);
    ++done;
  }
}

TEST(Equations, LargeOnesHoldExactly) {
  for (const char* text : {"x^2-999999999989y^2=(10^9+7)^2-999999999989*33^2",
                           "x^2+y^2=5^4*13^3*17^2*29*37*41*53*61*73", "x^2+10^12*y^2=10^18"}) {
    const Diophantine equation = read_equation(text);
    const Solutions solutions = solve(equation, {});
    const auto& [f, N] = std::get<FormEquation>(equation.kind);
    ASSERT_FALSE(solutions.pairs.empty());
    for (const Pair& v : solutions.pairs) ASSERT_EQ(f(v[0], v[1]), N);
    EXPECT_TRUE(f.c != 1 || solutions.pairs.size() == 4 * 5 * 4 * 3 * 64) << "Jacobi's count";
  }
}

TEST(Equations, AnOrbitIsGivenByItsLeastMemberThoughTheAutomorphIsLong) {
  for (const char* text : {"-63885x^2+159566xy+56894y^2=55579", "-75738x^2+48770xy+124183y^2=66683",
                           "-119361x^2+125942xy+50558y^2=73019", "x^2-999999937y^2=-4*27"}) {
    const Solutions solutions = solved(text);
    const Substitution m = solutions.automorph.value();
    for (const Pair& v : solutions.pairs) {
      for (const Substitution& step : {m, m.inverse()}) EXPECT_TRUE(abs(v[1]) <= abs(moved(step, v)[1])) << text;
    }
  }
  EXPECT_THAT(solved("x^2-xy-y^2=1").verdict, HasSubstr("(1, −1)"));
}

TEST(Equations, TheWorkingSaysWhyARootIsLeftOut) {
  EXPECT_THAT(working_of("x^2+4y^2=4"), HasSubstr("no common factor"));
  EXPECT_THAT(working_of("x^2+101^2*y^2=101*1000033"), HasSubstr("no common factor"));
  EXPECT_THAT(working_of("x^2+y^2=25"), testing::Not(HasSubstr("no common factor")));
}

TEST(Equations, TheWorkingKeepsItsOwnLettersApartFromTheUnknowns) {
  EXPECT_THAT(working_of("b^2+11=a^3"),
              testing::AllOf(HasSubstr("(a, b) as (x, y)"), HasSubstr("y + √−11 = (a + b√−11)³"),
                             HasSubstr("(x, y) = (3, ±4)")));
  EXPECT_THAT(solved("b^2+11=a^3").verdict, HasSubstr("$(a, b)$ = $(3, ±4)$"));
  EXPECT_THAT(working_of("n^2+g^2=25"), HasSubstr("divisor of x and y"));
  EXPECT_THAT(working_of("d^2-x^2=5"), HasSubstr("(d, x) as (u, v)"));
  EXPECT_THAT(working_of("s^2+t^2=25"), HasSubstr("divisor of s and t"));
  EXPECT_THAT(working_of("x^2+3xy+y^2=1"), HasSubstr("(−y, x + 3y)"));
}

TEST(Equations, AThinEllipseHasThePointsOfACircle) {
  std::vector<Pair> expected = solved("x^2+y^2=10^6").pairs;
  for (Pair& v : expected) v[0] *= 1'000'000;
  EXPECT_THAT(solved("x^2+10^12*y^2=10^18").pairs, testing::UnorderedElementsAreArray(expected));
}

TEST(Mordell, TheExamplesOfACourse) {
  struct Known {
    const char* equation;
    std::vector<Pair> positive;
    const char* failure;
  };
  for (const Known& known : std::vector<Known>{{"y^2+2=x^3", {{3, 5}}, ""},
                                               {"y^2=x^3-13", {{17, 70}}, ""},
                                               {"x^3-y^2=74", {{99, 985}}, ""},
                                               {"y^2+11=x^3", {{3, 4}, {15, 58}}, ""},
                                               {"y^2+19=x^5", {{55, 22434}}, ""},
                                               {"y^2+5=x^3", {}, ""},
                                               {"y^2+17=x^5", {}, ""},
                                               {"y^2+26=x^3", {{3, 1}, {35, 207}}, "3 divides the class number 6"},
                                               {"y^2+61=x^3", {{5, 8}}, "3 divides"},
                                               {"y^2+7=x^3", {{2, 1}, {32, 181}}, "2 splits"},
                                               {"y^2+3=x^3", {}, "six units"},
                                               {"y^2+4=x^3", {{2, 2}, {5, 11}}, "squarefree"},
                                               {"y^2-2=x^3", {{-1, 1}}, "negative"}}) {
    const Solutions solutions = solved(known.equation);
    std::vector<Pair> expected = known.positive;
    for (const Pair& v : known.positive) expected.push_back({v[0], -v[1]});
    EXPECT_THAT(solutions.pairs, testing::UnorderedElementsAreArray(expected)) << known.equation;
    EXPECT_EQ(solutions.complete, *known.failure == '\0') << known.equation;
    EXPECT_TRUE(std::ranges::any_of(solutions.working.blocks, [&](const Block& block) {
      return block.text.find(known.failure) != std::string::npos;
    })) << known.equation;
  }
  EXPECT_THAT(solved("x^2+2=y^3").pairs, testing::UnorderedElementsAre(Pair{5, 3}, Pair{-5, 3}));
  EXPECT_THAT(solved("y^2+1=x^7").pairs, testing::ElementsAre(Pair{1, 0}));
}

TEST(Mordell, WhatIsCalledCompleteHasAllThatASearchFinds) {
  for (const u64 n : {3U, 5U, 7U}) {
    for (int k = 1; k <= 400; ++k) {
      if (k % 8 == 7 || quadratic(-k).radicand() != -k || Classes(quadratic(-k), {}).count() % n == 0 ||
          (k == 3 && n == 3))
        continue;
      const Solutions solutions = solve({{"x", "y"}, MordellEquation{k, n}}, {});
      ASSERT_TRUE(solutions.complete);
      for (const Pair& v : solutions.pairs) ASSERT_EQ(v[1] * v[1] + k, power(v[0], n));
      for (Integer x = 1; x < 2500; ++x) {
        if (is_square(power(x, n) - k)) {
          ASSERT_THAT(solutions.pairs, testing::Contains(Pair{x, isqrt(power(x, n) - k)})) << k;
        }
      }
    }
  }
}

}  // namespace
}  // namespace classlab::test
