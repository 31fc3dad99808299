AC_INIT([lgg], [1.1.0])
AC_CONFIG_SRCDIR([core/lgg.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([build-aux/m4])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

dnl Autoconf clears core dumps with `rm -f core ...`, which would complain of our folder.
m4_divert_text([DEFAULTS], [rm() {
  if test "[$]1 [$]2" = "-f core"; then shift 2; set -- -f "[$]@"; fi
  command rm "[$]@"
}])

AC_REQUIRE_AUX_FILE([tap-driver.sh])

AC_PROG_AWK
AC_PROG_CC
: "${AR_FLAGS=cr}"
AC_SUBST([ARFLAGS], [$AR_FLAGS])
AM_PROG_AR
LT_INIT([disable-static])

AC_ARG_ENABLE([assertions],
  [AS_HELP_STRING([--enable-assertions], [check invariants while running, as tests do; slower])])
AS_IF([test "$enable_assertions" != yes], [AC_DEFINE([G_DISABLE_ASSERT])])

dnl GCC clears a struct with an instruction that is slow to start, and packs single numbers into
dnl vectors just to store them. Both cost time in inner loops.
for flag in -mstringop-strategy=libcall -fno-tree-slp-vectorize; do
  AC_MSG_CHECKING([whether $CC accepts $flag])
  user_cflags=$CFLAGS
  CFLAGS="$CFLAGS -Werror $flag"
  AC_COMPILE_IFELSE([AC_LANG_SOURCE([[extern int unused;]])], [accepted=yes], [accepted=no])
  CFLAGS=$user_cflags
  AC_MSG_RESULT([$accepted])
  AS_IF([test "$accepted" = yes], [AS_VAR_APPEND([TUNING_CFLAGS], [" $flag"])])
done
AC_SUBST([TUNING_CFLAGS])

AC_SEARCH_LIBS([dladdr], [dl])
AC_SEARCH_LIBS([pthread_create], [pthread])
AC_SEARCH_LIBS([timer_create], [rt])

PKG_CHECK_MODULES([GLIB], [glib-2.0 >= 2.68 gmodule-no-export-2.0])
PKG_CHECK_MODULES([XML], [libxml-2.0 >= 2.9])
PKG_CHECK_MODULES([JANSSON], [jansson >= 2.13])
PKG_CHECK_MODULES([GMP], [gmp])
PKG_CHECK_MODULES([CHECK], [check >= 0.15], [have_check=yes], [have_check=no])
AM_CONDITIONAL([HAVE_CHECK], [test "$have_check" = yes])

dnl The command loads libxml2 only when it needs it, if it has a name to load it by.
AC_CACHE_CHECK([for the soname of libxml2], [lgg_cv_xml_soname], [
  user_libs=$LIBS
  LIBS="$XML_LIBS $LIBS"
  AC_LINK_IFELSE([AC_LANG_CALL([], [xmlInitParser])],
    [lgg_cv_xml_soname=$($OBJDUMP -p conftest$EXEEXT | $AWK '/NEEDED.*libxml2/ { print $NF }')])
  LIBS=$user_libs])
AC_DEFINE_UNQUOTED([XML_SONAME], ["$lgg_cv_xml_soname"])
AC_DEFINE_UNQUOTED([XML_FOLDER], ["$($PKG_CONFIG --variable=libdir libxml-2.0)"])
AM_CONDITIONAL([HAVE_XML_SONAME], [test -n "$lgg_cv_xml_soname"])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
