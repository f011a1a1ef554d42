#!/usr/bin/env bash
# A whole study in one job, for those who prefer that to `bco study submit`. From bco's folder:
#
#   sbatch --ntasks=20 slurm/study.sbatch slurm/plans/topologies.toml [--out DIR]
#
# Ask for as many tasks as the plan's largest MPI run has ranks. If the time runs out, submit the
# same again: finished runs are kept. The plan's [slurm] table is not used here. A job that
# asks for no tasks, and is too small, hands the plan to `bco study submit`.

#SBATCH --job-name=bco-study
#SBATCH --threads-per-core=1
#SBATCH --time=04:00:00
#SBATCH --output=bco-%j.out
# Stops shortly before the time limit, while an unfinished run can still be saved.
#SBATCH --signal=B:TERM@10
##SBATCH --partition=NAME
##SBATCH --account=NAME

set -euo pipefail

# Load what your site needs, for example:
# module load java/17 openmpi/4.1

# Slurm runs a copy of this script, so it cannot find bco beside itself.
if ! bco=$(PATH=$SLURM_SUBMIT_DIR:$SLURM_SUBMIT_DIR/bin:$PATH command -v "${BCO:-bco}"); then
  echo "bco: not found; submit from its folder, put it on the PATH, or set BCO to the launcher" >&2
  exit 2
fi
# A job that is submitted from a step inherits its variables, and is no task of it.
unset SLURM_STEP_NUM_TASKS
export SBATCH_PARTITION=$SLURM_JOB_PARTITION ${SLURM_JOB_ACCOUNT:+"SBATCH_ACCOUNT=$SLURM_JOB_ACCOUNT"}
export BCO_QUEUED=1
exec "$bco" study run "$@"
