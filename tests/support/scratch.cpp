#include "tests/support/scratch.hpp"

#include <sys/wait.h>

#include <fstream>

namespace classlab::test {

ScratchFolder::ScratchFolder() {
  std::string pattern = (std::filesystem::temp_directory_path() / "classlab-test-XXXXXX").string();
  if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("No temporary folder could be made.");
  folder_ = pattern;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::string ScratchFolder::write(const std::string& name, const std::string& contents) const {
  std::ofstream(path(name), std::ios::binary) << contents;
  return path(name);
}

MockGp::MockGp(const std::string& script) {
  if (!script.empty())
    std::filesystem::permissions(folder_.write("gp", "#!/bin/sh\n" + script + "\n"), std::filesystem::perms::owner_all);
  setenv("CLASSLAB_GP", folder_.path("gp").c_str(), 1);
}

MockGp::~MockGp() { unsetenv("CLASSLAB_GP"); }

bool has_child_process() {
  siginfo_t child{};
  return waitid(P_ALL, 0, &child, WEXITED | WNOHANG | WNOWAIT) == 0;
}

}  // namespace classlab::test
