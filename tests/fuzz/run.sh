#!/usr/bin/env bash
# Fuzzes one target, or each in turn, under ASan and UBSan: run.sh [TARGET|all] [SECONDS] [libFuzzer's options]
# What it learns stays in build-fuzz/corpus, and an input that breaks a target goes to build-fuzz/found.
set -euo pipefail

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
top=$(cd "$here/../.." && pwd)
build=$top/build-fuzz
wanted=${1:-all}
seconds=${2:-60}
shift $(($# < 2 ? $# : 2))

cd "$here/seeds"
targets=(*)
if [[ $wanted != all && ! -d $wanted || ! $seconds =~ ^[1-9][0-9]*$ ]]; then
    echo "usage: ./dev fuzz [TARGET] [SECONDS]; the targets are: all ${targets[*]}" >&2
    exit 2
fi
[[ $wanted == all ]] || targets=("$wanted")

sanitize=-fsanitize=address,undefined
[[ -f $build/build.ninja ]] || CC=clang CXX=clang++ meson setup "$build" "$top" -Doptimization=1 -Ddebug=false \
    -Dc_args="$sanitize,fuzzer-no-link -fno-sanitize-recover=all -fno-omit-frame-pointer -gline-tables-only" \
    -Dc_link_args=$sanitize -Dcpp_link_args=$sanitize
ninja -C "$build" -j "$(nproc)" tests/fuzz/fuzzer

status=0
for target in "${targets[@]}"; do
    mkdir -p "$build/corpus/$target" "$build/found"
    seeds=("$here/seeds/$target")
    [[ ! -d $here/cases/$target ]] || seeds+=("$here/cases/$target")
    [[ $target != text && $target != xml ]] || seeds+=("$top"/tests/model/{format,elaborate}/data)
    [[ $target != xml ]] || seeds+=("$top/data/examples")
    SFC_FUZZ_TARGET=$target G_SLICE=always-malloc "$build/tests/fuzz/fuzzer" -max_total_time="$seconds" \
        -max_len=16384 -entropic=0 -timeout=30 -dict="$here/words.dict" -artifact_prefix="$build/found/$target-" \
        -print_final_stats=1 "$@" "$build/corpus/$target" "${seeds[@]}" || status=1
done
exit "$status"
