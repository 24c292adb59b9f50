package tymbal.meshfree.array;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Pairs of different sites, each in one order. */
@SuppressWarnings("ArrayRecordComponent")
record Pairs(int[] first, int[] second) {
    private static final int SAMPLES = 16;

    /** Diagonal by diagonal, so that no block must wait for the sum of the one before. */
    static Pairs all(int sites) {
        int count = Math.toIntExact(sites * (sites - 1L) / 2);
        Pairs pairs = new Pairs(new int[count], new int[count]);
        int n = 0;
        for (int apart = 1; apart < sites; apart++) {
            for (int site = 0; site + apart < sites; site++, n++) {
                pairs.first[n] = site;
                pairs.second[n] = site + apart;
            }
        }
        return pairs;
    }

    /** Those no farther apart than the reach, found in cells of that size. */
    static Pairs within(List<Offset> positions, double reach) {
        IntStream.Builder first = IntStream.builder();
        IntStream.Builder second = IntStream.builder();
        Map<Offset, List<Integer>> cells = cells(positions, reach);
        cells.forEach((cell, own) -> {
            List<Integer> around = around(cells, cell);
            for (int site : own) {
                for (int other : around) {
                    if (other > site
                            && positions
                                            .get(site)
                                            .plus(-1, positions.get(other))
                                            .length()
                                    <= reach) {
                        first.add(site);
                        second.add(other);
                    }
                }
            }
        });
        return new Pairs(first.build().toArray(), second.build().toArray());
    }

    private static Map<Offset, List<Integer>> cells(List<Offset> positions, double size) {
        Bounds bounds = Bounds.of(positions);
        Map<Offset, List<Integer>> cells =
                new TreeMap<>(Comparator.comparingDouble(Offset::y).thenComparingDouble(Offset::x));
        for (int site = 0; site < positions.size(); site++) {
            Offset at = bounds.inCells(positions.get(site), size);
            cells.computeIfAbsent(new Offset((long) at.x(), (long) at.y()), _ -> new ArrayList<>())
                    .add(site);
        }
        return cells;
    }

    private static List<Integer> around(Map<Offset, List<Integer>> cells, Offset cell) {
        List<Integer> sites = new ArrayList<>();
        for (int n = 0; n < 9; n++) {
            int row = n / 3;
            sites.addAll(cells.getOrDefault(new Offset(cell.x() + n % 3 - 1, cell.y() + row - 1), List.of()));
        }
        return sites;
    }

    /** About as many as {@link #within} finds, from the neighbours of a few sites. */
    static double estimate(List<Offset> positions, double reach) {
        int stride = Math.ceilDiv(positions.size(), SAMPLES);
        long found = 0;
        for (int site = 0; site < positions.size(); site += stride) {
            for (Offset other : positions) {
                found += positions.get(site).plus(-1, other).length() <= reach ? 1 : 0;
            }
        }
        return positions.size() * ((double) found / Math.ceilDiv(positions.size(), stride) - 1) / 2;
    }

    int count() {
        return first.length;
    }
}
