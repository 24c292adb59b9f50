package tymbal.meshfree.array;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the coarsest lattice that holds all positions. It works outwards from the middle: a position that does not fit
 * refines the cell by Euclid's algorithm, and least squares keep the rounding of the positions from adding up.
 */
final class LatticeFinder {
    /** The cell is fitted again whenever the sites have grown by this factor. */
    private static final double REFIT = 1.3;

    /**
     * A lattice with a point for each position.
     *
     * @param miss the farthest that a position lies from its point
     */
    record Fit(Lattice lattice, double miss) {}

    private final List<Offset> positions;
    private final int[] outwards;
    private final double rough;
    private final double finest;
    private final int[] along;
    private final int[] across;

    /** None to two vectors, the shortest first. */
    private List<Offset> cell = List.of();

    private Offset origin;

    private LatticeFinder(List<Offset> positions, double rough, double finest) {
        this.positions = positions;
        this.rough = rough;
        this.finest = finest;
        Offset middle = mean(positions);
        Offset start = Collections.min(
                positions, Comparator.comparingDouble(at -> at.plus(-1, middle).length()));
        double[] distances = positions.stream()
                .mapToDouble(at -> at.plus(-1, start).length())
                .toArray();
        outwards = IntStream.range(0, positions.size())
                .boxed()
                .sorted(Comparator.comparingDouble(site -> distances[site]))
                .mapToInt(site -> site)
                .toArray();
        origin = start;
        along = new int[positions.size()];
        across = new int[positions.size()];
    }

    /**
     * It first allows only for rounding, with cells down to a quarter of the size. Then it allows for as much scatter as
     * keeps two membranes off one point, with cells that hold a membrane.
     *
     * @param size a membrane's least half-width
     */
    static Optional<Fit> find(List<Offset> positions, double size) {
        return new LatticeFinder(positions, 0.02 * size, 0.25 * size)
                .find()
                .or(() -> new LatticeFinder(positions, 0.7 * size, 1.6 * size).find());
    }

    private Optional<Fit> find() {
        int fitted = 1;
        for (int done = 0; done < outwards.length; ) {
            Offset miss = place(outwards[done++]);
            if (miss.length() > rough) {
                List<Offset> finer =
                        reduce(Stream.concat(cell.stream(), Stream.of(miss)).toList());
                boolean stuck = finer.size() < cell.size()
                        || (finer.size() == cell.size() && measure(finer) > 0.75 * measure(cell));
                if (stuck || finer.getFirst().length() < finest) {
                    return Optional.empty();
                }
                cell = finer;
                done = 0;
                fitted = 1;
            } else if (done > REFIT * fitted || done == outwards.length) {
                fit(done);
                fitted = done;
            }
        }
        double miss = IntStream.of(outwards)
                .mapToDouble(site -> place(site).length())
                .max()
                .orElseThrow();
        if (cell.isEmpty() || miss > rough) {
            return Optional.empty();
        }
        Offset rise = cell.size() == 2 ? cell.getLast() : new Offset(0, 0);
        return Optional.of(new Fit(new Lattice(cell.getFirst(), rise, along, across).packed(), miss));
    }

    private static double measure(List<Offset> vectors) {
        return vectors.size() == 1
                ? vectors.getFirst().length()
                : Math.abs(vectors.getFirst().cross(vectors.getLast()));
    }

    /** Notes a site's nearest node, and returns its offset from that. */
    private Offset place(int site) {
        Offset offset = positions.get(site).plus(-1, origin);
        int[] steps = steps(offset, cell);
        along[site] = steps[0];
        across[site] = steps[1];
        return remainder(offset, cell);
    }

    private static int[] steps(Offset offset, List<Offset> vectors) {
        int[] steps = new int[2];
        Offset left = offset;
        if (vectors.size() == 2) {
            steps[1] = (int) Math.round(
                    vectors.getFirst().cross(offset) / vectors.getFirst().cross(vectors.getLast()));
            left = offset.plus(-steps[1], vectors.getLast());
        }
        if (!vectors.isEmpty()) {
            steps[0] = (int)
                    Math.round(left.dot(vectors.getFirst()) / vectors.getFirst().dot(vectors.getFirst()));
        }
        return steps;
    }

    private static Offset remainder(Offset offset, List<Offset> vectors) {
        int[] steps = steps(offset, vectors);
        Offset left = offset;
        for (int n = 0; n < vectors.size(); n++) {
            left = left.plus(-steps[n], vectors.get(n));
        }
        return left;
    }

    /** The shortest vectors that span the same lattice. */
    private List<Offset> reduce(List<Offset> spanning) {
        List<Offset> vectors = new ArrayList<>(spanning);
        vectors.removeIf(vector -> vector.length() <= rough);
        vectors.sort(Comparator.comparingDouble(Offset::length));
        for (int n = 1; n < vectors.size(); n++) {
            Offset shorter = remainder(vectors.get(n), vectors.subList(0, n));
            if (shorter.length() < 0.99 * vectors.get(n).length()) {
                vectors.set(n, shorter);
                return reduce(vectors);
            }
        }
        return vectors;
    }

    /** To the innermost sites, once these span the cell's directions. */
    private void fit(int count) {
        Offset middle = new Offset(0, 0);
        Offset centre = middle;
        Offset first = middle;
        Offset second = new Offset(0, cell.size() == 2 ? 0 : 1);
        Offset byFirst = middle;
        Offset bySecond = middle;
        for (int n = 0; n < count; n++) {
            middle = middle.plus(1, new Offset(along[outwards[n]], across[outwards[n]]));
            centre = centre.plus(1.0 / count, positions.get(outwards[n]));
        }
        middle = new Offset(middle.x() / count, middle.y() / count);
        for (int n = 0; n < count; n++) {
            Offset node = new Offset(along[outwards[n]], across[outwards[n]]).plus(-1, middle);
            first = first.plus(node.x(), node);
            second = second.plus(node.y(), node);
            byFirst = byFirst.plus(node.x(), positions.get(outwards[n]));
            bySecond = bySecond.plus(node.y(), positions.get(outwards[n]));
        }
        double determinant = first.cross(second);
        if (determinant > 1e-9 * first.x() * second.y()) {
            Offset a = byFirst.times(second.y() / determinant).plus(-first.y() / determinant, bySecond);
            Offset b = bySecond.times(first.x() / determinant).plus(-first.y() / determinant, byFirst);
            cell = List.of(a, b).subList(0, cell.size());
            origin = centre.plus(-middle.x(), a).plus(-middle.y(), b);
        }
    }

    private static Offset mean(List<Offset> offsets) {
        return offsets.stream().reduce(new Offset(0, 0), (sum, next) -> sum.plus(1.0 / offsets.size(), next));
    }
}
