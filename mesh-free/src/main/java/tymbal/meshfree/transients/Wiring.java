package tymbal.meshfree.transients;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.model.ArrayLayout;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Field;

/** The circuits of an array: one for each channel, or with separate wiring one for each membrane. */
final class Wiring {
    private final int[] circuitOfSite;
    private final int[] channelOfCircuit;
    private final double[] blockedOfChannel;
    private final double[] couplings;

    Wiring(ArrayLayout array, ReducedMembrane membrane) {
        boolean separate = array.wiring() == ArrayLayout.Wiring.SEPARATE;
        int[] channels =
                array.sites().stream().mapToInt(ArrayLayout.Site::channel).toArray();
        circuitOfSite = separate ? IntStream.range(0, channels.length).toArray() : channels;
        channelOfCircuit =
                separate ? channels : IntStream.range(0, array.channels()).toArray();
        blockedOfChannel = new double[array.channels()];
        for (int channel : channels) {
            blockedOfChannel[channel] = (separate ? 0 : blockedOfChannel[channel]) + membrane.capacitance();
        }
        couplings = membrane.modes().stream().mapToDouble(Mode::coupling).toArray();
    }

    int circuits() {
        return channelOfCircuit.length;
    }

    int channel(int circuit) {
        return channelOfCircuit[circuit];
    }

    /** The blocked capacitance of each circuit of a channel. */
    double blocked(int channel) {
        return blockedOfChannel[channel];
    }

    /** Sets η V on each mode, in one lane of a batch. */
    void force(Complex[] voltages, int lane, Field forces) {
        int lanes = forces.precision().lanes();
        long at = lane;
        for (int circuit : circuitOfSite) {
            for (double coupling : couplings) {
                forces.set(at, coupling * voltages[circuit].getReal());
                forces.set(at + lanes, coupling * voltages[circuit].getImaginary());
                at += 2L * lanes;
            }
        }
    }

    /** Σ η q of each circuit, in one lane of a batch. */
    Complex[] charges(Field amplitudes, int lane) {
        int lanes = amplitudes.precision().lanes();
        double[] sums = new double[2 * circuits()];
        long at = lane;
        for (int circuit : circuitOfSite) {
            for (double coupling : couplings) {
                sums[2 * circuit] += coupling * amplitudes.get(at);
                sums[2 * circuit + 1] += coupling * amplitudes.get(at + lanes);
                at += 2L * lanes;
            }
        }
        Complex[] charges = new Complex[circuits()];
        Arrays.setAll(charges, circuit -> new Complex(sums[2 * circuit], sums[2 * circuit + 1]));
        return charges;
    }
}
