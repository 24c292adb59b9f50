package tymbal.runtime;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;
import tymbal.mesh.resolution.Resolution;
import tymbal.runtime.fluid.Block;
import tymbal.runtime.fluid.Phases.Phase;

/** The content of summary.json. */
final class Summary {
    private static final int FORMAT_VERSION = 1;

    private final Map<String, Object> entries = new LinkedHashMap<>();

    /** Collective. The times of the phases are means over the ranks. */
    Summary(Simulation simulation, double setupSeconds, double loopSeconds, List<String> warnings) {
        Communicator ranks = simulation.ranks();
        Plan plan = simulation.plan();
        Scheme scheme = plan.scheme();
        Map<String, Double> phases = new LinkedHashMap<>();
        for (Phase phase : Phase.values()) {
            double sum = ranks.allReduce(simulation.phases().seconds(phase), Reduction.SUM);
            phases.put(phase.name().toLowerCase(Locale.ROOT), sum / ranks.size());
        }
        entries.put("format_version", FORMAT_VERSION);
        entries.put("version", Release.VERSION);
        entries.put("nodes", plan.layout().nodes());
        entries.put("steps", scheme.steps());
        entries.put("time_step_s", scheme.step().seconds());
        entries.put("ranks", ranks.size());
        entries.put("setup_s", setupSeconds);
        entries.put("loop_s", loopSeconds);
        entries.put(
                "node_updates_per_s",
                ranks.allReduce((double) simulation.fluid().updates(), Reduction.SUM) / loopSeconds);
        entries.put("peak_rss_bytes", (long) ranks.allReduce((double) Memory.peakResident(), Reduction.SUM));
        entries.put("phases_s", phases);
        entries.put("warnings", warnings);
        entries.put("membrane_capacitance_F", scheme.membrane().capacitance());

        if (ranks.isRoot()) {
            entries.put("mesh", mesh(plan));
        }
    }

    private static Map<String, Object> mesh(Plan plan) {
        Resolution.Pml pml = plan.scheme().resolution().pml();
        Map<String, Object> mesh = new LinkedHashMap<>();
        mesh.put("tolerance", plan.theCase().mesh().tolerance());
        mesh.put("max_frequency_Hz", plan.theCase().maxFrequency());
        mesh.put("precision", plan.scheme().precision().name().toLowerCase(Locale.ROOT));
        mesh.put("stable_step_s", plan.scheme().stableStep());
        mesh.put("bricks", plan.layout().brickCount());
        mesh.put("pml_thickness_m", pml.thickness());
        mesh.put("pml_reflection", Math.min(pml.sideReflection(), pml.bottomReflection()));
        mesh.put("blocks", plan.layout().blocks().stream().map(Block::summary).toList());
        return mesh;
    }

    void addAll(Map<String, Object> more) {
        entries.putAll(more);
    }

    void write(Path folder) throws IOException {
        Files.writeString(
                folder.resolve("summary.json"),
                new GsonBuilder().setPrettyPrinting().create().toJson(entries) + "\n");
    }
}
