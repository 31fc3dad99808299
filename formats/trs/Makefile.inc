# What the XTC and ARI formats share.
formats_libformats_la_SOURCES += \
	formats/trs/builder.c formats/trs/builder.h \
	formats/trs/losses.c formats/trs/sorts.c formats/trs/system.c formats/trs/system.h \
	formats/trs/values.c formats/trs/values.h
