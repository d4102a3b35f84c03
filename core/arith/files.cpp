#include "core/arith/files.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <iconv.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <optional>

#include "core/arith/descriptor.hpp"
#include "core/arith/errors.hpp"
#include "core/arith/limits.hpp"
#include "core/arith/unicode.hpp"

namespace classlab {
namespace {

namespace fs = std::filesystem;

std::string system_message(const char* action, const fs::path& path, int error) {
  return fmt::format("Cannot {} {}: {}.", action, path.string(), std::generic_category().message(error));
}

// A link is followed, so that saving replaces the file it names and not the link.
fs::path followed(const fs::path& path) {
  std::error_code error;
  const fs::path target = fs::weakly_canonical(fs::absolute(path, error), error);
  return error ? path : target;
}

bool write_all(int file, std::string_view contents) {
  while (!contents.empty()) {
    const ssize_t written = ::write(file, contents.data(), contents.size());
    if (written < 0 && errno != EINTR) return false;
    contents.remove_prefix(static_cast<size_t>(std::max<ssize_t>(written, 0)));
  }
  return true;
}

// Bytes with no meaning in the encoding become replacement characters.
std::string converted(std::string_view bytes, const char* encoding, size_t unit) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1)
    throw SystemError(fmt::format("Cannot read {} text.", encoding));
  std::string input(bytes);
  std::string output(3 * input.size() + 4, '\0');
  char* from = input.data();
  char* to = output.data();
  size_t from_left = input.size();
  size_t to_left = output.size();
  while (iconv(converter, &from, &from_left, &to, &to_left) == static_cast<size_t>(-1) && to_left >= 3) {
    const size_t skipped = std::min(unit, from_left);
    from += skipped;
    from_left -= skipped;
    to = std::copy_n("\uFFFD", 3, to);
    to_left -= 3;
  }
  iconv_close(converter);
  output.resize(output.size() - to_left);
  return output;
}

DecodedText to_utf8(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return {converted(bytes, "UTF-32LE", 4)};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return {converted(bytes, "UTF-32BE", 4)};
  if (bytes.starts_with("\xFF\xFE")) return {converted(bytes, "UTF-16LE", 2)};
  if (bytes.starts_with("\xFE\xFF")) return {converted(bytes, "UTF-16BE", 2)};
  std::array<size_t, 2> zeros{};
  for (size_t i = 0; i < bytes.size(); ++i) zeros[i % 2] += static_cast<size_t>(bytes[i] == '\0');
  if (4 * std::max(zeros[0], zeros[1]) > bytes.size() && 4 * std::min(zeros[0], zeros[1]) < bytes.size()) {
    return {converted(bytes, zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE", 2)};
  }
  // A code page hardly ever forms a UTF-8 sequence by chance, so a stray byte among good ones is only a stray byte.
  const std::u32string points = decode_utf8(bytes);
  if (encode_utf8(points) == bytes) return {std::string(bytes)};
  const auto stray = std::ranges::count(points, replacement_character);
  if (2 * stray <= std::ranges::count_if(points, [](char32_t c) { return c > 127; })) return {encode_utf8(points)};
  return {converted(bytes, "WINDOWS-1252", 1), true};
}

}  // namespace

std::string read_file(const fs::path& path) {
  const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file.is_open()) throw InputError(system_message("open", path, errno));
  std::string contents;
  std::array<char, 1 << 16> buffer{};
  while (const ssize_t count = ::read(file.get(), buffer.data(), buffer.size())) {
    if (count < 0 && errno != EINTR) throw InputError(system_message("read", path, errno));
    contents.append(buffer.data(), static_cast<size_t>(std::max<ssize_t>(count, 0)));
    if (contents.size() > limits::file_size) {
      throw LimitError(fmt::format("{} is larger than the limit of {} MB.", path.string(), limits::file_size >> 20));
    }
  }
  return contents;
}

void check_writable(const fs::path& path) {
  const fs::path target = followed(path);
  struct stat old{};
  const bool exists = ::stat(target.c_str(), &old) == 0;
  if (exists && S_ISDIR(old.st_mode)) throw SystemError(system_message("write", path, EISDIR));
  if ((exists && ::access(target.c_str(), W_OK) != 0) ||
      ((!exists || S_ISREG(old.st_mode)) && ::access(target.parent_path().c_str(), W_OK) != 0)) {
    throw SystemError(system_message("write", path, errno));
  }
}

void write_file_atomically(const fs::path& path, std::string_view contents) {
  check_writable(path);
  const fs::path target = followed(path);
  struct stat old{};
  const bool exists = ::stat(target.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {  // a device or a pipe must not be replaced
    const Descriptor device(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (!device.is_open() || !write_all(device.get(), contents))
      throw SystemError(system_message("write", path, errno));
    return;
  }
  const fs::path temporary = target.parent_path() / fmt::format(".classlab-{}.tmp", ::gettid());
  ::unlink(temporary.c_str());
  const Descriptor file(::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
  if (file.is_open() && exists) ::fchmod(file.get(), old.st_mode & 0777);
  if (!file.is_open() || !write_all(file.get(), contents) || ::fsync(file.get()) != 0 ||
      ::rename(temporary.c_str(), target.c_str()) != 0) {
    const int error = errno;
    ::unlink(temporary.c_str());
    throw SystemError(system_message("write", path, error));
  }
  const Descriptor folder(::open(target.parent_path().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (folder.is_open()) ::fsync(folder.get());
}

DecodedText decode_text(std::string_view bytes) {
  const DecodedText raw = to_utf8(bytes);
  std::string_view rest = raw.text;
  while (rest.starts_with("\uFEFF")) rest.remove_prefix(3);
  while (rest.ends_with('\x1A') || rest.ends_with('\0')) rest.remove_suffix(1);  // old end-of-file marks
  DecodedText result{{}, raw.code_page};
  for (size_t i = 0; i < rest.size(); ++i) {
    if (rest[i] == '\0') throw InputError("This is not a text file. Save a spreadsheet as CSV first.");
    if (rest[i] != '\r') result.text += rest[i];
    if (rest[i] == '\r' && !rest.substr(i + 1).starts_with('\n') && !rest.substr(i + 1).starts_with("\r\n"))
      result.text += '\n';
  }
  return result;
}

}  // namespace classlab
