package tymbal.simd.lanes;

/** Where the small dense blocks of a sparse matrix lie: block n in rows[n] and columns[n]. */
@SuppressWarnings("ArrayRecordComponent")
public record Blocks(int[] rows, int[] columns, Shape shape) {
    /**
     * What all blocks have in common. Distances count reals.
     *
     * @param entries row by row, how far each entry lies from its block's start
     * @param width the entries in a row
     * @param pitch between the values that a block takes, and between those that it gives
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Shape(long[] entries, int width, long pitch) {
        public Shape transposed() {
            int height = entries.length / width;
            long[] turned = new long[entries.length];
            for (int n = 0; n < entries.length; n++) {
                turned[n % width * height + n / width] = entries[n];
            }
            return new Shape(turned, height, pitch);
        }
    }

    public Blocks transposed() {
        return new Blocks(columns, rows, shape.transposed());
    }
}
