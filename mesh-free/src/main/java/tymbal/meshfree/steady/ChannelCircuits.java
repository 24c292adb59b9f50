package tymbal.meshfree.steady;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.model.ArrayLayout;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.Circuit;
import tymbal.model.Drive;
import tymbal.pmut.array.Terminal;
import tymbal.pmut.shape.ReducedMembrane;

/** The channels' sources and circuits in the steady state. The source is the strongest channel's, with 1 V. */
final class ChannelCircuits {
    private final Drive drive;
    private final Circuit circuit;
    private final double capacitance;
    private final boolean separate;
    private final int[] membranes;
    private final int strongest;

    ChannelCircuits(Case theCase, ReducedMembrane membrane) {
        drive = theCase.drive().orElseThrow();
        circuit = theCase.circuit();
        capacitance = membrane.capacitance();
        separate = theCase.array().wiring() == ArrayLayout.Wiring.SEPARATE;
        membranes = new int[theCase.array().channels()];
        for (Site site : theCase.array().sites()) {
            membranes[site.channel()]++;
        }
        strongest = IntStream.range(0, membranes.length)
                .filter(this::isDriven)
                .boxed()
                .max(Comparator.comparingDouble(
                        channel -> Math.abs(drive.weights().get(channel))))
                .orElseThrow();
    }

    boolean isDriven(int channel) {
        return drive.sendsBefore(channel, Double.POSITIVE_INFINITY);
    }

    boolean listens(int channel) {
        return drive.listenOnly().contains(channel);
    }

    int membranes(int channel) {
        return membranes[channel];
    }

    /** Of all the channel's membranes, held still. */
    double blocked(int channel) {
        return membranes[channel] * capacitance;
    }

    Complex source(int channel, Complex s) {
        double delay = drive.delays().get(channel) - drive.delays().get(strongest);
        return new Complex(0, -s.getImaginary() * delay)
                .exp()
                .multiply(drive.weights().get(channel) / drive.weights().get(strongest));
    }

    Terminal sending(int channel, Complex s) {
        return listens(channel)
                ? receiving(channel, s)
                : Terminal.driven(circuit, blocked(channel) / circuits(channel), s);
    }

    Terminal receiving(int channel, Complex s) {
        return Terminal.open(circuit, blocked(channel) / circuits(channel), s);
    }

    /** The channel's voltage while the array sends, from its motional charge. Of separate circuits it is the mean. */
    Complex sent(int channel, Complex s, Complex charge) {
        Terminal terminal = sending(channel, s);
        return terminal.gain()
                .multiply(source(channel, s))
                .subtract(terminal.elastance().multiply(charge).divide(circuits(channel)));
    }

    /** The same while all channels listen. */
    Complex received(int channel, Complex s, Complex charge) {
        return receiving(channel, s).elastance().multiply(charge).divide(-circuits(channel));
    }

    private int circuits(int channel) {
        return separate ? membranes[channel] : 1;
    }
}
