package tymbal.meshfree.array;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.complex.Complex;
import tymbal.model.ArrayLayout;
import tymbal.simd.FieldArena;
import tymbal.simd.lanes.Blocks;
import tymbal.simd.lanes.LaneKernels;
import tymbal.simd.lanes.Strip;

/** The circuits' term, elastance · η ηᵀ, which couples all modes that share a circuit. */
final class Terminals {
    private final int modes;
    private final int channels;
    private final int lanes;
    private final LaneKernels kernels;

    /** By circuit. */
    private final int[] channelOf;

    private final int[] inOrder;
    private final Blocks collect;
    private final Blocks handOut;
    private final Strip couplings;
    private final Strip byChannel;
    private final Strip elastances;
    private final Strip charges;
    private final Strip zero;

    /** The unit of a charge, squared. */
    private final double capacitance;

    Terminals(ArrayLayout array, Coupling coupling, FieldArena arena) {
        modes = coupling.modes();
        channels = array.channels();
        lanes = arena.precision().lanes();
        kernels = LaneKernels.of(arena.precision());
        capacitance = coupling.membrane().capacitance();
        inOrder = IntStream.range(0, array.sites().size()).toArray();
        int[] wired = array.sites().stream().mapToInt(ArrayLayout.Site::channel).toArray();
        boolean separate = array.wiring() == ArrayLayout.Wiring.SEPARATE;
        channelOf = separate ? wired : Arrays.copyOf(inOrder, channels);
        long width = Strip.width(arena.precision());
        long[] entries = LongStream.range(0, modes).map(mode -> mode * width).toArray();
        collect = new Blocks(separate ? inOrder : wired, inOrder, new Blocks.Shape(entries, modes, width));
        handOut = collect.transposed();
        couplings = Strip.allocate(modes, arena);
        for (int mode = 0; mode < modes; mode++) {
            double eta = coupling.membrane().modes().get(mode).coupling();
            couplings.setAll(mode, eta * coupling.unit(mode) / Math.sqrt(capacitance));
        }
        byChannel = Strip.allocate(channels, arena);
        elastances = Strip.allocate(channelOf.length, arena);
        charges = Strip.allocate(channelOf.length, arena);
        zero = Strip.allocate(1, arena).every(0);
    }

    /** Only the first lanes are asked for; the others are shorted. */
    void set(ArrayEquations.Elastances given, int used) {
        for (int channel = 0; channel < channels; channel++) {
            for (int lane = 0; lane < lanes; lane++) {
                byChannel.set(
                        channel, lane, lane < used ? given.of(channel, lane).multiply(capacitance) : Complex.ZERO);
            }
        }
        kernels.copy(channelOf.length, byChannel, channelOf, elastances, inOrder);
    }

    void addTo(Strip amplitudes, Strip forces) {
        charges.clear(channelOf.length);
        kernels.addBlocks(collect, 0, inOrder.length, couplings.every(0), amplitudes.every(modes), charges);
        kernels.multiplyAdd(channelOf.length, elastances, charges, zero, charges);
        kernels.addBlocks(handOut, 0, inOrder.length, couplings.every(0), charges, forces.every(modes));
    }
}
