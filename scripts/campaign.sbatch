#!/usr/bin/env bash
# One shard of a back-end campaign for each task of a Slurm job array. From the folder that holds
# dca, on a file system that all nodes share:
#
#   ./dca --version      # builds once, if this is a clone
#   sbatch --array=1-8 scripts/campaign.sbatch --seeds 3
#   ./dca backends --merge shards/* --out campaign
#
# Submitting it again resumes. To rerun some tasks alone, set SHARDS to the original count.
#SBATCH --job-name=dca-campaign
#SBATCH --array=1-8
#SBATCH --cpus-per-task=1
#SBATCH --mem=6G
#SBATCH --time=02:00:00
set -euo pipefail
exec ./dca backends --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}" --out "shards/$SLURM_ARRAY_TASK_ID" "$@"
