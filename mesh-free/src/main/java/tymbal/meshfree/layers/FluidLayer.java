package tymbal.meshfree.layers;

import org.hipparchus.complex.Complex;
import tymbal.model.Medium;

/**
 * The pressure is a multiple of exp(−qz) + R exp(−q(2h − z)), with q² = k² + s²/c². Both terms decay, so neither
 * overflows. A load L beneath reflects R = (L − Z) / (L + Z), where Z = ρs²/q is the load of endless fluid.
 */
final class FluidLayer implements Layer {
    private final Register inertia;
    private final Register qSquaredOnAxis;
    private final Register q = new Register();
    private final Register endless = new Register();
    private final Register reflection = new Register();
    private final Register down = new Register();
    private final Register back = new Register();
    private final Register echo = new Register();
    private final Register amplitude = new Register();

    FluidLayer(Medium medium, Complex s) {
        inertia = Register.of(s.square().multiply(medium.density()));
        qSquaredOnAxis = Register.of(s.square().divide(medium.squaredSpeed(s)));
    }

    @Override
    public double meet(Register k, Register kSquared) {
        q.set(kSquared).add(qSquaredOnAxis).root();
        endless.set(inertia).divide(q);
        return q.real;
    }

    @Override
    public void cross(Load load, double thickness, boolean heard) {
        if (thickness == Double.POSITIVE_INFINITY) {
            load.ww.set(endless);
        } else {
            down.setDecay(q, thickness);
            if (heard) {
                // 1 − R, without its cancellation before a hard wall.
                back.set(load.ww).add(endless);
                load.heardW.multiply(down).multiply(2).divide(back);
            }
            reflect(load, echo.setProduct(down, down));
            if (heard) {
                load.heardW.multiply(amplitude);
            }
        }
        load.rigid = false;
    }

    @Override
    public void listen(Load load, double thickness, double into) {
        down.setDecay(q, into);
        if (thickness == Double.POSITIVE_INFINITY) {
            load.ww.set(endless);
            load.heardW.setProduct(endless, down);
        } else {
            back.setDecay(q, 2 * thickness - into);
            reflect(load, echo.setProduct(down, back));
            load.heardW.set(down).addProduct(reflection, back).multiply(amplitude);
        }
        load.rigid = false;
    }

    /** Sets the load on the upper face, and the wave that its deflection sends down. Overwrites exp(−2qh). */
    private void reflect(Load load, Register roundTrip) {
        if (load.rigid) {
            reflection.set(1, 0);
        } else {
            reflection.set(load.ww).subtract(endless).divide(load.ww.add(endless));
        }
        roundTrip.multiply(reflection);
        amplitude.set(endless).divide(load.ww.set(1, 0).subtract(roundTrip));
        load.ww.setProduct(amplitude, roundTrip.add(1));
    }
}
