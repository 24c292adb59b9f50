package tymbal.runtime.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.elements.hex.HexCost;
import tymbal.elements.hex.HexFluid;
import tymbal.mesh.hex.generate.Walls;
import tymbal.mesh.resolution.Resolution;
import tymbal.meshfree.projection.ProjectionCost;
import tymbal.model.Case;
import tymbal.model.CaseWarnings;
import tymbal.model.Domain;
import tymbal.model.Domain.Boundary;
import tymbal.model.input.Quantity;
import tymbal.partition.Partition;
import tymbal.partition.Work;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Precision;
import tymbal.solver.Memory;

/** A plan in words. */
public final class PlanText {

    private final List<String> lines = new ArrayList<>();

    private PlanText() {}

    public static List<String> lines(Plan plan) {
        PlanText text = new PlanText();
        text.input(plan.theCase(), plan.scheme().membrane());
        text.mesh(plan);
        text.cost(plan);
        if (plan.ranks() > 1) {
            text.balance(plan);
        }
        plan.scheme().warnings().forEach(warning -> text.add("warning", "%s", warning));
        return text.lines;
    }

    /** An estimate in place of a plan, for a mesh that has a forecast. */
    public static List<String> estimate(Case theCase, ReducedMembrane membrane, Meshing meshing, int ranks) {
        PlanText text = new PlanText();
        text.input(theCase, membrane);
        text.forecast(
                theCase,
                membrane,
                meshing.resolution(),
                new HexCost(meshing.forecast().orElseThrow()),
                ranks);
        Stream.concat(theCase.source().warnings().stream(), CaseWarnings.of(theCase).stream())
                .forEach(warning -> text.add("warning", "%s", warning));
        return text.lines;
    }

    private void forecast(Case theCase, ReducedMembrane membrane, Resolution resolution, HexCost cost, int ranks) {
        double stable = cost.stableStep();
        double step = Scheme.stepFor(theCase, resolution, stable);
        double steps = theCase.time().end() / step;
        Precision precision = Scheme.precision(theCase, membrane, steps);
        double bytes = cost.bytes(precision) / ranks + Plan.bytesBesideFluid(theCase, membrane, ranks);
        Memory.require(theCase, cost.mesh().nodes(), bytes, ranks);
        add("mesh", "about %,.0f nodes, %s precision", cost.mesh().nodes(), lowerCase(precision));
        add(
                "",
                "about %,.0f hexahedra, degree %d",
                cost.mesh().elements(),
                cost.mesh().degree());

        add("time step", "about %s, %,.0f steps", Quantity.format(step, "s"), steps);
        resources(theCase, membrane, bytes, Plan.seconds(precision, cost.work() * steps / ranks), ranks);
        if (step > stable) {
            add("warning", "time.step seems unstable, as the limit is about %s", Quantity.format(stable, "s"));
        }
    }

    private void input(Case theCase, ReducedMembrane membrane) {
        theCase.source().readings().forEach(reading -> add("table", "%s", reading));
        add(
                "array",
                "%s in %s, %s each",
                counted(theCase.array().sites().size(), "membrane"),
                counted(theCase.array().channels(), "channel"),
                counted(membrane.modes().size(), "mode"));
        add(
                "accuracy",
                "%.3g %% up to %s",
                100 * theCase.mesh().tolerance(),
                Quantity.format(theCase.maxFrequency(), "Hz"));
    }

    private void mesh(Plan plan) {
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
        resources(
                plan.theCase(), scheme.membrane(), (double) plan.bytesPerRank(), plan.estimatedSeconds(), plan.ranks());
    }

    private void resources(Case theCase, ReducedMembrane membrane, double bytes, double loopSeconds, int ranks) {
        add("memory", "about %s per rank", Memory.format(bytes));
        double projecting = ProjectionCost.seconds(theCase, membrane, ranks);
        add(
                "estimated time",
                "about %s on %d %s",
                span(3 + loopSeconds + projecting),
                ranks,
                ranks == 1 ? "rank" : "ranks, a core each");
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
