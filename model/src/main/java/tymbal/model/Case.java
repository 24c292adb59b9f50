package tymbal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import tymbal.model.input.CaseSource;

/**
 * One simulation, read and checked. Every number in this package is in SI units, and angles are in radians.
 *
 * @param media from the top down
 * @param drive absent when the array only receives; all channels are then open throughout
 * @param method as the case names it; see {@link Method#of}
 */
public record Case(
        Membrane membrane,
        ArrayLayout array,
        List<Medium> media,
        Domain domain,
        List<Obstacle> obstacles,
        Optional<Drive> drive,
        Circuit circuit,
        Optional<PlaneWave> planeWave,
        List<PointSource> pointSources,
        Time time,
        ResponseOptions response,
        Optional<Method> method,
        MeshOptions mesh,
        Output output,
        List<Probe> probes,
        List<Snapshot> snapshots,
        List<Directivity> directivities,
        List<BeamMap> beamMaps,
        CaseSource source) {

    /** The signals of the drive, the plane wave and the point sources: at least one. */
    public List<Signal> signals() {
        return signals(drive, planeWave, pointSources);
    }

    static List<Signal> signals(Optional<Drive> drive, Optional<PlaneWave> planeWave, List<PointSource> pointSources) {
        List<Signal> signals = new ArrayList<>();
        drive.ifPresent(present -> signals.add(present.signal()));
        planeWave.ifPresent(present -> signals.add(present.signal()));
        pointSources.forEach(point -> signals.add(point.signal()));
        return signals;
    }

    /** The same case in another fluid. */
    public Case withFluid(Domain otherDomain, List<Medium> otherMedia) {
        return with(otherDomain, otherMedia, mesh);
    }

    /** The same case with another top of the band. */
    public Case withMaxFrequency(double top) {
        MeshOptions wider = new MeshOptions(
                mesh.tolerance(),
                OptionalDouble.of(top),
                mesh.inner(),
                mesh.outer(),
                mesh.pml(),
                mesh.precision(),
                mesh.file(),
                mesh.tiles());
        return with(domain, media, wider);
    }

    /** Whether it was read for the steady state. It then has a drive, and no end in time. */
    public boolean isSteady() {
        return time.equals(Time.ENDLESS);
    }

    /**
     * The same steady state, with each medium's relaxation fitted over a band.
     *
     * @param stated the frequency at which a lossy medium has its speed, unless a signal names one
     */
    public Case withBand(double low, double high, double stated) {
        double named = signals().stream()
                .mapToDouble(Signal::frequency)
                .filter(f -> f > 0)
                .findFirst()
                .orElse(stated);
        var band = new RelaxationFit.Band(Math.min(low, named) / 2, named, Math.max(high, named), "response.to");
        return withFluid(domain, RelaxationFit.fitted(media, band, source)).withMaxFrequency(high);
    }

    private Case with(Domain otherDomain, List<Medium> otherMedia, MeshOptions otherMesh) {
        return new Case(
                membrane,
                array,
                otherMedia,
                otherDomain,
                obstacles,
                drive,
                circuit,
                planeWave,
                pointSources,
                time,
                response,
                method,
                otherMesh,
                output,
                probes,
                snapshots,
                directivities,
                beamMaps,
                source);
    }

    /** The highest nominal frequency of any signal. */
    public double frequency() {
        return signals().stream().mapToDouble(Signal::frequency).max().orElseThrow();
    }

    /** The top of the band that the mesh must resolve. */
    public double maxFrequency() {
        return mesh.maxFrequencyFor(frequency());
    }

    /** The lowest speed of sound of any medium: it sets the shortest wavelength. */
    public double slowestSpeed() {
        return media.stream().mapToDouble(Medium::speed).min().orElseThrow();
    }

    /** The highest stated speed of sound; {@link Medium#unrelaxedSpeed} may lie above it. */
    public double fastestSpeed() {
        return media.stream().mapToDouble(Medium::speed).max().orElseThrow();
    }

    /** Whether any output is projected from the array, in place of being read from the mesh. */
    public boolean projects() {
        return probes.stream().anyMatch(Probe::projected) || !beamMaps.isEmpty() || !directivities.isEmpty();
    }

    /** The rows of the modal amplitudes: the first output row, and each that lies a stride further. */
    public int amplitudeRows() {
        return output.amplitudeStride() == 0 ? 0 : Math.ceilDiv(outputRows(), output.amplitudeStride());
    }

    /** Output rows, at 0, interval, 2 interval and so on up to the end. */
    public int outputRows() {
        return (int) Math.floor(time.end() / output.interval() + 1e-6) + 1;
    }

    /** The key of a probe that lies on a point source, or of such a snapshot with no spacing by which to step aside. */
    public Optional<String> outputOnSource() {
        for (int n = 0; n < probes.size(); n++) {
            if (isOnSource(probes.get(n).at())) {
                return Optional.of("probe[" + n + "].at");
            }
        }
        for (int n = 0; n < snapshots.size(); n++) {
            SampleGrid grid = snapshots.get(n).grid();
            if (grid.size() == 1 && isOnSource(grid.from())) {
                return Optional.of("snapshot[" + n + "]");
            }
        }
        return Optional.empty();
    }

    private boolean isOnSource(Point point) {
        return pointSources.stream().anyMatch(pointSource -> pointSource.isAt(point));
    }

    /** A point source and each of its images then make a plain spherical wave. */
    public boolean hasOneLosslessMedium() {
        return media.size() == 1
                && media.getFirst().attenuation().isEmpty()
                && !media.getFirst().isSolid();
    }
}
