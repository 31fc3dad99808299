formats_libformats_la_SOURCES += \
	formats/library/html.c \
	formats/library/json.c \
	formats/library/record.c \
	formats/library/report.c formats/library/report.h \
	formats/library/text.c \
	formats/library/write.c
