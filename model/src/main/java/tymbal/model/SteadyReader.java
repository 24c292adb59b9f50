package tymbal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import tymbal.model.input.BadInputException;
import tymbal.model.input.CaseSource;
import tymbal.model.input.Document;
import tymbal.model.input.Table;
import tymbal.model.input.Value;

/** Reads a case for its steady state. The media's relaxations wait for {@link Case#withBand}. */
public final class SteadyReader {
    /** What only a run in time, or only a mesh, has a use for. */
    private static final List<String> UNUSED = List.of(
            "time",
            "output",
            "drive.receive_from",
            "point_source",
            "snapshot",
            "beam_map",
            "mesh.max_frequency",
            "mesh.inner",
            "mesh.outer",
            "mesh.pml",
            "mesh.tiles");

    private SteadyReader() {}

    public static Case read(Document document) {
        Table root = document.root().table(CaseReader.TABLES);
        Membrane membrane = MembraneReader.read(root);
        MeshOptions mesh = MeshReader.read(root);
        if (mesh.file().isPresent()) {
            throw refusal(document.source(), new Method.Hindrance("mesh.file", "a mesh file"));
        }
        root.table("solver", "method")
                .find("method")
                .filter(method -> method.choice(Method.class) == Method.ELEMENTS)
                .ifPresent(method -> method.warn(
                        "the steady state is always solved without a mesh", "use tymbal run for the elements"));
        Domain domain = root.has("domain") ? DomainReader.read(root, false) : DomainReader.ENDLESS;
        Domain fluid = DomainReader.withoutOpenWalls(domain);
        List<Medium> media = MediumReader.read(root, fluid, false);
        ArrayLayout array = ArrayReader.read(root, membrane.outline(), fluid);
        Drive drive =
                root.find("drive").map(value -> drive(value, array, media)).orElseGet(() -> inPhase(array.channels()));
        Case read = new Case(
                membrane,
                array,
                media,
                fluid,
                DomainReader.obstacles(root, fluid),
                Optional.of(drive),
                DriveReader.circuit(root),
                root.find("plane_wave").map(value -> SourceReader.planeWave(value, media, SignalReader::readIfAny)),
                List.of(),
                Time.ENDLESS,
                ResponseOptions.read(root),
                Optional.of(Method.MESH_FREE),
                mesh,
                Output.NONE,
                ProbeReader.read(root, fluid, List.of()),
                List.of(),
                MapReader.directivities(root, drive.signal().frequency()),
                List.of(),
                document.source());
        Method.MESH_FREE.hindrance(read).ifPresent(hindrance -> {
            throw refusal(read.source(), hindrance);
        });
        if (domain.bottom() == Domain.Boundary.RIGID) {
            root.refuse(
                    "in a steady state over a rigid bottom, where no wave arrives from afar or leaves",
                    "plane_wave",
                    "directivity");
        }
        return read;
    }

    /** One membrane of the case on an endless baffle, under its layers, with the last one endless. Empty if it names no medium. */
    public static Optional<Case> readLoneMembrane(Document document, Membrane membrane) {
        Table root = document.root().table(CaseReader.TABLES);
        if (!root.has("medium")) {
            return Optional.empty();
        }
        MeshOptions mesh = MeshReader.read(root);
        List<Medium> media =
                MediumReader.read(root, DomainReader.ENDLESS, mesh.file().isPresent());
        if (mesh.file().isPresent() && media.size() > 1) {
            throw root.error(
                    "medium",
                    "the media of a mesh file are no flat layers",
                    "keep only the one that touches the membranes");
        }
        ArrayLayout alone = new ArrayLayout(
                List.of(new ArrayLayout.Site(0, 0, 0, 1)),
                List.of(),
                1,
                ArrayLayout.Wiring.PARALLEL,
                OptionalDouble.empty());
        return Optional.of(new Case(
                membrane,
                alone,
                media,
                DomainReader.ENDLESS,
                List.of(),
                Optional.of(inPhase(1)),
                Circuit.IDEAL,
                Optional.empty(),
                List.of(),
                Time.ENDLESS,
                new ResponseOptions(List.of(), Optional.empty()),
                Optional.of(Method.MESH_FREE),
                mesh,
                Output.NONE,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                document.source()));
    }

    /** All that is to be said of a case from {@link #read} before it is solved. */
    public static List<String> warnings(Case steady) {
        List<String> warnings = new ArrayList<>(steady.source().warnings());
        List<String> unused =
                UNUSED.stream().filter(steady.source().places()::containsKey).toList();
        if (!unused.isEmpty()) {
            warnings.add(String.join(", ", unused) + ": not used in the steady state, only by tymbal run");
        }
        warnings.addAll(CaseWarnings.ofDamping(steady));
        return warnings;
    }

    private static BadInputException refusal(CaseSource source, Method.Hindrance hindrance) {
        return source.error(
                hindrance.key(),
                "the steady state is solved without a mesh, and cannot have " + hindrance.what(),
                "remove it, or take the response from tymbal run with a short pulse");
    }

    private static Drive drive(Value value, ArrayLayout array, List<Medium> media) {
        Drive given = DriveReader.read(value, array, media, SignalReader::readIfAny);
        Drive drive = new Drive(
                given.signal(),
                given.delays(),
                given.weights(),
                given.listenOnly(),
                OptionalDouble.empty(),
                given.focus());
        if (IntStream.range(0, array.channels())
                .noneMatch(channel -> drive.sendsBefore(channel, Double.POSITIVE_INFINITY))) {
            throw value.error(
                    "no channel gets a voltage",
                    "check weights and listen_only; the receive response is given for all channels anyway");
        }
        return drive;
    }

    private static Drive inPhase(int channels) {
        return new Drive(
                Signal.STEADY,
                Collections.nCopies(channels, 0.0),
                Collections.nCopies(channels, 1.0),
                Set.of(),
                OptionalDouble.empty(),
                Optional.empty());
    }
}
