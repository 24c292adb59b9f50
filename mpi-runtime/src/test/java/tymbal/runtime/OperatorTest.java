package tymbal.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.model.Case;
import tymbal.model.Point;
import tymbal.runtime.record.BandWatch;
import tymbal.runtime.record.SeriesRecorder;
import tymbal.runtime.step.CoupledSystem;
import tymbal.runtime.step.TimeLoop;

/** The coupled operator A of ÿ = −A y, with its interface and its membranes, seen through the step itself. */
class OperatorTest {
    private static final String SILENT = "drive.delays=[\"1 s\", \"1 s\"]";

    @Property(seed = "1", tries = 10, shrinking = ShrinkingMode.OFF)
    void isSymmetric(
            @ForAll @IntRange(min = 2, max = 4) int inner,
            @ForAll @IntRange(min = 2, max = 4) int outer,
            @ForAll @IntRange(min = 150, max = 400) int size) {
        Case box = Rigs.box(
                SILENT, "mesh.inner.degree=" + inner, "mesh.outer.degree=" + outer, "mesh.outer.size=" + size + " um");
        try (CoupledSystem simulation = Rigs.start(box, 1500)) {
            double[] x = Operator.randomState(simulation, 1);
            double[] ax = Operator.apply(simulation);
            double[] y = Operator.randomState(simulation, 2);
            double[] ay = Operator.apply(simulation);
            assertThat(Math.abs(Rigs.dot(y, ax) - Rigs.dot(x, ay))).isLessThan(1e-12 * Rigs.dot(x, ax));
        }
    }

    /** The third membrane is so light that it sets the step; the fourth case has a sliver of a coating. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "mesh.inner.degree=3",
                "mesh.outer.size=110 um",
                "membrane.modes[0].mass=1e-13 kg",
                "medium[0].thickness=8 um"
            })
    void hasItsSpectrumBetweenZeroAndTheStableStepsBound(String change) {
        try (CoupledSystem simulation = Rigs.start(Rigs.box(SILENT, change))) {
            double[] eigenvalues = Operator.eigenvalues(simulation);
            double limit = 2 / Math.sqrt(eigenvalues[0]);
            assertThat(eigenvalues[eigenvalues.length - 1]).isGreaterThan(-1e-12 * eigenvalues[0]);
            assertThat(simulation.plan().scheme().stableStep()).isBetween(0.7 * limit, limit);
        }
    }

    @Test
    @Tag("slow")
    void conservesEnergyToRoundingInAClosedBox() {
        try (CoupledSystem simulation = Rigs.start(Rigs.box(), 4000)) {
            Rigs.advance(
                    simulation, (long) (1e-6 / simulation.plan().scheme().step().seconds()));
            double atFirst = Rigs.energyOverTwoSteps(simulation);
            Rigs.advance(simulation, 20_000);
            assertThat(atFirst).isPositive();
            assertThat(Rigs.energyOverTwoSteps(simulation)).isCloseTo(atFirst, withinPercentage(1e-8));
        }
    }

    @Test
    void doesNotDependOnTheCutIntoBricks() {
        Case open = Rigs.box("domain.sides=pml", "domain.bottom=absorbing", "drive.listen_only=[1]");
        Point probe = new Point(310e-6, -220e-6, -140e-6);
        try (CoupledSystem few = Rigs.start(open, 1_000_000);
                CoupledSystem many = Rigs.start(open, 700)) {
            Rigs.advance(few, 250);
            Rigs.advance(many, 250);
            assertThat(many.fluid().bricks())
                    .hasSizeGreaterThan(2 * few.fluid().bricks().size());
            assertThat(many.fluid().updates())
                    .isLessThan(250 * many.plan().layout().nodes());
            assertThat(Rigs.pressureAt(many, probe))
                    .isNotZero()
                    .isCloseTo(Rigs.pressureAt(few, probe), withinPercentage(1e-8));
        }
    }

    /** Vectors are boxed until the kernels are compiled, so it steps on until a stretch of steps is clean. */
    @Test
    @Tag("slow")
    void aStepAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Case open = Rigs.box(
                "domain.sides=pml",
                "drive.listen_only=[1]",
                "drive.duration=1 ms",
                "time.end=1 ms",
                "probe=[{name=\"a\", at=[\"0 um\", \"0 um\", \"-300 um\"]}]");
        try (CoupledSystem simulation = Rigs.start(open)) {
            TimeLoop loop = new TimeLoop(
                    simulation,
                    List.of(
                            new SeriesRecorder(
                                    simulation.plan().scheme(),
                                    simulation.rankMembranes(),
                                    simulation.pressure(),
                                    simulation.arena()),
                            new BandWatch(simulation.plan().scheme(), simulation.rankMembranes(), simulation.arena())));
            loop.runTo(300);
            long allocated = 1;
            while (allocated > 0 && simulation.level() < 30_000) {
                long before = threads.getCurrentThreadAllocatedBytes();
                loop.runTo(simulation.level() + 100);
                allocated = threads.getCurrentThreadAllocatedBytes() - before;
            }
            assertThat(allocated).isZero();
        }
    }
}
