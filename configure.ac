AC_PREREQ([2.69])
AC_INIT([optarena], [0.2.0])

AC_CONFIG_AUX_DIR([autotools])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_SRCDIR([include/optarena.h])
AC_CONFIG_HEADERS([config.h])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_CXX
AC_PROG_AWK
AM_PROG_AR
LT_INIT([disable-static])
PKG_PROG_PKG_CONFIG

AC_DEFUN([OA_MISSING],
  [AC_MSG_ERROR([$1 was not found. Install it (Debian: $2), or run ./quickstart build.
docs/install.md has the names on other systems, and a way without root.])])
PKG_CHECK_MODULES([GSL], [gsl >= 2.5], [], [OA_MISSING([GSL], [libgsl-dev])])
PKG_CHECK_MODULES([SLEEF], [sleef], [], [OA_MISSING([SLEEF], [libsleef-dev])])

# Equal bits need SLEEF's "cinz" functions, which version 4 has dropped.
AS_CASE([$host_cpu],
  [x86_64|amd64], [sleef_kinds="d1_u10purec d2_u10sse2 d4_u10avx d8_u10avx512fnofma"],
  [aarch64|arm64], [sleef_kinds="d1_u10purec d2_u10advsimdnofma"],
  [sleef_kinds=d1_u10purec])
sleef_lacks=
PKG_CHECK_EXISTS([sleef >= 3.5 sleef < 4], [],
  [sleef_lacks="is version $($PKG_CONFIG --modversion sleef)"])
other_libs=$LIBS
LIBS="$SLEEF_LIBS -lm $LIBS"
for kind in $sleef_kinds; do
  AC_LINK_IFELSE([AC_LANG_CALL([], [Sleef_cinz_pow$kind])], [],
    [sleef_lacks="lacks Sleef_cinz_pow$kind"])
done
LIBS=$other_libs
AS_IF([test -n "$sleef_lacks"],
  [AC_MSG_ERROR([this SLEEF $sleef_lacks. optarena needs a version from 3.5 to 3.9, with its
bit-identical "cinz" functions. Install one, and name its folder in PKG_CONFIG_PATH.])])

PKG_CHECK_MODULES([SQLITE], [sqlite3 >= 3.24], [], [OA_MISSING([SQLite], [libsqlite3-dev])])
PKG_CHECK_MODULES([INIH], [inih], [], [OA_MISSING([inih], [libinih-dev])])
PKG_CHECK_MODULES([JANSSON], [jansson], [], [OA_MISSING([Jansson], [libjansson-dev])])
AC_CHECK_LIB([csv], [csv_parse], [AC_SUBST([CSV_LIBS], [-lcsv])],
  [OA_MISSING([libcsv], [libcsv-dev])])

AC_ARG_WITH([mpi], [AS_HELP_STRING([--without-mpi], [do not build optarena-mpi])])
AS_IF([test "$with_mpi" != no],
  [PKG_CHECK_MODULES([MPI], [ompi-c], [mpi=yes],
    [PKG_CHECK_MODULES([MPI], [mpich], [mpi=yes],
      [AS_IF([test "$with_mpi" = yes], [OA_MISSING([MPI], [libopenmpi-dev])])])])])
AM_CONDITIONAL([MPI], [test "$mpi" = yes])

AC_ARG_WITH([xlsx], [AS_HELP_STRING([--without-xlsx], [do not read or write xlsx workbooks])])
AS_IF([test "$with_xlsx" != no],
  [PKG_CHECK_MODULES([UNZIP], [libzip >= 1.0 expat],
    [AC_DEFINE([OA_READS_WORKBOOKS], [1], [libzip and Expat are there to read xlsx files.])],
    [AS_IF([test "$with_xlsx" = yes], [OA_MISSING([libzip or Expat], [libzip-dev libexpat1-dev])])])
   PKG_CHECK_MODULES([XLSXWRITER], [xlsxwriter],
    [AC_DEFINE([OA_WRITES_WORKBOOKS], [1], [libxlsxwriter is there to write results.xlsx.])],
    [AS_IF([test "$with_xlsx" = yes], [OA_MISSING([libxlsxwriter], [libxlsxwriter-dev])])])])

AC_SEARCH_LIBS([dlopen], [dl])
AC_SEARCH_LIBS([iconv_open], [iconv], [], [OA_MISSING([iconv], [libc6-dev])])
AC_CHECK_FUNCS([closefrom _NSGetExecutablePath])
AC_CHECK_HEADERS([xlocale.h])

# Debian's Python looks in dist-packages under /usr/local, and others in site-packages.
AC_ARG_VAR([PYTHON], [the Python for which the module is installed])
AC_ARG_VAR([PYTHON_SITE], [the folder into which the Python module is installed])
AC_CHECK_PROGS([PYTHON], [python3])
AS_IF([test -z "$PYTHON_SITE" && test -n "$PYTHON"],
  [PYTHON_SITE=$("$PYTHON" -c '
import site, sys
own = sys.argv.pop() + "/"
usual = "lib/python%d.%d/site-packages" % (sys.version_info.major, sys.version_info.minor)
near = (f.replace(own, "", 1) for f in site.getsitepackages() if f.startswith(own + "lib"))
print("${prefix}/" + next(near, usual))' "$(test "$prefix" = NONE && echo "$ac_default_prefix" || echo "$prefix")")])

AS_CASE([$host_cpu], [x86_64|amd64],
  [x86_64=yes
   AC_DEFINE([OA_X86_64], [1], [Lane code is also built for AVX2 and AVX-512.])])
AM_CONDITIONAL([X86_64], [test "$x86_64" = yes])

AM_CONDITIONAL([NATIVE], [test "$cross_compiling" != yes])

AC_ARG_ENABLE([werror],
  [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
AS_IF([test "$enable_werror" = yes], [AC_SUBST([WERROR], [-Werror])])

AC_CONFIG_FILES([Makefile optarena.pc])
AC_OUTPUT
