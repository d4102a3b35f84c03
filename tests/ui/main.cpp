#include <gmock/gmock.h>

#include "tests/ui/driver.hpp"

int main(int argc, char** argv) {
  testing::InitGoogleMock(&argc, argv);
  const classlab::ui::TestApplication application(argc, argv);
  return RUN_ALL_TESTS();
}
