core_libcore_la_SOURCES += \
	core/engine/strategy/best.c core/engine/strategy/best.h \
	core/engine/strategy/race.c core/engine/strategy/race.h \
	core/engine/strategy/reorder.c core/engine/strategy/reorder.h \
	core/engine/strategy/strategy.c core/engine/strategy/strategy.h \
	core/engine/strategy/table.c core/engine/strategy/table.h
