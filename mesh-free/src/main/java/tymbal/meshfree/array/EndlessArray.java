package tymbal.meshfree.array;

/**
 * The regular array without edges that stands in for the real one in the preconditioner.
 *
 * @param fill the share of the nodes inside the array that have a membrane
 */
record EndlessArray(Embedding embedding, double fill) {
    static EndlessArray on(Lattice lattice) {
        return new EndlessArray(Embedding.faded(lattice), lattice.size() / lattice.nodesInside());
    }
}
