package tymbal.elements.hex;

import java.util.Arrays;
import tymbal.elements.brick.Footprint;
import tymbal.mesh.hex.brick.MembraneWeights;
import tymbal.simd.Field;
import tymbal.simd.TimeStep;

/** B as a list of the nodes under a membrane. */
final class HexFootprint implements Footprint {
    private final int[] nodes;
    private final double[][] weights;
    private final double[] lifts;
    private final double[] values;

    HexFootprint(MembraneWeights.Weights given, int modes, double[] mass, TimeStep step) {
        nodes = given.nodes();
        weights = new double[modes][];
        Arrays.setAll(
                weights,
                mode -> Arrays.stream(given.byNode())
                        .mapToDouble(ofNode -> ofNode[mode])
                        .toArray());
        lifts = Arrays.stream(nodes)
                .mapToDouble(node -> step.squared() / mass[node])
                .toArray();
        values = new double[nodes.length];
    }

    @Override
    public void load(Field pressure, Field loads, long at) {
        for (int n = 0; n < nodes.length; n++) {
            values[n] = pressure.get(nodes[n]);
        }
        for (int mode = 0; mode < weights.length; mode++) {
            double sum = 0;
            for (int n = 0; n < nodes.length; n++) {
                sum += weights[mode][n] * values[n];
            }
            loads.set(at + mode, sum);
        }
    }

    @Override
    public void push(Field accelerations, long at, Field next) {
        Arrays.fill(values, 0);
        for (int mode = 0; mode < weights.length; mode++) {
            double acceleration = accelerations.get(at + mode);
            for (int n = 0; n < nodes.length; n++) {
                values[n] += weights[mode][n] * acceleration;
            }
        }
        for (int n = 0; n < nodes.length; n++) {
            next.add(nodes[n], lifts[n] * values[n]);
        }
    }
}
