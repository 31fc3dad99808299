formats_libformats_a_SOURCES += formats/json/print.c formats/json/read.c formats/json/values.h
