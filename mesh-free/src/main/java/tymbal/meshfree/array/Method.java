package tymbal.meshfree.array;

import java.util.Optional;
import java.util.stream.DoubleStream;
import tymbal.meshfree.hankel.Distances;

/** How an array is multiplied and preconditioned. */
record Method(Radiation radiation, Optional<EndlessArray> endless) {
    /** At which the two read the table of mutual loads. */
    Distances distances() {
        DoubleStream own = DoubleStream.concat(DoubleStream.of(0), radiation.distances());
        return Distances.exactly(DoubleStream.concat(
                own, endless.stream().flatMapToDouble(array -> array.embedding().distances())));
    }
}
