package tymbal.meshfree.transients;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.lines.SignalTransform;
import tymbal.model.Case;
import tymbal.pmut.array.Terminal;

/** Each channel stays as it is at the start: driven, or open. */
final class SteadyCircuits implements Feed {
    private final Case theCase;
    private final Wiring wiring;
    private final double horizon;
    private final Optional<SignalTransform> signal;

    /** What the drive does after the horizon is left out. */
    SteadyCircuits(Case theCase, Wiring wiring, double horizon) {
        this.theCase = theCase;
        this.wiring = wiring;
        this.horizon = horizon;
        signal = theCase.drive().map(drive -> new SignalTransform(drive.signal()));
    }

    static boolean startsDriven(Case theCase, int channel) {
        return theCase.drive()
                .filter(drive -> !drive.listenOnly().contains(channel)
                        && drive.receiveFrom().orElse(1) > 0)
                .isPresent();
    }

    private Terminal terminal(int channel, Complex s) {
        return startsDriven(theCase, channel)
                ? Terminal.driven(theCase.circuit(), wiring.blocked(channel), s)
                : Terminal.open(theCase.circuit(), wiring.blocked(channel), s);
    }

    @Override
    public Complex elastance(int channel, Complex s) {
        return terminal(channel, s).elastance();
    }

    @Override
    public Complex[] voltages(Complex s) {
        Complex[] ofChannel = new Complex[theCase.array().channels()];
        Arrays.fill(ofChannel, Complex.ZERO);
        theCase.drive().ifPresent(drive -> {
            Complex burst = signal.orElseThrow().at(s, horizon);
            Arrays.setAll(
                    ofChannel,
                    channel -> burst.multiply(
                                    s.multiply(-drive.delays().get(channel)).exp())
                            .multiply(drive.weights().get(channel))
                            .multiply(terminal(channel, s).gain()));
        });
        return IntStream.range(0, wiring.circuits())
                .mapToObj(circuit -> ofChannel[wiring.channel(circuit)])
                .toArray(Complex[]::new);
    }
}
