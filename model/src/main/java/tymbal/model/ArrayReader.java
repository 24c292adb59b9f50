package tymbal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.input.Dimension;
import tymbal.model.input.Limits;
import tymbal.model.input.NumericTable;
import tymbal.model.input.Quantity;
import tymbal.model.input.Table;
import tymbal.model.input.Value;

/** Reads {@code [array]} and places its membranes. */
final class ArrayReader {
    private static final double MAX_SPREAD = 0.2;
    /** In standard deviations; keeps every frequency positive. */
    private static final double SPREAD_CUTOFF = 4;

    private enum Lattice {
        HEXAGONAL,
        RECTANGULAR
    }

    private ArrayReader() {}

    static ArrayLayout read(Table root, Outline outline, Domain domain) {
        Table table = root.table(
                "array", "layout", "pitch", "channels", "columns", "rows", "file", "wiring", "dead", "spread", "seed");
        List<Site> sites;
        if (!root.has("array")) {
            sites = List.of(new Site(0, 0, 0, 1));
        } else if (table.has("file")) {
            table.refuse("with positions from a file", "layout", "pitch", "channels", "columns", "rows");
            sites = fromFile(SiteTable.read(table.get("file"), outline), outline, domain);
        } else {
            sites = lattice(table);
            if (Overlap.find(sites, outline).isPresent()) {
                double side = 2 * outline.halfX();
                throw table.error(
                        "pitch",
                        "membranes overlap: they are " + Quantity.format(side, "m") + " by "
                                + Quantity.format(2 * outline.halfY(), "m"),
                        "raise the pitch, or make the membranes smaller");
            }
        }
        if (!sites.stream().allMatch(site -> isInside(site, outline, domain))) {
            double width = 2
                    * (sites.stream()
                                    .mapToDouble(site -> Math.abs(site.x()))
                                    .max()
                                    .orElseThrow()
                            + outline.halfX());
            double height = 2
                    * (sites.stream()
                                    .mapToDouble(site -> Math.abs(site.y()))
                                    .max()
                                    .orElseThrow()
                            + outline.halfY());
            throw root.table("domain", DomainReader.KEYS)
                    .error(
                            "size",
                            "the array reaches outside the domain, " + DomainReader.span(domain),
                            "enlarge it to hold the array's " + Quantity.format(width, "m") + " by "
                                    + Quantity.format(height, "m"));
        }
        return withoutDead(table, withSpread(table, sites));
    }

    /** Membrane (i, j) has the number i · (all rows) + j. A matrix numbers its channels along x first. */
    private static List<Site> lattice(Table table) {
        boolean hexagonal = table.get("layout").choice(Lattice.class) == Lattice.HEXAGONAL;
        double pitch = table.get("pitch").positive(Dimension.LENGTH);
        Value channels = table.get("channels");
        List<Value> counts =
                channels.isList() ? channels.list(2, "the channels along x and along y") : List.of(channels);
        int channelsX = counts.getFirst().integer(1, Limits.MEMBRANES);
        int channelsY = counts.size() == 2 ? counts.getLast().integer(1, Limits.MEMBRANES) : 1;
        int columns = table.get("columns").integer(1, Limits.MEMBRANES);
        int rows = table.get("rows").integer(1, Limits.MEMBRANES);
        if ((double) channelsX * channelsY * columns * rows > Limits.MEMBRANES) {
            throw channels.error(
                    "the array has more than " + Limits.MEMBRANES + " membranes", "lower channels, columns or rows");
        }
        int allColumns = channelsX * columns;
        int allRows = channelsY * rows;
        double shift = hexagonal && allRows > 1 ? 0.5 : 0;
        double rowPitch = hexagonal ? pitch * Math.sqrt(3) / 2 : pitch;
        List<Site> sites = new ArrayList<>(allColumns * allRows);
        for (int i = 0; i < allColumns; i++) {
            for (int j = 0; j < allRows; j++) {
                double x = (i + (j % 2) * shift - (allColumns - 1 + shift) / 2) * pitch;
                double y = (j - (allRows - 1) / 2.0) * rowPitch;
                sites.add(new Site(x, y, (j / rows) * channelsX + i / columns, 1));
            }
        }
        return sites;
    }

    private static List<Site> fromFile(NumericTable table, Outline outline, Domain domain) {
        List<Site> sites = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            sites.add(new Site(table.get(row, 0), table.get(row, 1), (int) table.get(row, 2), 1));
            if (!isInside(sites.getLast(), outline, domain)) {
                throw table.error(
                        row,
                        "this membrane reaches outside the domain, " + DomainReader.span(domain),
                        "state the unit in the headings, like \"x (um)\", or enlarge domain.size");
            }
        }
        Overlap.find(sites, outline).ifPresent(pair -> {
            Site other = sites.get(pair.earlier());
            throw table.error(
                    pair.later(),
                    "this membrane overlaps the one at x = " + Quantity.format(other.x(), "m") + ", y = "
                            + Quantity.format(other.y(), "m"),
                    "move one of them, or make the membranes smaller");
        });
        return sites;
    }

    private static List<Site> withSpread(Table table, List<Site> sites) {
        if (!table.has("spread")) {
            table.refuse("without a spread", "seed");
            return sites;
        }
        double spread = table.nonNegative("spread", Dimension.FRACTION);
        if (spread > MAX_SPREAD) {
            throw table.error("spread", "must be at most 20 %", "write it with its sign, like \"2 %\"");
        }
        // Random's sequence is part of its specification, so a seed gives the same array on every JDK.
        Random random = new Random(table.find("seed")
                .map(seed -> seed.integer(0, Integer.MAX_VALUE))
                .orElse(0));
        List<Site> detuned = new ArrayList<>(sites.size());
        for (Site site : sites) {
            double deviation = Math.clamp(random.nextGaussian(), -SPREAD_CUTOFF, SPREAD_CUTOFF);
            detuned.add(new Site(site.x(), site.y(), site.channel(), 1 + spread * deviation));
        }
        return detuned;
    }

    private static ArrayLayout withoutDead(Table table, List<Site> sites) {
        Set<Integer> numbers = table.list("dead").stream()
                .map(number -> number.integer(0, sites.size() - 1))
                .collect(Collectors.toSet());
        List<Site> live = new ArrayList<>();
        List<Site> dead = new ArrayList<>();
        for (int i = 0; i < sites.size(); i++) {
            (numbers.contains(i) ? dead : live).add(sites.get(i));
        }
        int channels = channelCount(sites);
        emptyChannel(live, channels).ifPresent(channel -> {
            throw table.error(
                    "dead",
                    "channel " + channel + " has no membrane left",
                    "keep one, and give the channel a weight of 0");
        });
        return new ArrayLayout(
                List.copyOf(live),
                List.copyOf(dead),
                channels,
                table.choice("wiring", ArrayLayout.Wiring.PARALLEL),
                table.optionalPositive("pitch", Dimension.LENGTH));
    }

    private static boolean isInside(Site site, Outline outline, Domain domain) {
        return DomainReader.holds(domain, outline, new Point(site.x(), site.y(), 0));
    }

    private static int channelCount(List<Site> sites) {
        return sites.stream().mapToInt(Site::channel).max().orElseThrow() + 1;
    }

    private static OptionalInt emptyChannel(List<Site> sites, int channels) {
        boolean[] used = new boolean[channels];
        sites.forEach(site -> used[site.channel()] = true);
        return IntStream.range(0, channels).filter(channel -> !used[channel]).findFirst();
    }
}
