package tymbal.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import tymbal.mesh.hex.generate.Walls;
import tymbal.mesh.resolution.Resolution;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.Domain.Boundary;
import tymbal.model.input.Quantity;
import tymbal.partition.Partition;
import tymbal.partition.Work;
import tymbal.runtime.hex.HexFluid;
import tymbal.runtime.projection.ProjectionCost;

/** A plan in words. */
final class PlanText {
    private final List<String> lines = new ArrayList<>();

    private PlanText() {}

    static List<String> lines(Plan plan) {
        PlanText text = new PlanText();
        plan.theCase().source().readings().forEach(reading -> text.add("table", "%s", reading));
        text.mesh(plan);
        text.cost(plan);
        if (plan.ranks() > 1) {
            text.balance(plan);
        }
        plan.scheme().warnings().forEach(warning -> text.add("warning", "%s", warning));
        return text.lines;
    }

    private void mesh(Plan plan) {
        Case theCase = plan.theCase();
        add(
                "array",
                "%s in %s, %s each",
                counted(plan.seats().size(), "membrane"),
                counted(theCase.array().channels(), "channel"),
                counted(plan.scheme().membrane().modes().size(), "mode"));
        add(
                "accuracy",
                "%.3g %% up to %s",
                100 * theCase.mesh().tolerance(),
                Quantity.format(theCase.maxFrequency(), "Hz"));
        add(
                "mesh",
                "%,d nodes in %,d bricks, %s precision",
                plan.layout().nodes(),
                plan.layout().brickCount(),
                lowerCase(plan.scheme().precision()));
        plan.layout().blocks().forEach(block -> add("", "%s", block.describe()));
        boundaries(plan.scheme());
    }

    private void boundaries(Scheme scheme) {
        Optional<Walls> walls = scheme.mesh() instanceof HexFluid hexahedra ? hexahedra.walls() : Optional.empty();
        Domain domain = scheme.theCase().domain();
        Resolution.Pml pml = scheme.resolution().pml();
        List<String> reflections = new ArrayList<>();
        if (walls.map(Walls::hasPmlAtSides).orElse(domain.sides() == Boundary.PML)) {
            reflections.add(String.format(Locale.ROOT, "%.0e at the sides", pml.sideReflection()));
        }
        if (walls.map(Walls::hasPmlAtBottom).orElse(domain.bottom() == Boundary.PML)) {
            reflections.add(String.format(Locale.ROOT, "%.0e at the bottom", pml.bottomReflection()));
        }
        if (!reflections.isEmpty()) {
            add(
                    "",
                    "PML: %s thick, reflection %s",
                    Quantity.format(pml.thickness(), "m"),
                    String.join(" and ", reflections));
        }
        walls.ifPresent(found -> add("walls", "%s", found.describe()));
    }

    private void cost(Plan plan) {
        Scheme scheme = plan.scheme();
        add(
                "time step",
                "%s, %,d steps (stable up to %s)",
                Quantity.format(scheme.step().seconds(), "s"),
                scheme.steps(),
                Quantity.format(scheme.stableStep(), "s"));
        double load = IntStream.range(0, plan.ranks())
                .mapToDouble(plan.partition()::load)
                .max()
                .orElseThrow();
        add("load", "as much as %,.0f plain updates per rank and step, at most", load);
        add("memory", "about %s per rank", Memory.format((double) plan.bytesPerRank()));
        double projecting = ProjectionCost.seconds(plan.theCase(), scheme.membrane(), plan.ranks());
        add(
                "estimated time",
                "about %s on %d %s",
                span(3 + plan.estimatedSeconds() + projecting),
                plan.ranks(),
                plan.ranks() == 1 ? "rank" : "ranks, a core each");
        if (projecting >= 1) {
            add("", "of which %s to project probes and beam maps", span(projecting));
        }
    }

    private static String span(double time) {
        long seconds = Math.round(time);
        return seconds < 120 ? seconds + " s" : seconds < 7200 ? seconds / 60 + " min" : seconds / 3600 + " h";
    }

    private void balance(Plan plan) {
        Partition partition = plan.partition();
        add("balance", "the busiest rank has %.3f times the mean load", partition.imbalance());
        List<String> kinds = new ArrayList<>();
        for (Work kind : Work.values()) {
            kinds.add(String.format(Locale.ROOT, "%s %.2f", lowerCase(kind), partition.imbalance(kind)));
        }
        add("", "by kind of work: %s", String.join(", ", kinds));
        LongSummaryStatistics halo =
                IntStream.range(0, plan.ranks()).mapToLong(partition::haloBytes).summaryStatistics();
        add(
                "halo",
                "%,.0f bytes per rank and step, at most %,d; at most %d neighbours",
                halo.getAverage(),
                halo.getMax(),
                IntStream.range(0, plan.ranks())
                        .map(partition::neighbours)
                        .max()
                        .orElseThrow());
    }

    private static String lowerCase(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String counted(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    private void add(String label, String format, Object... values) {
        lines.add(String.format(Locale.ROOT, "%-16s", label) + String.format(Locale.ROOT, format, values));
    }
}
