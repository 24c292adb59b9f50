package tymbal.elements.brick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tymbal.elements.brick.Phases.Phase;
import tymbal.elements.exchange.Mailbox;
import tymbal.elements.exchange.Slot;
import tymbal.model.ArrayLayout.Site;
import tymbal.pmut.array.Membranes;
import tymbal.simd.Field;

/**
 * Joins a rank's membranes to its bricks. Each brick under a membrane posts its part of the load; each rank that has
 * such a brick adds the parts in the same order and steps the membrane, so no second message is needed. The coupling of
 * modes to the pressure follows Antonietti et al., arXiv 2603.06267.
 */
public final class WettedFaces {
    /** A membrane by its number in the array, with the bricks under it in ascending order. */
    public record Placement(int number, Site site, List<Integer> bricks) {}

    private record Part(Footprint footprint, Slot slot, long modesAt) {}

    private final Membranes membranes;
    private final Mailbox mailbox;
    private final Slot[][] parts;

    /** The placements are those of the membranes, in their order. */
    public WettedFaces(
            List<Placement> placements, Membranes membranes, Map<Integer, Brick> bricks, RankResources resources) {
        this.membranes = membranes;
        mailbox = resources.loads();
        parts = new Slot[placements.size()][];
        Map<Brick, List<Part>> byBrick = new HashMap<>();
        for (int membrane = 0; membrane < parts.length; membrane++) {
            Placement placement = placements.get(membrane);
            int[] under =
                    placement.bricks().stream().mapToInt(Integer::intValue).toArray();
            parts[membrane] = Arrays.stream(under)
                    .mapToObj(brick -> mailbox.declare(brick, placement.number(), membranes.modes(), under))
                    .toArray(Slot[]::new);
            for (int k = 0; k < under.length; k++) {
                Brick brick = bricks.get(under[k]);
                if (brick != null) {
                    Footprint footprint = brick.interior().footprint(placement.site());
                    Part part = new Part(footprint, parts[membrane][k], membranes.index(membrane, 0));
                    byBrick.computeIfAbsent(brick, _ -> new ArrayList<>()).add(part);
                }
            }
        }
        byBrick.forEach((brick, on) -> brick.couple(new OnBrick(on.toArray(Part[]::new), membranes, mailbox)));
    }

    /** Sets B p of each membrane, once the loads have been exchanged. */
    public void collectLoads() {
        Field posted = mailbox.field();
        Field load = membranes.load();
        for (int membrane = 0; membrane < parts.length; membrane++) {
            for (int mode = 0; mode < membranes.modes(); mode++) {
                double sum = 0;
                for (Slot part : parts[membrane]) {
                    sum += posted.get(part.at() + mode);
                }
                load.set(membranes.index(membrane, mode), sum);
            }
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record OnBrick(Part[] onBrick, Membranes membranes, Mailbox mailbox) implements Coupling {

        @Override
        public void post(Field now) {
            for (Part part : onBrick) {
                part.footprint().load(now, mailbox.field(), part.slot().at());
            }
        }

        @Override
        public boolean isSilent() {
            for (Part part : onBrick) {
                for (int mode = 0; mode < membranes.modes(); mode++) {
                    if (membranes.acceleration().get(part.modesAt() + mode) != 0) {
                        return false;
                    }
                }
            }
            return true;
        }

        @Override
        public void apply(Field now, Field next) {
            for (Part part : onBrick) {
                part.footprint().push(membranes.acceleration(), part.modesAt(), next);
            }
        }

        @Override
        public Phase phase() {
            return Phase.MEMBRANES;
        }
    }
}
