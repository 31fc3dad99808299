bridge_libbridge_a_SOURCES += \
	bridge/server/solve-record.c bridge/server/solve-record.h \
	bridge/server/solve-stream.c bridge/server/solve-stream.h \
	bridge/server/solve.c
