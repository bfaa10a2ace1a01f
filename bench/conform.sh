#!/usr/bin/env bash
# Times `conform` beside piglit's shader_runner, two at a time, on llvmpipe with Mesa's disk cache
# off for both. Usage: scripts/bench conform FOLDER [RUNS]
set -euo pipefail

[ -d "${1:-}" ] || { echo "usage: scripts/bench conform FOLDER [RUNS]" >&2; exit 2; }
scripts=$(cd "$(dirname "$0")/../scripts" && pwd)
# shellcheck source=scripts/lib/packages.sh
. "$scripts/lib/packages.sh"
need piglit has_library piglit/bin/shader_runner
need hyperfine has_command hyperfine
install_needed || exit 2

runners=(/usr/lib/*-linux-*/piglit/bin/shader_runner)
export TESTS=$1 RUNNER=${runners[0]} SHADERPROOF=$scripts/run
export PIGLIT_PLATFORM=surfaceless_egl MESA_SHADER_CACHE_DISABLE=true GALLIUM_DRIVER=llvmpipe
"$SHADERPROOF" --version >/dev/null
# shellcheck disable=SC2016
hyperfine --runs "${2:-3}" --ignore-failure \
  -n conform '"$SHADERPROOF" conform "$TESTS" --driver llvmpipe' \
  -n shader_runner 'find "$TESTS" -name "*.shader_test" -print0 | xargs -0 -P2 -I{} "$RUNNER" {} -auto -fbo'
