package tymbal.model;

import tymbal.model.stack.Patch;

/** The clamped rim of a membrane, centred on its site. */
public sealed interface Outline {
    /** Half the extent along x. */
    double halfX();

    /** Half the extent along y. */
    double halfY();

    /** The patch that covers all of the membrane. */
    default Patch whole() {
        return new Patch(halfX(), halfY(), 0, 0);
    }

    /** Half the extent along y at an x within the outline. */
    default double halfChord(double x) {
        return this instanceof Circle(double radius) ? Math.sqrt(Math.max(0, radius * radius - x * x)) : halfY();
    }

    /** From a point inside or outside, given relative to the centre. */
    default double distanceToEdge(double x, double y) {
        if (this instanceof Circle(double radius)) {
            return Math.abs(Math.hypot(x, y) - radius);
        }
        double beyondX = Math.abs(x) - halfX();
        double beyondY = Math.abs(y) - halfY();
        return beyondX > 0 && beyondY > 0 ? Math.hypot(beyondX, beyondY) : Math.abs(Math.max(beyondX, beyondY));
    }

    record Circle(double radius) implements Outline {
        @Override
        public double halfX() {
            return radius;
        }

        @Override
        public double halfY() {
            return radius;
        }
    }

    record Rectangle(double halfX, double halfY) implements Outline {}
}
