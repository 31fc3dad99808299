noinst_LTLIBRARIES += formats/libformats.la
formats_libformats_la_LIBADD = $(XML_LIBS) $(GLIB_LIBS)
formats_libformats_la_SOURCES = formats/format.h
formats_libformats_la_SOURCES += formats/document.c formats/document.h formats/detect.c \
	formats/detect.h formats/rewriting.h formats/xml.c formats/xml.h
