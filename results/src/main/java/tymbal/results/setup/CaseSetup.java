package tymbal.results.setup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.Directivity;
import tymbal.model.Drive;
import tymbal.model.Medium;
import tymbal.model.Outline;
import tymbal.model.Point;
import tymbal.model.Probe;
import tymbal.model.SampleGrid;
import tymbal.model.Signal;
import tymbal.model.Snapshot;
import tymbal.results.FileNames;
import tymbal.results.text.Json;
import tymbal.results.text.StoredFile;

/** Takes a {@link Setup} from a case, and stores it. */
public final class CaseSetup {
    private static final int SAMPLES_PER_ROW = 32;

    private final Case described;

    private CaseSetup(Case described) {
        this.described = described;
    }

    public static void write(Case described, Path folder) {
        StoredFile.write(folder.resolve(FileNames.SETUP), Json.compact(new CaseSetup(described).setup()));
    }

    /** For the steady state. */
    public static void writeResponse(Case described, Path folder) {
        CaseSetup parts = new CaseSetup(described);
        Signal signal = described.drive().orElseThrow().signal();
        ResponseSetup setup = new ResponseSetup(
                Setup.FORMAT_VERSION,
                String.valueOf(described.source().file().getFileName()),
                described.source().text(),
                signal.equals(Signal.STEADY) ? null : signal.frequency(),
                parts.membranes(),
                parts.channels(),
                described.probes().stream().map(Probe::name).toList(),
                described.directivities().stream().map(Directivity::name).toList());
        StoredFile.write(folder.resolve(FileNames.SETUP), Json.compact(setup));
    }

    private Setup setup() {
        double slowest = described.slowestSpeed();
        List<Setup.Channel> channels = channels();
        return new Setup(
                Setup.FORMAT_VERSION,
                String.valueOf(described.source().file().getFileName()),
                described.source().text(),
                described.mesh().tolerance(),
                new Setup.Timing(
                        described.outputRows(),
                        described.output().interval(),
                        described.frequency(),
                        described.maxFrequency()),
                slowest / described.frequency(),
                triple(described.domain().size()),
                layers(),
                described.obstacles().stream()
                        .map(body -> new Setup.Body(triple(body.centre()), triple(body.size())))
                        .toList(),
                membranes(),
                channels,
                source(channels),
                described.probes().stream()
                        .map(probe -> new Setup.Probe(probe.name(), triple(probe.at())))
                        .toList(),
                maps(),
                described.directivities().stream().map(Directivity::name).toList());
    }

    /** The media of a mesh file are volumes of any shape, and are not drawn. */
    private List<Setup.Layer> layers() {
        List<Setup.Layer> layers = new ArrayList<>();
        double top = 0;
        for (Medium medium : described.mesh().file().isPresent() ? List.<Medium>of() : described.media()) {
            double bottom =
                    Math.min(top + medium.thickness(), described.domain().size().z());
            layers.add(new Setup.Layer(medium.name() + (medium.isSolid() ? " (solid)" : ""), top, bottom));
            top = bottom;
        }
        return layers;
    }

    private Setup.Membranes membranes() {
        Outline outline = described.membrane().outline();
        List<Site> live = described.array().sites();
        List<Site> dead = described.array().deadSites();
        return new Setup.Membranes(
                outline instanceof Outline.Circle,
                outline.halfX(),
                outline.halfY(),
                coordinates(live, Site::x),
                coordinates(live, Site::y),
                live.stream().mapToInt(Site::channel).toArray(),
                coordinates(dead, Site::x),
                coordinates(dead, Site::y));
    }

    private List<Setup.Channel> channels() {
        int[] counts = new int[described.array().channels()];
        described.array().sites().forEach(site -> counts[site.channel()]++);
        Drive drive = described.drive().orElse(null);
        List<Setup.Channel> channels = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            if (drive == null || drive.listenOnly().contains(i)) {
                channels.add(new Setup.Channel(counts[i], false, 0.0));
            } else {
                double opensAt = drive.receiveFrom().orElse(Double.POSITIVE_INFINITY);
                boolean driven = drive.weights().get(i) != 0 && drive.delays().get(i) < opensAt;
                channels.add(new Setup.Channel(counts[i], driven, Double.isFinite(opensAt) ? opensAt : null));
            }
        }
        return channels;
    }

    private Setup.@Nullable Source source(List<Setup.Channel> channels) {
        if (described.signals().size() > 1) {
            return null;
        }
        Signal signal = described.signals().getFirst();
        if (described.drive().isEmpty()) {
            boolean wave = described.planeWave().isPresent();
            return source(
                    wave ? Setup.SourceKind.PLANE_WAVE : Setup.SourceKind.POINT_SOURCE, signal::at, signal.duration());
        }
        Drive drive = described.drive().get();
        int strongest = IntStream.range(0, channels.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> channels.get(i).driven() ? Math.abs(drive.weights().get(i)) : 0))
                .orElseThrow();
        double stop = Math.min(
                drive.delays().get(strongest) + signal.duration(),
                drive.receiveFrom().orElse(Double.POSITIVE_INFINITY));
        boolean driven = channels.get(strongest).driven();
        return source(Setup.SourceKind.DRIVE, t -> driven && t < stop ? drive.voltage(strongest, t) : 0, stop);
    }

    private Setup.Source source(Setup.SourceKind kind, DoubleUnaryOperator signal, double stop) {
        double interval = described.output().interval();
        double[] means = new double[(int) Math.min(described.outputRows(), stop / interval + 2)];
        double peak = 0;
        for (int row = 0; row < means.length; row++) {
            for (int i = 0; i < SAMPLES_PER_ROW; i++) {
                double value = signal.applyAsDouble((row - 0.5 + (i + 0.5) / SAMPLES_PER_ROW) * interval);
                means[row] += value / SAMPLES_PER_ROW;
                peak = Math.max(peak, Math.abs(value));
            }
        }
        return new Setup.Source(kind, peak, means);
    }

    private List<Setup.FieldMap> maps() {
        List<Setup.FieldMap> maps = new ArrayList<>();
        described.beamMaps().forEach(map -> maps.add(map(map.name(), true, false, map.grid(), List.of())));
        for (Snapshot snapshot : described.snapshots()) {
            boolean rms = snapshot.field() == Snapshot.Field.RMS;
            maps.add(map(snapshot.name(), false, rms, snapshot.grid(), snapshot.times()));
        }
        return maps;
    }

    private static Setup.FieldMap map(
            String name, boolean projected, boolean rms, SampleGrid grid, List<Double> times) {
        int[] counts = new int[3];
        Arrays.setAll(counts, grid::count);
        double[] instants = times.stream().mapToDouble(Double::doubleValue).toArray();
        return new Setup.FieldMap(name, projected, rms, triple(grid.from()), triple(grid.to()), counts, instants);
    }

    private static float[] coordinates(List<Site> sites, ToDoubleFunction<Site> coordinate) {
        float[] values = new float[sites.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) coordinate.applyAsDouble(sites.get(i));
        }
        return values;
    }

    private static Setup.Triple triple(Point point) {
        return new Setup.Triple(point.x(), point.y(), point.z());
    }
}
