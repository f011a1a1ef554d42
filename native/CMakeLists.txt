add_executable(bcoc-baseline bcoc.c)
target_compile_options(bcoc-baseline PRIVATE -O3 -march=native -Wall -Wextra)
target_link_libraries(bcoc-baseline PRIVATE m)
