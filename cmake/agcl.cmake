# agcl_target(<target> <grammar> [CXX] [CONFIG <file>] [OPTIONS <argument>...])
#
# Generates the grammar's parser in the build tree, compiles it as part of <target>, and puts its header on that
# target's include path. For NAME.syn the files are NAME.c, or NAME.cpp with CXX, and NAME.h. CONFIG defaults to an
# AnaGram.cfg in the current source folder. OPTIONS are passed to agcl.
include_guard(GLOBAL)
# Every generator has DEPFILE from 3.21 on.
cmake_policy(VERSION 3.21...3.25)

find_program(AGCL_NODE NAMES node nodejs REQUIRED DOC "The Node.js that runs agcl")

# agcl runs in the current binary folder, and copies the paths that it is given into #line. A relative one is the same
# wherever the project lies. Links are resolved first, because ".." leads out of the real folder.
function(_agcl_relative_path result path)
  get_filename_component(folder "${path}" DIRECTORY)
  get_filename_component(name "${path}" NAME)
  file(REAL_PATH "${folder}" folder)
  file(REAL_PATH "${CMAKE_CURRENT_BINARY_DIR}" base)
  file(RELATIVE_PATH path "${base}" "${folder}/${name}")
  set(${result} "${path}" PARENT_SCOPE)
endfunction()

function(agcl_target target grammar)
  cmake_parse_arguments(PARSE_ARGV 2 arg "CXX" "CONFIG" "OPTIONS")
  if(arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "agcl_target: unknown arguments: ${arg_UNPARSED_ARGUMENTS}")
  endif()

  get_filename_component(package "${CMAKE_CURRENT_FUNCTION_LIST_DIR}" DIRECTORY)
  get_filename_component(grammar "${grammar}" ABSOLUTE)
  get_filename_component(name "${grammar}" NAME_WLE)
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/agcl/${target}")
  set(extension c)
  if(arg_CXX)
    set(extension cpp)
  endif()

  if(arg_CONFIG)
    get_filename_component(configuration "${arg_CONFIG}" ABSOLUTE)
  else()
    string(REGEX REPLACE "([][*?])" "[\\1]" source_folder "${CMAKE_CURRENT_SOURCE_DIR}")
    file(GLOB configuration CONFIGURE_DEPENDS "${source_folder}/[Aa][Nn][Aa][Gg][Rr][Aa][Mm].[Cc][Ff][Gg]")
  endif()
  _agcl_relative_path(relative_grammar "${grammar}")
  set(relative_configuration "")
  if(configuration)
    list(GET configuration 0 configuration)
    _agcl_relative_path(relative_configuration "${configuration}")
    list(PREPEND arg_OPTIONS --config "${relative_configuration}")
  endif()

  # The depfile adds a configuration file that OPTIONS or AGCL_CONFIG names. It is left out where it cannot spell a
  # path, and where CMake, which takes ".." by the letter, would misread one.
  file(REAL_PATH "${CMAKE_CURRENT_BINARY_DIR}" real_binary_folder)
  set(depfile "")
  if(real_binary_folder STREQUAL CMAKE_CURRENT_BINARY_DIR
     AND NOT "${relative_grammar}${relative_configuration}" MATCHES "[&^*?|\t]")
    set(depfile DEPFILE "${folder}/${name}.d")
    list(APPEND arg_OPTIONS --depfile "agcl/${target}/${name}.d")
  endif()

  # The names are set here, over the grammar's own, because CMake must know them before agcl runs.
  add_custom_command(
    OUTPUT "${folder}/${name}.${extension}" "${folder}/${name}.h"
    COMMAND "${AGCL_NODE}" "${package}/bin/agcl.js" ${arg_OPTIONS} --out-dir "agcl/${target}"
            --set "parser file name = \"${name}.${extension}\"" --set "header file name = \"${name}.h\""
            -- "${relative_grammar}"
    DEPENDS "${grammar}" ${configuration} "${package}/dist/cli/main.js"
    ${depfile}
    COMMENT "Generating the parser for ${name}"
    VERBATIM)

  target_sources(${target} PRIVATE "${folder}/${name}.${extension}" "${folder}/${name}.h")
  # The grammar's own folder holds the headers that its C code includes.
  get_filename_component(grammar_folder "${grammar}" DIRECTORY)
  target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${folder}>" PRIVATE "${grammar_folder}")
endfunction()
