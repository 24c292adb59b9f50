package tymbal.report.figures;

import java.util.Locale;

/** The kinds of figure. Their keys are a promise to users; docs/report.md defines each. */
public enum Measure {
    PEAK_PRESSURE("Peak pressure", "Pa"),
    TRANSMIT_SENSITIVITY("Transmit sensitivity", "Pa/V"),
    CENTRE_FREQUENCY("Centre frequency", "Hz"),
    BANDWIDTH("−6 dB bandwidth", "Hz"),
    RING_DOWN("Ring-down time", "s"),
    IMPEDANCE("Impedance", "ohm"),
    IMPEDANCE_PHASE("Impedance phase", "deg"),
    PEAK_RECEIVED("Peak while open", "V"),
    RECEIVE_SENSITIVITY("Receive sensitivity", "V/Pa"),
    CROSSTALK("Crosstalk", "dB"),
    MOTIONAL_CROSSTALK("Motional crosstalk", "dB"),
    INPUT_ENERGY("Electrical energy in", "J"),
    RADIATED_ENERGY("Radiated energy", "J"),
    FOCAL_DEPTH("Focal depth", "m"),
    FOCAL_PRESSURE("Pressure at the maximum", "Pa"),
    BEAM_WIDTH_X("−6 dB width in x", "m"),
    BEAM_WIDTH_Y("−6 dB width in y", "m"),
    BEAM_ANGLE("Beam angle", "deg"),
    BEAM_WIDTH("−6 dB beam width", "deg"),
    SIDE_LOBE("Side-lobe level", "dB"),
    RESONANCE("Resonance", "Hz"),
    PEAK_FREQUENCY("Peak frequency", "Hz"),
    FRACTIONAL_BANDWIDTH("Fractional bandwidth", "%"),
    QUALITY_FACTOR("Q", ""),
    TWO_WAY_SENSITIVITY("Two-way sensitivity", "V/V"),
    TWO_WAY_CENTRE_FREQUENCY("Two-way centre frequency", "Hz"),
    TWO_WAY_BANDWIDTH("Two-way −6 dB bandwidth", "Hz");

    private final String label;
    private final String unit;

    Measure(String label, String unit) {
        this.label = label;
        this.unit = unit;
    }

    /** As in {@code transmit_sensitivity_Pa_per_V}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT)
                + (unit.isEmpty() ? "" : "_" + unit.replace("/", "_per_").replace("%", "percent"));
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }
}
