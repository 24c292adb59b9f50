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
import tymbal.model.Case;
import tymbal.model.CaseWarnings;
import tymbal.model.Domain;
import tymbal.model.Domain.Boundary;
import tymbal.model.input.Quantity;
import tymbal.partition.Partition;
import tymbal.partition.Work;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Precision;
import tymbal.solver.Forecast;
import tymbal.solver.Memory;

/** A plan in words. */
public final class PlanText {

    private final Forecast text;

    private final int threads;

    private PlanText(Case theCase, ReducedMembrane membrane, int threads) {
        this.threads = threads;
        text = new Forecast(theCase, membrane);
    }

    public static Forecast of(Plan plan, int threads) {
        PlanText words = new PlanText(plan.theCase(), plan.scheme().membrane(), threads);
        words.mesh(plan);
        words.cost(plan);
        if (plan.ranks() > 1) {
            words.balance(plan);
        }
        plan.scheme().warnings().forEach(warning -> words.text.add("warning", "%s", warning));
        return words.text;
    }

    /** An estimate in place of a plan, for a mesh that has a forecast. */
    public static Forecast estimate(Case theCase, ReducedMembrane membrane, Meshing meshing, int ranks, int threads) {
        PlanText words = new PlanText(theCase, membrane, threads);
        words.text.markRough();
        words.forecast(
                theCase,
                membrane,
                meshing.resolution(),
                new HexCost(meshing.forecast().orElseThrow()),
                ranks);
        Stream.concat(theCase.source().warnings().stream(), CaseWarnings.of(theCase).stream())
                .forEach(warning -> words.text.add("warning", "%s", warning));
        return words.text;
    }

    private void forecast(Case theCase, ReducedMembrane membrane, Resolution resolution, HexCost cost, int ranks) {
        double stable = cost.stableStep();
        double step = Scheme.stepFor(theCase, resolution, stable);
        double steps = theCase.time().end() / step;
        Precision precision = Scheme.precision(theCase, membrane, steps);
        Optional<ProjectionPlan> projection = ProjectionPlan.of(theCase, membrane, step, precision, ranks);
        double bytes = cost.bytes(precision) / ranks + Plan.bytesBesideFluid(theCase, projection, ranks);
        Memory.require(theCase, cost.mesh().nodes(), bytes, ranks);
        text.add("mesh", "about %,.0f nodes, %s precision", cost.mesh().nodes(), lowerCase(precision));
        text.add(
                "",
                "about %,.0f hexahedra, degree %d",
                cost.mesh().elements(),
                cost.mesh().degree());

        text.add("time step", "about %s, %,.0f steps", Quantity.format(step, "s"), steps);
        resources(projection, bytes, Plan.seconds(precision, cost.work() * steps / ranks), ranks);
        if (step > stable) {
            text.add("warning", "time.step seems unstable, as the limit is about %s", Quantity.format(stable, "s"));
        }
    }

    private void mesh(Plan plan) {
        text.add(
                "mesh",
                "%,d nodes in %,d bricks, %s precision",
                plan.layout().nodes(),
                plan.layout().brickCount(),
                lowerCase(plan.scheme().precision()));
        plan.layout().blocks().forEach(block -> text.add("", "%s", block.describe()));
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
            text.add(
                    "",
                    "PML: %s thick, reflection %s",
                    Quantity.format(pml.thickness(), "m"),
                    String.join(" and ", reflections));
        }
        walls.ifPresent(found -> text.add("walls", "%s", found.describe()));
    }

    private void cost(Plan plan) {
        Scheme scheme = plan.scheme();
        text.add(
                "time step",
                "%s, %,d steps (stable up to %s)",
                Quantity.format(scheme.step().seconds(), "s"),
                scheme.steps(),
                Quantity.format(scheme.stableStep(), "s"));
        double load = IntStream.range(0, plan.ranks())
                .mapToDouble(plan.partition()::load)
                .max()
                .orElseThrow();
        text.add("load", "as much as %,.0f plain updates per rank and step, at most", load);
        resources(
                ProjectionPlan.of(scheme, plan.ranks()),
                (double) plan.bytesPerRank(),
                plan.estimatedSeconds(),
                plan.ranks());
    }

    private void resources(Optional<ProjectionPlan> projection, double bytes, double loopSeconds, int ranks) {
        double projecting = projection.map(ProjectionPlan::seconds).orElse(0.0);
        text.addResources(bytes, 3 + (loopSeconds + projecting) / threads, ranks, threads);
        if (projecting >= 1) {
            text.add("", "of which %s to project probes and beam maps", Forecast.span(projecting / threads));
        }
    }

    private void balance(Plan plan) {
        Partition partition = plan.partition();
        text.add("balance", "the busiest rank has %.3f times the mean load", partition.imbalance());
        List<String> kinds = new ArrayList<>();
        for (Work kind : Work.values()) {
            kinds.add(String.format(Locale.ROOT, "%s %.2f", lowerCase(kind), partition.imbalance(kind)));
        }
        text.add("", "by kind of work: %s", String.join(", ", kinds));
        LongSummaryStatistics halo =
                IntStream.range(0, plan.ranks()).mapToLong(partition::haloBytes).summaryStatistics();
        text.add(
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
}
