# Sourced by the other scripts: moves to the project's root and names a missing tool in one line.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

missing() {
  echo "Vitrine needs $1: install it, put it on the PATH and try again." >&2
  exit 1
}

# The first number that a command prints, or 0 if it does not run.
major_version() {
  "$@" 2>/dev/null | grep -oE '[0-9]+' | sed -n 1p || echo 0
}

install_node_packages() {
  if [ ! node_modules/.package-lock.json -nt package-lock.json ]; then
    npm ci --ignore-scripts
  fi
}

[ "$(major_version "${JAVA_HOME:+$JAVA_HOME/bin/}javac" --version)" -ge 17 ] || missing "JDK 17 or newer"
command -v mvn >/dev/null || missing "Maven"
[ "$(major_version node --version)" -ge 20 ] || missing "Node 20 or newer"
command -v npm >/dev/null || missing "npm, which comes with Node"
