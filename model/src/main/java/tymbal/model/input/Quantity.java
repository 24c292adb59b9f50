package tymbal.model.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes a number with its unit. */
public final class Quantity {
    /** The significant digits of {@link #format}. */
    public static final int DIGITS = 4;

    /** The range of a value in SI units, whose products then stay finite. */
    public static final double SMALLEST = 1e-30;

    static final double LARGEST = 1e30;
    static final String NUMBER = "[+-]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][+-]?\\d{1,3})?";
    private static final Pattern NUMBER_AND_UNIT = Pattern.compile("(" + NUMBER + ")(?![\\d.])\\s*+(.*)");
    /** Units that exist but have no use at this scale, where the other case of a letter has. */
    private static final Map<String, String> SLIPS =
            Map.of("mHz", "MHz", "Mm", "mm", "Ms", "ms", "MV", "mV", "MF", "mF", "Mg", "mg", "Mrad", "mrad");

    private Quantity() {}

    /** The value in SI units of text such as "65 µm". */
    public static double parse(String text, Dimension dimension, Mistake mistake) {
        Matcher parts = NUMBER_AND_UNIT.matcher(plain(text));
        if (!parts.matches() || parts.group(2).matches("\\d.*")) {
            throw mistake.error(
                    Spelling.quote(text) + " is not " + dimension.noun(), "write it like " + dimension.example());
        }
        if (parts.group(2).startsWith(",")) {
            throw mistake.error(
                    Spelling.quote(text) + " has a comma, which could mark decimals or thousands",
                    "use a decimal point and no thousands separator");
        }
        if (parts.group(2).isEmpty() && dimension.needsUnit()) {
            throw mistake.error(
                    parts.group(1) + " has no unit",
                    "give " + dimension.noun() + " with its unit, like " + dimension.example());
        }
        double value = unit(parts.group(2), dimension, mistake).toSi(new BigDecimal(parts.group(1)));
        if (Math.abs(value) > LARGEST || (value != 0 && Math.abs(value) < SMALLEST)) {
            throw mistake.error(Spelling.quote(text) + " is out of range", "check its exponent and its unit");
        }
        return value;
    }

    static Unit unit(String text, Dimension dimension, Mistake mistake) {
        Optional<Unit> unit = Unit.parse(text);
        if (unit.isPresent() && unit.get().measures(dimension)) {
            Optional<String> meant = meantBy(text, dimension);
            if (meant.isPresent()) {
                throw mistake.error(
                        Spelling.quote(text) + " is unlikely here; in units, letter case matters",
                        "did you mean " + Spelling.quote(meant.get()) + "?");
            }
            return unit.get();
        }
        String problem = unit.isPresent()
                ? Spelling.quote(text) + " is not a unit of " + dimension.noun()
                : "unknown unit " + Spelling.quote(text);
        throw mistake.error(
                problem,
                Unit.otherCases(text, dimension).stream()
                        .filter(other -> meantBy(other, dimension).isEmpty())
                        .findFirst()
                        .map(other -> "in units, letter case matters: did you mean " + Spelling.quote(other) + "?")
                        .orElse("give " + dimension.noun() + ", like " + dimension.example()));
    }

    /** A sound may be that faint, but no solid's stress is. */
    private static Optional<String> meantBy(String unit, Dimension dimension) {
        return Optional.ofNullable(dimension == Dimension.STRESS && unit.equals("mPa") ? "MPa" : SLIPS.get(unit));
    }

    /** Folds what word processors produce (µ, Ω, superscripts, fixed spaces, minus signs) into one form each. */
    public static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-')
                .strip();
    }

    /** Four digits with a prefix, in a form that {@link #parse} reads: (6.5e-5, "m") gives "65 um". */
    public static String format(double value, String unit) {
        if (value == 0 || !Double.isFinite(value)) {
            return (value == 0 ? "0" : String.valueOf(value)) + " " + unit;
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(DIGITS));
        int thousands = Math.clamp(Math.floorDiv(rounded.precision() - rounded.scale() - 1, 3), -5, 4);
        String prefix = String.valueOf("fpnum kMGT".charAt(thousands + 5)).strip();
        return rounded.scaleByPowerOfTen(-3 * thousands).stripTrailingZeros().toPlainString() + " " + prefix + unit;
    }
}
