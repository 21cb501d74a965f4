#!/usr/bin/env bash
# A study as a Slurm job array. Each task writes a folder of its own, and a last job joins them:
#
#     job=$(sbatch --parsable slurm-array.sh study.ini)
#     sbatch --dependency=afterany:"$job" --wrap 'optarena merge shards/* -o results'
#
# Submitting it again computes only what is missing, and so does "sbatch --array=7" for one shard.
# For 32 shards: SHARDS=32 sbatch --array=1-32 slurm-array.sh study.ini
#SBATCH --array=1-16
#SBATCH --cpus-per-task=4
#SBATCH --time=02:00:00
set -euo pipefail

# The array's size will not do: it is 1 when a single shard is submitted again.
shards=${SHARDS:-16}
if ((${SLURM_ARRAY_TASK_COUNT:-1} > 1 && ${SLURM_ARRAY_TASK_MAX:-$shards} != shards)); then
    echo "The study has $shards shards, and this array ends at $SLURM_ARRAY_TASK_MAX." \
        "If that is all of them, submit it with SHARDS=$SLURM_ARRAY_TASK_MAX." >&2
fi

optarena run "$1" --shard "$SLURM_ARRAY_TASK_ID/$shards" \
    -j "${SLURM_CPUS_PER_TASK:-1}" -o "shards/$SLURM_ARRAY_TASK_ID"
