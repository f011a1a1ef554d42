#!/usr/bin/env bash
# One `bco solve` under MPI, with a rank for each task of the job. From bco's folder:
#
#   sbatch --ntasks=8 slurm/solve.sbatch instances/planted100_12.txt --strategy ring --time 30s
#
# Options before the script's name are for Slurm and override the lines below; those after it
# are for `bco solve`. In a checkout, run ./bco once first, since nodes may be unable to build.
# No line sets tasks or memory: Slurm would mix it with --ntasks-per-node or --mem, and not replace it.

#SBATCH --job-name=bco-solve
#SBATCH --threads-per-core=1
#SBATCH --time=00:10:00
#SBATCH --output=bco-%j.out
# Stops the search shortly before the time limit, at which mpirun would kill the ranks unheard.
#SBATCH --signal=B:TERM@10
##SBATCH --partition=NAME
##SBATCH --account=NAME

set -euo pipefail

# Load what your site needs, for example:
# module load java/17 openmpi/4.1

# Ranks start through mpirun. To use `srun --mpi=pmix` instead:
# export BCO_LAUNCHER=srun

# Slurm runs a copy of this script, so it cannot find bco beside itself.
if ! bco=$(PATH=$SLURM_SUBMIT_DIR:$SLURM_SUBMIT_DIR/bin:$PATH command -v "${BCO:-bco}"); then
  echo "bco: not found; submit from its folder, put it on the PATH, or set BCO to the launcher" >&2
  exit 2
fi
# A job that is submitted from a step inherits its variables, and is no task of it.
unset SLURM_STEP_NUM_TASKS
export BCO_QUEUED=1
exec "$bco" solve --transport mpi "$@"
