package tymbal.meshfree.incident;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.Distances;
import tymbal.meshfree.hankel.HankelPlan;
import tymbal.meshfree.hankel.HankelTable;
import tymbal.meshfree.hankel.Harmonics;
import tymbal.meshfree.layers.Layers;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.meshfree.lines.SignalTransform;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.Point;
import tymbal.model.PointSource;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;

/**
 * The loads of point sources, by reciprocity: the volume Q/s that a source displaces, times the pressure that a unit
 * amplitude of the mode makes at the source.
 */
final class SourceSpectra implements IncidentSpectra.Part {
    /** With more pairs of a source and a site, the tables have even radii. */
    private static final int MOST_LISTED = 100_000;

    /** The tables' error over the tolerance; undamping amplifies it. */
    private static final double SHARE = 1e-3;

    /** @param arrival no front reaches a membrane sooner */
    private record Source(Point at, double delay, SignalTransform flow, double arrival) {}

    /** The frequencies up to 2^octave times the end of the lines' band. */
    private record Band(int octave, Precision precision) {}

    private record Reader(HankelTable table, Field entry) {}

    /** With the readers that no thread is using. */
    private record Tables(HankelPlan plan, Queue<Reader> idle) {}

    private final ReducedMembrane membrane;
    private final Layers layers;
    private final FrequencyLines lines;
    private final double error;
    private final List<Site> sites;
    private final List<Source> sources;
    private final Map<Band, Tables> tables = new ConcurrentHashMap<>();

    SourceSpectra(Case theCase, ReducedMembrane membrane, FrequencyLines lines) {
        this.membrane = membrane;
        this.lines = lines;
        layers = Layers.of(theCase);
        error = Math.clamp(SHARE * theCase.mesh().tolerance(), 1e-9, 1e-4);
        sites = theCase.array().sites();
        sources = theCase.pointSources().stream()
                .map(this::source)
                .filter(source -> source.arrival() < lines.period())
                .toList();
    }

    private Source source(PointSource source) {
        double depth = Math.abs(source.at().z());
        double reach = Math.hypot(membrane.outline().halfX(), membrane.outline().halfY());
        double aside = Math.max(0, distances(source.at()).min().orElseThrow() - reach);
        double travel = Math.max(layers.travelTime(depth), Math.hypot(aside, depth) / layers.fastestSpeed());
        return new Source(source.at(), source.delay(), new SignalTransform(source.signal()), source.delay() + travel);
    }

    private DoubleStream distances(Point from) {
        return sites.stream().mapToDouble(site -> Math.hypot(from.x() - site.x(), from.y() - site.y()));
    }

    @Override
    public void addLoads(List<Complex> variables, double factor, Field forces) {
        if (sources.isEmpty()) {
            return;
        }
        Map<Integer, List<Integer>> lanesByOctave = IntStream.range(0, variables.size())
                .boxed()
                .collect(Collectors.groupingBy(lane ->
                        Math.max(0, Math.getExponent(variables.get(lane).getImaginary() / topOmega(0)) + 1)));
        lanesByOctave.forEach((octave, lanes) -> {
            Tables own = tables.computeIfAbsent(new Band(octave, forces.precision()), this::plan);
            Reader idle = own.idle().poll();
            Reader reader = idle == null ? reader(own.plan(), forces.precision()) : idle;
            for (Source source : sources) {
                add(source, reader, lanes.stream().map(variables::get).toList(), lanes, factor, forces);
            }
            own.idle().add(reader);
        });
    }

    private double topOmega(int octave) {
        return Math.scalb(lines.variable(lines.count()).getImaginary(), octave);
    }

    private Tables plan(Band band) {
        double omega = topOmega(band.octave());
        DoubleStream all = sources.stream().flatMapToDouble(source -> distances(source.at()));
        double shallowest = sources.stream()
                .mapToDouble(source -> Math.abs(source.at().z()))
                .min()
                .orElseThrow();
        return new Tables(
                new HankelPlan(
                        layers,
                        Harmonics.ofModes(membrane, layers.highestWavenumber(omega, 0), error),
                        (long) sources.size() * sites.size() > MOST_LISTED ? range(all) : Distances.exactly(all),
                        new HankelPlan.Demand(omega, shallowest, error),
                        FieldArena.collected(band.precision())),
                new ConcurrentLinkedQueue<>());
    }

    private static Distances range(DoubleStream distances) {
        DoubleSummaryStatistics span = distances.summaryStatistics();
        return Distances.between(span.getMin(), span.getMax());
    }

    private static Reader reader(HankelPlan plan, Precision precision) {
        FieldArena arena = FieldArena.collected(precision);
        HankelTable table = plan.newTable(arena);
        return new Reader(table, arena.allocate(table.width()));
    }

    /** The variables belong to the given lanes of the forces. */
    private void add(
            Source source, Reader reader, List<Complex> variables, List<Integer> lanes, double factor, Field forces) {
        double depth = Math.abs(source.at().z());
        double advance = layers.travelTime(depth);
        reader.table().fill(variables, depth, advance);
        Complex[] volumes = variables.stream()
                .map(s -> source.flow()
                        .at(s, lines.period() - source.arrival())
                        .multiply(s.multiply(-source.delay() - advance).exp())
                        .multiply(factor)
                        .divide(s))
                .toArray(Complex[]::new);
        int modes = membrane.modes().size();
        int width = forces.precision().lanes();
        Field entry = reader.entry();
        for (int n = 0; n < sites.size(); n++) {
            reader.table()
                    .read(
                            source.at().x() - sites.get(n).x(),
                            source.at().y() - sites.get(n).y(),
                            entry,
                            0);
            for (int mode = 0; mode < modes; mode++) {
                for (int i = 0; i < volumes.length; i++) {
                    long at = 2L * mode * width + i;
                    IncidentSpectra.add(
                            forces,
                            (long) n * modes + mode,
                            lanes.get(i),
                            volumes[i],
                            entry.get(at),
                            entry.get(at + width));
                }
            }
        }
    }
}
