package tymbal.simd.lanes;

import org.hipparchus.complex.Complex;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;

/**
 * Evenly spaced complex values in a field. The place and the step count reals.
 *
 * @param step 0 repeats one value
 */
public record Strip(Field field, long at, long step) {
    /** The reals in one complex value. */
    public static int width(Precision precision) {
        return 2 * precision.lanes();
    }

    /** All of a field. */
    public static Strip packed(Field field) {
        return new Strip(field, 0, width(field.precision()));
    }

    public static Strip allocate(long count, FieldArena arena) {
        return packed(arena.allocate(count * width(arena.precision())));
    }

    /** Without the first values. */
    public Strip from(long index) {
        return new Strip(field, at + index * step, step);
    }

    /** The first value, and then each that lies so many further. */
    public Strip every(long count) {
        return new Strip(field, at, count * step);
    }

    public Complex get(long index, int lane) {
        long place = at + index * step + lane;
        return new Complex(field.get(place), field.get(place + field.precision().lanes()));
    }

    public void set(long index, int lane, Complex value) {
        set(index, lane, value.getReal(), value.getImaginary());
    }

    public void set(long index, int lane, double real, double imaginary) {
        long place = at + index * step + lane;
        field.set(place, real);
        field.set(place + field.precision().lanes(), imaginary);
    }

    /** The same real number in all lanes. */
    public void setAll(long index, double value) {
        for (int lane = 0; lane < field.precision().lanes(); lane++) {
            set(index, lane, value, 0);
        }
    }

    /** Sets the first values to 0, and all between them. */
    public void clear(long count) {
        field.slice(at, count * step).segment().fill((byte) 0);
    }
}
