# Starts idae; sourced by both Unix launchers, which set $home (where plugins/ is) and $lib (the jars).

fail() {
  printf 'idae: %s\n' "$1" >&2
  exit 1
}

# Sets $java, and $java_home with every link resolved.
find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; point it to Java 17 or newer, or unset it"
  else
    java=$(command -v java) || fail "Java is missing; install Java 17 or newer, or set JAVA_HOME"
  fi
  java_home=$(readlink -f "$java" 2>/dev/null) || java_home=$java
  java_home=${java_home%/bin/java}
  version=
  if [ -r "$java_home/release" ]; then
    while IFS='="' read -r key _ value _; do
      [ "$key" != JAVA_VERSION ] || version=$value
    done <"$java_home/release"
  else
    version=$("$java" -version 2>&1 | sed -n 's/.* version "\([^"]*\)".*/\1/p')
  fi
  case ${version%%[!0-9]*} in
    '') fail "$java does not run; install Java 17 or newer, or set JAVA_HOME" ;;
    ? | 1[0-6]) fail "Java $version is too old; install Java 17 or newer, or set JAVA_HOME" ;;
  esac
}

# In the C locale Java would garble the µ of "5 µm", and any such file name.
use_utf8() {
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
    *) [ "$(locale charmap 2>/dev/null)" != ANSI_X3.4-1968 ] || export LC_ALL=C.UTF-8 ;;
  esac
}

# Becomes the program. $archive may hold a JVM option for a class-data archive.
run_idae() {
  use_utf8
  terminal=false
  [ ! -t 2 ] || terminal=true
  # The serial collector leaves the cores to the work, but Java refuses to be given two.
  case "${IDAE_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) collector= ;;
    *) collector=-XX:+UseSerialGC ;;
  esac
  # Large pages spare thousands of page faults, where Linux gives them only on request.
  { read -r pages </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null || pages=
  case $pages in
    *'[madvise]'*) pages=-XX:+UseTransparentHugePages ;;
    *) pages= ;;
  esac
  # Less inlining halves the compiler's time in a sweep.
  # shellcheck disable=SC2086 # IDAE_JAVA_OPTS holds several words.
  exec "$java" -Xlog:disable $collector $pages -XX:-UsePerfData -XX:InlineSmallCode=500 ${archive:+"$archive"} \
    -Didae.home="$home" -Didae.terminal=$terminal \
    ${IDAE_JAVA_OPTS:-} -cp "$lib/*" org.idae.internal.workbench.Start "$@"
}

# Writes to $1 an archive of the classes that typical runs load, or an empty file if Java cannot.
archive_classes() {
  use_utf8
  "$java" -cp "$lib/*" org.idae.internal.workbench.ClassArchive "$lib" "$home/examples" "$1" >/dev/null 2>&1 </dev/null
}
