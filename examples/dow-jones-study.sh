#!/bin/sh
# The Dow Jones study of Ardia, Boudt and Catania (2016): does a score-driven model forecast daily
# returns better than GARCH, stock by stock, and better than DCC for three stocks together?
#
# usage: dow-jones-study.sh RETURNS.csv [--json]
#
# RETURNS.csv has a column of percent returns for each stock. TEST_LENGTH, REFIT_EVERY and JOINT
# (the stocks to model together) change the design; GAS is the command to use.
set -eu

returns=${1:?usage: dow-jones-study.sh RETURNS.csv [--json]}
shift
gas=${GAS:-$(dirname "$0")/../gas}
joint=${JOINT:-CAT,MMM,PFE}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

roll() {
  name=$1
  shift
  # Status 3 reports a failed refit, after which the forecasts are still complete.
  "$gas" roll "$returns" --test-length "${TEST_LENGTH:-3000}" --refit-every "${REFIT_EVERY:-100}" \
    --out "$work/$name.csv" "$@" >/dev/null || [ $? -eq 3 ]
}

roll gas --dist sstd --vary scale
roll garch --dist sstd --dynamics garch
# The paper's weights are N(0, 1) on decimal returns.
"$gas" compare "$work/gas.csv" "$work/garch.csv" --weight-mean 0 --weight-sd 100 "$@"

roll joint-gas --columns "$joint" --dist mvt --vary scale,correlation
roll dcc --columns "$joint" --dist mvt --dynamics dcc
"$gas" compare "$work/joint-gas.csv" "$work/dcc.csv" "$@"
