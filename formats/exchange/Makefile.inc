formats_libformats_la_SOURCES += \
	formats/exchange/check.c \
	formats/exchange/emit.c formats/exchange/emit.h \
	formats/exchange/exchange.c formats/exchange/exchange.h \
	formats/exchange/form.c formats/exchange/form.h \
	formats/exchange/grammar.c formats/exchange/grammar.h \
	formats/exchange/overload.c \
	formats/exchange/problem.c formats/exchange/problem.h \
	formats/exchange/read-document.c \
	formats/exchange/read-forms.c \
	formats/exchange/read-laws.c \
	formats/exchange/read-sexp.c \
	formats/exchange/read-signature.c \
	formats/exchange/read-terms.c \
	formats/exchange/read-xml.c \
	formats/exchange/records.h \
	formats/exchange/respell.c \
	formats/exchange/scope.c formats/exchange/scope.h \
	formats/exchange/split.c formats/exchange/split.h \
	formats/exchange/write-answer.c formats/exchange/write-answer.h \
	formats/exchange/write-document.c

dist_pkgdata_DATA += formats/exchange/lgg-exchange.rng
