package tymbal.model.input;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as a table's cell holds it: {@code 1,5}, {@code 25n}, {@code 3 mV}, {@code 1+2e-7i} or {@code NaN}.
 *
 * @param suffix a unit, a prefix alone, or nothing
 */
record Numeral(double real, double imaginary, String suffix) {
    /** As SPICE writes them. M is left out: there it is milli, and elsewhere mega. */
    static final Map<String, Double> PREFIXES =
            Map.of("f", 1e-15, "p", 1e-12, "n", 1e-9, "u", 1e-6, "μ", 1e-6, "m", 1e-3, "k", 1e3, "meg", 1e6);

    private static final String DIGITS = "(?:\\d{1,40}+(?:[.,]\\d{1,60}+|\\.)?|[.,]\\d{1,60}+)(?:[eEdD][+-]?\\d{1,3})?";
    private static final Pattern REAL = Pattern.compile("([+-]?" + DIGITS + ") ?(\\p{L}[\\p{L}\\d^/]*+)?");
    private static final Pattern COMPLEX =
            Pattern.compile("\\(?(?:([+-]?" + DIGITS + ") ?(?=[+-]))?((?:\\+?-|\\+)? ?" + DIGITS + ")[ij]\\)?");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity)");

    static Optional<Numeral> parse(String cell) {
        Matcher real = REAL.matcher(cell);
        if (real.matches() && (real.group(2) == null || isSuffix(real.group(2)))) {
            return Optional.of(new Numeral(value(real.group(1)), 0, real.group(2) == null ? "" : real.group(2)));
        }
        Matcher complex = COMPLEX.matcher(cell);
        if (complex.matches()) {
            return Optional.of(new Numeral(
                    complex.group(1) == null ? 0 : value(complex.group(1)),
                    value(complex.group(2).replace(" ", "").replace("+-", "-")),
                    ""));
        }
        return NOT_FINITE.matcher(cell).matches() ? Optional.of(new Numeral(Double.NaN, 0, "")) : Optional.empty();
    }

    static boolean isNumber(String cell) {
        return parse(cell).isPresent();
    }

    static boolean isPlain(String cell) {
        return parse(cell).filter(number -> number.suffix.isEmpty()).isPresent();
    }

    static boolean isPrefix(String suffix) {
        return !suffix.equals("M") && PREFIXES.containsKey(suffix.toLowerCase(Locale.ROOT));
    }

    private static boolean isSuffix(String text) {
        return isPrefix(text) || UnitWords.isCommon(text);
    }

    /** Fortran writes its exponents with a D. */
    private static double value(String digits) {
        return Double.parseDouble(digits.replace(',', '.').replace('D', 'e').replace('d', 'e'));
    }
}
