package tymbal.simd;

/**
 * The part of a leapfrog step that relaxing media add, on some vectors of a brick. Vectors whose lanes are alike share
 * one row of a table, which stays in the cache. A row is whole vectors: keep, gain, then each term's decay and coupling.
 * Losses as a sum of relaxation terms, each with a memory, follow Emmerich and Korn, Geophysics 52 (1987) 1252–1264.
 */
public interface RelaxationKernel {
    static RelaxationKernel of(Precision precision) {
        return precision == Precision.SINGLE ? new FloatRelaxationKernel() : new DoubleRelaxationKernel();
    }

    /**
     * With w = memory + coupling · now for each term: memory ← decay · w − coupling · next, and next ← keep · next − Σ w.
     *
     * @param vectors pairs of a vector's index in the brick and its row's index in the table
     * @param memories a field of the brick's size for each term, one after the other
     */
    void before(Field now, Field next, int[] vectors, Field table, Field memories);

    /** next ← gain · next. */
    void after(Field next, int[] vectors, Field table);
}
