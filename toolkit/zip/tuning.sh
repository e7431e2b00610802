# shellcheck shell=bash
# Makes Java start and warm up sooner. Both launchers source it; nothing else depends on it.

# share ARCHIVE ARGUMENT...: has Java map the classes that a small command loads.
# The archive is made once for each jar. Without it, Java only starts slower.
share() {
  local archive=$1 draft=$1.$$
  shift
  if [ "$jar" -nt "$archive" ] && mkdir -p "${archive%/*}" 2>/dev/null && [ -w "${archive%/*}" ]; then
    {
      "$java" -XX:DumpLoadedClassList="$draft.list" -jar "$jar" "$@" <<<$'1 2\n2 3\n3 1\n1 3' &&
        "$java" -Xshare:dump -XX:SharedClassListFile="$draft.list" -XX:SharedArchiveFile="$draft" -cp "$jar"
    } >/dev/null 2>&1 || { rm -f "$draft" && : >"$draft"; }
    rm -f "$draft.list"
    mv -f "$draft" "$archive" 2>/dev/null || true
  fi
  if [ -s "$archive" ]; then
    tuning+=(-XX:SharedArchiveFile="$archive" '-Xlog:cds*=off')
  fi
}

# brief ARGUMENT...: tells whether `base` has only files under 20 MB to read, and no ratios to solve for.
# Such work is over before Java's optimising compiler has paid for itself.
brief() {
  local word bytes=0
  for word; do
    case $word in - | /dev/* | *.gz | --model* | --values=*) return 1 ;; esac
    if [ -f "$word" ] && [ -r "$word" ]; then bytes=$((bytes + $(wc -c <"$word"))); fi
  done
  [ "$bytes" -lt 20000000 ]
}

# tune JAVA JAR EXAMPLES ARCHIVES ARGUMENT...: sets the array `tuning` to Java's options for a command.
tune() {
  local java=$1 jar=$2 examples=$3 archives
  # An archive fits one JDK, and one place of the jar.
  archives=$4/$({ ls -lL "$(command -v "$java")" && echo "$jar"; } | cksum | tr ' ' -)
  shift 4
  tuning=(-XX:-UsePerfData)
  if [ "${1:-}" != base ]; then
    share "$archives/run.jsa" run "$examples/sensors.csv" --values "$examples/sensors-values.csv" --function average
    return
  fi
  share "$archives/base.jsa" base - --undirected --model outdegree
  # The time goes to long loops that wait for memory. They are compiled early, and not unrolled.
  tuning+=(-XX:Tier3BackEdgeThreshold=4000)
  if brief "$@"; then
    tuning+=(-XX:TieredStopAtLevel=1)
  else
    tuning+=(-XX:Tier4BackEdgeThreshold=15000 -XX:LoopUnrollLimit=0 -XX:LoopOptsCount=5)
    tuning+=(-XX:MaxInlineLevel=4 -XX:FreqInlineSize=60)
  fi
}
