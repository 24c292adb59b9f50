package tymbal.model.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Units as other programs and people write them in tables: {@code millivolts}, {@code usec}, {@code UM}. */
final class UnitWords {
    private static final Map<String, String> PREFIXES = Map.of(
            "pico", "p", "nano", "n", "micro", "u", "mikro", "u", "milli", "m", "centi", "c", "kilo", "k", "mega", "M");
    private static final Pattern SPELLED = Pattern.compile("(pico|nano|mi[ck]ro|milli|centi|kilo|mega|[pnuμmck])?[- ]?"
            + "(?:(s|secs?|se[ck]ond[es]?s?|sekunden?)|(v|volts?)|(m|met(?:er|re)s?)|(pa|pascals?)|(hz|hertz))");
    private static final List<String> SYMBOLS = List.of("s", "V", "m", "Pa", "Hz");
    private static final Pattern COMMON = Pattern.compile("[pnuμmckM]?(s|V|Pa|m|m\\^?3/s)");
    /** Units that cannot be converted, and slips of the pen for those that can. */
    private static final Pattern UNREADABLE = Pattern.compile("(?i)mils?|thou|inch(es)?|ft|feet|foot|px|pixels?|dbu"
            + "|ticks?|counts?|lsb|adc|divs?|db[a-zμ]{1,2}|minutes?|hours?|angstroms?|å|psi|[mk]?bar|mpa|a\\.?u\\.?"
            + "|pct|percent|amps|amperes?|codes?|cycles|wavelengths|[âÂ?]μ?m"
            + "|v(pp|pk|rms)|[mk]v\\p{L}{1,3}|(nano|micro|milli|kilo)\\p{L}++|[uμ][a-z]?[msv]|[mn][msv]{2}");

    private UnitWords() {}

    /** The unit's symbol, such as {@code mV}; empty if the text is no unit. */
    static Optional<String> symbol(String written) {
        String text = written.strip().replace("_per_", "/");
        if (text.isEmpty() || text.length() > 40) {
            return Optional.empty();
        }
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.matches("mi[ck]rons?")) {
            return Optional.of("um");
        } else if (lower.matches("degrees?|radians?")) {
            return Optional.of(lower.substring(0, 3));
        } else if (Unit.parse(text).isPresent()) {
            return Optional.of(text);
        }
        Matcher spelled = SPELLED.matcher(lower);
        // In the wrong letter case, these could be milli or mega.
        if (!spelled.matches() || lower.equals("mpa") || lower.equals("mhz")) {
            return Optional.empty();
        }
        String prefix = spelled.group(1) == null ? "" : PREFIXES.getOrDefault(spelled.group(1), spelled.group(1));
        int base = 0;
        while (spelled.group(base + 2) == null) {
            base++;
        }
        return Optional.of(prefix + SYMBOLS.get(base));
    }

    /** Whether the text is a unit of what tables hold: a time, a length or a signal. */
    static boolean isCommon(String text) {
        return !text.isEmpty()
                && Character.isLetter(text.charAt(0))
                && symbol(text).filter(unit -> COMMON.matcher(unit).matches()).isPresent();
    }

    static boolean looksLikeUnit(String text) {
        return isCommon(text) || UNREADABLE.matcher(text).matches();
    }

    static boolean isUnreadable(String text) {
        return looksLikeUnit(text) && !isCommon(text);
    }

    static boolean measures(String text, Dimension dimension) {
        return symbol(text)
                .flatMap(Unit::parse)
                .filter(unit -> unit.measures(dimension))
                .isPresent();
    }

    /** SI units per unit named. */
    static double factor(String text, Dimension dimension, Mistake mistake) {
        return Quantity.unit(symbol(text).orElse(text), dimension, mistake).toSi(BigDecimal.ONE);
    }
}
