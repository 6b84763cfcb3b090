cmake_minimum_required(VERSION 3.21)
project(colour C)

# With agcl installed by npm, this would be node_modules/agcl.
set(AGCL_PACKAGE "${CMAKE_CURRENT_SOURCE_DIR}/../.." CACHE PATH "The folder of the agcl package")
include("${AGCL_PACKAGE}/cmake/agcl.cmake")

add_executable(colour main.c report.c)
agcl_target(colour colour.syn OPTIONS --werror)
