#!/usr/bin/env bash
# A study as a Slurm job array. Each task writes a folder of its own, and a last job joins them:
#
#     job=$(sbatch --parsable slurm-array.sh study.ini)
#     sbatch --dependency=afterany:"$job" --wrap 'optarena merge shards/* -o results'
#
# Submitting it again computes only what is missing, and so does "sbatch --array=7" for one shard.
# --array=1-32 makes 32 shards. To repeat one of those: SHARDS=32 sbatch --array=7 ...
#SBATCH --array=1-16
#SBATCH --cpus-per-task=4
#SBATCH --time=02:00:00
set -euo pipefail

# Only a whole array, from 1 to N, tells the number of shards.
tasks=${SLURM_ARRAY_TASK_COUNT:-1}
whole=$((tasks > 1 && ${SLURM_ARRAY_TASK_MAX:-$tasks} == tasks))
shards=${SHARDS:-$((whole ? tasks : 16))}

optarena run "$1" --shard "$SLURM_ARRAY_TASK_ID/$shards" \
    -j "${SLURM_CPUS_PER_TASK:-1}" -o "shards/$SLURM_ARRAY_TASK_ID"
