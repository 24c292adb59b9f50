package tymbal.results;

/** The keys of {@code summary.json}. They are a promise to users. */
public final class SummaryKeys {
    public static final String FORMAT_VERSION = "format_version";
    public static final String VERSION = "version";
    public static final String WARNINGS = "warnings";
    public static final String METHOD = "method";
    public static final String THREADS = "threads";
    public static final String FREQUENCIES = "frequencies";
    public static final String BAND = "band_Hz";
    public static final String ITERATIONS = "iterations_per_frequency";
    public static final String SOLVE_TIME = "solve_s";
    public static final String VERIFIED_AGAINST = "verified_against";
    public static final String RANKS = "ranks";
    public static final String PEAK_MEMORY = "peak_rss_bytes";
    public static final String CAPACITANCE = "membrane_capacitance_F";
    public static final String RESUMED_AT = "resumed_at_step";
    public static final String NODES = "nodes";
    public static final String STEPS = "steps";
    public static final String TIME_STEP = "time_step_s";
    public static final String SETUP_TIME = "setup_s";
    public static final String LOOP_TIME = "loop_s";
    public static final String PROJECTION_TIME = "projection_s";
    public static final String UPDATE_RATE = "node_updates_per_s";
    public static final String PHASES = "phases_s";
    public static final String ENERGY = "energy_J";
    public static final String MESH = "mesh";
    public static final String ESTIMATED_ERRORS = "estimated_errors";
    public static final String FIGURES = "figures";

    // Of a steady state alone.
    public static final String KIND = "kind";
    public static final String TWO_WAY_CHANNEL = "two_way_channel";
    public static final String RESUMED_WITH = "resumed_with_frequencies";

    /** The value of KIND. */
    public static final String RESPONSE = "response";

    // Within ENERGY.
    public static final String RADIATED = "radiated";
    public static final String DISSIPATED = "dissipated";
    public static final String STORED = "stored";

    // Within MESH.
    public static final String TOLERANCE = "tolerance";
    public static final String MAX_FREQUENCY = "max_frequency_Hz";
    public static final String PRECISION = "precision";
    public static final String STABLE_STEP = "stable_step_s";
    public static final String BRICKS = "bricks";
    public static final String PML_THICKNESS = "pml_thickness_m";
    public static final String PML_REFLECTION = "pml_reflection";
    public static final String BLOCKS = "blocks";

    // Within FIGURES, beside the figures of one subject.
    public static final String LEFT_OUT = "left_out";

    private SummaryKeys() {}
}
