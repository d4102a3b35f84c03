// Things that a test sets up, and that go away with it.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace classlab::test {

class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  [[nodiscard]] std::string path(const std::string& name) const { return (folder_ / name).string(); }
  std::string write(const std::string& name, const std::string& contents) const;  // gives the path

 private:
  std::filesystem::path folder_;
};

// A shell script in place of gp.
class MockGp {
 public:
  explicit MockGp(const std::string& script);
  MockGp(const MockGp&) = delete;
  MockGp& operator=(const MockGp&) = delete;
  ~MockGp();

  [[nodiscard]] static MockGp missing() { return MockGp(""); }

 private:
  ScratchFolder folder_;
};

[[nodiscard]] bool has_child_process();

}  // namespace classlab::test
