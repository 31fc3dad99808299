formats_libformats_la_SOURCES += \
	formats/lisp/form.c formats/lisp/form.h \
	formats/lisp/lisp.c formats/lisp/lisp.h \
	formats/lisp/read.c \
	formats/lisp/write.c
