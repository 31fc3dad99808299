formats_libformats_la_SOURCES += \
	formats/wst/read.c formats/wst/reader.h \
	formats/wst/term.c \
	formats/wst/write.c \
	formats/wst/wst.c formats/wst/wst.h
