package tymbal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tymbal.bindings.mpi.Communicator;
import tymbal.runtime.plan.Plan;
import tymbal.runtime.step.CoupledSystem;

/** Whichever thread takes a brick, every node gets the same bits. */
class ThreadsTest {
    private static double[] after(int steps, Plan plan, int threads) {
        try (CoupledSystem system = new CoupledSystem(plan, Communicator.single(), threads)) {
            Rigs.advance(system, steps);
            return DoubleStream.concat(DoubleStream.of(system.fluid().updates()), DoubleStream.of(Rigs.state(system)))
                    .toArray();
        }
    }

    @Test
    void threadsChangeNothingOnGrids() {
        mustAgree("medium[0].attenuation=5 dB/cm/MHz");
    }

    @Test
    @Tag("slow")
    void norOnHexahedra() {
        mustAgree("mesh={tiles = true, precision = double}");
    }

    private static void mustAgree(String change) {
        Plan plan = Plan.of(Rigs.scheme(Rigs.box(change, "domain.bottom=pml")), 1, 500);
        assertThat(plan.layout().brickCount()).isGreaterThan(10);
        double[] alone = after(150, plan, 1);

        assertThat(alone[alone.length - 1]).isNotZero();
        assertThat(after(150, plan, 2)).isEqualTo(alone);
        assertThat(after(150, plan, 5)).isEqualTo(alone);
    }
}
