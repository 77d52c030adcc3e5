cmake_minimum_required(VERSION 3.16)

# The driver's component. A project finds those in its own components/ without this line.
set(EXTRA_COMPONENT_DIRS "${CMAKE_CURRENT_LIST_DIR}/../..")

include($ENV{IDF_PATH}/tools/cmake/project.cmake)
project(hello)
