# Provides build/mpi/mpi.jar, and builds the archive and the C baselines.
#   cmake -S . -B build/cmake [-DMPI_JAR=/path/to/mpi.jar] && cmake --build build/cmake
#   cmake --install build/cmake --prefix DIR
cmake_minimum_required(VERSION 3.18)
project(bco LANGUAGES NONE)

include(native/MpiJar.cmake)
include(packaging/Install.cmake)

include(CheckLanguage)
check_language(C)
if(CMAKE_C_COMPILER)
  enable_language(C)
  add_subdirectory(native)
endif()
