package tymbal.elements.brick;

import java.util.Arrays;
import java.util.List;
import tymbal.elements.brick.Phases.Phase;
import tymbal.simd.Field;
import tymbal.simd.Runs;
import tymbal.simd.state.State;
import tymbal.simd.state.Stateful;

/**
 * The unit of work, ownership and exchange: two levels of pressure on some elements. It sleeps while it and all that
 * reaches it are zero. As seams and couplings post nothing below a floor, sleeping is exactly the same as stepping.
 */
public final class Brick implements Stateful {
    private final int number;
    private final long distinctNodes;
    private final Interior interior;
    private final Seam[] seams;
    private final Losses losses;
    private Coupling[] couplings = {};
    private Field now;
    private Field next;
    private boolean awake;

    /**
     * A brick of a block, at rest.
     *
     * @param distinctNodes of the nodes that several bricks share, only one brick counts each
     * @param absorbing the nodes on absorbing faces, weighted by the D/M of the centred term D ṗ
     */
    public Brick(
            Block block,
            int number,
            long distinctNodes,
            Interior interior,
            List<Seam> seams,
            List<Runs> absorbing,
            RankResources resources) {
        this.number = number;
        this.distinctNodes = distinctNodes;
        this.interior = interior;
        this.seams = seams.toArray(Seam[]::new);
        int storage = Math.toIntExact(block.storage(number));
        now = resources.arena().allocate(storage);
        next = resources.arena().allocate(storage);
        losses = new Losses(
                absorbing, RelaxationTerm.in(block, number, resources.media(), resources.step()), storage, resources);
    }

    public void couple(Coupling coupling) {
        couplings = Arrays.copyOf(couplings, couplings.length + 1);
        couplings[couplings.length - 1] = coupling;
    }

    /** Takes the whole step alone and posts its seams. Returns the nodes that it updated. */
    public long step(Phases phases) {
        for (int n = 0; n < couplings.length && !awake; n++) {
            awake = !couplings[n].isSilent();
        }
        if (!awake) {
            return 0;
        }
        losses.before(now, next);
        phases.charge(Phase.PML);
        interior.step(now, next, phases);
        for (Coupling coupling : couplings) {
            coupling.apply(now, next);
            phases.charge(coupling.phase());
        }
        losses.after(next);
        phases.charge(Phase.PML);
        Field stepped = next;
        next = now;
        now = stepped;
        for (Seam seam : seams) {
            seam.post(now);
        }
        phases.charge(Phase.SEAMS);
        return distinctNodes;
    }

    /** Completes the level on one of its seams, once all bricks that share it have stepped. */
    public void settle(Seam seam) {
        // Other threads may be settling its other seams, so it is never set to false.
        if (!awake && !seam.isSilent()) {
            awake = true;
        }
        if (awake) {
            seam.settle(now);
        }
    }

    public void post(Phases phases) {
        for (int n = 0; n < couplings.length && awake; n++) {
            couplings[n].post(now);
            phases.charge(couplings[n].phase());
        }
    }

    @Override
    public void expose(State state) {
        interior.expose(state, "pressure", now);
        interior.expose(state, "previous_pressure", next);
        interior.exposeMemories(state);
        losses.expose(state, interior);
    }

    /** To be called after its fields were set from outside. */
    public void wake() {
        awake = true;
    }

    public int number() {
        return number;
    }

    public Interior interior() {
        return interior;
    }

    /** The current level. */
    public Field pressure() {
        return now;
    }

    /** The level before it. */
    public Field previous() {
        return next;
    }

    public List<Seam> seams() {
        return List.of(seams);
    }

    public boolean isCoupled() {
        return couplings.length > 0;
    }

    public boolean bordersOtherRank() {
        return Arrays.stream(seams).anyMatch(Seam::crossesRanks);
    }
}
