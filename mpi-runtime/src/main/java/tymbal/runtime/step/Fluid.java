package tymbal.runtime.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import tymbal.elements.brick.Brick;
import tymbal.elements.brick.Phases;
import tymbal.elements.brick.Phases.Phase;
import tymbal.elements.brick.RankResources;
import tymbal.elements.exchange.Mailbox;

/** One rank's bricks, stepped in an order that hides both exchanges behind bricks that need neither. */
public final class Fluid {
    private final SortedMap<Integer, Brick> byNumber = new TreeMap<>();
    private final Mailbox seams;
    private final Mailbox traces;
    private final Mailbox loads;
    private final Phases phases;
    private final Brick[] all;
    private final BrickStep[] whileTracesTravel;
    private final BrickStep[] border;
    private final BrickStep[] whileSeamsTravel;
    private long updates;

    /** The mailboxes must be sealed. */
    public Fluid(Map<Integer, Brick> bricks, RankResources resources, Phases phases) {
        this.phases = phases;
        byNumber.putAll(bricks);
        seams = resources.seams();
        traces = resources.traces();
        loads = resources.loads();
        all = byNumber.values().toArray(Brick[]::new);
        List<Brick> early = new ArrayList<>();
        List<Brick> middle = new ArrayList<>();
        List<Brick> late = new ArrayList<>();
        for (Brick brick : all) {
            if (brick.bordersOtherRank()) {
                middle.add(brick);
            } else {
                (!brick.isCoupled() && early.size() < all.length / 8 ? early : late).add(brick);
            }
        }
        BrickStep[] turns = BrickStep.of(
                Stream.of(early, middle, late).flatMap(List::stream).toList());
        whileTracesTravel = Arrays.copyOfRange(turns, 0, early.size());
        border = Arrays.copyOfRange(turns, early.size(), turns.length - late.size());
        whileSeamsTravel = Arrays.copyOfRange(turns, turns.length - late.size(), turns.length);
    }

    /** Posts the traces and loads of the current level; needed after the fields were set from outside. */
    public void post() {
        for (Brick brick : all) {
            brick.post(phases);
        }
    }

    /** Exchanges the interfaces' traces and the membranes' loads, and begins the step with bricks that have neither. */
    public void exchangeTraces() {
        traces.start();
        loads.start();
        phases.charge(Phase.WAITING);
        for (BrickStep turn : whileTracesTravel) {
            updates += turn.take(phases);
            traces.progress();
        }
        traces.await();
        loads.await();
        phases.charge(Phase.WAITING);
    }

    /** Ends the step, once the membranes have taken theirs. */
    public void advance() {
        for (BrickStep turn : border) {
            updates += turn.take(phases);
        }
        seams.start();
        phases.charge(Phase.WAITING);
        for (BrickStep turn : whileSeamsTravel) {
            updates += turn.take(phases);
            seams.progress();
        }
        seams.await();
        phases.charge(Phase.WAITING);
        for (BrickStep turn : border) {
            turn.settleAcrossRanks();
        }
        phases.charge(Phase.SEAMS);
        post();
    }

    /** In ascending order of their numbers. */
    public Collection<Brick> bricks() {
        return byNumber.values();
    }

    /** The brick of this number, if this rank owns it. */
    public Optional<Brick> brick(int number) {
        return Optional.ofNullable(byNumber.get(number));
    }

    /** Distinct nodes really stepped so far. */
    public long updates() {
        return updates;
    }

    /** Looks at one node of each brick: a value that is not finite spreads to all within a few steps. */
    public boolean isFinite() {
        for (Brick brick : all) {
            if (!Double.isFinite(brick.pressure().get(brick.pressure().size() / 2))) {
                return false;
            }
        }
        return true;
    }
}
