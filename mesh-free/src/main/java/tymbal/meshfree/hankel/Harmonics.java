package tymbal.meshfree.hankel;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import tymbal.model.Outline;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.pmut.shape.ShapeIntegrals;

/**
 * Spectra F(k) of real functions on the baffle, split by the angle. With θ the direction of an offset r, the mean of
 * F exp(i k·r) over all directions of k is Σ J_L(kr) (a_L cos Lθ + b_L sin Lθ).
 *
 * @param columns how many spectra there are
 * @param reach the radius within which the functions lie
 * @param detail the shortest length over which their fields change
 * @param end takes out the wavenumbers that no longer matter
 * @param terms at a wavenumber: all columns' a_0, then their b_0, a_1, b_1 and so on, as far as any matter
 */
public record Harmonics(int columns, double reach, double detail, Taper end, DoubleFunction<double[]> terms) {
    /** The highest wavenumber times a membrane's least half-width, for an error of 1e-5. It rises as the fourth root. */
    private static final double HIGHEST = 50;

    /** A column for each mode, whose table is the pressure that it radiates. */
    public static Harmonics ofModes(ReducedMembrane membrane, double topWavenumber, double error) {
        return of(membrane, topWavenumber, error, false);
    }

    /** Column m · modes + n, whose table is the load on mode m from mode n of a membrane that lies an offset behind. */
    public static Harmonics ofPairs(ReducedMembrane membrane, double topWavenumber, double error) {
        return of(membrane, topWavenumber, error, true);
    }

    /** Times a smooth function of the wavenumber, whose transform lies within the given radius. */
    public Harmonics filtered(DoubleUnaryOperator filter, double radius) {
        return new Harmonics(columns, reach + radius, detail, end, k -> {
            double gain = filter.applyAsDouble(k);
            return Arrays.stream(terms.apply(k)).map(term -> gain * term).toArray();
        });
    }

    private static Harmonics of(ReducedMembrane membrane, double topWavenumber, double error, boolean pairs) {
        Outline outline = membrane.outline();
        double least = Math.min(outline.halfX(), outline.halfY());
        double radius = outline instanceof Outline.Circle ? least : Math.hypot(outline.halfX(), outline.halfY());
        double own = ShapeIntegrals.of(membrane).stream()
                .mapToDouble(ShapeIntegrals::wavenumber)
                .max()
                .orElseThrow();
        double width = HIGHEST * Math.pow(1e-5 / error, 0.25) / least;
        double from = Math.max(topWavenumber, 2 * own) + 0.3 * width;
        Taper end = new Taper(from, from + 0.7 * width, Math.sqrt(-Math.log(error)));
        List<ShapeSpectrum> shapes = membrane.modes().stream()
                .map(mode -> new ShapeSpectrum(mode.shape(), outline, end.to()))
                .toList();
        double reach = pairs ? 2 * radius : radius;
        int columns = pairs ? shapes.size() * shapes.size() : shapes.size();
        boolean round = shapes.stream().allMatch(ShapeSpectrum::isRound);
        return new Harmonics(
                columns,
                reach,
                Math.min(least, 4 / own),
                end,
                k -> split(shapes, pairs, k, round ? 0 : highestOrder(k * reach)));
    }

    /** Beyond this order, J_L of the argument is below 1e-6. */
    static int highestOrder(double argument) {
        return argument == 0 ? 0 : (int) (argument + 6 * Math.cbrt(argument)) + 3;
    }

    /** a_L − i b_L = 2 i^L F_L, and half that for L = 0. */
    private static double[] split(List<ShapeSpectrum> shapes, boolean pairs, double k, int order) {
        int angles = order == 0 ? 1 : 2 * Integer.highestOneBit(2 * order);
        double[][][] values = new double[shapes.size()][angles][2];
        for (int angle = 0; angle < angles; angle++) {
            double phi = 2 * Math.PI * angle / angles;
            for (int mode = 0; mode < values.length; mode++) {
                shapes.get(mode).at(k * Math.cos(phi), k * Math.sin(phi), values[mode][angle]);
            }
        }
        int columns = pairs ? values.length * values.length : values.length;
        double[] terms = new double[2 * (order + 1) * columns];
        double[] one = {1, 0};
        for (int column = 0; column < columns; column++) {
            double[][] parts = new double[2][angles];
            for (int angle = 0; angle < angles; angle++) {
                double[] loaded = pairs ? values[column / values.length][angle] : one;
                double[] moving = values[column % values.length][angle];
                parts[0][angle] = loaded[0] * moving[0] + loaded[1] * moving[1];
                parts[1][angle] = loaded[0] * moving[1] - loaded[1] * moving[0];
            }
            FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
            Complex turn = new Complex(2.0 / angles);
            terms[column] = parts[0][0] / angles;
            for (int l = 1; l <= order; l++) {
                turn = turn.multiplyPlusI();
                Complex term = turn.multiply(new Complex(parts[0][l], parts[1][l]));
                terms[2 * l * columns + column] = term.getReal();
                terms[(2 * l + 1) * columns + column] = -term.getImaginary();
            }
        }
        return terms;
    }
}
