package tymbal.model.input;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text above a column, such as {@code x (um)}, {@code pos_x_um} or {@code voltage in millivolts}.
 *
 * @param name the text without its unit
 * @param unit as written, and perhaps unreadable; empty if none is stated
 */
record Heading(String text, String name, String unit, Meaning meaning) {
    static final Heading NONE = new Heading("", "", "", Meaning.UNKNOWN);

    /** COMSOL adds the solution's parameters: {@code w (um) @ lambda=5E6}. */
    private static final Pattern PARAMETERS = Pattern.compile("@.*|\\b\\w++ ?= ?'?[-+.\\d]\\S*+( \\p{L}*Hz)?");
    /** A trace of a circuit simulator: {@code V(out)}, {@code I(R1)}. */
    private static final Pattern TRACE = Pattern.compile("(?i)-?(?:(v)|i[a-ln-z]?)\\(([^)]++)\\)([-+*].*)?");

    /** ParaView counts the components of a vector from 0. */
    private static final Pattern COMPONENT = Pattern.compile("(?i)(points|disp\\p{L}*+|u):([012])");

    private static final Pattern BRACKETS = Pattern.compile("[(\\[{<](?:in )?([^()\\[\\]{}<>]*+)[)\\]}>]");
    private static final Pattern ARGUMENTS = Pattern.compile("[xyrt](, ?[yzt])*+|[-#]?");
    private static final Pattern IN_UNIT = Pattern.compile("(?i)(.*?)(?:^|[ _])in[ _]([^\\s)\\]]++)[)\\]]?");
    /** A factor beside a unit, as in {@code V x1000} or {@code (0.1 mV)}, could multiply or divide. */
    private static final Pattern FACTOR = Pattern.compile(
            "[ (\\[][x×*] ?1[0eE]|(^|[(\\[_/])(10\\^|10(?=-\\d++ ?\\p{L})|1[eE])[-+]?\\d|[(\\[][\\d.]++ ?[pnuμmk]?[Vsm][)\\]]");

    private static final Pattern WORD_ENDS = Pattern.compile("[^\\p{L}\\d]++|(?<=\\p{Ll}{2})(?=\\p{Lu}\\p{Ll}{3})");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[_/ ,.:-]++");
    private static final Pattern JOINED = Pattern.compile(
            "(?i:([xyzrt]|.*(?:time|volt|voltage))([numμ][msv]))|(.*\\p{Ll}|.*\\d|.*[XYZ])([NUM][msvV]|[umk]V)|(.*\\d)([umk]?V)");

    static Heading parse(String text) {
        String rest = PARAMETERS.matcher(text).replaceAll("").replaceAll("^[\\s']++|[\\s_.,':]++$", "");
        Matcher component = COMPONENT.matcher(rest);
        if (component.matches()) {
            return of(text, component.group(1) + " " + "xyz".charAt(Integer.parseInt(component.group(2))), "");
        }
        if (FACTOR.matcher(rest).find() && !Numeral.isNumber(rest)) {
            return of(text, FACTOR.split(rest, 2)[0], rest);
        }
        // A leading slash starts the path of a net in a schematic.
        return parseName(text, rest.startsWith("/") ? rest.replace('/', ' ').strip() : rest);
    }

    private static Heading parseName(String text, String rest) {
        Matcher trace = TRACE.matcher(rest);
        if (trace.matches() && !UnitWords.measures(trace.group(2), Dimension.VOLTAGE)) {
            boolean voltage = trace.group(1) != null && !rest.matches("(?i).*\\*[iv]\\w?\\(.*");
            return new Heading(text, rest, "", voltage ? Meaning.VOLTAGE : Meaning.OTHER);
        }
        if (isUnit(rest)) {
            return of(text, "", rest);
        }
        List<MatchResult> brackets = BRACKETS.matcher(rest).results().toList();
        Optional<MatchResult> bracketed = brackets.reversed().stream()
                .filter(group -> UnitWords.symbol(group.group(1)).isPresent())
                .findFirst();
        if (bracketed.isPresent()) {
            return without(text, rest, bracketed.get());
        }
        Heading unbracketed = withSuffix(text, withoutArguments(rest));
        return brackets.stream()
                .filter(group -> unbracketed.unit.isEmpty()
                        && !ARGUMENTS.matcher(group.group(1)).matches()
                        && Meaning.of(group.group(1), "") == Meaning.UNKNOWN)
                .findFirst()
                .map(group -> without(text, rest, group))
                .orElse(unbracketed);
    }

    private static Heading without(String text, String rest, MatchResult unit) {
        return of(text, withoutArguments(rest.substring(0, unit.start()) + rest.substring(unit.end())), unit.group(1));
    }

    /** Such as those of {@code w(x,y)}. */
    private static String withoutArguments(String text) {
        return BRACKETS.matcher(text)
                .replaceAll(group -> ARGUMENTS.matcher(group.group(1)).matches() ? "" : "$0");
    }

    private static Heading withSuffix(String text, String rest) {
        Matcher in = IN_UNIT.matcher(rest);
        if (in.matches()) {
            return of(text, in.group(1), in.group(2));
        }
        for (MatchResult gap : BETWEEN_WORDS.matcher(rest).results().toList()) {
            String name = rest.substring(0, gap.start());
            String tail = rest.substring(gap.end());
            // After a coordinate, "in" is the inch; after a voltage, it is the input.
            boolean inch = tail.equals("in") && List.of(Meaning.X, Meaning.Y).contains(Meaning.of(name, ""));
            boolean minute = tail.equals("min") && Meaning.of(name, "") == Meaning.TIME;
            if (isUnit(tail) || inch || minute || gap.group().contains("/")) {
                return of(text, name, tail);
            }
        }
        for (String word : WORD_ENDS.splitAsStream(rest).toList()) {
            if (word.length() > 1 && UnitWords.isCommon(word) && !word.matches("(?i)volts?")) {
                return of(text, rest.replace(word, ""), word);
            }
        }
        Matcher joined = JOINED.matcher(rest);
        if (joined.matches() && !rest.equalsIgnoreCase("rms")) {
            int group = joined.group(1) != null ? 1 : joined.group(3) != null ? 3 : 5;
            return of(text, joined.group(group), joined.group(group + 1));
        }
        return of(text, rest, "");
    }

    /** Outside brackets, a capital or a digit alone is a label, as in {@code Channel A}, and not the ampere. */
    private static boolean isUnit(String text) {
        return UnitWords.looksLikeUnit(text)
                || (UnitWords.symbol(text).isPresent() && !text.matches("\\p{L}?\\d*+|.*[\\s].*|\\d.*"));
    }

    private static Heading of(String text, String name, String unit) {
        return new Heading(text, name.strip(), unit.strip(), Meaning.of(name, unit.strip()));
    }

    boolean isTelling() {
        return meaning != Meaning.UNKNOWN;
    }

    /** Whether the heading is {@code V} or {@code Volts}, which people also write for "voltage". */
    boolean isVoltAlone() {
        return unit.equals(text) && text.matches("(?i)v|volts?");
    }

    boolean isUnitAlone() {
        return name.isEmpty() && !unit.isEmpty();
    }

    /** This heading with the unit that another row, or each of the column's numbers, states. */
    Heading withUnit(String stated) {
        return of(text, name, stated);
    }
}
