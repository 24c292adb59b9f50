package tymbal.runtime.hex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static tymbal.runtime.hex.HexRigs.WATER;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.bindings.mpi.Communicator;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Volume;
import tymbal.mesh.hex.generate.MappedBlocks;
import tymbal.model.Case;
import tymbal.model.Medium;
import tymbal.model.Point;
import tymbal.model.input.BadInputException;
import tymbal.results.checkpoint.CheckpointFile;
import tymbal.runtime.Operator;
import tymbal.runtime.Rigs;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.plan.StoredScheme;
import tymbal.runtime.step.CoupledSystem;

/** The coupled operator on hexahedra, with membranes that move and interfaces of each kind. */
class HexOperatorTest {
    private static final String SILENT = "drive.delays=[\"1 s\", \"1 s\"]";

    enum Rig {
        TWISTED,
        LIGHT_MEMBRANES,
        CURVED,
        AIR_UNDER_WATER,
        TILES;

        CoupledSystem start(int nodesPerBrick, String... overrides) {
            if (this == TILES) {
                return Rigs.start(
                        Rigs.box(HexRigs.join(overrides, "mesh.tiles=true", "mesh.inner.degree=2")), nodesPerBrick);
            }
            Medium lower = this == AIR_UNDER_WATER ? HexRigs.medium("air", 1.2, 343) : HexRigs.medium("oil", 900, 1300);
            MappedBlocks blocks = HexRigs.blocks(this == CURVED ? 2 : 1, new Volume(lower, 3), new Volume(WATER, 4));
            blocks.add(0, 2, 3, 2, this == CURVED ? HexRigs.curved(0, 0.7) : HexRigs.twisted(0, 0.7, 0.08));
            blocks.add(1, 4, 4, 2, this == CURVED ? HexRigs.curved(0.7, 1) : HexRigs.twisted(0.7, 1, -0.1));
            String mass = "membrane.modes[0].mass=" + (this == LIGHT_MEMBRANES ? "1e-13 kg" : "6.4e-11 kg");
            return HexRigs.start(HexRigs.cube(HexRigs.join(overrides, mass)), blocks.build(), 0, nodesPerBrick);
        }
    }

    @ParameterizedTest
    @EnumSource(names = "CURVED", mode = EnumSource.Mode.EXCLUDE)
    @Tag("slow")
    void hasItsSpectrumBetweenZeroAndTheStableStepsBound(Rig rig) {
        try (CoupledSystem simulation = rig.start(600, SILENT)) {
            double[] eigenvalues = Operator.eigenvalues(simulation);
            double limit = 2 / Math.sqrt(eigenvalues[0]);
            assertThat(eigenvalues[eigenvalues.length - 1]).isGreaterThan(-1e-12 * eigenvalues[0]);
            double leastShare = rig == Rig.AIR_UNDER_WATER ? 0.6 : 0.7;
            assertThat(simulation.plan().scheme().stableStep()).isBetween(leastShare * limit, limit);
        }
    }

    @Test
    void hasABoundedSpectrumAcrossACurvedInterface() {
        hasItsSpectrumBetweenZeroAndTheStableStepsBound(Rig.CURVED);
    }

    @ParameterizedTest
    @EnumSource(names = "TWISTED", mode = EnumSource.Mode.EXCLUDE)
    @Tag("slow")
    void conservesEnergyToRounding(Rig rig) {
        try (CoupledSystem simulation = rig.start(600)) {
            Rigs.advance(
                    simulation, (long) (1e-6 / simulation.plan().scheme().step().seconds()));
            double atFirst = Rigs.energyOverTwoSteps(simulation);
            Rigs.advance(simulation, 1500);
            assertThat(atFirst).isPositive();
            assertThat(Rigs.energyOverTwoSteps(simulation)).isCloseTo(atFirst, within(1e-10 * atFirst));
        }
    }

    @Test
    void conservesEnergyInTwistedBlocks() {
        conservesEnergyToRounding(Rig.TWISTED);
    }

    @Test
    void doesNotDependOnTheCutIntoBricksOrOnTheirSleep() {
        Point probe = new Point(110e-6, -120e-6, -340e-6);
        try (CoupledSystem few = open(1_000_000, "double");
                CoupledSystem many = open(100, "double");
                CoupledSystem sleepless = open(100, "double")) {
            sleepless.continueFrom(0);
            List.of(few, many, sleepless).forEach(simulation -> Rigs.advance(simulation, 80));
            double expected = Rigs.pressureAt(few, probe);
            assertThat(many.fluid().updates()).isLessThan(sleepless.fluid().updates());
            assertThat(sleepless.fluid().updates())
                    .isEqualTo(80 * many.plan().layout().nodes());
            assertThat(Rigs.state(many)).containsExactly(Rigs.state(sleepless), within(0.0));
            assertThat(Rigs.pressureAt(many, probe)).isNotZero().isCloseTo(expected, within(1e-9 * Math.abs(expected)));
        }
    }

    @Test
    void aCheckpointFitsAnotherCut(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("checkpoint.h5");
        Point inLayer = new Point(110e-6, -120e-6, -700e-6);
        try (CoupledSystem whole = open(1000, "double");
                CoupledSystem same = open(1000, "double");
                CoupledSystem other = open(200, "double")) {
            Rigs.setPressure(whole, Rigs.noise(1), Rigs.noise(2));
            Rigs.advance(whole, 10);
            save(whole, file);
            for (CoupledSystem resumed : List.of(same, other)) {
                CheckpointFile checkpoint = CheckpointFile.open(file, Communicator.single());
                Scheme fresh = resumed.plan().scheme();
                assertThat(StoredScheme.in(checkpoint, fresh).mesh()).isSameAs(fresh.mesh());
                checkpoint.restore(List.of(resumed));
                resumed.continueFrom(whole.level());
            }
            List.of(whole, same, other).forEach(simulation -> Rigs.advance(simulation, 10));
            assertThat(Rigs.state(same)).containsExactly(Rigs.state(whole), within(0.0));
            assertThat(Rigs.pressureAt(other, inLayer)).isCloseTo(Rigs.pressureAt(whole, inLayer), within(1e-10));
        }
    }

    @Test
    void aCheckpointAllowsForRoundingButRefusesAnotherMeshOfAsManyNodes(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("checkpoint.h5");
        try (CoupledSystem written = twisted(0.05);
                CoupledSystem rounded = twisted(0.05 + 1e-14);
                CoupledSystem moved = twisted(0.0501)) {
            save(written, file);
            CheckpointFile checkpoint = CheckpointFile.open(file, Communicator.single());
            Scheme same = rounded.plan().scheme();
            assertThat(StoredScheme.in(checkpoint, same).mesh()).isSameAs(same.mesh());
            assertThat(moved.plan().layout().nodes()).isEqualTo(same.mesh().nodes());
            assertThatThrownBy(() -> StoredScheme.in(checkpoint, moved.plan().scheme()))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("checkpoint.h5", "its hexahedral mesh is not the one");
        }
    }

    private static CoupledSystem twisted(double amount) {
        HexMesh mesh = HexRigs.blocks(1, new Volume(WATER, 2))
                .add(0, 3, 3, 3, HexRigs.twisted(0, 1, amount))
                .build();
        return HexRigs.start(HexRigs.cube(), mesh, 0, 1000);
    }

    /** Vectors are boxed until the kernels are compiled, so it steps on until a stretch of steps is clean. */
    @ParameterizedTest
    @ValueSource(strings = {"single", "double"})
    @Tag("slow")
    void aStepAllocatesNothing(String precision) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (CoupledSystem simulation = open(1000, precision)) {
            Rigs.advance(simulation, 100);
            long allocated = 1;
            while (allocated > 0 && simulation.level() < 30_000) {
                long before = threads.getCurrentThreadAllocatedBytes();
                Rigs.advance(simulation, 100);
                allocated = threads.getCurrentThreadAllocatedBytes() - before;
            }
            assertThat(allocated).isZero();
        }
    }

    /** With a PML at the bottom, absorbing faces and an interface. */
    private static CoupledSystem open(int nodesPerBrick, String precision) {
        HexMesh mesh = HexRigs.blocks(1, new Volume(WATER, 3))
                .add(0, 3, 3, 3, HexRigs.twisted(0, 0.7, 0.05))
                .add(0, 4, 4, 2, HexRigs.twisted(0.7, 1, -0.1))
                .build();
        Case theCase = HexRigs.cube("domain.size=[\"900 um\", \"900 um\", \"650 um\"]", "mesh.precision=" + precision);
        return HexRigs.start(theCase, HexRigs.opened(mesh), 1.5e7, nodesPerBrick);
    }

    private static void save(CoupledSystem system, Path file) throws IOException {
        Scheme scheme = system.plan().scheme();
        CheckpointFile.write(
                file,
                Communicator.single(),
                scheme.theCase().source(),
                StoredScheme.header(scheme),
                system.level(),
                system.time(),
                List.of(system));
    }
}
