#!/usr/bin/env bash
# Tests the launcher on the built product: the command line on its plain class path, from another directory.
set -uo pipefail

root=$(dirname "$(dirname "$(realpath "${BASH_SOURCE[0]}")")")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work" || exit
passed=0
failed=0

# expect STATUS OUTPUT-PATTERN ERROR-PATTERN ARGUMENT...
# shellcheck disable=SC2053
expect() {
  local status=$1 out=$2 err=$3
  shift 3
  env -u DISPLAY -u WAYLAND_DISPLAY -u JAVA_TOOL_OPTIONS "$root/releng/proofgraph" "$@" >out 2>err
  if [[ $? == "$status" && $(<out) == $out && $(<err) == $err ]]; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    printf 'FAILED: proofgraph %s\n%s\n%s\n' "$*" "$(<out)" "$(<err)"
  fi
}

printf '%s\n' 'term redex = (\x. x) (\y. y)' >'a file.proof'
echo 'term wrong : A = <?, ?>' >wrong.proof

expect 0 'redex: valid  ⊢ A ⊃ A' '' check 'a file.proof'
expect 1 'wrong.proof:1:18: error: *\[mismatch\]*' '' check wrong.proof
expect 0 '*term redex : A ⊃ A = λx. x' '' normalize 'a file.proof'
expect 0 '<?xml*</svg>' '' export 'a file.proof' --to svg
expect 0 'term goal*' '' prove '~~(A | ~A)'
expect 0 '' '' export 'a file.proof' --to png -o a.png
expect 0 'Proofgraph [0-9]*' '' --version
expect 2 '' '*no display*check, normalize, prove, export and lsp*'

# In a copy, because the build starts by cleaning.
mkdir copy
(cd "$root" && tar -c --exclude=target --exclude=src-gen pom.xml .mvn bundles features releng tests) | tar -x -C copy
root=$work/copy
expect 2 '' '*Sirius could not be had*built-in Diagram view*' "--sirius=$work/nowhere" --version

echo "launcher: $passed passed, $failed failed"
((failed == 0))
