# shellcheck shell=bash
# Builds a checkout into a folder of jars. Sourced after machine.sh by tymbal, run-tests and packaging/build.

# Changes when a source is edited, added, removed or replaced by an older one.
fingerprint() (
    cd "$1" || exit
    find pom.xml .mvn ./*/pom.xml ./*/src/main -path ./tests/\* -o -path ./jmh/\* -o -type f -printf '%p %s %T@\n' |
        LC_ALL=C sort | cksum | tr ' ' -
)

build_folder() { echo "$1/target/builds/$(fingerprint "$1")"; }

# Sets lib to the build of this checkout's present sources, which is made if need be.
require_build() {
    lib=$(build_folder "$1")
    [[ -d $lib ]] || build "$1" "$lib"
}

build() (
    lock_builds "$1"
    [[ ! -d $2 ]] || return 0
    require_maven
    say "building, as this is the first run or the sources have changed"
    rm -rf cli/target/lib
    mvn --batch-mode --quiet -Dstyle.color=never -Dmaven.test.skip --projects cli --also-make package \
        </dev/null >target/build.log 2>&1 9>&- || {
        cat target/build.log >&2
        die "the build failed"
    }
    keep_build "$1" "$2"
)

# Enters a checkout, and keeps other builds out of it until this subshell ends.
lock_builds() {
    cd "$1" || exit
    mkdir -p target/builds || die "cannot build in $1. Make it writable, or run ./tymbal there once as its owner."
    exec 9>target/build.lock
    flock 9
}

# Each build has its own folder, which appears whole, so a rebuild does not change the jars of a running simulation.
keep_build() {
    rm -rf "$1/target/next-build"
    collect_jars "$1" "$1/target/next-build"
    archive_classes "$JAVA_HOME/bin/java" "$1/target/next-build" "$1/scripts/training.toml" >>"$1/target/build.log" 2>&1 9>&- || true
    find "$1/target/builds" -mindepth 1 -maxdepth 1 -mtime +0 -exec rm -rf {} +
    mv "$1/target/next-build" "$2"
}

# Copies what Maven has built in a checkout into a new folder.
collect_jars() {
    [[ -f $1/cli/target/tymbal-cli.jar && -d $1/cli/target/lib ]] || die "no jars in $1/cli/target. Run mvn package first."
    mkdir -p "$2"
    cp "$1"/cli/target/{tymbal-cli.jar,lib/*.jar} "$1/cli/src/main/resources/tymbal/cli/jvm.options" "$2"
}

# Stores the classes that a few short runs load, parsed and verified, as classes.jsa beside the jars. The folder may move.
archive_classes() (
    local java=$1 jars=$2 training=$3 scratch
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    local jvm=("$java" "@$jars/jvm.options" -XX:TieredStopAtLevel=1 -cp "$(class_path "$jars")")
    # Under an MPI launcher the run would otherwise join the job.
    env -i LC_ALL=C.UTF-8 "${jvm[@]}" "-XX:DumpLoadedClassList=$scratch/classes" \
        tymbal.cli.Training "$training" "$scratch/out" </dev/null &&
        "${jvm[@]}" -Xshare:dump "-XX:SharedClassListFile=$scratch/classes" "-XX:SharedArchiveFile=$scratch/classes.jsa" &&
        mv "$scratch/classes.jsa" "$jars"
)
