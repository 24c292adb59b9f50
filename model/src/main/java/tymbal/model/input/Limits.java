package tymbal.model.input;

/** The largest inputs accepted. Each is far above real use, and keeps a slip from filling the memory. */
public final class Limits {
    public static final int CASE_BYTES = 4 << 20;
    public static final int TABLE_BYTES = 128 << 20;
    public static final int TABLE_COLUMNS = 256;
    public static final int NESTING = 16;
    public static final int MEMBRANES = 4_000_000;
    public static final int MODES = 100;
    public static final int MEDIA = 1000;
    public static final int OBSTACLES = 1000;
    public static final int TILES = 100;
    public static final int MAPS = 1000;
    public static final int PROBES = 10_000;
    public static final int OUTPUT_ROWS = 10_000_000;
    public static final int FREQUENCIES = 100_000;
    public static final int SNAPSHOT_TIMES = 100_000;
    public static final int GRID_POINTS = 1_000_000_000;
    public static final int NAME_LENGTH = 100;

    private Limits() {}
}
