package tymbal.runtime.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tymbal.elements.brick.Brick;
import tymbal.elements.brick.Phases;
import tymbal.elements.brick.Phases.Phase;
import tymbal.elements.brick.Seam;

/**
 * One brick's place in the step. The seams that waited only for this brick are settled right after it, while their
 * nodes are still in the cache.
 */
final class BrickStep {
    private record Ready(Brick brick, Seam seam) {}

    private final Brick brick;
    private final List<Ready> ready = new ArrayList<>();
    private final List<Seam> acrossRanks = new ArrayList<>();

    private BrickStep(Brick brick) {
        this.brick = brick;
    }

    /** Of a rank's bricks, in the order in which they step. The seams' mailbox must be sealed. */
    static BrickStep[] of(List<Brick> order) {
        Map<Integer, Integer> places = new HashMap<>();
        order.forEach(brick -> places.put(brick.number(), places.size()));
        BrickStep[] turns = order.stream().map(BrickStep::new).toArray(BrickStep[]::new);
        for (BrickStep turn : turns) {
            for (Seam seam : turn.brick.seams()) {
                seam.locate();
                if (seam.crossesRanks()) {
                    turn.acrossRanks.add(seam);
                } else {
                    int last = seam.sharers().map(places::get).max().orElseThrow();
                    turns[last].ready.add(new Ready(turn.brick, seam));
                }
            }
        }
        return turns;
    }

    /** Returns the nodes that it updated. */
    long take(Phases phases) {
        long updates = brick.step(phases);
        for (int n = 0; n < ready.size(); n++) {
            ready.get(n).brick().settle(ready.get(n).seam());
        }
        phases.charge(Phase.SEAMS);
        return updates;
    }

    /** Completes the brick's level, once the other ranks' copies have come. */
    void settleAcrossRanks() {
        for (int n = 0; n < acrossRanks.size(); n++) {
            brick.settle(acrossRanks.get(n));
        }
    }
}
