package tymbal.meshfree.projection;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import tymbal.meshfree.hankel.HankelPlan;
import tymbal.meshfree.hankel.HankelTable;
import tymbal.meshfree.hankel.Sources;
import tymbal.meshfree.incident.IncidentField;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.model.Point;
import tymbal.model.SampleGrid;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.lanes.Strip;
import tymbal.simd.state.Region;
import tymbal.solver.Workers;

/** Works out the tiles of a map: all lines at a tile's points, and from these what the map keeps. Threads share it. */
final class Tiles {
    /** The sum's tables, and the sites that it goes over. */
    private record Near(HankelPlan plan, Sources sources) {}

    private final MapPlan plan;
    private final SampleGrid grid;
    private final FrequencyLines lines;
    private final Readout readout;
    private final Optional<IncidentField> incident;
    private final Optional<PlaneWaves> waves;
    private final Optional<Near> near;

    Tiles(MapPlan plan, FrequencyLines lines, Readout readout, Optional<IncidentField> incident, FieldArena arena) {
        this.plan = plan;
        this.lines = lines;
        this.readout = readout;
        this.incident = incident;
        grid = plan.grid();
        Radiator radiator = plan.radiator();
        Region largest = plan.tile(0);
        waves = plan.waves()
                .map(its -> new PlaneWaves(radiator, its, (int) largest.count(2), (int) largest.count(1), arena));
        near = plan.summed()
                .map(its -> new Near(
                        new HankelPlan(radiator.layers(), its.modes(), its.distances(), its.demand(), arena),
                        new Sources(radiator.theCase().array().sites(), its.radius())));
    }

    /** It belongs to one thread. */
    final class Worker {
        private final BooleanSupplier stop;
        private final int lanes;
        private final int batches;
        private final Optional<PlaneWaves.Sum> sum;
        private final Optional<HankelTable> table;
        private final Readout.Reader reader;

        /** One batch on one plane, x fastest. */
        private final Strip pressures;

        /** By plane and block of points: all lines, with a point in each lane. */
        private final Strip spectra;

        private final long blocks;
        private double[] xs = {};
        private double[] ys = {};

        Worker(FieldArena arena, BooleanSupplier stop) {
            this.stop = stop;
            lanes = arena.precision().lanes();
            batches = lines.batches(lanes);
            sum = waves.map(its -> its.new Sum(arena));
            table = near.map(its -> its.plan().newTable(arena));
            reader = readout.newReader(arena);
            Region largest = plan.tile(0);
            blocks = Math.ceilDiv(largest.count(1) * largest.count(2), lanes);
            pressures = Strip.allocate(blocks * lanes, arena);
            spectra = Strip.allocate(largest.count(0) * blocks * batches * lanes, arena);
        }

        /** By value, then in the tile's order. It tells each share of the work as it is done. */
        float[] values(Region tile, Amplitudes amplitudes, DoubleConsumer done) {
            xs = coordinates(tile, 0);
            ys = coordinates(tile, 1);
            sum.ifPresent(its -> its.moveTo(xs, ys));
            int first = (int) tile.start(0);
            int planes = (int) tile.count(0);
            for (int batch = 0; batch < batches; batch++) {
                List<Complex> variables =
                        lines.batch(batch, lanes).subList(0, Math.min(lanes, lines.count() - batch * lanes));
                Field moving = amplitudes.batch(batch);
                sum.ifPresent(its -> its.prepare(variables, moving, plan.depth(first + planes - 1), stop));
                for (int plane = 0; plane < planes; plane++) {
                    evaluate(variables, moving, plan.depth(first + plane));
                    reorder(plane, batch);
                }
                done.accept(1.0 / (batches + 1));
            }
            float[] values = new float[Math.toIntExact(tile.size() * readout.values())];
            for (int plane = 0; plane < planes; plane++) {
                read(plane, first + plane, values);
            }
            return values;
        }

        private double[] coordinates(Region tile, int axis) {
            return IntStream.range(0, (int) tile.count(2 - axis))
                    .mapToDouble(n -> grid.coordinate(axis, (int) tile.start(2 - axis) + n))
                    .toArray();
        }

        private void evaluate(List<Complex> variables, Field amplitudes, double depth) {
            Workers.stopIf(stop);
            double start = readout.start(depth);
            sum.ifPresentOrElse(
                    its -> its.set(variables, depth, start, pressures.field()),
                    () -> pressures.clear((long) xs.length * ys.length));
            if (!plan.isSummed(depth)) {
                return;
            }
            Sources sources = near.orElseThrow().sources();
            Point low = new Point(xs[0], ys[0], 0);
            Point high = new Point(xs[xs.length - 1], ys[ys.length - 1], 0);
            HankelTable own = table.orElseThrow();
            own.fill(variables, depth, start, sources.nearest(low, high), sources.farthest(low, high));
            Sources.Choice chosen = sources.new Choice();
            for (int point = 0; point < xs.length * ys.length; point++) {
                Workers.stopIf(stop);
                own.addSum(
                        chosen.around(xs[point % xs.length], ys[point / xs.length]),
                        amplitudes,
                        pressures.field(),
                        point * pressures.step());
            }
        }

        private Strip linesOf(int plane, int block) {
            return spectra.from((plane * blocks + block) * batches * lanes);
        }

        private void reorder(int plane, int batch) {
            Field from = pressures.field();
            Field to = spectra.field();
            int width = 2 * lanes;
            for (int point = 0; point < xs.length * ys.length; point++) {
                long at = linesOf(plane, point / lanes).at() + (long) batch * lanes * width + point % lanes;
                for (int lane = 0; lane < lanes; lane++, at += width) {
                    to.set(at, from.get((long) point * width + lane));
                    to.set(at + lanes, from.get((long) point * width + lanes + lane));
                }
            }
        }

        private void read(int plane, int ofGrid, float[] out) {
            IncidentField.@Nullable Plane known =
                    incident.map(field -> field.onPlane(grid, ofGrid)).orElse(null);
            int points = xs.length * ys.length;
            int each = out.length / readout.values();
            double[][] values = new double[lanes][readout.values()];
            for (int block = 0; block * lanes < points; block++) {
                Workers.stopIf(stop);
                int first = block * lanes;
                int count = Math.min(lanes, points - first);
                reader.read(
                        linesOf(plane, block),
                        count,
                        (lane, time) -> known == null
                                ? 0
                                : known.at(xs[(first + lane) % xs.length], ys[(first + lane) / xs.length], time),
                        values);
                for (int lane = 0; lane < count; lane++) {
                    for (int value = 0; value < values[lane].length; value++) {
                        out[value * each + plane * points + first + lane] = (float) values[lane][value];
                    }
                }
            }
        }
    }
}
