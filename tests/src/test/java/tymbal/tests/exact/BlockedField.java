package tymbal.tests.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tymbal.model.Point;
import tymbal.tests.exact.LayeredFluid.Layer;

/**
 * The pressure at a probe per flow from a point source while no membrane moves. The source's level is taken as two
 * sheets that part by the volume put in, at one pressure. The spherical wave is taken out of the integral and added in
 * closed form, so what is left falls as fast as the way by the nearest interface allows.
 */
final class BlockedField {
    /** Of the integrand, at the end of the rule. */
    private static final double NEPERS = 14;

    private final LayeredFluid up;
    private final LayeredFluid down;
    private final Layer own;
    private final boolean sameLayer;
    private final double drop;
    private final double aside;
    private final double[] points;
    private final double[] weights;

    /** The source lies inside a layer. */
    BlockedField(List<Layer> layers, Point source, Point probe, LaplaceLine line, double refinement) {
        double depth = -source.z();
        drop = source.z() - probe.z();
        aside = Math.hypot(source.x() - probe.x(), source.y() - probe.y());
        List<Layer> above = new ArrayList<>();
        List<Layer> below = new ArrayList<>();
        double top = 0;
        double byInterface = depth - probe.z();
        for (Layer layer : layers) {
            double bottom = top + layer.thickness();
            if (top < depth) {
                above.addFirst(new Layer(layer.density(), layer.speed(), Math.min(bottom, depth) - top));
            }
            if (bottom > depth) {
                below.add(new Layer(layer.density(), layer.speed(), bottom - Math.max(top, depth)));
            }
            byInterface = Math.min(byInterface, Math.abs(bottom - depth) + Math.abs(bottom + probe.z()));
            top = bottom;
        }
        up = new LayeredFluid(above);
        down = new LayeredFluid(below);
        own = below.getFirst();
        sameLayer = drop < own.thickness() && -drop <= above.getFirst().thickness();
        var speeds = layers.stream().mapToDouble(Layer::speed).summaryStatistics();
        double travelling = line.s(line.size()).im() / speeds.getMin();
        WavenumberRule rule = WavenumberRule.of(
                2 * Math.PI / (refinement * (1.5 * speeds.getMax() * line.period() + aside)),
                travelling,
                2 * Math.PI / (refinement * 3 * (aside + byInterface + depth)),
                refinement * Math.hypot(1.1 * travelling, NEPERS / byInterface));
        points = rule.points();
        weights = new double[points.length];
        Arrays.setAll(weights, i -> rule.weights()[i] * Bessel.j(0, points[i] * aside) / (2 * Math.PI));
    }

    Complex perFlow(Complex s) {
        Complex slowness = s.times(1 / own.speed());
        Complex sum = Complex.ZERO;
        for (int i = 0; i < points.length; i++) {
            up.solve(points[i], s);
            down.solve(points[i], s);
            Complex wave = drop < 0
                    ? up.pressure(-drop).times(down.pressure(0))
                    : down.pressure(drop).times(up.pressure(0));
            wave = wave.over(up.pressure(0).plus(down.pressure(0)).times(s));
            if (sameLayer) {
                Complex vertical =
                        slowness.times(slowness).plus(points[i] * points[i]).sqrt();
                wave = wave.minus(vertical.decayOver(Math.abs(drop))
                        .times(s)
                        .times(own.density() / 2)
                        .over(vertical));
            }
            sum = sum.plus(wave.times(weights[i]));
        }
        double distance = Math.hypot(aside, drop);
        return sameLayer
                ? sum.plus(slowness.decayOver(distance).times(s).times(own.density() / (4 * Math.PI * distance)))
                : sum;
    }
}
