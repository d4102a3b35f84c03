#include <gmock/gmock.h>

#include <atomic>

#include "tests/ui/driver.hpp"

namespace classlab::ui {
namespace {

[[noreturn]] Update runForEver(Task& task) {
  for (;;) {
    task.context.progress("Spinning", 0.5);
    task.post([] {});
    std::this_thread::yield();
  }
}

void unexpected(const std::exception_ptr& failure) { ADD_FAILURE() << failureText(failure); }

TEST(Jobs, TheNewestRequestWins) {
  JobRunner runner;
  JobSlot slot(runner);
  std::vector<int> delivered;
  for (int i = 0; i < 200; ++i) {
    slot.start(
        [&delivered, i](Task& task) -> Update {
          task.post([&delivered, i] { delivered.push_back(-i); });
          return [&delivered, i] { delivered.push_back(i); };
        },
        unexpected);
  }
  Driver::waitUntil([&] { return runner.isIdle(); });
  EXPECT_THAT(delivered, testing::ElementsAre(-199, 199));
}

TEST(Jobs, ReportProgressAndCanBeCancelled) {
  JobRunner runner;
  std::string ending;
  runner.start(runForEver, [&](const std::exception_ptr& failure) { ending = failureText(failure); });
  Driver::waitUntil([&] { return runner.progress() && runner.progress().value().text.ends_with("left"); });
  EXPECT_THAT(runner.progress().value().text, testing::StartsWith("Spinning, 50 %"));
  runner.cancelAll();
  Driver::waitUntil([&] { return runner.isIdle(); });
  EXPECT_EQ(ending, "Cancelled.");
}

TEST(Jobs, LeavingWaitsForThemAndDeliversNothing) {
  const auto token = std::make_shared<int>();
  {
    JobRunner runner;
    for (int i = 0; i < 8; ++i) runner.start([token](Task& task) { return runForEver(task); }, unexpected);
  }
  QApplication::processEvents();
  EXPECT_EQ(token.use_count(), 1);
}

TEST(Jobs, ShareOneStudy) {
  JobRunner runner;
  const auto study = std::make_shared<Study>(read_field("10^9+7"));
  std::vector<const Classes*> seen;
  for (int i = 0; i < 6; ++i) {
    runner.start(
        [&seen, study](Task& task) -> Update {
          return [&seen, classes = study->classes(task.context)] { seen.push_back(classes.get()); };
        },
        unexpected);
  }
  Driver::waitUntil([&] { return runner.isIdle(); });
  EXPECT_THAT(seen, testing::AllOf(testing::SizeIs(6), testing::Each(study->classes({}).get())));
}

}  // namespace
}  // namespace classlab::ui
