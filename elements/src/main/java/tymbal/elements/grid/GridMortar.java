package tymbal.elements.grid;

import org.jspecify.annotations.Nullable;
import tymbal.elements.brick.Coupling;
import tymbal.elements.brick.RankResources;
import tymbal.elements.brick.Scratch;
import tymbal.elements.exchange.Mailbox;
import tymbal.elements.exchange.Slot;
import tymbal.simd.Field;
import tymbal.simd.RowKernels;
import tymbal.simd.TensorMap;
import tymbal.simd.Window;

/**
 * One side of the SIPG terms between an inner brick and an outer one. With the trace u, the outward flux g and
 * a = u − g / 2σ on this side, and primes for the other, the force on a test function (v, g_v) is
 * −σ ∫ v (a − a′) + ½ ∫ g_v (u − u′). The integrals are exact, and on a plane they factor along its two axes.
 *
 * <p>See {@link tymbal.mesh.grid.InteriorPenalty} for σ and the source.
 *
 * <p>Only sheets of the outer side's size travel: the inner side projects what it sends, and expands what it gets.
 */
final class GridMortar implements Coupling {
    private record Crossing(TensorMap toOuter, TensorMap fromOuter) {}

    private final RowKernels kernels;
    private final Mailbox mailbox;
    private final Scratch sheets;
    private final Scratch spare;
    private final double floor;
    private final Slot sent;
    private final Slot received;
    private final TensorMap own;
    private final @Nullable Crossing crossing;
    private final long size;
    private final Window inBrick;
    private final Window inSheet;
    private final Window wholeSheets;
    private final int end;
    private final long[] layers;
    private final double[] traceWeights;
    private final double[] fluxLifts;
    private final double penaltyLift;

    /** Couples the inner or the outer brick of a pair, and declares its slots. */
    GridMortar(GridInterface.Pair pair, boolean inner, RankResources resources) {
        MortarFace face = inner ? pair.innerFace() : pair.outerFace();
        MortarFace other = inner ? pair.outerFace() : pair.innerFace();
        int brick = inner ? pair.inner() : pair.outer();
        int otherBrick = inner ? pair.outer() : pair.inner();
        kernels = resources.kernels();
        mailbox = resources.traces();
        sent = mailbox.declare(brick, otherBrick, 2 * pair.outerFace().size(), otherBrick);
        received = mailbox.declare(otherBrick, brick, sent.length(), brick);
        sheets = resources.sheets();
        spare = resources.spare();
        floor = resources.floor();
        // Scaled so that what travels is a pressure, to which the floor applies.
        double unit = face.tangentialScale();
        own = map(face, other, face, 1 / unit, resources);
        crossing = inner
                ? new Crossing(
                        map(other, face, face, 1 / other.tangentialScale(), resources),
                        map(face, other, other, -1 / unit, resources))
                : null;
        size = face.size();
        sheets.reserve(4 * size);
        inBrick = face.inBrick();
        inSheet = face.inSheet();
        wholeSheets = Window.packed((int) inSheet.pitch(), 2 * inSheet.height());
        end = face.endNode();
        layers = new long[face.element().degree() + 1];
        traceWeights = new double[layers.length];
        fluxLifts = new double[layers.length];
        double lift = resources.step().squared() * unit;
        for (int node = 0; node < layers.length; node++) {
            layers[node] = face.layer(node);
            traceWeights[node] = (node == end ? 1 : 0) - face.flux(node) / (2 * pair.penalty());
            fluxLifts[node] = lift * face.flux(node) / (2 * face.massAlongNormal(node));
        }
        penaltyLift = -lift * pair.penalty() / face.massAlongNormal(end);
    }

    private static TensorMap map(
            MortarFace rows, MortarFace facing, MortarFace columns, double factor, RankResources resources) {
        double[][] across = rows.overlap(1, facing, columns);
        for (double[] row : across) {
            for (int column = 0; column < row.length; column++) {
                row[column] *= factor;
            }
        }
        TensorMap map = new TensorMap(rows.overlap(0, facing, columns), across, resources.arena());
        resources.spare().reserve(map.scratchSize());
        return map;
    }

    @Override
    public void post(Field now) {
        if (crossing == null) {
            trace(now, mailbox.field(), sent.at());
        } else {
            trace(now, sheets.field(), 0);
            for (int sheet = 0; sheet < 2; sheet++) {
                long to = sent.at() + sheet * sent.length() / 2;
                crossing.toOuter().apply(sheets.field(), sheet * size, mailbox.field(), to, false, spare.field());
            }
        }
        kernels.flush(mailbox.field(), sent.at(), sent.length(), floor);
    }

    @Override
    public boolean isSilent() {
        return mailbox.isSilent(received);
    }

    @Override
    public void apply(Field now, Field next) {
        Field work = sheets.field();
        long jumps = 2 * size;
        trace(now, work, 0);
        for (int sheet = 0; sheet < 2; sheet++) {
            own.apply(work, sheet * size, work, jumps + sheet * size, false, spare.field());
            if (crossing != null) {
                long from = received.at() + sheet * received.length() / 2;
                crossing.fromOuter().apply(mailbox.field(), from, work, jumps + sheet * size, true, spare.field());
            }
        }
        if (crossing == null) {
            kernels.combine(-1, mailbox.field(), received.at(), wholeSheets, 1, work, jumps, wholeSheets);
        }
        kernels.combine(penaltyLift, work, jumps + size, inSheet, 1, next, layers[end], inBrick);
        for (int node = 0; node < layers.length; node++) {
            kernels.combine(fluxLifts[node], work, jumps, inSheet, 1, next, layers[node], inBrick);
        }
    }

    /** The sheet u, then the sheet a. */
    private void trace(Field now, Field out, long at) {
        kernels.combine(1, now, layers[end], inBrick, 0, out, at, inSheet);
        kernels.combineLayers(traceWeights, now, layers[0], layers[1] - layers[0], inBrick, 0, out, at + size, inSheet);
    }
}
