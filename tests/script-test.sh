# shellcheck shell=bash disable=SC2034,SC2053
# What the tests of the scripts share: a scratch folder to work in, and a count of their checks.

root=$(dirname "$(dirname "$(realpath "${BASH_SOURCE[0]}")")")
work=$(mktemp -d)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT
cd "$work" || exit
passed=0
failed=0

# expect STATUS OUTPUT-PATTERN ERROR-PATTERN ARGUMENT...: runs the command in $subject.
expect() {
  local status=$1 out=$2 err=$3
  shift 3
  env -u DISPLAY -u WAYLAND_DISPLAY -u JAVA_TOOL_OPTIONS "${subject[@]:?}" "$@" >out 2>err
  if [[ $? == "$status" && $(<out) == $out && $(<err) == $err ]]; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    printf 'FAILED: %s\n%s\n%s\n' "${subject[*]} $*" "$(head -c 2000 out)" "$(tail -c 2000 err)"
  fi
}

conclude() {
  echo "$1: $passed passed, $failed failed"
  ((failed == 0))
}
