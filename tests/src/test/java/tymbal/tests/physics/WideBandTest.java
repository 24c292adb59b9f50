package tymbal.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.api.Results;
import tymbal.api.Simulation;
import tymbal.bindings.mpi.Communicator;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.runtime.plan.Plan;
import tymbal.runtime.record.Projection;
import tymbal.runtime.record.SeriesRecorder;
import tymbal.runtime.step.CoupledSystem;
import tymbal.simd.state.State;
import tymbal.tests.exact.BandError;
import tymbal.tests.exact.ExactSolution;

/** Projected probes that reach above the mesh's band. */
class WideBandTest {
    @TempDir
    Path folder;

    /** One cycle far below the resonance: half of what is radiated lies above twice the drive's frequency. */
    @Test
    @Tag("slow")
    void aLowDriveIsProjectedWithAllThatItRadiates() {
        String toml = lowDrive(7);
        Simulation simulation = Bench.load(folder, toml).with("output.checkpoint_every", "6 us");
        Results run = simulation.run(folder.resolve("out"));
        double[] unbroken = run.pressure("p");
        Case theCase = CaseReader.parse(Path.of("case.toml"), toml);

        BandError error = BandError.of(theCase, run.folder(), ExactSolution.of(theCase));

        assertThat(error.worst()).as("%s", error).isLessThan(0.01);
        assertThat(simulation.resume(run.folder()).pressure("p")).isEqualTo(unbroken);
    }

    /** The run lasts over 200 periods of the widened band. */
    @Test
    @Tag("slow")
    void aLongRunKeepsAllThatALowDriveRadiates() {
        Case theCase = CaseReader.parse(Path.of("case.toml"), lowDrive(60));
        BandError error = BandError.of(theCase, Bench.run(folder, lowDrive(60)).folder(), ExactSolution.of(theCase));
        assertThat(error.worst()).as("%s", error).isLessThan(0.01);
    }

    /** Its wide record then has fewer samples in a microsecond than this run's, if the run is long. */
    @ParameterizedTest
    @CsvSource({"7, true", "60, false"})
    void aCheckpointThatDoesNotStateItsWideBandIsTrustedOnlyForAShortRun(double end, boolean trusted) {
        Plan plan = Plan.of(CaseReader.parse(Path.of("case.toml"), lowDrive(end)), 1);
        try (var system = new CoupledSystem(plan, Communicator.single())) {
            var series = new SeriesRecorder(plan.scheme(), system.rankMembranes(), system.pressure(), system.arena());
            var projection = new Projection(plan.scheme(), system.rankMembranes(), system.arena(), series);
            State state = new State(10);
            projection.expose(state);
            state.dropAbsent(name -> !name.endsWith("wide_band")).forEach(Runnable::run);
            assertThat(projection.plan().probeLines().top() > plan.theCase().maxFrequency())
                    .isEqualTo(trusted);
        }
    }

    private static String lowDrive(double end) {
        return Bench.MEMBRANE
                + Bench.WATER
                + Bench.domain(400, 400, 300)
                + Bench.until(end)
                + "[drive]\namplitude = \"1 V\"\n"
                + Bench.BURST.replace("2.5 MHz", "250 kHz").replace("1.2 us", "4 us")
                + "[mesh]\ntolerance = \"3 %\"\n"
                + Bench.projected("p", 0, 0, -1550);
    }
}
