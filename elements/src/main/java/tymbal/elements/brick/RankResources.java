package tymbal.elements.brick;

import java.util.List;
import java.util.function.IntUnaryOperator;
import tymbal.bindings.mpi.Communicator;
import tymbal.elements.exchange.Mailbox;
import tymbal.model.Medium;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.RowKernels;
import tymbal.simd.TimeStep;

/**
 * What the bricks of one rank are built with, and go on sharing. Closing it frees them all.
 *
 * @param floor a pressure too small to matter; nothing below it passes from brick to brick
 * @param seams carries the copies of shared nodes
 * @param traces carries the pressure on interfaces
 * @param loads carries the membranes' loads, in doubles
 */
public record RankResources(
        ReducedMembrane membrane,
        List<Medium> media,
        TimeStep step,
        double floor,
        FieldArena arena,
        RowKernels kernels,
        Mailbox seams,
        Mailbox traces,
        Mailbox loads,
        Scratch sheets,
        Scratch spare)
        implements AutoCloseable {
    public static RankResources open(
            ReducedMembrane membrane,
            List<Medium> media,
            TimeStep step,
            Precision precision,
            double floor,
            Communicator ranks,
            int threads,
            IntUnaryOperator ownerOfBrick) {
        FieldArena arena = new FieldArena(precision);
        return new RankResources(
                membrane,
                media,
                step,
                floor,
                arena,
                RowKernels.of(precision),
                new Mailbox(ranks, ownerOfBrick, precision, 1),
                new Mailbox(ranks, ownerOfBrick, precision, 2),
                new Mailbox(ranks, ownerOfBrick, Precision.DOUBLE, 3),
                new Scratch(arena, threads),
                new Scratch(arena, threads));
    }

    public Precision precision() {
        return arena.precision();
    }

    /** After the last brick is built and coupled. */
    public void seal() {
        seams.seal(arena);
        traces.seal(arena);
        loads.seal(arena);
    }

    @Override
    public void close() {
        seams.close();
        traces.close();
        loads.close();
        arena.close();
    }
}
