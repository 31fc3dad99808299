formats_libformats_la_SOURCES += formats/xtc/read.c formats/xtc/schema.c formats/xtc/schema.h \
	formats/xtc/write.c formats/xtc/xtc.c formats/xtc/xtc.h
