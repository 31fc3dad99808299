formats_libformats_la_SOURCES += formats/json/print.c formats/json/read.c formats/json/values.h
