package tymbal.model;

import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * A compliance that lags the pressure: 1/κ(s) = (1 + Σ a / (1 + s τ)) / κ∞. Since no strength a is negative, it can
 * only absorb.
 *
 * @param speedRatio the unrelaxed speed over the medium's stated one
 */
public record Relaxation(List<Term> terms, double speedRatio) {
    public static final Relaxation NONE = new Relaxation(List.of(), 1);

    /** The strength a and the time τ. */
    public record Term(double strength, double time) {}

    /** The real part n′ and the loss n″ of c∞/c(ω) = n′ − i n″. */
    record Index(double real, double loss) {}

    /** The modulus over the density at s, of a medium with this stated speed. */
    Complex squaredSpeed(double speed, Complex s) {
        Complex compliance = Complex.ONE;
        for (Term term : terms) {
            compliance =
                    compliance.add(s.multiply(term.time()).add(1).reciprocal().multiply(term.strength()));
        }
        return compliance.reciprocal().multiply(speed * speedRatio * speed * speedRatio);
    }

    static Index index(List<Term> terms, double omega) {
        double real = 1;
        double lag = 0;
        for (Term term : terms) {
            double x = omega * term.time();
            real += term.strength() / (1 + x * x);
            lag += term.strength() * x / (1 + x * x);
        }
        double root = Math.sqrt((Math.sqrt(real * real + lag * lag) + real) / 2);
        return new Index(root, lag / (2 * root));
    }
}
