#!/usr/bin/env bash
# Remakes the demo's history in site/history: runs the samples' tests six times in a scratch copy,
# each time with only some of them enabled, and archives each run with Canopy.
# Needs Maven, Node.js, Go, and a Python with coverage and pytest (set PYTHON to choose it).
set -euo pipefail
samples=$(cd "$(dirname "$0")" && pwd)
canopy=${CANOPY:-$samples/../canopy}
history=$samples/../site/history
python=${PYTHON:-python3}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cp -R "$samples/." "$scratch"
cd "$scratch"
(cd web && npm install --silent --no-package-lock)

# archive NAME DATE JAVA_TESTS JEST_FILES PYTEST_FILES GO_TESTS
archive() {
    rm -rf shop/*/target/jacoco.exec web/coverage
    (cd shop && mvn -B -q -Dtest="$3" -Dsurefire.failIfNoSpecifiedTests=false test jacoco:report)
    (cd web && npx jest "$4" --silent --coverage --coverageReporters=json)
    (cd pantry && "$python" -m coverage run -m pytest -q -k "$5" && "$python" -m coverage xml -q)
    (cd parcel && go test -covermode=count -coverpkg=./... -coverprofile=coverage.out -run "$6" ./...)
    "$canopy" report --out "$scratch/site" --history "$history" --commit "$1" --branch main --date "$2"
}

archive demo-1 2026-11-06 'CoreTest#addsUpACart,CheckoutTest#shipsAtHome' router units Quote
archive demo-2 2026-11-13 'CoreTest#addsUpACart+printsMoney,CheckoutTest#ships*' 'router|client' units Quote
archive demo-3 2026-11-20 'CoreTest#adds*+prints*+loads*,CheckoutTest#ships*' 'router|client' 'units or stock' Quote
archive demo-4 2026-11-27 'CoreTest#adds*+prints*,CheckoutTest#ships*' 'router|client' 'units or stock' Quote
archive demo-5 2026-12-04 'CoreTest,CheckoutTest' 'router|client' 'units or stock' Quote
archive demo-6 2026-12-11 'CoreTest,CheckoutTest' test 'units or stock' .
