#!/usr/bin/env bash
# One case on two-socket EPYC nodes, with a rank on each core. It writes a checkpoint and stops shortly before
# the time limit; submit it again to continue.
#
#   sbatch --nodes=4 cluster/run.sbatch CASE.toml OUT [OPTION]...
#
#SBATCH --job-name=tymbal
#SBATCH --nodes=1
#SBATCH --exclusive
#SBATCH --mem=0
#SBATCH --hint=nomultithread
#SBATCH --time=04:00:00
set -euo pipefail

# Slurm runs a copy of this script, so its own path says nothing.
home=${TYMBAL_HOME:-$SLURM_SUBMIT_DIR}
# shellcheck source=cluster/site.sh
source "$home/cluster/site.sh"

case_file=${1:?give the case file}
out=${2:?give the results folder}
shift 2
[[ ! -e $out/checkpoint.h5 ]] || set -- "$@" --resume

# Builds once, if this is a checkout, and not in every rank.
"$home/tymbal" --version
"${launcher[@]}" -n $((SLURM_JOB_NUM_NODES * cores_per_node)) "$home/tymbal" run "$case_file" --out "$out" "$@"
