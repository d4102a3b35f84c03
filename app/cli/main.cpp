// classlab-cli: the commands and their options. docs/command-line.md is the manual.
#include <CLI/CLI.hpp>

#include "app/cli/commands.hpp"

namespace classlab::cli {
namespace {

using Action = void (Command::*)();

void define_commands(CLI::App& app, Arguments& a, Terminal& terminal, Action& chosen) {
  const auto command = [&](const char* name, const char* help, Action action, const char* subject = "FIELD",
                           const char* subject_help = "such as 506, -23, 10^31+33, x^3-11 or Q(zeta_23)") {
    CLI::App* sub = app.add_subcommand(name, help)->callback([&chosen, action] { chosen = action; });
    if (subject != nullptr) sub->add_option(subject, a.subject, subject_help)->required();
    sub->add_flag("--json", terminal.json, "Print one JSON object");
    sub->add_option("--threads", terminal.threads, "Use at most this many threads")->check(CLI::Range(1, 4096));
    return sub;
  };
  CLI::App* sub = command("info", "The class number and the other invariants, by the soonest method", &Command::info);
  sub->add_flag("--all", a.all, "Compare every method that is quick");
  sub->add_option("--digits", a.digits, "Digits of a real quadratic regulator");

  command("cf", "The continued fraction of a quadratic surd", &Command::cf, "SURD",
          "such as sqrt(94) or (1+sqrt(5))/2");
  command("cycles", "The reduced ideals of a quadratic field, class by class", &Command::cycles);
  command("mollin", "Mollin's Rabinowitsch criterion", &Command::mollin)
      ->add_option("--ideal", a.ideals,
                   "An ideal such as [5,1+sqrt506]; may be repeated (default: the principal cycle)")
      ->allow_extra_args(false);

  sub = command("euler", "The Euler product, under GRH", &Command::euler);
  sub->add_option("--limit", a.limit, "Q (default: until the class number is decided)");
  sub->add_option("--estimator", a.estimator)->check(CLI::IsMember({"truncated", "bach", "belabas-friedman"}));
  sub->add_option("--regulator", a.regulator, "R, if you know it");
  sub->add_option("--divisor", a.divisor, "h*, a known divisor of the class number");
  sub->add_flag("--csv", a.csv, "Print the whole curve");

  sub = command("charsum", "The smoothed character sum of a quadratic field", &Command::charsum);
  sub->add_option("--limit", a.limit, "X (default: until the class number is decided)");
  sub->add_flag("--csv", a.csv, "Print the whole curve");

  sub = command("certify", "Prove the class number of a quadratic field without GRH", &Command::certify);
  sub->add_flag("--plan", a.plan, "Give X and the expected time, and stop");
  sub->add_flag("--no-parity", a.no_parity, "Follow the paper's rule, even if h is known to be odd");
  sub->add_option("--output", a.output, "Write a certificate, or this shard");
  sub->add_option("--checkpoint", a.checkpoint, "Keep the work in this file, and resume from it");
  sub->add_option("--shard", a.shard, "I/N: do part I of N, counted from 1");
  sub->add_option("--limit", a.limit, "Sum at least this many terms");

  sub = command("merge", "Join the shards of a proof", &Command::merge, nullptr);
  sub->add_option("FILE", a.files, "Every shard")->required();
  sub->add_option("--output", a.output, "Write the certificate");
  command("verify", "Check a certificate again, the sum included", &Command::verify, "FILE", "A certificate");

  command("padic", "The p-adic class number formula", &Command::padic)
      ->add_option("--prime", a.prime, "p (default: the least that settles h)");

  sub = command("hminus", "The first factor of a cyclotomic class number", &Command::hminus, "P", "An odd prime");
  sub->add_option("--method", a.method)->check(CLI::IsMember({"modular", "complex"}));
  sub->add_option("--subfield", a.subfield, "The degree of an imaginary subfield");

  sub = command("table", "Proved class numbers for a range of radicands, as CSV", &Command::table, "FROM",
                "The first radicand");
  sub->add_option("TO", a.to, "The last radicand")->required();
  sub->add_option("--method", a.method)->check(CLI::IsMember({"fast", "padic"}));
  sub->add_option("--shard", a.shard, "I/N: do part I of N; the parts join by concatenation");

  command("batch", "Class numbers for a list of fields, as CSV", &Command::batch, "FILE",
          "One field to a line, or a spreadsheet's CSV; - reads standard input")
      ->add_option("--column", a.column, "The heading or the number of the column");
  command("report", "A worked derivation, or a script for another system", &Command::report)
      ->add_option("--format", a.format)
      ->required()
      ->check(CLI::IsMember({"latex", "markdown", "gp", "sage", "magma"}));
}

// A field may begin with a minus, as -23 and -x^2+5 do. A space before it keeps it from being read as an option.
// CLI11 takes the arguments last first.
std::vector<std::string> protected_arguments(std::span<char*> given) {
  std::vector<std::string> arguments(given.rbegin(), given.rend());
  for (std::string& argument : arguments) {
    if (argument.size() > 1 && argument[0] == '-' && argument[1] != '-' && argument != "-h") argument.insert(0, " ");
  }
  return arguments;
}

int run(std::span<char*> given) {
  Terminal terminal;
  Arguments arguments;
  try {
    CLI::App app("Class numbers of number fields. The window is the program classlab.", "classlab-cli");
    app.set_version_flag("--version", "classlab-cli " CLASSLAB_VERSION);
    app.require_subcommand(0, 1);
    app.add_flag("--json", terminal.json, "Print one JSON object");
    app.add_option("--threads", terminal.threads, "Use at most this many threads")->check(CLI::Range(1, 4096));
    Action action = nullptr;
    define_commands(app, arguments, terminal, action);
    try {
      app.parse(protected_arguments(given));
    } catch (const CLI::ParseError& error) {
      return app.exit(error) == 0 ? done : bad_input;
    }
    if (action == nullptr) throw InputError("A command is needed.\n\n" + app.help());
    Command command(arguments, terminal);
    (command.*action)();
    return command.exit_code;
  } catch (...) {
    return terminal.report_failure(arguments.subject);
  }
}

}  // namespace
}  // namespace classlab::cli

int main(int argc, char** argv) { return classlab::cli::run(std::span(argv, static_cast<size_t>(argc)).subspan(1)); }
