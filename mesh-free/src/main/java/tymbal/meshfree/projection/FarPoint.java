package tymbal.meshfree.projection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.Lagrange;
import tymbal.meshfree.hankel.Sources;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.meshfree.projection.FarField.Ray;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Point;
import tymbal.simd.lanes.Strip;

/**
 * A point in the {@link FarField} of each membrane, though perhaps not of the array. Each site has its own distance,
 * and its pattern comes from a parabola along x and one along y through the array's middle and edges.
 */
final class FarPoint {
    /** The frequencies at which the error is tried, evenly spaced. Below them it is tried at each octave. */
    private static final int TRIED = 16;

    /** Where a parabola through 0, 1 and 2 errs most. */
    private static final double WORST_PLACE = 0.42;

    /** In a direction that gets less than this part of the pressure on the axis, errors are measured against that. */
    private static final double FAINT = 0.1;

    private final FarField field;
    private final List<Site> sites;
    private final Point at;
    private final Point low;
    private final double stepX;
    private final double stepY;
    private final int countX;
    private final int countY;

    FarPoint(FarField field, List<Site> sites, Sources sources, Point at) {
        this.field = field;
        this.sites = sites;
        this.at = at;
        low = sources.low();
        stepX = (sources.high().x() - low.x()) / 2;
        stepY = (sources.high().y() - low.y()) / 2;
        countX = stepX > 0 ? 3 : 1;
        countY = stepY > 0 ? 3 : 1;
    }

    /** The ω above which the relative error is below the demand, up to the top. It looks no lower than the least. */
    double validAbove(double demand, double leastOmega, double topOmega) {
        double valid = topOmega;
        for (int n = 0; valid > leastOmega; n++) {
            double omega = n < TRIED ? topOmega * (TRIED - n) / TRIED : valid / 2;
            if (!(error(field.new Line(FrequencyLines.steady(omega / (2 * Math.PI)))) < demand)) {
                break;
            }
            valid = omega;
        }
        return valid;
    }

    private double error(FarField.Line line) {
        Ray ray = from(WORST_PLACE, WORST_PLACE);
        Complex[] exact = line.terms(ray);
        Complex[][] nodes = nodes(line);
        double[] alongX = new double[countX];
        double[] alongY = new double[countY];
        Lagrange.weigh(WORST_PLACE, alongX);
        Lagrange.weigh(WORST_PLACE, alongY);
        Complex[] missed = exact.clone();
        for (int node = 0; node < nodes.length; node++) {
            for (int mode = 0; mode < missed.length; mode++) {
                missed[mode] = missed[mode].subtract(
                        nodes[node][mode].multiply(alongX[node % countX] * alongY[node / countX]));
            }
        }
        return (size(missed) + size(line.neglected(ray)))
                / Math.max(size(exact), FAINT * size(line.terms(new Ray(0, 0, ray.length()))));
    }

    private static double size(Complex[] values) {
        return Arrays.stream(values).mapToDouble(Complex::norm).sum();
    }

    /** From a place on the baffle, given in steps. */
    private Ray from(double placeX, double placeY) {
        return new Ray(at.x() - low.x() - placeX * stepX, at.y() - low.y() - placeY * stepY, Math.abs(at.z()));
    }

    private Complex[][] nodes(FarField.Line line) {
        return IntStream.range(0, countX * countY)
                .mapToObj(node -> line.terms(from(node % countX, Math.floorDiv(node, countX))))
                .toArray(Complex[][]::new);
    }

    Complex pressure(FarField.Line line, Strip amplitudes, int lane) {
        int modes = field.modes();
        double[][] sums = new double[countX * countY][2 * modes];
        double[] alongX = new double[countX];
        double[] alongY = new double[countY];
        for (int n = 0; n < sites.size(); n++) {
            Site site = sites.get(n);
            Lagrange.weigh(countX == 1 ? 0 : (site.x() - low.x()) / stepX, alongX);
            Lagrange.weigh(countY == 1 ? 0 : (site.y() - low.y()) / stepY, alongY);
            double distance = new Ray(at.x() - site.x(), at.y() - site.y(), at.z()).length();
            double size = Math.exp(-line.rate().getReal() * distance) / (2 * Math.PI * distance);
            double phase = -line.rate().getImaginary() * distance;
            Complex wave = new Complex(size * Math.cos(phase), size * Math.sin(phase));
            for (int mode = 0; mode < modes; mode++) {
                Complex sent = amplitudes.get((long) n * modes + mode, lane).multiply(wave);
                for (int node = 0; node < sums.length; node++) {
                    double weight = alongX[node % countX] * alongY[node / countX];
                    sums[node][2 * mode] += weight * sent.getReal();
                    sums[node][2 * mode + 1] += weight * sent.getImaginary();
                }
            }
        }
        Complex[][] nodes = nodes(line);
        Complex pressure = Complex.ZERO;
        for (int node = 0; node < nodes.length; node++) {
            for (int mode = 0; mode < modes; mode++) {
                pressure = pressure.add(
                        nodes[node][mode].multiply(new Complex(sums[node][2 * mode], sums[node][2 * mode + 1])));
            }
        }
        return pressure;
    }
}
