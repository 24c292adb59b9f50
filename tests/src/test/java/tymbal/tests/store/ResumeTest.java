package tymbal.tests.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.assertj.core.api.ThrowableAssertAlternative;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.api.Listener;
import tymbal.api.Simulation;
import tymbal.api.SimulationException;
import tymbal.bindings.hdf5.Hdf5File;
import tymbal.bindings.hdf5.Seal;
import tymbal.bindings.mpi.Communicator;
import tymbal.model.CaseReader;
import tymbal.results.checkpoint.CheckpointFile;
import tymbal.runtime.plan.Plan;
import tymbal.runtime.step.TimeLoop;
import tymbal.simd.Field;

/** What a run makes of the checkpoint that it finds. */
class ResumeTest {
    private static final String EVERY = "output.checkpoint_every";

    @TempDir
    static Path whole;

    @TempDir
    Path folder;

    @BeforeAll
    static void runWithoutABreak() {
        Lopsided.here().with(EVERY, Lopsided.LATE).run(whole);
    }

    @Test
    @Tag("slow")
    void aRunThatIsBrokenOffAgainAndAgainGivesTheSameBits() {
        Simulation often = Lopsided.here().with(EVERY, "13 ns");
        Random random = new Random(1);
        breakOff(often, 0.02, false);
        for (double share = 0.1; share < 0.9; share += 0.05 + 0.15 * random.nextDouble()) {
            breakOff(often, share, true);
        }
        Lopsided.here().resume(folder);
        Numbers.in(folder).mustMatch(Numbers.in(whole), 0);
    }

    @Test
    void aCheckpointFitsOtherBricks() throws IOException {
        Plan usual = Plan.of(CaseReader.read(Lopsided.CASE, List.of()), 1);
        Plan finer = Plan.of(usual.scheme(), 1, 400);
        assertThat(finer.layout().brickCount()).isGreaterThan(2 * usual.layout().brickCount());
        Path file = Lopsided.withCheckpointOf(whole, folder).resolve("checkpoint.h5");
        CheckpointFile checkpoint = CheckpointFile.open(file, Communicator.single());
        double[] expected = lastAmplitudes(usual, checkpoint);
        double peak = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertThat(peak).isPositive();
        assertThat(lastAmplitudes(finer, checkpoint)).containsExactly(expected, within(1e-5 * peak));
    }

    @Test
    void aChangedCaseIsRefusedByName() throws IOException {
        Lopsided.withCheckpointOf(whole, folder);
        refusal(Lopsided.here().with("drive.amplitude", "3 V").with("time.end", "1 us"))
                .withMessageContainingAll("drive.amplitude", "has changed", "was 2", "now 3", "time.end");
        refusal(Lopsided.here().with("probe[1].name", "other")).withMessageContaining("probe[1].name");
        assertThat(folder.resolve("checkpoint.h5")).hasSameBinaryContentAs(whole.resolve("checkpoint.h5"));
    }

    @Test
    void otherUnitsAreNoChange() throws IOException {
        Lopsided.here().with("array.pitch", "0.15 mm").resume(Lopsided.withCheckpointOf(whole, folder));
        Numbers.in(folder).mustMatch(Numbers.in(whole), 0);
    }

    @Test
    void aMissingCheckpointIsNamed() {
        refusal(Lopsided.here()).withMessageContainingAll("checkpoint.h5", "no checkpoint");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aCheckpointThatIsCutShortIsNamedAsDamaged() throws IOException {
        byte[] bytes = Files.readAllBytes(whole.resolve("checkpoint.h5"));
        for (int length : new int[] {0, 100, bytes.length / 2, bytes.length - 1}) {
            Files.write(folder.resolve("checkpoint.h5"), Arrays.copyOf(bytes, length));
            refusal(Lopsided.here()).withMessageContainingAll("checkpoint.h5", "damaged");
        }
    }

    @Test
    void aFlippedBitAnywhereIsNamedAsDamage() throws IOException {
        byte[] bytes = Files.readAllBytes(whole.resolve("checkpoint.h5"));
        Random random = new Random(2);
        for (int trial = 0; trial < 40; trial++) {
            byte[] flipped = bytes.clone();
            // Half of them near the start, among HDF5's own structures.
            flipped[random.nextInt(trial % 2 == 0 ? bytes.length : 2048)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
            Files.write(folder.resolve("checkpoint.h5"), flipped);
            refusal(Lopsided.here()).withMessageContainingAll("checkpoint.h5", "damaged");
        }
    }

    @Test
    void aLaterFormatIsRefused() throws IOException {
        Path file = folder.resolve("checkpoint.h5");
        Hdf5File.create(file, Communicator.single()).closeAfter(open -> open.setAttribute("format_version", 99L));
        Seal.append(file, Communicator.single());
        refusal(Lopsided.here()).withMessageContaining("format 99");
    }

    @Test
    void aFreshRunKeepsTheCheckpointOfAnUnfinishedRunAndReplacesThatOfAFinishedOne() throws IOException {
        Lopsided.withCheckpointOf(whole, folder);
        List<String> warnings = new ArrayList<>();
        Simulation other = Lopsided.here().with(EVERY, "0.5 us").withListener(Lopsided.collecting(warnings));
        other.run(folder);
        other.run(folder);
        assertThat(warnings)
                .filteredOn(text -> text.contains("checkpoint-1.h5"))
                .hasSize(1);
        assertThat(folder.resolve("checkpoint-1.h5")).hasSameBinaryContentAs(whole.resolve("checkpoint.h5"));
        assertThat(folder.resolve("checkpoint.h5")).exists();
        assertThat(folder.resolve("checkpoint-2.h5")).doesNotExist();
    }

    /** Long after the case's end, so that what was in the PML has come back to the membranes. */
    private static double[] lastAmplitudes(Plan plan, CheckpointFile checkpoint) {
        try (var simulation = new tymbal.runtime.step.CoupledSystem(plan, Communicator.single())) {
            checkpoint.restore(List.of(simulation));
            simulation.continueFrom(checkpoint.level());
            new TimeLoop(simulation, List.of()).runTo(2 * plan.scheme().steps());
            Field amplitude = simulation.membranes().amplitude();
            return LongStream.range(0, amplitude.size())
                    .mapToDouble(amplitude::get)
                    .toArray();
        }
    }

    private void breakOff(Simulation simulation, double share, boolean resume) {
        Simulation breaking = simulation.withListener(new Listener() {
            @Override
            public void progress(double fraction) {
                if (fraction > share + 0.02) {
                    throw new IllegalStateException("broken off");
                }
            }
        });
        assertThatExceptionOfType(SimulationException.class)
                .isThrownBy(() -> (resume ? breaking.resume(folder) : breaking.run(folder)).times())
                .withMessageContaining("broken off");
    }

    private ThrowableAssertAlternative<SimulationException> refusal(Simulation simulation) {
        return assertThatExceptionOfType(SimulationException.class)
                .isThrownBy(() -> simulation.resume(folder))
                .matches(SimulationException::isBadInput);
    }
}
