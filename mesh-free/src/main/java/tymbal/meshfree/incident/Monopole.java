package tymbal.meshfree.incident;

/** The field of a point source between the rigid baffle and the floor, with no side walls and no membrane moving. */
interface Monopole {
    /** On the plane at z, between two distances from the source's vertical. The source itself must not be among them. */
    Rings onPlane(double z, double nearest, double farthest);

    @FunctionalInterface
    interface Rings {
        double pressure(double radius, double time);
    }
}
