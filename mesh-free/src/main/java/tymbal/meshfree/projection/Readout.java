package tymbal.meshfree.projection;

import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.lanes.Strip;

/** What a map keeps of the pressure at each point. Threads share it. */
interface Readout {
    /** The pressure that does not come from the membranes, at the point in a lane. */
    @FunctionalInterface
    interface Incident {
        double at(int lane, double time);
    }

    /** It belongs to one thread. */
    @FunctionalInterface
    interface Reader {
        /** Sets the values, by lane, from the lines of a point in each of the first lanes. */
        void read(Strip lines, int points, Incident incident, double[][] values);
    }

    /** The time from which the lines of a plane count. */
    double start(double depth);

    /** How many it keeps. */
    int values();

    /** At how many times it looks. */
    int samples();

    /** Of one point, on one core. */
    double seconds(Precision precision);

    double bytesPerThread();

    Reader newReader(FieldArena arena);
}
