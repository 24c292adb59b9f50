package tymbal.elements.brick;

import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import tymbal.elements.brick.Phases.Phase;
import tymbal.model.PointSource;
import tymbal.simd.Field;
import tymbal.simd.TimeStep;

/** The monopoles in one brick. Each adds Q̇ φ(x) to the right-hand side: the transpose of a probe at its place. */
@SuppressWarnings("ArrayRecordComponent")
public record PointSources(PointSource[] sources, Stencil[] pushes, TimeStep step, LongSupplier level)
        implements Coupling {
    private static PointSources in(Brick brick, List<PointSource> sources, TimeStep step, LongSupplier level) {
        double[] masses = new double[(int) brick.pressure().size()];
        brick.interior().forEachNode((index, _, mass) -> masses[(int) index] = mass);
        Stencil[] pushes = sources.stream()
                .map(source -> brick.interior().stencilAt(source.at()).over(masses))
                .toArray(Stencil[]::new);
        return new PointSources(sources.toArray(PointSource[]::new), pushes, step, level);
    }

    /** Couples those of a rank's bricks that hold a source; the level is the one being stepped from. */
    public static void attach(
            List<PointSource> sources, Layout layout, Map<Integer, Brick> bricks, TimeStep step, LongSupplier level) {
        sources.stream()
                .collect(Collectors.groupingBy(
                        source -> layout.brickAt(source.at()).orElse(-1)))
                .forEach((number, inBrick) -> {
                    Brick brick = bricks.get(number);
                    if (brick != null) {
                        brick.couple(in(brick, inBrick, step, level));
                    }
                });
    }

    @Override
    public boolean isSilent() {
        for (PointSource source : sources) {
            if (rise(source) != 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void apply(Field now, Field next) {
        for (int n = 0; n < sources.length; n++) {
            pushes[n].spread(Math.sqrt(step.squared()) * rise(sources[n]), next);
        }
    }

    /** Of the flow over the step. The rises add up exactly, so a jump leaves no steady flow behind. */
    private double rise(PointSource source) {
        double middle = (double) level.getAsLong();
        return source.signal().at((middle + 0.5) * step.seconds() - source.delay())
                - source.signal().at((middle - 0.5) * step.seconds() - source.delay());
    }

    @Override
    public Phase phase() {
        return Phase.MEMBRANES;
    }
}
