package tymbal.runtime.plan;

import java.util.Base64;
import java.util.Optional;
import tymbal.elements.brick.MeshedFluid;
import tymbal.elements.grid.GridFluid;
import tymbal.elements.hex.HexFluid;
import tymbal.mesh.hex.brick.MeshSignature;
import tymbal.mesh.resolution.Resolution;
import tymbal.model.Case;
import tymbal.model.LayeredMembrane;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.results.checkpoint.CheckpointFile;
import tymbal.results.checkpoint.Header;
import tymbal.simd.Precision;
import tymbal.simd.TimeStep;

/** What was chosen or computed for a case, in a checkpoint's header. A resumed run keeps it, whatever it would choose. */
public final class StoredScheme {
    private static final String SIGNATURE = "mesh_signature";
    private static final String STRIDE = "probe_stride";
    private static final String SOURCES_KNOWN = "sources_known";

    private StoredScheme() {}

    public static Header header(Scheme scheme) {
        Header header = new Header();
        header.put("step", scheme.step().seconds(), scheme.step().fittedOmega());
        header.put("stable_step", scheme.stableStep());
        header.put("steps", (double) scheme.steps());
        header.put(STRIDE, scheme.probeStride());
        header.put(SOURCES_KNOWN, scheme.sourcesKnown() ? 1 : 0);
        header.put("precision", scheme.precision().name());
        header.put("nodes", (double) scheme.mesh().nodes());
        Resolution resolution = scheme.resolution();
        Resolution.Inner inner = resolution.inner();
        Resolution.Outer outer = resolution.outer();
        Resolution.Pml pml = resolution.pml();
        header.put("resolution.inner", inner.degree(), inner.size(), inner.transit(), inner.depth());
        header.put("resolution.outer", outer.degree(), outer.transit(), outer.sizeUnderArray());
        header.put("resolution.pml", pml.thickness(), pml.elements(), pml.sideReflection(), pml.bottomReflection());
        header.put("resolution.step", resolution.step(), resolution.fittedOmega());
        if (scheme.mesh() instanceof GridFluid grid) {
            StoredGrid.put(grid.mesh(), header);
        } else if (scheme.mesh() instanceof HexFluid hexahedra) {
            header.put(SIGNATURE, hexahedra.signature());
        }
        if (scheme.theCase().membrane() instanceof LayeredMembrane) {
            header.put(
                    "membrane",
                    Base64.getEncoder().encodeToString(scheme.membrane().toBytes()));
        }
        return header;
    }

    /** The scheme to go on with, given that of a fresh run of the same case. */
    public static Scheme in(CheckpointFile file, Scheme fresh) {
        Scheme scheme = get(file.header(), fresh);
        if (!meshMatches(file.header(), scheme)) {
            throw file.refusal("its hexahedral mesh is not the one that this release makes");
        }
        return scheme;
    }

    private static Scheme get(Header header, Scheme fresh) {
        Case theCase = fresh.theCase();
        ReducedMembrane membrane = header.has("membrane")
                ? ReducedMembrane.fromBytes(Base64.getDecoder().decode(header.text("membrane")))
                : fresh.membrane();
        MeshedFluid mesh = StoredGrid.get(header)
                .<MeshedFluid>map(GridFluid::new)
                .orElseGet(() -> resolution(header).equals(fresh.resolution())
                        ? fresh.mesh()
                        : Meshing.of(theCase, membrane, Optional.of(resolution(header)), Integer.MAX_VALUE)
                                .make());
        double[] step = header.numbers("step");
        return new Scheme(
                theCase,
                membrane,
                resolution(header),
                mesh,
                header.number("stable_step"),
                new TimeStep(step[0], step[1]),
                (long) header.number("steps"),
                header.has(STRIDE) ? (int) header.number(STRIDE) : 1,
                Precision.valueOf(header.text("precision")),
                header.has(SOURCES_KNOWN) && header.number(SOURCES_KNOWN) > 0);
    }

    /** Hexahedra are made again rather than stored. The first checkpoints have no signature of them. */
    private static boolean meshMatches(Header header, Scheme scheme) {
        if (header.has(SIGNATURE)
                && scheme.mesh() instanceof HexFluid hexahedra
                && !MeshSignature.agree(header.number(SIGNATURE), hexahedra.signature())) {
            return false;
        }
        return (long) header.number("nodes") == scheme.mesh().nodes();
    }

    private static Resolution resolution(Header header) {
        double[] inner = header.numbers("resolution.inner");
        double[] outer = header.numbers("resolution.outer");
        double[] pml = header.numbers("resolution.pml");
        double[] step = header.numbers("resolution.step");
        return new Resolution(
                new Resolution.Inner((int) inner[0], inner[1], inner[2], inner[3]),
                new Resolution.Outer((int) outer[0], outer[1], outer[2]),
                new Resolution.Pml(pml[0], (int) pml[1], pml[2], pml[3]),
                step[0],
                step[1]);
    }
}
