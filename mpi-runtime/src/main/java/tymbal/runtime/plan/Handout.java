package tymbal.runtime.plan;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import tymbal.bindings.mpi.Communicator;
import tymbal.elements.brick.Layout;
import tymbal.elements.brick.WettedFaces.Placement;
import tymbal.model.Case;
import tymbal.partition.BrickGraph;
import tymbal.partition.Partition;
import tymbal.pmut.shape.ReducedMembrane;

/** Hands the root's plan to the other ranks, each with only its own part of the mesh. */
public final class Handout {
    private record Common(long nodesPerBrick, List<Placement> placements, BrickGraph graph, Partition partition)
            implements Serializable {}

    private Handout() {}

    /** On the root, while the others {@link #receive}. */
    public static Plan send(Plan plan, Communicator ranks) {
        if (ranks.size() > 1) {
            Scheme scheme = plan.scheme();
            Parcel parcel = new Parcel(scheme.theCase(), scheme.membrane());
            ranks.broadcast(scheme.membrane().toBytes());
            ranks.broadcast(
                    parcel.pack(new Common(plan.nodesPerBrick(), plan.placements(), plan.graph(), plan.partition())));
            ranks.scatter(rank -> {
                Set<Integer> own =
                        Arrays.stream(plan.partition().bricksOf(rank)).boxed().collect(Collectors.toSet());
                return parcel.pack(scheme.on(scheme.mesh().partFor(plan.layout(), own)));
            });
        }
        return plan;
    }

    public static Plan receive(Case theCase, Communicator ranks) {
        byte[] nothing = new byte[0];
        Parcel parcel = new Parcel(theCase, ReducedMembrane.fromBytes(ranks.broadcast(nothing)));
        Common common = parcel.unpack(ranks.broadcast(nothing), Common.class);
        Scheme scheme = parcel.unpack(ranks.scatter(_ -> nothing), Scheme.class);
        Layout layout = scheme.mesh().cut(scheme.precision(), common.nodesPerBrick());
        return new Plan(
                scheme,
                ranks.size(),
                common.nodesPerBrick(),
                layout,
                common.placements(),
                common.graph(),
                common.partition());
    }
}
