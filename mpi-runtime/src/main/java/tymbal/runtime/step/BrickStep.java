package tymbal.runtime.step;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import tymbal.elements.brick.Brick;
import tymbal.elements.brick.Phases;
import tymbal.elements.brick.Phases.Phase;
import tymbal.elements.brick.Seam;

/**
 * One brick's part in the step. The thread that steps the last of a seam's bricks settles it at once, while its nodes
 * are still in the cache.
 */
final class BrickStep {
    private record Copy(Brick brick, Seam seam) {}

    /** The seams that the same bricks of this rank share, and how often any of those has stepped. */
    private record Shared(int sharers, List<Copy> copies, AtomicLong steps) {}

    private final Brick brick;
    private final List<Shared> shared = new ArrayList<>();
    private final List<Seam> acrossRanks = new ArrayList<>();
    private long updates;

    private BrickStep(Brick brick) {
        this.brick = brick;
    }

    /** Of a rank's bricks, in their order. The seams' mailbox must be sealed. */
    static List<BrickStep> of(Collection<Brick> bricks) {
        Map<List<Integer>, Shared> bySharers = new HashMap<>();
        List<BrickStep> steps = bricks.stream().map(BrickStep::new).toList();
        for (BrickStep step : steps) {
            Set<List<Integer>> own = new HashSet<>();
            for (Seam seam : step.brick.seams()) {
                seam.locate();
                if (seam.crossesRanks()) {
                    step.acrossRanks.add(seam);
                    continue;
                }
                List<Integer> sharers = seam.sharers().boxed().toList();
                Shared shared = bySharers.computeIfAbsent(
                        sharers, _ -> new Shared(sharers.size(), new ArrayList<>(), new AtomicLong()));
                shared.copies().add(new Copy(step.brick, seam));
                if (own.add(sharers)) {
                    step.shared.add(shared);
                }
            }
        }
        return steps;
    }

    Brick brick() {
        return brick;
    }

    /** Distinct nodes really stepped so far. */
    long updates() {
        return updates;
    }

    void take(Phases phases) {
        updates += brick.step(phases);
        for (int n = 0; n < shared.size(); n++) {
            List<Copy> copies = shared.get(n).copies();
            if (shared.get(n).steps().incrementAndGet() % shared.get(n).sharers() == 0) {
                for (int copy = 0; copy < copies.size(); copy++) {
                    copies.get(copy).brick().settle(copies.get(copy).seam());
                }
            }
        }
        phases.charge(Phase.SEAMS);
    }

    /** Completes the brick's level once the other ranks' copies have come, and posts its traces and loads. */
    void finish(Phases phases) {
        for (int n = 0; n < acrossRanks.size(); n++) {
            brick.settle(acrossRanks.get(n));
        }
        phases.charge(Phase.SEAMS);
        brick.post(phases);
    }
}
