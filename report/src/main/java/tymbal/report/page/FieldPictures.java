package tymbal.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tymbal.report.figures.Focus;
import tymbal.results.FileNames;
import tymbal.results.hdf5.FieldReader;
import tymbal.results.hdf5.FieldReader.StoredMap;
import tymbal.results.setup.Setup;

/** Beam maps and animated slices, thinned in space and time so that together they stay within a budget. */
final class FieldPictures {
    private static final int BUDGET_BYTES = 2_400_000;
    private static final int MAX_PICTURES = 12;
    private static final int MAX_PIXELS = 160_000;
    /** Fewer pixels than this would hide the wave, so frames are dropped first. */
    private static final int FAIR_PIXELS = 60_000;

    private static final double RANGE_DB = 40;
    private static final String AXES = "xyz";

    private final Setup setup;
    private final FieldReader fields;
    private final List<Setup.FieldMap> maps;

    FieldPictures(Setup setup, FieldReader fields) {
        this.setup = setup;
        this.fields = fields;
        maps = setup.maps().stream().limit(MAX_PICTURES).toList();
    }

    List<Item> beams() {
        return pictures(false);
    }

    List<Item> slices() {
        List<Item> items = pictures(true);
        if (setup.maps().size() > maps.size()) {
            items.add(new Item.Notes(
                    List.of("Only the first " + MAX_PICTURES + " maps are drawn; " + FileNames.RESULTS + " has all."),
                    false));
        }
        return items;
    }

    private List<Item> pictures(boolean animated) {
        List<Item> items = new ArrayList<>();
        for (Setup.FieldMap map : maps) {
            if ((map.times().length > 0) == animated) {
                items.add(fields.find(map)
                        .map(this::picture)
                        .orElseGet(() -> new Item.Notes(
                                List.of(map.name() + " is not drawn: " + fields.absence() + "."), false)));
            }
        }
        return items;
    }

    /** A volume is cut along x and z: through its maximum if it is a peak map, else through its middle. */
    private Item picture(StoredMap stored) {
        Setup.FieldMap map = stored.map();
        int[] counts = map.counts();
        boolean animated = map.times().length > 0;
        int normal =
                counts[1] == 1 && (counts[0] > 1 || counts[2] > 1) ? 1 : counts[0] == 1 ? 0 : counts[2] == 1 ? 2 : 1;
        int across = normal == 0 ? 1 : 0;
        int up = normal == 2 ? 1 : 2;
        int[] start = new int[3];
        start[normal] = animated || counts[normal] == 1
                ? counts[normal] / 2
                : new Focus(stored, setup.wavelength()).index()[normal];

        int stills =
                (int) maps.stream().filter(other -> other.times().length == 0).count();
        int budget = animated ? (BUDGET_BYTES - stills * MAX_PIXELS) / (maps.size() - stills) : MAX_PIXELS;
        int times = Math.max(1, map.times().length);
        int pixels = Math.clamp(budget / times, FAIR_PIXELS, MAX_PIXELS);
        int thinning = 1;
        while ((long) Math.ceilDiv(counts[across], thinning) * Math.ceilDiv(counts[up], thinning) > pixels) {
            thinning++;
        }
        int[] count = {1, 1, 1};
        count[across] = Math.ceilDiv(counts[across], thinning);
        count[up] = Math.ceilDiv(counts[up], thinning);
        int[] stride = {thinning, thinning, thinning};
        int every = Math.ceilDiv(times, budget / (count[across] * count[up]));
        int[] shown = IntStream.iterate((times - 1) % every, time -> time < times, time -> time + every)
                .toArray();
        List<float[]> frames = IntStream.of(shown)
                .mapToObj(time -> stored.read(time, start, count, stride))
                .toList();

        double peak = peak(frames);
        // A line has no width of its own, and is drawn as a strip.
        double strip = 0.03
                * Math.max(
                        counts[across] * map.spacing(across),
                        Math.max(counts[up] * map.spacing(up), setup.wavelength()));
        double halfAcross = counts[across] == 1 ? strip : thinning * map.spacing(across) / 2;
        double halfUp = counts[up] == 1 ? strip : thinning * map.spacing(up) / 2;
        return new Item.Picture(
                map.name() + ": " + (animated ? "pressure" : map.rms() ? "RMS pressure" : "peak pressure") + " at "
                        + AXES.charAt(normal) + " = " + Units.format(map.coordinate(normal, start[normal]), "m"),
                new Item.Axis(String.valueOf(AXES.charAt(across)), "m"),
                new Item.Axis(String.valueOf(AXES.charAt(up)), "m"),
                new Item.Extent(
                        map.coordinate(across, 0) - halfAcross,
                        map.coordinate(across, (count[across] - 1.0) * thinning) + halfAcross,
                        map.coordinate(up, 0) - halfUp,
                        map.coordinate(up, (count[up] - 1.0) * thinning) + halfUp),
                count[across],
                count[up],
                levels(frames, peak, animated),
                animated
                        ? IntStream.of(shown)
                                .mapToObj(time -> Units.format(map.times()[time], "s"))
                                .toList()
                        : List.of(),
                animated,
                peak,
                RANGE_DB,
                ((thinning > 1 ? "One point in " + thinning + " along each axis is drawn. " : "")
                                + (every > 1 ? "One time in " + every + " is drawn." : ""))
                        .strip());
    }

    private static double peak(List<float[]> frames) {
        double peak = Float.MIN_NORMAL;
        for (float[] frame : frames) {
            for (float value : frame) {
                peak = Float.isFinite(value) ? Math.max(peak, Math.abs(value)) : peak;
            }
        }
        return peak;
    }

    private static byte[] levels(List<float[]> frames, double peak, boolean signed) {
        byte[] levels = new byte[frames.size() * frames.getFirst().length];
        int at = 0;
        for (float[] frame : frames) {
            for (float value : frame) {
                double share = Math.abs(value) / peak;
                double level = signed
                        ? 128 + 127 * Math.copySign(Math.sqrt(share), value)
                        : 255 + 254 * Math.max(-1, 20 * Math.log10(share) / RANGE_DB);
                levels[at++] = (byte) (Float.isFinite(value) ? Math.round(level) : 0);
            }
        }
        return levels;
    }
}
