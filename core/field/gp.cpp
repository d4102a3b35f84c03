#include "core/field/gp.hpp"

#include <fcntl.h>
#include <fmt/ranges.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include <array>
#include <csignal>
#include <sstream>

#include "core/arith/descriptor.hpp"

namespace classlab {
namespace {

constexpr int not_found = 127;

class GpProcess {
 public:
  GpProcess(int input, int output) {
    const char* chosen = std::getenv("CLASSLAB_GP");
    const std::string stack = fmt::format("parisizemax={}", limits::gp_memory / 2);
    const std::array<const char*, 12> arguments = {chosen == nullptr ? "gp" : chosen,
                                                   "-f",
                                                   "-q",
                                                   "-D",
                                                   stack.c_str(),
                                                   "-D",
                                                   "nbthreads=1",
                                                   "-D",
                                                   "debugmem=0",
                                                   "-D",
                                                   "primelimit=65536",
                                                   nullptr};
    const pid_t parent = getpid();
    id_ = fork();
    if (id_ < 0) throw SystemError("The system would not start another process for PARI.");
    if (id_ > 0) return;
    // Between fork and exec, only calls that take no lock.
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent) _exit(1);
    setpgid(0, 0);  // Ctrl-C is for the parent to handle
    const rlimit memory{limits::gp_memory, limits::gp_memory};
    setrlimit(RLIMIT_AS, &memory);
    dup2(input, STDIN_FILENO);
    dup2(output, STDOUT_FILENO);
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    execvp(arguments[0], const_cast<char* const*>(arguments.data()));
    _exit(not_found);
  }
  GpProcess(const GpProcess&) = delete;
  GpProcess& operator=(const GpProcess&) = delete;
  ~GpProcess() { finish(); }

  // Ends the process if it still runs, and gives its exit code, or -1 after a signal.
  int finish() {
    if (id_ <= 0) return -1;
    kill(-id_, SIGKILL);
    kill(id_, SIGKILL);
    int status = 0;
    while (waitpid(id_, &status, 0) < 0 && errno == EINTR) {
    }
    id_ = 0;
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  }

 private:
  pid_t id_ = 0;
};

std::string converse(const std::string& script, const std::string& task, const Context& context, double seconds) {
  const Descriptor input(memfd_create("gp-program", MFD_CLOEXEC));
  std::array<int, 2> ends{};
  if (!input.is_open() || pwrite(input.get(), script.data(), script.size(), 0) != std::ssize(script) ||
      pipe2(ends.data(), O_CLOEXEC) != 0) {
    throw SystemError("The system would not open a channel to PARI.");
  }
  const Descriptor from_child(ends[0]);
  Descriptor child_output(ends[1]);
  GpProcess process(input.get(), child_output.get());
  child_output.close();

  const Stopwatch clock;
  std::string reply;
  std::array<char, 4096> buffer{};
  while (!reply.ends_with("end\n")) {
    context.progress("Asking PARI to " + task, -1);
    if (clock.seconds() > seconds)
      throw LimitError(fmt::format("PARI could not {} within {:.0f} seconds.", task, seconds));
    pollfd waiting{from_child.get(), POLLIN, 0};
    if (poll(&waiting, 1, 10) <= 0) continue;
    const ssize_t count = read(from_child.get(), buffer.data(), buffer.size());
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0 || reply.size() > limits::file_size) {
      if (process.finish() == not_found) {
        throw SystemError(
            fmt::format("PARI's gp is needed to {}, and it is not installed. Its Debian package is pari-gp.", task));
      }
      throw SystemError(fmt::format("PARI's gp stopped before it could {}.", task));
    }
    reply.append(buffer.data(), static_cast<size_t>(count));
  }
  return reply;
}

}  // namespace

GpRows run_gp(const std::string& program, const std::string& task, const Context& context, double seconds) {
  const std::string script = fmt::format(
      "row(v) = print(strjoin(Vec(v), \" \"));\n"
      "{{ iferr({}, E, print(\"error \", errname(E))); print(\"end\"); }}\n",
      program);
  std::istringstream reply(converse(script, task, context, seconds));
  GpRows rows;
  for (std::string line; std::getline(reply, line) && line != "end";) {
    if (line == "error e_STACK" || line == "error e_MEM")
      throw LimitError(fmt::format("PARI ran out of memory, and could not {}.", task));
    std::istringstream words(line);
    rows.emplace_back();
    for (std::string word; words >> word;) {
      const std::optional<Integer> n = parse_integer(word);
      if (!n) throw SystemError(fmt::format("PARI failed to {}.", task));
      rows.back().push_back(*n);
    }
  }
  if (rows.empty()) throw SystemError(fmt::format("PARI gave no answer when asked to {}.", task));
  return rows;
}

std::string gp_polynomial(const Polynomial& f) { return fmt::format("Polrev([{}])", fmt::join(f, ",")); }

}  // namespace classlab
