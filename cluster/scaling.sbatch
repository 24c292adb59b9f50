#!/usr/bin/env bash
# A scaling study on two-socket EPYC nodes: from one node to all, doubling.
#
#   sbatch --nodes=16 cluster/scaling.sbatch strong examples/array-64.toml [OPTION]...
#   sbatch --nodes=16 cluster/scaling.sbatch weak [OPTION]...
#
#SBATCH --job-name=tymbal-scaling
#SBATCH --nodes=4
#SBATCH --exclusive
#SBATCH --mem=0
#SBATCH --hint=nomultithread
#SBATCH --time=01:00:00
set -euo pipefail

# Slurm runs a copy of this script, so its own path says nothing.
home=${TYMBAL_HOME:-$SLURM_SUBMIT_DIR}
# shellcheck source=cluster/site.sh
source "$home/cluster/site.sh"

ranks=()
for ((nodes = 1; nodes < SLURM_JOB_NUM_NODES; nodes *= 2)); do
    ranks+=($((nodes * cores_per_node)))
done
ranks+=($((SLURM_JOB_NUM_NODES * cores_per_node)))

"$home/cluster/scaling" "$@" --ranks "${ranks[@]}" --launcher "${launcher[*]} $on_nodes -n {ranks}" \
    --ranks-per-node "$cores_per_node"
