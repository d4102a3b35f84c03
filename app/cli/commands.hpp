// The commands. Each reads its arguments, calls the core and prints.
#pragma once

#include "app/cli/terminal.hpp"
#include "core/charsum/proof.hpp"
#include "core/report/study.hpp"

namespace classlab::cli {

// Every argument as it was typed; an empty one was not given.
struct Arguments {
  std::string subject;  // the field, surd, prime or file that a command is about
  std::string to;
  std::vector<std::string> files;
  std::vector<std::string> ideals;
  std::string limit;
  std::string estimator = "truncated";
  std::string regulator;
  std::string divisor = "1";
  std::string digits;
  std::string output;
  std::string checkpoint;
  std::string shard = "1/1";
  std::string prime;
  std::string method;
  std::string subfield;
  std::string column;
  std::string format;
  bool csv = false;
  bool plan = false;
  bool no_parity = false;
  bool all = false;
};

class Command {
 public:
  Command(const Arguments& arguments, Terminal& terminal)
      : arguments_(arguments), terminal_(terminal), context_(terminal.context()) {}

  void info();
  void cf();
  void cycles();
  void mollin();
  void euler();
  void charsum();
  void certify();
  void merge();
  void verify();
  void padic();
  void hminus();
  void table();
  void batch();
  void report();

  ExitCode exit_code = done;

 private:
  // Reads the field, and begins the output with its echo.
  Study& study();
  [[nodiscard]] Shard shard() const;
  [[nodiscard]] u64 limit(const char* name, u64 least, u64 greatest) const;
  void put_answer(const std::optional<Integer>& h, Status status);
  void put_estimate(const char* name, u64 terms, double estimate, const Interval& band);
  void put_proof(const Proof& proof);

  const Arguments& arguments_;
  Terminal& terminal_;
  Context context_;
  std::optional<Study> study_;
  Output out_;
};

}  // namespace classlab::cli
