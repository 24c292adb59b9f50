package tymbal.meshfree.transients;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.meshfree.lines.SignalTransform;
import tymbal.model.Case;
import tymbal.model.Drive;
import tymbal.pmut.array.Terminal;

/**
 * Channels that open at a time t₁. They count as open throughout, and until t₁ a charge is injected into each that gives
 * it the voltage which it has while driven: J = Q + C′V + ∫ V dt / R, with Q and V cut off at t₁. Those follow from an
 * earlier solution with the channels driven, whose Fourier series can be cut and transformed term by term.
 */
final class SwitchedCircuits implements Feed {
    private final Case theCase;
    private final Drive drive;
    private final Wiring wiring;
    private final double opensAt;

    /** The filtered series begins this long before time 0. */
    private final double lead;

    private final SignalTransform signal;

    /** The earlier solution's motional charges are Re Σ term · exp(variable · t); by line and circuit. */
    private final Complex[] variables;

    private final Complex[][] terms;

    /** For each circuit: τ Q(t₁), where the source's resistance gives τ Q̇ + Q = C V_source + Σ η q. */
    private final double[] held;

    SwitchedCircuits(Case theCase, Wiring wiring, SolvedLines driven) {
        this.theCase = theCase;
        this.wiring = wiring;
        drive = theCase.drive().orElseThrow();
        opensAt = drive.receiveFrom().orElseThrow();
        signal = new SignalTransform(drive.signal());
        FrequencyLines lines = driven.lines();
        lead = (lines.period() - opensAt) / 2;
        variables = IntStream.range(0, lines.count()).mapToObj(lines::variable).toArray(Complex[]::new);
        terms = new Complex[variables.length][];
        Arrays.setAll(
                terms,
                line -> Stream.of(driven.charges(line))
                        .map(charge -> charge.multiply(lines.weight(line)))
                        .toArray(Complex[]::new));
        double[] lagged = IntStream.range(0, theCase.array().channels())
                .mapToDouble(channel -> drive.weights().get(channel)
                        * signal.lagged(opensAt - drive.delays().get(channel), tau(channel)))
                .toArray();
        held = new double[wiring.circuits()];
        for (int line = 0; line < variables.length && theCase.circuit().sourceResistance() > 0; line++) {
            Complex atSwitch = variables[line].multiply(opensAt).exp();
            for (int circuit = 0; circuit < held.length; circuit++) {
                Complex rate = variables[line].add(1 / tau(wiring.channel(circuit)));
                held[circuit] +=
                        terms[line][circuit].multiply(atSwitch).divide(rate).getReal();
            }
        }
        Arrays.setAll(
                held,
                circuit -> held[circuit] + wiring.blocked(wiring.channel(circuit)) * lagged[wiring.channel(circuit)]);
    }

    /** When the driven channels open, if that is within the run. */
    static OptionalDouble switchTime(Case theCase, double window) {
        return theCase.drive().stream()
                .flatMapToDouble(drive -> drive.receiveFrom().stream())
                .filter(time -> time > 0 && time < window)
                .findFirst();
    }

    private double tau(int channel) {
        return theCase.circuit().sourceResistance() * wiring.blocked(channel);
    }

    @Override
    public Complex elastance(int channel, Complex s) {
        return Terminal.open(theCase.circuit(), wiring.blocked(channel), s).elastance();
    }

    @Override
    public Complex[] voltages(Complex s) {
        Complex[] motional = motionalUntilSwitch(s);
        Complex atSwitch = s.multiply(-opensAt).exp();
        Complex outside = s.reciprocal()
                .divide(theCase.circuit().loadResistance())
                .add(theCase.circuit().cableCapacitance());
        Map<Double, Complex> byDelay = new HashMap<>();
        Complex[] voltages = new Complex[wiring.circuits()];
        Arrays.setAll(voltages, circuit -> {
            int channel = wiring.channel(circuit);
            if (drive.listenOnly().contains(channel)) {
                return Complex.ZERO;
            }
            double blocked = wiring.blocked(channel);
            Complex source = byDelay.computeIfAbsent(
                    drive.delays().get(channel),
                    delay -> signal.at(s, opensAt - delay)
                            .multiply(s.multiply(-delay).exp()));
            Complex charge = source.multiply(blocked * drive.weights().get(channel))
                    .add(motional[circuit])
                    .subtract(atSwitch.multiply(held[circuit]))
                    .divide(s.multiply(tau(channel)).add(1));
            Complex voltage = charge.subtract(motional[circuit]).divide(blocked);
            return charge.add(outside.multiply(voltage)).multiply(elastance(channel, s));
        });
        return voltages;
    }

    /** With a and b the integrals of a line's exponential and of its conjugate, a term T gives (a T + b T*) / 2. */
    private Complex[] motionalUntilSwitch(Complex s) {
        double[] sums = new double[2 * held.length];
        for (int line = 0; line < variables.length; line++) {
            Complex a = integral(variables[line].subtract(s));
            Complex b = integral(variables[line].conjugate().subtract(s));
            Complex ofReal = a.add(b).multiply(0.5);
            Complex ofImaginary = a.subtract(b).multiplyPlusI().multiply(0.5);
            for (int circuit = 0; circuit < held.length; circuit++) {
                Complex term = terms[line][circuit];
                sums[2 * circuit] += ofReal.getReal() * term.getReal() + ofImaginary.getReal() * term.getImaginary();
                sums[2 * circuit + 1] +=
                        ofReal.getImaginary() * term.getReal() + ofImaginary.getImaginary() * term.getImaginary();
            }
        }
        return IntStream.range(0, held.length)
                .mapToObj(n -> new Complex(sums[2 * n], sums[2 * n + 1]))
                .toArray(Complex[]::new);
    }

    /** ∫ exp(rate · t) dt up to the switch. The two solutions may have a line in common. */
    private Complex integral(Complex rate) {
        if (rate.norm() * (opensAt + lead) < 1e-8) {
            return new Complex(opensAt + lead);
        }
        return rate.multiply(opensAt).exp().subtract(rate.multiply(-lead).exp()).divide(rate);
    }
}
