pkginclude_HEADERS += core/lgg-mine.h
core_libcore_la_SOURCES += \
	core/mine/corpus.c core/mine/corpus.h \
	core/mine/descent.c core/mine/descent.h \
	core/mine/edition.c core/mine/edition.h \
	core/mine/expand.c \
	core/mine/extension.h \
	core/mine/finder.c core/mine/finder.h \
	core/mine/library.c core/mine/library.h \
	core/mine/matches.c core/mine/matches.h \
	core/mine/miner.c core/mine/miner.h \
	core/mine/offers.c \
	core/mine/parameters.c \
	core/mine/publish.c \
	core/mine/sketch.c core/mine/sketch.h \
	core/mine/symbols.c \
	core/mine/tidy.c core/mine/tidy.h \
	core/mine/uses.c core/mine/uses.h
