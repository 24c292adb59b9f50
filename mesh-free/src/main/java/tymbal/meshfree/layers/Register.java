package tymbal.meshfree.layers;

import org.hipparchus.complex.Complex;

/** A complex number that is changed in place, so that the innermost loops allocate nothing. Calls may be chained. */
final class Register {
    /** exp(−x) is taken as 0 beyond this, before it is so small that it slows the arithmetic. */
    private static final double NEPERS = 600;

    double real;
    double imaginary;

    static Register of(Complex value) {
        return new Register().set(value.getReal(), value.getImaginary());
    }

    Register set(double newReal, double newImaginary) {
        real = newReal;
        imaginary = newImaginary;
        return this;
    }

    Register set(Register other) {
        return set(other.real, other.imaginary);
    }

    Register setProduct(Register a, Register b) {
        return set(a.real * b.real - a.imaginary * b.imaginary, a.real * b.imaginary + a.imaginary * b.real);
    }

    /** exp(−rate · length). */
    Register setDecay(Register rate, double length) {
        if (length == 0 || rate.real * length > NEPERS) {
            return set(length == 0 ? 1 : 0, 0);
        }
        double size = Math.exp(-rate.real * length);
        return set(size * Math.cos(rate.imaginary * length), -size * Math.sin(rate.imaginary * length));
    }

    /** 1 − exp(−rate · length), given that exponential; it keeps its digits however small it is. */
    Register setRest(Register decay, Register rate, double length) {
        if (rate.squaredNorm() * length * length > 1e-2) {
            return set(1 - decay.real, -decay.imaginary);
        }
        double x = -rate.real * length;
        double y = -rate.imaginary * length;
        set(1, 0);
        for (int n = 10; n > 1; n--) {
            set(1 + (real * x - imaginary * y) / n, (real * y + imaginary * x) / n);
        }
        return multiply(rate).multiply(length);
    }

    Register add(double number) {
        real += number;
        return this;
    }

    Register add(Register other) {
        return set(real + other.real, imaginary + other.imaginary);
    }

    Register subtract(Register other) {
        return set(real - other.real, imaginary - other.imaginary);
    }

    Register addProduct(Register a, Register b) {
        return set(
                real + a.real * b.real - a.imaginary * b.imaginary,
                imaginary + a.real * b.imaginary + a.imaginary * b.real);
    }

    Register subtractProduct(Register a, Register b) {
        return set(
                real - a.real * b.real + a.imaginary * b.imaginary,
                imaginary - a.real * b.imaginary - a.imaginary * b.real);
    }

    Register multiply(double factor) {
        return set(real * factor, imaginary * factor);
    }

    Register multiply(Register other) {
        return setProduct(this, other);
    }

    Register divide(Register other) {
        double scale = 1 / other.squaredNorm();
        return set(
                (real * other.real + imaginary * other.imaginary) * scale,
                (imaginary * other.real - real * other.imaginary) * scale);
    }

    Register invert() {
        double scale = 1 / squaredNorm();
        return set(real * scale, -imaginary * scale);
    }

    /** The root whose real part is not negative. */
    Register root() {
        double larger = Math.sqrt((Math.sqrt(squaredNorm()) + Math.abs(real)) / 2);
        double smaller = imaginary / (2 * larger);
        return real >= 0 ? set(larger, smaller) : set(Math.abs(smaller), Math.copySign(larger, imaginary));
    }

    double squaredNorm() {
        return real * real + imaginary * imaginary;
    }

    void copyTo(double[] parts) {
        parts[0] = real;
        parts[1] = imaginary;
    }
}
