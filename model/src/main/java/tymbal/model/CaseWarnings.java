package tymbal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import tymbal.model.input.Quantity;

/** What can be run, but is unlikely to be meant, once all of a case's tables are seen together. */
public final class CaseWarnings {
    private static final int MOST_LISTED = 5;

    private final Case theCase;
    private final double end;
    private final List<String> warnings = new ArrayList<>();

    private CaseWarnings(Case theCase) {
        this.theCase = theCase;
        end = theCase.time().end();
    }

    public static List<String> of(Case theCase) {
        CaseWarnings found = new CaseWarnings(theCase);
        found.damping();
        theCase.drive().ifPresent(found::drive);
        found.pointSources();
        found.circuit();
        if (Method.of(theCase) == Method.MESH_FREE) {
            found.withoutMesh();
            return found.warnings;
        }
        found.mesh();
        if (theCase.output().checkpointEvery().orElse(0) > found.end) {
            found.idle("output.checkpoint_every", "the run ends before, at " + found.endText(), "shorten it");
        }
        return found.warnings;
    }

    static List<String> ofDamping(Case theCase) {
        CaseWarnings found = new CaseWarnings(theCase);
        found.damping();
        return found.warnings;
    }

    private void damping() {
        boolean undamped =
                switch (theCase.membrane()) {
                    case LayeredMembrane stack -> stack.dampingRatio() == 0;
                    case ModalMembrane modal -> modal.modes().stream().allMatch(mode -> mode.dampingRatio() == 0);
                };
        if (undamped && theCase.media().getFirst().isGas()) {
            warn(
                    theCase.membrane() instanceof LayeredMembrane
                            ? "membrane.damping_ratio"
                            : "membrane.modes.damping_ratio",
                    "the membrane is in a gas and has no damping, so it rings longer and stronger than a real one",
                    "give 1 / (2 Q), with the Q that you expect in a vacuum");
        }
    }

    private void drive(Drive drive) {
        IntPredicate wanted = channel ->
                drive.weights().get(channel) != 0 && !drive.listenOnly().contains(channel);
        if (drive.signal().amplitude() == 0 || channels(wanted).isEmpty()) {
            warn("drive", "it has no effect, as no channel gets a voltage", "check amplitude, weights and listen_only");
        }
        List<Integer> late = channels(wanted.and(channel -> drive.delays().get(channel) >= end));
        if (!late.isEmpty()) {
            String key = List.of("drive.delays", "drive.focus", "drive.steer").stream()
                    .filter(this::isGiven)
                    .findFirst()
                    .orElseThrow();
            warn(
                    key,
                    listed(late) + " would start after time.end, " + endText() + ", and nothing is sent there",
                    "check the unit, or raise time.end");
        }
        List<Integer> opened =
                channels(wanted.and(channel -> drive.delays().get(channel) < end && !drive.sendsBefore(channel, end)));
        if (!opened.isEmpty()) {
            warn(
                    "drive.receive_from",
                    listed(opened) + " would start after it, and nothing is sent there",
                    "make it later than the bursts");
        }
        if (drive.receiveFrom().orElse(0) >= end) {
            idle("drive.receive_from", "the run ends before, at " + endText(), "check the unit, or raise time.end");
        }
    }

    private void pointSources() {
        for (int n = 0; n < theCase.pointSources().size(); n++) {
            if (theCase.pointSources().get(n).delay() >= end) {
                warn(
                        "point_source[" + n + "].delay",
                        "the source would start after time.end, " + endText(),
                        "check the unit, or raise time.end");
            }
        }
    }

    private void circuit() {
        boolean listens = theCase.drive()
                .map(drive ->
                        !drive.listenOnly().isEmpty() || drive.receiveFrom().orElse(end) < end)
                .orElse(true);
        if (!listens) {
            for (String key : List.of("circuit.load_resistance", "circuit.cable_capacitance")) {
                idle(
                        key,
                        "it acts only on a channel that listens, and none does",
                        "remove it, or add drive.receive_from or drive.listen_only");
            }
        }
        if (theCase.drive()
                .filter(drive -> drive.listenOnly().size() < theCase.array().channels())
                .isEmpty()) {
            idle(
                    "circuit.source_resistance",
                    "no channel is driven",
                    "remove it; circuit.load_resistance acts on a channel that listens");
        }
    }

    private void withoutMesh() {
        for (String key : List.of("mesh.inner", "mesh.outer", "mesh.pml", "mesh.tiles", "time.step")) {
            idle(key, "the mesh-free solver has no mesh and takes no steps", "remove it");
        }
        idle(
                "output.checkpoint_every",
                "the mesh-free solver writes a checkpoint only when it is stopped",
                "remove it");
    }

    private void mesh() {
        Domain domain = theCase.domain();
        if (theCase.mesh().file().isPresent()) {
            idle("mesh.inner.degree", "a mesh file has no inner block", "set mesh.degree");
            if (isGiven("mesh.inner.size")) {
                warn(
                        "mesh.inner.size",
                        "it does not change the elements of a mesh file",
                        "remove it, and refine the file");
            }
            for (String key : List.of("mesh.inner.depth", "mesh.pml.thickness")) {
                idle(key, "the mesh file has fixed its own", "remove it");
            }
        } else if (domain.sides() != Domain.Boundary.PML && domain.bottom() != Domain.Boundary.PML) {
            for (String key : List.of("mesh.pml.thickness", "mesh.pml.reflection")) {
                idle(key, "neither domain.sides nor domain.bottom is a PML", "remove it");
            }
        }
    }

    private List<Integer> channels(IntPredicate test) {
        return IntStream.range(0, theCase.array().channels())
                .filter(test)
                .boxed()
                .toList();
    }

    private static String listed(List<Integer> channels) {
        List<String> first =
                channels.stream().limit(MOST_LISTED).map(String::valueOf).toList();
        return (channels.size() == 1 ? "channel " : "channels ")
                + String.join(", ", first)
                + (channels.size() > MOST_LISTED ? " and " + (channels.size() - MOST_LISTED) + " more" : "");
    }

    private String endText() {
        return Quantity.format(end, "s");
    }

    private boolean isGiven(String key) {
        return theCase.source().places().containsKey(key);
    }

    private void idle(String key, String reason, String fix) {
        if (isGiven(key)) {
            warn(key, "it has no effect, as " + reason, fix);
        }
    }

    private void warn(String key, String problem, String fix) {
        warnings.add(key + ": " + problem + "; " + fix);
    }
}
