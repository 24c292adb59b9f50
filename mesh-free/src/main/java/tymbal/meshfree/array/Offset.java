package tymbal.meshfree.array;

import tymbal.model.ArrayLayout;

/** A vector in the baffle's plane. */
record Offset(double x, double y) {
    static Offset of(ArrayLayout.Site site) {
        return new Offset(site.x(), site.y());
    }

    /** Plus a multiple of another. */
    Offset plus(double times, Offset other) {
        return new Offset(x + times * other.x, y + times * other.y);
    }

    Offset times(double factor) {
        return new Offset(factor * x, factor * y);
    }

    double dot(Offset other) {
        return x * other.x + y * other.y;
    }

    double cross(Offset other) {
        return x * other.y - y * other.x;
    }

    double length() {
        return Math.sqrt(dot(this));
    }
}
