plugin_LTLIBRARIES += plugins/variadic.la
plugins_variadic_la_LDFLAGS = $(plugin_ldflags)
plugins_variadic_la_SOURCES = plugins/variadic/variadic.c
