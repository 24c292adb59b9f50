package tymbal.model.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the lines above the data, and the cells beside it, say about units and the interval between samples. */
final class TableSettings {
    private static final Pattern UNITS = Pattern.compile(
            "(?i)\"?((?:\\p{L}++(?: ?\\d)?[ _-]){0,2}?|\\p{L}{1,12})(?:units?|einheit)(?:[ _](?:label|name|used)|\\(s\\))?"
                    + "(?: (?:of|for) ([\\w ]++)| ?\\((\\w++)\\))?"
                    + "\"?(?:\\s*+[:=,;\\t]|\\s++(?:are |is |in )*+(?=\\S++$))(.*)");
    private static final Pattern IN_PASSING = Pattern.compile("(?:\\b[Ii]n |[(\\[])(\\p{L}++)");
    /** A unit that follows no number, as in "all values mV". */
    private static final Pattern STRAY = Pattern.compile(
            "(?:^|(?<=\\p{L})[ =:]++)((?i:milli|micro|nano)\\p{L}++|[kmuμ]V|[nμ]s|[mnuμ]m|[kM]Pa)(?=[\\s,;.]*+$| \\p{L})");

    private static final Pattern LAST_WORD =
            Pattern.compile("([\\p{L} _\"]++)[:=,;\\t][\\s\"]*+(\\p{L}{2,}+)[\\s\",;]*+");
    private static final Pattern SCALE =
            Pattern.compile("(?i)\"?(vertical[ _]?(scale|gain)|y[ _]?(inc|increment|mult))\\b.*");
    private static final String INTERVAL_KEY = "sampl(?:e|ing)[ _]?(?:interval|period)|(?:x|t|time)?[ _]?inc(?:rement)?"
            + "|(?:time[ _]?)?interval|hresolution|dt|delta[ _]?[tx]|time[ _]?step|(sampl(?:e|ing)[ _]?(?:rate|frequency)|fs)";
    private static final Pattern INTERVAL = Pattern.compile("(?i)(?:^|[,;\\t])[\\s\"]*+(?:" + INTERVAL_KEY + ")"
            + "(?:[ _]?[(\\[]([^)\\]]++)[)\\]]|_(\\p{L}++))?[\\s\":=,;]++([+]?[\\d.]++(?:,\\d++(?=[eE;\\t]|\\s*+\\p{L}*+$))?"
            + "(?:e[+-]?\\d++)?)[\\s\",;]*+([\\p{L}/]*+)(?![\\p{L} ]*+=)");
    private static final Pattern KEY = Pattern.compile("(?i)(start|t0|" + INTERVAL_KEY + ")\\s*+([=(\\[].*)?");
    /** A name and a value, as instruments write them above their data. */
    private static final Pattern NAME_AND_VALUE = Pattern.compile(
            "(?i)\"?(?:(?:horizontal|vertical|trigger|probe|record"
                    + "|firmware|serial|model|waveform type|sample interval)\\b[\\p{L} ]*+[\",;\\t:]|[\\p{L} ]++:[\\s,;]).*");

    private final Set<String> lines = new LinkedHashSet<>();

    /** Whether the line is a setting, though it may have as many cells as the data. */
    static boolean isSetting(String line) {
        return (UNITS.matcher(line).matches() && !line.matches("(?i).*\\bx\\b.*\\by\\b.*"))
                || INTERVAL.matcher(line).lookingAt()
                || NAME_AND_VALUE.matcher(line).matches();
    }

    /** Whether a cell in a row of headings is the name of a setting. */
    static boolean isKey(String cell) {
        return KEY.matcher(cell).matches();
    }

    void add(String line) {
        lines.addAll(List.of(line.split("[,;] ++(?=[\\p{L} ]++[:=])")));
    }

    /** Adds the setting that starts at one of these cells, if any does. */
    void addAmong(List<String> cells) {
        for (int from = 0; from < cells.size(); from++) {
            String rest = String.join("\t", cells.subList(from, cells.size()));
            if (isSetting(rest)) {
                add(rest);
                return;
            }
        }
    }

    /** The unit, perhaps an unreadable one, that holds for the column with this heading and number. */
    Optional<String> unit(Dimension dimension, Heading column, int number, Mistake mistake) {
        List<String> units = new ArrayList<>();
        for (String line : lines) {
            Matcher setting = UNITS.matcher(line);
            if (setting.matches()) {
                stated(setting, dimension, column, number, units);
            }
        }
        if (units.isEmpty()) {
            lines.forEach(line -> mentioned(line, dimension, units));
        }
        for (String line : units.isEmpty() ? lines : Set.<String>of()) {
            if (STRAY.matcher(line).results().anyMatch(word -> UnitWords.measures(word.group(1), dimension))
                    && !isOfAnother(line)) {
                throw mistake.error(
                        Spelling.quote(line) + " names a unit, but not clearly a column's",
                        "put each column's unit in its heading, in brackets");
            }
        }
        List<String> distinct = units.stream()
                .map(unit -> UnitWords.symbol(unit).orElse(unit).replace('μ', 'u'))
                .distinct()
                .toList();
        if (distinct.size() > 1) {
            throw mistake.error(
                    "the file states several units: " + String.join(", ", distinct),
                    "put the right one in the column's heading, in brackets");
        }
        return distinct.stream().findFirst();
    }

    private static void stated(Matcher setting, Dimension dimension, Heading column, int number, List<String> units) {
        String key = setting.group(1) + Objects.toString(setting.group(2), Objects.toString(setting.group(3), ""));
        String value = setting.group(4);
        String subject = key.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
        String own =
                switch (dimension) {
                    case TIME -> "horizontal|h|time|x|xaxis";
                    case LENGTH ->
                        "length|coordinates?|positions?|distance|xy|lateral|"
                                + column.meaning().name().toLowerCase(Locale.ROOT);
                    default -> "vertical|v|y|yaxis|value|voltage|pressure|amplitude|signal";
                };
        String channel = key.replaceAll("\\D", "");
        String columnsChannel = column.name().replaceAll("\\D", "");
        boolean isOwn = subject.matches(own) || (!channel.isEmpty() && channel.equals(columnsChannel));
        if (!isOwn
                && (dimension == Dimension.LENGTH
                        ? subject.equals("vertical") || Meaning.of(key, "") != Meaning.UNKNOWN
                        : !channel.isEmpty() && !columnsChannel.isEmpty())) {
            return;
        }
        // An oscilloscope puts each channel's unit above its column.
        List<String> cells = List.of(setting.group().split("[,;\\t]++"));
        if (subject.equals("vertical") && isOwn && cells.size() > 2 && number > 1 && number <= cells.size()) {
            value = cells.get(number - 1);
        }
        List<String> words = Stream.of(value.split("[^\\p{L}\\d^/.]++"))
                .filter(word -> word.matches("\\p{L}.*") && !word.matches("(?i)si|mks|ch\\d"))
                .toList();
        List<String> fitting = words.stream()
                .filter(word -> UnitWords.measures(word, dimension))
                .toList();
        // "0.001 um" is a unit of its own, which cannot be read.
        boolean multiple = !fitting.isEmpty() && value.matches("[\\s\"]*+(?!1 ?\\p{L}++\\W*+$)\\d.*");
        units.addAll(multiple ? List.of(value.strip()) : fitting);
        if (fitting.isEmpty() && (isOwn || subject.isEmpty())) {
            boolean unread =
                    words.stream().allMatch(word -> UnitWords.symbol(word).isEmpty());
            boolean signal = dimension != Dimension.TIME && dimension != Dimension.LENGTH;
            words.stream()
                    .filter(word -> isOwn
                            || unread
                            || UnitWords.isUnreadable(word)
                            || (signal && word.matches("[mμukM]?(A|Pa|V)")))
                    .findFirst()
                    .ifPresent(units::add);
        }
    }

    /** As in "all lengths in microns" or "Coordinates: mm". A unit before a number, or after a deflection, belongs to that alone. */
    private static void mentioned(String written, Dimension dimension, List<String> units) {
        Matcher last = LAST_WORD.matcher(written);
        boolean endsInUnit = last.matches() && UnitWords.measures(last.group(2), dimension);
        String line = endsInUnit ? last.group(1) + " in " + last.group(2) : written;
        Matcher unit = IN_PASSING.matcher(line);
        for (int from = 0; unit.find(); from = unit.end()) {
            boolean ofAnother = isOfAnother(line.substring(from, unit.start()))
                    || line.substring(unit.end()).matches("[)\\]]?[\\s\":=,;]++[-+.]?\\d.*");
            if (!ofAnother && (UnitWords.isUnreadable(unit.group(1)) || UnitWords.measures(unit.group(1), dimension))) {
                units.add(unit.group(1));
            }
        }
    }

    private static boolean isOfAnother(String words) {
        return List.of(Meaning.OTHER, Meaning.DEFLECTION, Meaning.NORMAL_DEFLECTION)
                        .contains(Meaning.of(words, ""))
                || words.matches("(?i).*(trigger|noise).*");
    }

    /** Whether a setting gives the size of a division or of a converter's step. */
    boolean statesScale() {
        return lines.stream().anyMatch(line -> SCALE.matcher(line).matches());
    }

    /** The time between samples, from an interval or a rate. */
    OptionalDouble interval(Mistake mistake) {
        for (String line : lines) {
            Matcher setting = INTERVAL.matcher(line);
            if (setting.find()) {
                boolean rate = setting.group(1) != null;
                String unit = Stream.of(setting.group(2), setting.group(3), setting.group(5))
                        .filter(text -> text != null && !text.isEmpty())
                        .findFirst()
                        .or(() -> rate ? Optional.empty() : unit(Dimension.TIME, Heading.NONE, 1, mistake))
                        .orElse(rate ? "Hz" : "s")
                        .replaceFirst("(Sa?|[Ss]amples)/s$|SPS$", "Hz");
                double value = Quantity.parse(
                        setting.group(4).replace(',', '.') + " "
                                + UnitWords.symbol(unit).orElse(unit),
                        rate ? Dimension.FREQUENCY : Dimension.TIME,
                        mistake);
                if (value <= 0) {
                    throw mistake.error(Spelling.quote(line) + " gives no interval", "give a value above zero");
                }
                return OptionalDouble.of(rate ? 1 / value : value);
            }
        }
        return OptionalDouble.empty();
    }
}
