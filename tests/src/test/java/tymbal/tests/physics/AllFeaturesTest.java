package tymbal.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.api.Results;
import tymbal.api.Simulation;
import tymbal.bindings.mpi.Communicator;
import tymbal.model.CaseReader;
import tymbal.runtime.plan.Plan;
import tymbal.runtime.record.Projection;
import tymbal.runtime.record.SeriesRecorder;
import tymbal.runtime.step.TimeLoop;

/** One case that uses every feature. Its channels are strips along x, so that each lies on several ranks. */
@Tag("slow")
class AllFeaturesTest {
    private static final String CASE =
            Bench.MEMBRANE + """
            [array]
            layout = "hexagonal"
            pitch = "150 um"
            channels = [1, 3]
            columns = 12
            rows = 2
            dead = [7]
            spread = "3 %"
            seed = 5
            [[medium]]
            name = "PDMS"
            thickness = "100 um"
            attenuation = "3 dB/cm/MHz^1.5"
            [[medium]]
            name = "soft tissue"
            [drive]
            amplitude = "1 V"
            waveform = "chirp"
            frequency = "2 MHz"
            end_frequency = "2.5 MHz"
            duration = "0.8 us"
            focus = ["0 um", "300 um", "-900 um"]
            apodization = "hamming"
            listen_only = [2]
            receive_from = "0.9 us"
            [circuit]
            source_resistance = "50 ohm"
            load_resistance = "300 ohm"
            cable_capacitance = "50 pF"
            [plane_wave]
            amplitude = "1 kPa"
            angle = ["10 deg", "-25 deg"]
            frequency = "2.5 MHz"
            waveform = "gaussian"
            bandwidth = "150 %"
            [[point_source]]
            at = ["600 um", "100 um", "-250 um"]
            amplitude = "1e-10 m^3/s"
            frequency = "2 MHz"
            waveform = "square"
            duration = "1 us"
            [mesh]
            tolerance = "20 %"
            inner.degree = 4
            outer.degree = 4
            [output]
            checkpoint_every = "0.7 us"
            [[directivity]]
            name = "=1+1"
            [[snapshot]]
            name = "line"
            from = ["-600 um", "50 um", "-150 um"]
            to = ["600 um", "50 um", "-150 um"]
            spacing = "100 um"
            times = ["1 us"]
            """ + Bench.domain(2100, 1000, 400) + Bench.until(1.3) + Bench.probe("p", -300, 50, -150)
                    + ProjectionTest.map("map", Bench.point(-1000, 0, -2000), Bench.point(1000, 0, -1000), 250);

    @TempDir
    Path folder;

    /** The last run goes on alone from the checkpoint of three ranks. */
    @Test
    void ranksAndAResumeChangeNoBit() throws IOException {
        Simulation simulation = Bench.load(folder, CASE);
        Results alone = simulation.run(folder.resolve("alone"));
        Results shared = simulation.withRanks(3).run(folder.resolve("shared"));
        Files.copy(
                shared.folder().resolve("checkpoint.h5"),
                Files.createDirectory(folder.resolve("resumed")).resolve("checkpoint.h5"));
        Results resumed = simulation.resume(folder.resolve("resumed"));
        assertThat(Bench.summary(resumed).get("resumed_at_step").getAsLong()).isPositive();
        assertThat(Bench.summary(shared).getAsJsonObject("mesh").get("bricks").getAsInt())
                .isGreaterThan(3);
        for (Results other : List.of(resumed, shared)) {
            for (String file : List.of("probes.csv", "channels.csv", "directivity.csv")) {
                assertThat(Files.mismatch(
                                other.folder().resolve(file), alone.folder().resolve(file)))
                        .as(file)
                        .isEqualTo(-1);
            }
            for (String map : List.of("beam_maps/map", "snapshots/line")) {
                assertThat(StoredMaps.values(other, map)).containsExactly(StoredMaps.values(alone, map));
            }
            assertThat(Bench.summary(other).get("energy_J"))
                    .isEqualTo(Bench.summary(alone).get("energy_J"));
        }
        assertThat(Files.readString(alone.folder().resolve("directivity.csv"))).startsWith("angle_deg,'=1+1_dB\n");
        // Both hold the incident wave.
        assertThat(Bench.error(
                        new double[] {StoredMaps.value(alone, "snapshots/line", 0, 0, 0, 3)},
                        new double[] {alone.pressure("p")[100]}))
                .isLessThan(1e-4);
    }

    /** Until a kernel is compiled its vectors are objects, so this waits for the first stretch of steps without any. */
    @Test
    void aStepAllocatesNothing() {
        Plan plan = Plan.of(
                CaseReader.parse(
                        Path.of("case.toml"),
                        CASE.replace("1.3 us", "30 us")
                                .replace("0.8 us", "30 us")
                                .replaceAll("(?s)\\[\\[beam_map.*", "")),
                1);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (var simulation = new tymbal.runtime.step.CoupledSystem(plan, Communicator.single())) {
            SeriesRecorder series = new SeriesRecorder(
                    simulation.plan().scheme(), simulation.rankMembranes(), simulation.pressure(), simulation.arena());
            TimeLoop loop = new TimeLoop(
                    simulation,
                    List.of(
                            series,
                            new Projection(
                                    simulation.plan().scheme(),
                                    simulation.rankMembranes(),
                                    simulation.arena(),
                                    series)));
            loop.runTo((long) (1e-6 / plan.scheme().step().seconds()));
            long allocated = 1;
            while (allocated > 0 && simulation.level() + 64 < plan.scheme().steps()) {
                long before = threads.getCurrentThreadAllocatedBytes();
                loop.runTo(simulation.level() + 64);
                allocated = threads.getCurrentThreadAllocatedBytes() - before;
            }
            assertThat(allocated).isZero();
        }
    }
}
