package tymbal.report.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Writes the steady state for circuit simulators, Field II and k-Wave. */
public final class Exports {
    private Exports() {}

    /**
     * In SI units, with the time dependence exp(iωt). Each curve has one value at each frequency.
     *
     * @param frequencies in Hz: positive and rising, at any spacing
     * @param channels all of them, driven or not
     * @param admittance [frequency][i][j]: the current into channel i for each volt on channel j, with the others
     *     shorted. It includes the blocked capacitances, and no source, cable or load. Null if it was not solved for
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Data(
            double[] frequencies, List<Channel> channels, Complex @Nullable [][][] admittance, Fluid fluid) {}

    /**
     * One channel and its curves.
     *
     * @param name as in the result columns, such as ch0
     * @param capacitance the blocked capacitance of all its membranes
     * @param area of its aperture: its membranes and their share of the baffle between them
     * @param impedance at its terminals, with all channels driven as in the case. Null if it is not driven
     * @param velocity its volume velocity into the fluid over its area, for each volt of its own source (the drive
     *     with this channel's weight and delay), with all channels driven as in the case. Null if it is not driven
     * @param sensitivity its voltage into the case's cable and load for each pascal of blocked pressure, with all
     *     channels listening. That is the uniform pressure on the baffle while the membranes are held still: in one
     *     fluid, twice that of a plane wave from straight ahead. Null if it was not solved for
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Channel(
            String name,
            double capacitance,
            double area,
            Complex @Nullable [] impedance,
            Complex @Nullable [] velocity,
            Complex @Nullable [] sensitivity) {}

    /** The medium that touches the membranes, and whether other layers or a bottom lie beyond it. */
    public record Fluid(double density, double speed, boolean layered) {}

    /** Returns the warnings. */
    public static List<String> write(Path folder, Data data) {
        List<String> warnings = new ArrayList<>();
        ChannelPorts.write(folder, data, warnings);
        Subcircuits.write(folder, data, warnings);
        ImpulseFiles.write(folder, data, warnings);
        return warnings;
    }
}
