// What a computation may know of its caller: whether to stop, where to report progress, how many threads to use.
#pragma once

#include <gmpxx.h>

#include <chrono>
#include <functional>
#include <memory>
#include <stop_token>
#include <string_view>
#include <vector>

#include "core/base/errors.hpp"

namespace classlab {

class ProcessPool;

struct Context {
  std::stop_token stop;
  std::function<void(std::string_view stage, double fraction)> on_progress;  // called by one thread at a time
  unsigned threads = 0;                                                      // 0 means every core
  std::shared_ptr<ProcessPool> processes = {};  // if set, child processes are kept here between calls
  bool patient = false;                         // PARI may take as long as it needs
  // Divisors of a number that is hard to factor, if the caller knows a way to them.
  std::function<std::vector<mpz_class>(const mpz_class& n)> known_divisors = {};
  // Sees the discriminant of an order that is being read, before it is factored, and may refuse it.
  std::function<void(const mpz_class& discriminant)> admit_order = {};

  void check() const {
    if (stop.stop_requested()) throw Cancelled();
  }

  // A negative fraction means that the stage cannot tell how far it is.
  void progress(std::string_view stage, double fraction) const {
    check();
    if (on_progress) on_progress(stage, fraction);
  }

  // For a step whose own progress is of no interest, or that runs on a worker of a parallel loop.
  [[nodiscard]] Context quiet() const {
    Context copy = *this;
    copy.on_progress = {};
    return copy;
  }
};

class Stopwatch {
 public:
  [[nodiscard]] double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

  // True, and starting afresh, once the given time has passed: paces partial results and checkpoints.
  bool lap(double after_seconds) {
    if (seconds() < after_seconds) return false;
    start_ = Clock::now();
    return true;
  }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
};

}  // namespace classlab
