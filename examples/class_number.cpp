// Prints the class number of each field on the command line.
#include <classlab/classlab.hpp>
#include <iostream>

int main(int argc, char** argv) {
  try {
    for (int i = 1; i < argc; ++i) {
      const classlab::FieldInfo info = classlab::field_info(argv[i]);
      std::cout << info.name << ": h = " << info.class_number.value_or("undecided") << " (" << info.status << ")\n";
    }
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
