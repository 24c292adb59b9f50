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
    /** Of a membrane's half-width: less is taken for rounding while the cell is sought. */
    private static final double ROUGH = 0.02;

    /** Of a membrane's half-width: a finer lattice would have too many holes to be of use. */
    private static final double FINEST = 0.25;

    private final List<Offset> positions;
    private final int[] outwards;
    private final double size;
    private final int[] along;
    private final int[] across;

    /** None to two vectors, the shortest first. */
    private List<Offset> cell = List.of();

    private Offset origin;

    private LatticeFinder(List<Offset> positions, double size) {
        this.positions = positions;
        this.size = size;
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
     * @param size a membrane's least half-width
     * @param slack how far a position may lie from its node
     */
    static Optional<Lattice> find(List<Offset> positions, double size, double slack) {
        return new LatticeFinder(positions, size).find(slack);
    }

    private Optional<Lattice> find(double slack) {
        for (int done = 0; done < outwards.length; ) {
            Offset miss = place(outwards[done++]);
            if (miss.length() > ROUGH * size) {
                List<Offset> finer =
                        reduce(Stream.concat(cell.stream(), Stream.of(miss)).toList());
                if (finer.getFirst().length() < FINEST * size
                        || (finer.size() == cell.size() && measure(finer) > 0.75 * measure(cell))) {
                    return Optional.empty();
                }
                cell = finer;
                done = 0;
            } else if (Integer.bitCount(done) == 1 || done == outwards.length) {
                fit(done);
            }
        }
        if (cell.isEmpty()
                || IntStream.of(outwards).anyMatch(site -> place(site).length() > slack)) {
            return Optional.empty();
        }
        return Optional.of(
                new Lattice(cell.getFirst(), cell.size() == 2 ? cell.getLast() : new Offset(0, 0), along, across));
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
        vectors.removeIf(vector -> vector.length() <= ROUGH * size);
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
        List<Offset> nodes = IntStream.of(outwards)
                .limit(count)
                .mapToObj(site -> new Offset(along[site], across[site]))
                .toList();
        List<Offset> found =
                IntStream.of(outwards).limit(count).mapToObj(positions::get).toList();
        Offset middle = mean(nodes);
        Offset first = new Offset(0, 0);
        Offset second = new Offset(0, cell.size() == 2 ? 0 : 1);
        Offset byFirst = first;
        Offset bySecond = first;
        for (int n = 0; n < count; n++) {
            Offset node = nodes.get(n).plus(-1, middle);
            first = first.plus(node.x(), node);
            second = second.plus(node.y(), node);
            byFirst = byFirst.plus(node.x(), found.get(n));
            bySecond = bySecond.plus(node.y(), found.get(n));
        }
        double determinant = first.cross(second);
        if (determinant > 1e-9 * first.x() * second.y()) {
            Offset a = byFirst.times(second.y() / determinant).plus(-first.y() / determinant, bySecond);
            Offset b = bySecond.times(first.x() / determinant).plus(-first.y() / determinant, byFirst);
            cell = List.of(a, b).subList(0, cell.size());
            origin = mean(found).plus(-middle.x(), a).plus(-middle.y(), b);
        }
    }

    private static Offset mean(List<Offset> offsets) {
        return offsets.stream().reduce(new Offset(0, 0), (sum, next) -> sum.plus(1.0 / offsets.size(), next));
    }
}
