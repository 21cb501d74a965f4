#!/usr/bin/env bash
# DE on all of CEC 2014, ours beside pagmo's. It needs the official data, which pagmo has built in.
# shellcheck source=bench/timing.sh
. "$(dirname "$0")/timing.sh"

echo '30 dimensions, 50 members, 20,000 evaluations, one thread'
for number in {1..30}; do
    beside_pagmo de :pop=50 "cec2014/F$number" 50 20000 30 1
done | pagmo_table mean
