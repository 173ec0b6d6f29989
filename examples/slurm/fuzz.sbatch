#!/bin/sh
# Runs a fuzz job as a Slurm array, one shard for each task. The arguments are those of
# `packwright fuzz`, and must include an --out folder that all nodes share:
#
#   sbatch --array=1-16 examples/slurm/fuzz.sbatch all --count 1000000 --out results
#   packwright merge results
#
# PACKWRIGHT names the program if it is not on the PATH; run it once first, so that it is built.
# To run some shards again, give their total: SHARDS=16 sbatch --array=3,7 ...
# A task that is requeued or runs out of time goes on from its journal when it is started again.
#
#SBATCH --job-name=packwright-fuzz
#SBATCH --output=packwright-fuzz-%A-%a.log
#SBATCH --open-mode=append
#SBATCH --requeue
set -eu

# Java would size its heap by the node, not by the task. Slurm gives megabytes, for --mem or for
# --mem-per-cpu, and 0 means all that the node has.
megabytes=${SLURM_MEM_PER_NODE:-0}
if [ "$megabytes" -eq 0 ]; then
  megabytes=$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}))
fi
if [ "$megabytes" -gt 0 ]; then
  export JAVA_OPTS="-Xmx$((megabytes / 2))m ${JAVA_OPTS:-}"
fi

exec "${PACKWRIGHT:-packwright}" fuzz "$@" \
  --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}" \
  --threads "${SLURM_CPUS_PER_TASK:-1}"
