package tymbal.tests.exact;

/** A dense system A x = b with several right-hand sides, which are the columns after A's. */
final class ComplexSystem {
    private final int size;
    private final double[][] re;
    private final double[][] im;

    ComplexSystem(int size, int rightHandSides) {
        this.size = size;
        re = new double[size][size + rightHandSides];
        im = new double[size][size + rightHandSides];
    }

    void add(int row, int column, Complex value) {
        re[row][column] += value.re();
        im[row][column] += value.im();
    }

    void addRightHandSide(int row, int side, Complex value) {
        add(row, size + side, value);
    }

    /** Valid after {@link #solve}. */
    Complex solution(int row, int side) {
        return entry(row, size + side);
    }

    /** Gaussian elimination with row pivoting. */
    void solve() {
        for (int pivot = 0; pivot < size; pivot++) {
            bringUpLargest(pivot);
            Complex inverse = Complex.ONE.over(entry(pivot, pivot));
            for (int column = pivot; column < re[pivot].length; column++) {
                Complex scaled = entry(pivot, column).times(inverse);
                re[pivot][column] = scaled.re();
                im[pivot][column] = scaled.im();
            }
            for (int row = pivot + 1; row < size; row++) {
                eliminate(row, pivot, pivot + 1);
            }
        }
        for (int pivot = size - 1; pivot > 0; pivot--) {
            for (int row = 0; row < pivot; row++) {
                eliminate(row, pivot, size);
            }
        }
    }

    private Complex entry(int row, int column) {
        return new Complex(re[row][column], im[row][column]);
    }

    private void bringUpLargest(int pivot) {
        int best = pivot;
        for (int row = pivot + 1; row < size; row++) {
            if (entry(row, pivot).squaredNorm() > entry(best, pivot).squaredNorm()) {
                best = row;
            }
        }
        for (double[][] part : new double[][][] {re, im}) {
            double[] swapped = part[pivot];
            part[pivot] = part[best];
            part[best] = swapped;
        }
    }

    private void eliminate(int row, int pivot, int fromColumn) {
        double[] rowRe = re[row];
        double[] rowIm = im[row];
        double[] pivotRe = re[pivot];
        double[] pivotIm = im[pivot];
        double a = rowRe[pivot];
        double b = rowIm[pivot];
        for (int column = fromColumn; column < rowRe.length; column++) {
            double x = pivotRe[column];
            double y = pivotIm[column];
            rowRe[column] -= a * x - b * y;
            rowIm[column] -= a * y + b * x;
        }
    }
}
