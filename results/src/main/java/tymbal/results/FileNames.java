package tymbal.results;

/** The files of a results folder. Their names are a promise to users. */
public final class FileNames {
    public static final String PROBES = "probes.csv";
    public static final String CHANNELS = "channels.csv";
    public static final String DIRECTIVITY = "directivity.csv";
    public static final String SUMMARY = "summary.json";
    public static final String SETUP = "setup.json";
    public static final String RESULTS = "results.h5";
    public static final String XDMF = "results.xdmf";
    public static final String CHECKPOINT = "checkpoint.h5";
    public static final String FIGURES = "figures.csv";
    public static final String RESPONSE = "response.csv";
    public static final String IMPEDANCE = "impedance.csv";
    public static final String REPORT = "report.html";
    public static final String EARLIER_REPORT = "report-earlier.html";
    public static final String SWEEP_TABLE = "sweep.csv";
    public static final String SWEEP_PAGE = "sweep.html";
    public static final String MODE_TABLE = "modes.csv";
    public static final String MODE_PICTURES = "modes.svg";
    public static final String SPICE = "spice/channels.lib";
    public static final String FIELD_II = "impulse/field-ii.json";
    public static final String K_WAVE = "impulse/k-wave.json";

    private FileNames() {}

    public static String touchstone(String channel) {
        return touchstone(channel, 1);
    }

    public static String touchstoneOfAll(int channels) {
        return touchstone("channels", channels);
    }

    private static String touchstone(String name, int ports) {
        return "touchstone/" + name + ".s" + ports + "p";
    }
}
