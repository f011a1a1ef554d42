# Builds the archive, and installs its content with this machine's mpi.jar and a module file.
file(STRINGS "${PROJECT_SOURCE_DIR}/pom.xml" bco_version REGEX "<version>" LIMIT_COUNT 1)
string(REGEX REPLACE ".*<version>(.*)</version>.*" "\\1" bco_version "${bco_version}")

add_custom_target(archive ALL
  COMMAND "${PROJECT_SOURCE_DIR}/java/build" --configured
  COMMAND "${PROJECT_SOURCE_DIR}/packaging/stage" "${bco_version}"
  VERBATIM)

install(DIRECTORY "${PROJECT_SOURCE_DIR}/build/dist/bco-${bco_version}/" DESTINATION .
  USE_SOURCE_PERMISSIONS)
install(FILES "${mpi_output}/mpi.jar" "${mpi_output}/library-path" DESTINATION lib/bco/mpi OPTIONAL)
# The prefix is known only now, since `cmake --install` may be given another.
install(CODE "set(bco_version \"${bco_version}\")
  set(template \"${CMAKE_CURRENT_LIST_DIR}/modulefile.in\")")
install(CODE [[
  get_filename_component(bco_prefix "${CMAKE_INSTALL_PREFIX}" ABSOLUTE)
  configure_file("${template}" "$ENV{DESTDIR}${bco_prefix}/share/modulefiles/bco/${bco_version}" @ONLY)
]])
