package tymbal.meshfree.layers;

import java.util.List;
import org.hipparchus.complex.Complex;
import tymbal.model.Medium;

/** Layers at one s, driven at the face where the first begins. The last is endless, or ends at a rigid wall. */
final class Stack implements Layers.Waves {
    /** A layer in which the waves decay by this many nepers, beyond the depth asked for, hides all that follows. */
    private static final double OPAQUE = 22;

    private final Layer[] layers;
    private final double[] thicknesses;
    private final boolean slips;
    private final Register k = new Register();
    private final Register kSquared = new Register();
    private final Load load = new Load();

    /** A first layer that is solid either slips on the face that drives it, or is bonded to it. */
    Stack(List<Medium> media, Complex s, boolean slips) {
        this.slips = slips;
        layers = new Layer[media.size()];
        thicknesses = new double[media.size()];
        for (int j = 0; j < layers.length; j++) {
            Medium medium = media.get(j);
            layers[j] = medium.isSolid() ? new SolidLayer(medium, s) : new FluidLayer(medium, s);
            thicknesses[j] = medium.thickness();
        }
    }

    @Override
    public void pressure(double kReal, double kImaginary, double depth, double[] out) {
        solve(kReal, kImaginary, depth).heardW.copyTo(out);
    }

    /** The load on the driven face, until the next call. */
    Load solve(double kReal, double kImaginary, double depth) {
        kSquared.setProduct(k.set(kReal, kImaginary), k);
        int heard = 0;
        double into = depth;
        while (heard < layers.length - 1 && into > thicknesses[heard]) {
            layers[heard].meet(k, kSquared);
            into -= thicknesses[heard++];
        }
        into = Math.min(into, thicknesses[heard]);
        int last = heard;
        boolean endless = layers[last].meet(k, kSquared) * (thicknesses[last] - Math.max(into, 0)) > OPAQUE;
        while (!endless && last < layers.length - 1) {
            last++;
            endless = layers[last].meet(k, kSquared) * thicknesses[last] > OPAQUE;
        }
        load.reset();
        for (int j = last; j >= 0; j--) {
            double thickness = endless && j == last ? Double.POSITIVE_INFINITY : thicknesses[j];
            if (j == heard) {
                layers[j].listen(load, thickness, into);
            } else {
                layers[j].cross(load, thickness, j < heard);
            }
            if (layers[j] instanceof SolidLayer && (j == 0 ? slips : layers[j - 1] instanceof FluidLayer)) {
                load.slip();
            }
        }
        return load;
    }
}
