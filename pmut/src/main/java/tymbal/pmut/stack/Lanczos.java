package tymbal.pmut.stack;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/**
 * The modes of K x = ω² M x from the lowest up, by Lanczos' method on K⁻¹M with full reorthogonalisation. See Ericsson
 * and Ruhe, The spectral transformation Lanczos method, Math. Comp. 35 (1980) 1251–1268; the shift here is 0.
 */
final class Lanczos {
    private static final double TOLERANCE = 1e-8;
    private static final int STEPS_PER_CHECK = 3;
    /** The crowded modes of a long strip take the most. */
    private static final int MOST_STEPS = 400;

    /** A mode with xᵀ M x = 1. */
    @SuppressWarnings("ArrayRecordComponent")
    record Eigenpair(double frequency, double[] vector) {}

    private final Factorisation stiffness;
    private final MassMatrix mass;
    private final List<double[]> basis = new ArrayList<>();
    private final List<double[]> massTimesBasis = new ArrayList<>();
    /** K⁻¹M times each basis vector. Modes are summed from these, whose potentials, unlike the basis', are exact. */
    private final List<double[]> images = new ArrayList<>();

    private final List<Double> diagonal = new ArrayList<>();
    private final List<Double> beside = new ArrayList<>();
    private int found;

    Lanczos(Factorisation stiffness, MassMatrix mass, int unknowns) {
        this.stiffness = stiffness;
        this.mass = mass;
        append(stiffness.solve(
                mass.times(new SplittableRandom(1).doubles(unknowns, -1, 1).toArray())));
    }

    Eigenpair next() {
        while (true) {
            int size = diagonal.size();
            if (size > found + STEPS_PER_CHECK) {
                // Scaled to order one, as the library's thresholds expect. Its eigenvalues come largest first.
                double unit = diagonal.getFirst();
                var ritz = new EigenDecompositionSymmetric(
                        diagonal.stream().mapToDouble(entry -> entry / unit).toArray(),
                        beside.stream()
                                .limit(size - 1)
                                .mapToDouble(entry -> entry / unit)
                                .toArray());
                double inverse = ritz.getEigenvalue(found) * unit;
                double[] weights = ritz.getEigenvector(found).toArray();
                if (Math.abs(beside.getLast() * weights[size - 1]) <= TOLERANCE * inverse) {
                    found++;
                    double[] vector = new double[basis.getFirst().length];
                    for (int j = 0; j < size; j++) {
                        ArrayAlgebra.add(weights[j] / inverse, images.get(j), vector);
                    }
                    return new Eigenpair(1 / (2 * Math.PI * Math.sqrt(inverse)), vector);
                }
                if (size > MOST_STEPS + 10 * found) {
                    throw new IllegalStateException("the membrane's eigenproblem does not converge");
                }
            }
            for (int step = 0; step < STEPS_PER_CHECK; step++) {
                extend();
            }
        }
    }

    private void extend() {
        double[] image = stiffness.solve(massTimesBasis.getLast());
        images.add(image);
        diagonal.add(ArrayAlgebra.dot(image, massTimesBasis.getLast()));
        double[] rest = image.clone();
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < basis.size(); j++) {
                ArrayAlgebra.add(-ArrayAlgebra.dot(rest, massTimesBasis.get(j)), basis.get(j), rest);
            }
        }
        beside.add(append(rest));
    }

    /** Adds the vector, scaled to unit mass, and returns its norm. */
    private double append(double[] vector) {
        double[] product = mass.times(vector);
        double norm = Math.sqrt(ArrayAlgebra.dot(vector, product));
        basis.add(ArrayAlgebra.scaled(1 / norm, vector));
        massTimesBasis.add(ArrayAlgebra.scaled(1 / norm, product));
        return norm;
    }
}
