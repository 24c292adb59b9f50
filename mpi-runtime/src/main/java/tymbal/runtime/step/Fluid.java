package tymbal.runtime.step;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import tymbal.elements.brick.Brick;
import tymbal.elements.brick.Phases;
import tymbal.elements.brick.Phases.Phase;
import tymbal.elements.brick.RankResources;
import tymbal.elements.brick.SteppingThread;
import tymbal.elements.exchange.Mailbox;
import tymbal.simd.Field;

/**
 * One rank's bricks, stepped by its threads in an order that hides both exchanges behind bricks that need neither. Only
 * the rank's own thread calls this class, and talks to other ranks.
 */
public final class Fluid implements AutoCloseable {
    private final SortedMap<Integer, Brick> byNumber = new TreeMap<>();
    private final Mailbox seams;
    private final Mailbox traces;
    private final Mailbox loads;
    private final Phases[] phases;
    private final BrickStep[] all;
    private final SharedTasks whileTracesTravel;
    private final SharedTasks border;
    private final SharedTasks whileSeamsTravel;
    private final SharedTasks finishing;
    private final StepThreads threads;
    private final BooleanSupplier tracesTravel = this::tracesTravel;
    private final BooleanSupplier moveSeams = this::moveSeams;
    private boolean seamsSent;

    /** The mailboxes must be sealed. */
    public Fluid(Map<Integer, Brick> bricks, RankResources resources, int threadCount) {
        byNumber.putAll(bricks);
        seams = resources.seams();
        traces = resources.traces();
        loads = resources.loads();
        phases = Stream.generate(Phases::new).limit(threadCount).toArray(Phases[]::new);
        all = BrickStep.of(byNumber.values()).toArray(BrickStep[]::new);
        List<BrickStep> early = new ArrayList<>();
        List<BrickStep> middle = new ArrayList<>();
        List<BrickStep> late = new ArrayList<>();
        for (BrickStep step : all) {
            if (step.brick().bordersOtherRank()) {
                middle.add(step);
            } else {
                (!step.brick().isCoupled() && early.size() < all.length / 8 ? early : late).add(step);
            }
        }
        whileTracesTravel = tasks(early, BrickStep::take);
        border = tasks(middle, BrickStep::take);
        whileSeamsTravel = tasks(late, BrickStep::take);
        finishing = tasks(
                Stream.of(all)
                        .filter(step -> step.brick().isCoupled() || step.brick().bordersOtherRank())
                        .toList(),
                BrickStep::finish);
        threads = new StepThreads(phases, whileTracesTravel, border, whileSeamsTravel, finishing);
    }

    private SharedTasks tasks(List<BrickStep> steps, BiConsumer<BrickStep, Phases> action) {
        return new SharedTasks(
                steps.size(), phases.length, n -> action.accept(steps.get(n), phases[SteppingThread.number()]));
    }

    /** Posts the traces and loads of the current level; needed after the fields were set from outside. */
    public void post() {
        for (BrickStep step : all) {
            step.brick().post(phases());
        }
    }

    /** Exchanges the interfaces' traces and the membranes' loads. Bricks that have neither begin their step meanwhile. */
    public void exchangeTraces() {
        whileTracesTravel.open();
        traces.start();
        loads.start();
        phases().charge(Phase.WAITING);
        if (tracesTravel()) {
            whileTracesTravel.work(whileTracesTravel.round(), 0, tracesTravel);
        }
        traces.await();
        loads.await();
        phases().charge(Phase.WAITING);
    }

    private boolean tracesTravel() {
        return !traces.progress() || !loads.progress();
    }

    /** Ends the step, once the membranes have taken theirs. */
    public void advance() {
        seamsSent = false;
        border.open();
        whileSeamsTravel.open();
        border.work(border.round(), 0, moveSeams);
        whileTracesTravel.work(whileTracesTravel.round(), 0, moveSeams);
        whileSeamsTravel.work(whileSeamsTravel.round(), 0, moveSeams);
        threads.await(border);
        moveSeams();
        threads.await(whileTracesTravel);
        threads.await(whileSeamsTravel);
        seams.await();
        phases().charge(Phase.WAITING);
        finishing.open();
        finishing.work(finishing.round(), 0, () -> true);
        threads.await(finishing);
    }

    /** Sends the seams that cross ranks as soon as their bricks have stepped, and then keeps them moving. */
    private boolean moveSeams() {
        if (seamsSent) {
            seams.progress();
        } else if (border.isDone()) {
            seams.start();
            seamsSent = true;
        }
        phases().charge(Phase.WAITING);
        return true;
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
        return Stream.of(all).mapToLong(BrickStep::updates).sum();
    }

    /** The stopwatch of the rank's own thread. */
    public Phases phases() {
        return phases[0];
    }

    /** The mean over the threads. */
    public double seconds(Phase phase) {
        return Stream.of(phases).mapToDouble(own -> own.seconds(phase)).sum() / phases.length;
    }

    /** Looks at one node of each brick: a value that is not finite spreads to all within a few steps. */
    public boolean isFinite() {
        for (BrickStep step : all) {
            Field pressure = step.brick().pressure();
            if (!Double.isFinite(pressure.get(pressure.size() / 2))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        threads.close();
    }
}
