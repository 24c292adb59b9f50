package tymbal.meshfree.layers;

import org.hipparchus.complex.Complex;
import tymbal.model.Medium;

/**
 * An isotropic solid, whose waves decay downwards at q = √(k² + s²/c²) and r = √(k² + s²/c_shear²). A layer's motion
 * is the sum of one that is symmetric about its middle and one that is antisymmetric. With Q = tanh(qh/2),
 * R = tanh(rh/2) and m = ρs², their stiffnesses (uu, uw, ww) on the upper face are
 *
 * <pre>
 * S = (m q Q R, 2μk N − m k R, m r) / N,   N = q r Q − k² R
 * A = (m q, 2μk N − m k Q, m r Q R) / N,   N = q r R − k² Q
 * </pre>
 *
 * At large k the two waves become alike. So all is written in qr − k² and Q − R, which are found without cancellation.
 */
final class SolidLayer implements Layer {
    /** Of a layer's thickness: the least distance from a rigid bottom at which the stress is taken. */
    private static final double CLEARANCE = 1e-15;

    private static final class Symmetric {
        final Register uu = new Register();
        final Register uw = new Register();
        final Register ww = new Register();
    }

    /** One of the two waves. */
    private static final class Wave {
        final Register squareOnAxis;
        final Register rate = new Register();
        final Register decay = new Register();
        final Register tanh = new Register();

        /** 1 / (1 + decay). */
        final Register share = new Register();

        Wave(Complex squareOnAxis) {
            this.squareOnAxis = Register.of(squareOnAxis);
        }

        void span(double thickness) {
            decay.setDecay(rate, thickness);
            share.set(decay).add(1).invert();
            tanh.setRest(decay, rate, thickness).multiply(share);
        }
    }

    private final Register inertia;
    private final Register twiceShearModulus;
    private final Wave pressure;
    private final Wave shear;

    private final Register k = new Register();
    private final Register kSquared = new Register();
    private final Register qr = new Register();
    private final Register qrLessKSquared = new Register();
    private final Register tanhGap = new Register();

    private final Symmetric even = new Symmetric();
    private final Symmetric odd = new Symmetric();

    /** (S − A) / 2, which ties the two faces. */
    private final Symmetric tie = new Symmetric();

    /** (S + A) / 2 and the load beneath: what resists the lower face. */
    private final Symmetric held = new Symmetric();

    // The lower face's u and −w, per u and per w of the upper face.
    private final Register uPerU = new Register();
    private final Register uPerW = new Register();
    private final Register wPerU = new Register();
    private final Register wPerW = new Register();

    private final Register first = new Register();
    private final Register second = new Register();
    private final Register both = new Register();
    private final Register work = new Register();

    SolidLayer(Medium medium, Complex s) {
        Complex shearSquared = medium.shear().orElseThrow().squaredSpeed(s);
        inertia = Register.of(s.square().multiply(medium.density()));
        twiceShearModulus = Register.of(shearSquared.multiply(2 * medium.density()));
        pressure = new Wave(s.square().divide(medium.squaredSpeed(s)));
        shear = new Wave(s.square().divide(shearSquared));
    }

    @Override
    public double meet(Register wavenumber, Register itsSquare) {
        k.set(wavenumber);
        kSquared.set(itsSquare);
        pressure.rate.set(kSquared).add(pressure.squareOnAxis).root();
        shear.rate.set(kSquared).add(shear.squareOnAxis).root();
        qr.setProduct(pressure.rate, shear.rate);
        if (qr.real * kSquared.real + qr.imaginary * kSquared.imaginary > 0) {
            qrLessKSquared
                    .set(pressure.squareOnAxis)
                    .add(shear.squareOnAxis)
                    .multiply(kSquared)
                    .addProduct(pressure.squareOnAxis, shear.squareOnAxis)
                    .divide(work.set(qr).add(kSquared));
        } else {
            qrLessKSquared.set(qr).subtract(kSquared);
        }
        return Math.min(pressure.rate.real, shear.rate.real);
    }

    @Override
    public void listen(Load load, double thickness, double into) {
        double below = Math.max(thickness - into, load.rigid ? CLEARANCE * thickness : 0);
        if (below > 0) {
            cross(load, below, false);
        }
        load.heardU.set(load.uw);
        load.heardW.set(load.ww);
        if (into > 0) {
            cross(load, into, true);
        }
    }

    @Override
    public void cross(Load load, double thickness, boolean heard) {
        if (thickness == Double.POSITIVE_INFINITY) {
            first.set(inertia).divide(qrLessKSquared);
            load.uu.setProduct(first, pressure.rate);
            load.uw.set(twiceShearModulus).subtract(first).multiply(k);
            load.ww.setProduct(first, shear.rate);
        } else {
            span(thickness);
            stiffen();
            if (load.rigid) {
                load.uu.set(held.uu);
                load.uw.set(held.uw);
                load.ww.set(held.ww);
            } else {
                follow(load);
                lift(load, heard);
            }
        }
        load.rigid = false;
    }

    /** Q − R = 2 (exp(−rh) − exp(−qh)) / (1 + exp(−qh)) (1 + exp(−rh)), and r − q = (r² − q²) / (r + q). */
    private void span(double thickness) {
        pressure.span(thickness);
        shear.span(thickness);
        first.set(shear.squareOnAxis)
                .subtract(pressure.squareOnAxis)
                .divide(work.set(shear.rate).add(pressure.rate));
        if (first.squaredNorm() * thickness * thickness < 1) {
            tanhGap.setRest(work.setDecay(first, thickness), first, thickness)
                    .multiply(pressure.decay)
                    .multiply(-1);
        } else {
            tanhGap.set(shear.decay).subtract(pressure.decay);
        }
        tanhGap.multiply(pressure.share).multiply(shear.share).multiply(2);
    }

    private void stiffen() {
        // m / N of either motion.
        work.setProduct(kSquared, tanhGap);
        first.setProduct(qrLessKSquared, pressure.tanh).add(work).invert().multiply(inertia);
        second.setProduct(qrLessKSquared, shear.tanh).subtract(work).invert().multiply(inertia);
        both.setProduct(pressure.tanh, shear.tanh);
        even.uu.setProduct(first, pressure.rate).multiply(both);
        even.uw.set(twiceShearModulus).subtractProduct(first, shear.tanh).multiply(k);
        even.ww.setProduct(first, shear.rate);
        odd.uu.setProduct(second, pressure.rate);
        odd.uw.set(twiceShearModulus).subtractProduct(second, pressure.tanh).multiply(k);
        odd.ww.setProduct(second, shear.rate).multiply(both);
        held.uu.set(even.uu).add(odd.uu).multiply(0.5);
        held.uw.set(even.uw).add(odd.uw).multiply(0.5);
        held.ww.set(even.ww).add(odd.ww).multiply(0.5);

        // S − A is tiny in a thick layer, so it has formulas of its own.
        work.multiply(both.add(1));
        first.multiply(second).divide(inertia).multiply(0.5);
        setLeak(tie.uu, shear, pressure)
                .add(work)
                .multiply(pressure.rate)
                .multiply(first)
                .multiply(-1);
        setLeak(tie.ww, pressure, shear).subtract(work).multiply(shear.rate).multiply(first);
        tie.uw
                .set(pressure.tanh)
                .add(shear.tanh)
                .multiply(tanhGap)
                .multiply(qr)
                .multiply(k)
                .multiply(first);
    }

    /** (qr − k²) (1 − tanh²) of one wave, times the other's tanh. */
    private Register setLeak(Register out, Wave wave, Wave other) {
        return out.setProduct(wave.share, wave.share)
                .multiply(wave.decay)
                .multiply(4)
                .multiply(other.tanh)
                .multiply(qrLessKSquared);
    }

    /** How the lower face follows the upper: −held⁻¹ tie. */
    private void follow(Load load) {
        held.uu.add(load.uu);
        held.uw.subtract(load.uw);
        held.ww.add(load.ww);
        work.setProduct(held.uu, held.ww).subtractProduct(held.uw, held.uw).invert();
        uPerU.setProduct(held.uw, tie.uw).subtractProduct(held.ww, tie.uu).multiply(work);
        uPerW.setProduct(held.uw, tie.ww).subtractProduct(held.ww, tie.uw).multiply(work);
        wPerU.setProduct(held.uw, tie.uu).subtractProduct(held.uu, tie.uw).multiply(work);
        wPerW.setProduct(held.uw, tie.uw).subtractProduct(held.uu, tie.ww).multiply(work);
    }

    /** The shear comes from S and the pressure from A: those rows stay small in a thin layer, so nothing cancels. */
    private void lift(Load load, boolean heard) {
        first.set(load.uw).subtract(odd.uw);
        second.set(load.ww).add(odd.ww);
        load.uu
                .add(even.uu)
                .multiply(uPerU)
                .add(even.uu)
                .addProduct(work.set(even.uw).subtract(load.uw), wPerU);
        load.uw.set(odd.uw).addProduct(first, uPerU).subtractProduct(second, wPerU);
        load.ww.set(odd.ww).addProduct(first, uPerW).subtractProduct(second, wPerW);
        if (heard) {
            work.setProduct(load.heardU, uPerU).subtractProduct(load.heardW, wPerU);
            load.heardW.multiply(wPerW).multiply(-1).addProduct(load.heardU, uPerW);
            load.heardU.set(work);
        }
    }
}
