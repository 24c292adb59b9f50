package tymbal.pmut.stack;

/** Arithmetic on plain arrays. */
final class ArrayAlgebra {
    private ArrayAlgebra() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** sum += factor · a. */
    static void add(double factor, double[] a, double[] sum) {
        for (int i = 0; i < a.length; i++) {
            sum[i] += factor * a[i];
        }
    }

    static double[] scaled(double factor, double[] a) {
        double[] scaled = new double[a.length];
        add(factor, a, scaled);
        return scaled;
    }

    /** All products, with the second index running fastest. */
    static double[] outer(double[] slow, double[] fast) {
        double[] products = new double[slow.length * fast.length];
        for (int j = 0; j < slow.length; j++) {
            for (int i = 0; i < fast.length; i++) {
                products[j * fast.length + i] = slow[j] * fast[i];
            }
        }
        return products;
    }

    /** The entries at these indices; zero for a negative index. */
    static double[] gather(double[] from, int[] indices) {
        double[] gathered = new double[indices.length];
        for (int i = 0; i < indices.length; i++) {
            gathered[i] = indices[i] < 0 ? 0 : from[indices[i]];
        }
        return gathered;
    }

    /** Adds each entry at its index, unless that is negative. */
    static void scatter(double[] entries, int[] indices, double[] sum) {
        for (int i = 0; i < indices.length; i++) {
            if (indices[i] >= 0) {
                sum[indices[i]] += entries[i];
            }
        }
    }
}
