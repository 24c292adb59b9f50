# shellcheck shell=bash disable=SC2034
# What the job scripts need to know of a cluster. Load its modules for Open MPI, METIS and parallel HDF5 here.

export TYMBAL_INSTALL=never

# Physical cores: a second thread on a core shares its vector units.
cores_per_node=${TYMBAL_CORES_PER_NODE:-$(lscpu --parse=core,socket | grep -v '^#' | sort -u | wc -l)}

# Ranks with close numbers hold close bricks, so block order keeps most halos within one L3 cache, and the rest mostly
# within one socket. A bound rank touches its fields first, which puts them in its own NUMA domain.
case ${TYMBAL_LAUNCHER:-srun} in
srun)
    launcher=(srun --mpi=pmix --ntasks-per-core=1 --cpu-bind=cores --mem-bind=local --distribution=block:block)
    # Without this, a step with fewer ranks than the job has room for spreads over all its nodes.
    on_nodes='--nodes={nodes}'
    ;;
mpirun)
    launcher=(mpirun --map-by "ppr:$cores_per_node:node" --bind-to core --oversubscribe)
    on_nodes=
    ;;
*)
    echo "TYMBAL_LAUNCHER is srun or mpirun, not $TYMBAL_LAUNCHER" >&2
    exit 2
    ;;
esac
