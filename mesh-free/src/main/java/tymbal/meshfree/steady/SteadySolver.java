package tymbal.meshfree.steady;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import tymbal.bindings.mpi.Communicator;
import tymbal.bindings.mpi.Reduction;
import tymbal.meshfree.array.ArraySystem;
import tymbal.model.Case;
import tymbal.model.SteadyReader;
import tymbal.model.input.Quantity;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Precision;
import tymbal.solver.Computation;
import tymbal.solver.Forecast;
import tymbal.solver.Memory;
import tymbal.solver.Run;

/** The steady state of a case over frequency, without a mesh. */
public final class SteadySolver implements Computation {
    /** Of each number that is kept: the line, its copy for the checkpoint, and the curves and files made from it. */
    private static final int BYTES_PER_VALUE = 64;

    /** Far beyond any real array. The tables of the mutual loads grow with it. */
    private static final int MOST_WAVELENGTHS = 5000;

    /** Writes the steady state for other programs. */
    public interface Exporter {
        /** Returns the warnings. */
        List<String> write(Path folder, SteadyState state);
    }

    private final Case theCase;
    private final Supplier<ReducedMembrane> membrane;
    private final Exporter exporter;
    private Optional<SteadyPlan> chosen = Optional.empty();

    /** The case comes from {@link SteadyReader}. Only the root asks for the membrane. */
    public SteadySolver(Case theCase, Supplier<ReducedMembrane> membrane, Exporter exporter) {
        this.theCase = theCase;
        this.membrane = membrane;
        this.exporter = exporter;
    }

    /** Threads share the tables, which ranks would each make. */
    @Override
    public void prepare(int ranks) {
        SteadyPlan plan = SteadyPlan.choose(theCase, membrane.get());
        requireFewWavelengths(plan);
        ArraySystem.Cost cost = plan.cost();
        boolean network = plan.hasNetwork(cost);
        if (!Memory.fits(bytes(plan, cost, network, 1), ranks)) {
            throw theCase.source()
                    .error(
                            network ? "response.network" : "response",
                            "the steady state needs about " + Memory.format(bytes(plan, cost, network, 1))
                                    + " of memory on each rank, more than this machine has",
                            (network ? "set response.network = false; " : "")
                                    + "take fewer ranks, frequencies, probes or membranes, or check the unit of response.to");
        }
        chosen = Optional.of(plan);
    }

    @Override
    public void solve(Run run) {
        Communicator ranks = run.ranks();
        SteadyPlan plan = SteadyPlan.shared(chosen, theCase, ranks);
        ArraySystem.Cost cost = plan.cost();
        boolean network = run.checkpoints()
                .origin()
                .map(SteadyLines::hasNetwork)
                .orElseGet(() -> ranks.allReduce(ranks.isRoot() && plan.hasNetwork(cost) ? 1 : 0, Reduction.MAX) > 0);
        int fitting = run.threads();
        while (fitting > 1 && !Memory.fits(bytes(plan, cost, network, fitting), ranks.size())) {
            fitting--;
        }
        int threads = fitting;
        run.write(plan.membrane(), results -> {
            SteadyReader.warnings(theCase).forEach(results::warn);
            if (threads < run.threads()) {
                results.warn("using " + threads + " of " + run.threads() + " threads, as the memory holds no more");
            }
            if (!network && theCase.response().network().isEmpty()) {
                results.warn("response.network: the N-port of the "
                        + theCase.array().channels() + " channels is left out, as it would take about "
                        + Forecast.span(Math.max(1, plan.networkSeconds(cost))) + " of one core more, and a file of "
                        + Memory.format(Math.max(
                                1 << 20,
                                20.0
                                        * plan.mostPoints()
                                        * Line.width(theCase.array().channels(), 0, true)))
                        + "; set it to true to have it, or to false");
            }
            if (!SteadyState.receives(theCase)) {
                results.warn((theCase.media().getLast().isSolid()
                                ? "medium: the last one is a solid"
                                : "domain.bottom: it is rigid")
                        + ", so no plane wave arrives, and there are no receive and two-way responses");
            }

            SteadyState state = new SteadyRun(plan, network, run, threads, results).complete();
            if (ranks.isRoot()) {
                results.export(folder -> exporter.write(folder, state));
            }
            return state.spectra();
        });
    }

    private void requireFewWavelengths(SteadyPlan plan) {
        Aperture aperture = Aperture.of(theCase, plan.membrane());
        double across = Math.hypot(
                aperture.high().x() - aperture.low().x(),
                aperture.high().y() - aperture.low().y());
        double top = plan.fitted().maxFrequency();
        if (across * top / theCase.slowestSpeed() > MOST_WAVELENGTHS) {
            throw theCase.source()
                    .error(
                            top > plan.frequencies().getLast() ? "directivity" : "response.to",
                            "at " + Quantity.format(top, "Hz") + " the array is more than " + MOST_WAVELENGTHS
                                    + " wavelengths across",
                            "check the unit of that frequency");
        }
    }

    private static double bytes(SteadyPlan plan, ArraySystem.Cost cost, boolean network, int threads) {
        int channels = plan.fitted().array().channels();
        double fields = (2 + (network ? channels : 0)) * 2.0 * plan.unknowns() * Precision.VECTOR_BYTES;
        double lines = (double) BYTES_PER_VALUE
                * plan.mostPoints()
                * Line.width(channels, plan.fitted().probes().size(), network);
        return Memory.PROCESS_BYTES + cost.sharedBytes() + threads * (cost.bytesPerThread() + fields) + lines;
    }
}
