package tymbal.results;

import java.util.Locale;

/** The complex curves of a steady state. Each has a column for its magnitude and one for its phase. */
public enum Transfer {
    /** A probe's pressure over the source's voltage. */
    TRANSMIT("", "Pa", "V"),
    /** A channel's voltage over a plane wave's pressure. */
    RECEIVE("", "V", "Pa"),
    /** A probe's transmit response times the receive response of the middle channel. */
    TWO_WAY("_two_way", "V", "V"),
    /** A listening channel's voltage over the source's. */
    CROSSTALK("_crosstalk", "V", "V"),
    /** A channel's motional charge over the source's voltage. */
    MOTIONAL("_motional", "C", "V");

    private final String suffix;
    private final String unit;
    private final String sourceUnit;

    Transfer(String suffix, String unit, String sourceUnit) {
        this.suffix = suffix;
        this.unit = unit;
        this.sourceUnit = sourceUnit;
    }

    /** The subject is a probe or a channel, by name. */
    public ColumnName magnitude(String subject) {
        return new ColumnName(subject + suffix, unit).per(sourceUnit);
    }

    public ColumnName phase(String subject) {
        return ColumnName.phase(subject + "_" + name().toLowerCase(Locale.ROOT));
    }

    /** As in {@code Pa/V}. */
    public String unit() {
        return unit + "/" + sourceUnit;
    }
}
