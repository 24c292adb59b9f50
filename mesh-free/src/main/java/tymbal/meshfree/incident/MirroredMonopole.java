package tymbal.meshfree.incident;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.Medium;
import tymbal.model.PointSource;

/** In one lossless fluid: ρ Q̇(t − r/c) / 4πr from the source, and from its images in the baffle and a rigid floor. */
final class MirroredMonopole implements Monopole {
    /** In highest frequencies: half the rate of the longest time step. */
    private static final double CUTOFF = 7;

    private final Medium fluid;
    private final History rate;
    private final double[] levels;

    MirroredMonopole(Case theCase, PointSource source, double until) {
        fluid = theCase.media().getFirst();
        double sounding = Math.min(until, source.delay() + source.signal().duration());
        FlowRate flow = new FlowRate(source, sounding, theCase.maxFrequency(), CUTOFF);
        double[] ones = new double[flow.lines()];
        Arrays.fill(ones, 1);
        rate = flow.through(ones, new double[ones.length]);
        double round = 2 * theCase.domain().size().z();
        int rounds = theCase.domain().bottom() == Domain.Boundary.RIGID ? (int) (fluid.speed() * until / round) + 1 : 0;
        levels = IntStream.rangeClosed(-rounds, rounds)
                .boxed()
                .flatMapToDouble(n -> DoubleStream.of(
                        n * round + source.at().z(), n * round - source.at().z()))
                .toArray();
    }

    @Override
    public Rings onPlane(double z, double nearest, double farthest) {
        return (radius, time) -> {
            double sum = 0;
            for (double level : levels) {
                double distance = Math.sqrt(radius * radius + (z - level) * (z - level));
                sum += rate.at(time - distance / fluid.speed()) / distance;
            }
            return fluid.density() / (4 * Math.PI) * sum;
        };
    }
}
