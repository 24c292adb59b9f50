package tymbal.pmut.stack;

/**
 * How finely a stack is meshed. High degrees keep thin elements from locking.
 *
 * @param degree in the plane
 * @param depthDegree is added to each layer's degree through its thickness
 * @param phase the most radians of the shortest bending wave across one element
 * @param growth of the elements, from one to the next, away from an edge
 * @param stepRings the most graded elements on each side of a layer's or the electrode's edge; the rim has no limit
 */
record StackResolution(int degree, int depthDegree, double phase, double growth, int stepRings) {
    /** For the section of a round stack, where fineness costs little. */
    static final StackResolution SECTION = new StackResolution(8, 3, 4, 4, Integer.MAX_VALUE);
    /** Curved elements lock sooner than straight ones. */
    static final StackResolution DISC = new StackResolution(5, 0, 4, 6, 1);

    static final StackResolution RECTANGLE = new StackResolution(4, 0, 2.5, 6, 1);

    /** For an estimate, in place of those two. */
    static final StackResolution ROUGH = new StackResolution(4, 0, 7, 100, 0);

    /** A thin layer bends with the others, so a low degree does for it. */
    int degreeThrough(double shareOfThickness) {
        return depthDegree + (shareOfThickness < 0.08 ? 1 : shareOfThickness < 0.4 ? 2 : 3);
    }
}
