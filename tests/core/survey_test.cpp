#include "core/survey/statistics.hpp"
#include "core/survey/table.hpp"
#include "tests/support/oracle.hpp"

namespace classlab::test {
namespace {

std::vector<TableRow> table_of(i64 from, i64 to, TableMethod method = TableMethod::fast, Shard shard = {}) {
  std::vector<TableRow> all;
  make_table(table_request(from, to, method, shard), {},
             [&](std::span<const TableRow> rows) { all.insert(all.end(), rows.begin(), rows.end()); });
  return all;
}

std::string csv_of(const std::vector<TableRow>& rows) {
  std::string text;
  for (const TableRow& row : rows) append_csv(row, text);
  return text;
}

void expect_table_of_gp(i64 from, i64 to, TableMethod method) {
  const GpRows expected =
      oracle(fmt::format("for(d = {}, {}, if(d != 1 && issquarefree(d), D = quaddisc(d); Q = quadclassunit(D); row([d, "
                         "D, Q.no, if(d > 0, quadunitnorm(D), 1), round(Q.reg << 40)])))",
                         from, to));
  const std::vector<TableRow> rows = table_of(from, to, method);
  ASSERT_EQ(rows.size(), expected.size());
  for (size_t i = 0; i < rows.size(); ++i) {
    ASSERT_EQ((std::vector<Integer>{rows[i].d, rows[i].discriminant(), rows[i].h, rows[i].unit_norm()}),
              std::vector(expected[i].begin(), expected[i].end() - 1));
    ASSERT_NEAR(rows[i].regulator / real_of(expected[i][4]), 1, 1e-11);
  }
}

TEST(TableKernel, AgreesWithGpOnBothSidesOfZero) { expect_table_of_gp(-4000, 4000, TableMethod::fast); }

TEST(TableKernel, AgreesWithGpFarOut) {
  for (const i64 end : {1'000'000, -999'600, 1'000'000'000, -999'999'600})
    expect_table_of_gp(end - 400, end, TableMethod::fast);
}

TEST(Table, ThePadicMethodAgreesWithGp) {
  expect_table_of_gp(2, 4000, TableMethod::padic);
  expect_table_of_gp(998'000, 1'000'000, TableMethod::padic);
}

TEST(Table, TheClassNumbersHaveTheKnownSums) {
  const auto sum = [](const std::vector<TableRow>& rows) {
    return std::accumulate(rows.begin(), rows.end(), u64{0},
                           [](u64 total, const TableRow& row) { return total + row.h; });
  };
  const std::vector<TableRow> padic = table_of(2, 100'000, TableMethod::padic);
  EXPECT_EQ(sum(padic), 280247U);
  EXPECT_EQ(csv_of(padic), csv_of(table_of(2, 100'000)));
  const std::vector<TableRow> million = table_of(2, 999'999);
  EXPECT_EQ(million.size(), 607925U);
  EXPECT_EQ(sum(million), 4059624U);
}

TEST(Table, ShardsJoinByConcatenation) {
  std::string joined;
  for (u64 index = 1; index <= 7; ++index) joined += csv_of(table_of(-5000, 30000, TableMethod::fast, {index, 7}));
  EXPECT_EQ(joined, csv_of(table_of(-5000, 30000)));
  EXPECT_TRUE(table_of(4, 4).empty());
  expect_refusal<InputError>([] { return table_of(5, 2); }, "backwards");
  expect_refusal<InputError>([] { return table_of(-5, 2, TableMethod::padic); }, "real");
  expect_refusal<LimitError>([] { return table_of(2, 1'000'000'001); }, "stop at");
}

TEST(Survey, FiltersAndStatistics) {
  const std::vector<TableRow> rows = table_of(2, 20000);
  std::vector<i64> chowla;
  for (const TableRow& row : rows) {
    if (SurveyFilter{Family::square_plus_one, 1, 0, 0, true}.accepts(row)) chowla.push_back(row.d);
    if (SurveyFilter{Family::primes, 4, 1, 0, false}.accepts(row)) EXPECT_EQ(row.unit_norm(), -1);
  }
  EXPECT_THAT(chowla, testing::ElementsAre(2, 5, 17, 37, 101, 197, 677));
  EXPECT_NEAR(cohen_lenstra_share(), 0.75446, 1e-5);
  EXPECT_EQ(running_share(rows, {}).back().primes, 2262U);
  EXPECT_NEAR(rows[2].l_value(), 0.4304089410, 1e-10);

  EXPECT_THAT(check_mollin(rows, {}).exceptions, testing::IsEmpty());
  EXPECT_THAT(check_mollin(std::array{TableRow{10, 1, 1, 1}}, {}).exceptions, testing::ElementsAre(10));
}

}  // namespace
}  // namespace classlab::test
