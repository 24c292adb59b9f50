package tymbal.model.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the headings among the lines above the data: a row of names, and rows beside it that give units. */
final class HeadingRows {
    private static final int LINES_SEARCHED = 20;
    private static final Pattern WIDE_GAP = Pattern.compile("(\\s{2,}+|\\t)(?![(\\[@])");
    private static final Pattern GAP = Pattern.compile("(?<!\\bin)\\s++(?![(\\[]|in\\s)");
    private static final Pattern PROSE =
            Pattern.compile("(?i).*(\\b(versus|vs|of|and|for|from|against|over|are|all)\\b|: ).*");
    /** Ends an instrument's settings. */
    private static final Pattern START_OF_DATA = Pattern.compile("(?i)\\[?(waveform )?data[\\]:,;\\s]*+");

    /** A name that pandas gives to a column without one. */
    private static final Pattern NAMELESS = Pattern.compile("\\d|-*+");

    private record Row(int line, List<Heading> headings) {
        long telling() {
            return headings.stream()
                    .filter(heading -> heading.isTelling() && !heading.isUnitAlone())
                    .count();
        }

        boolean hasUnitAlone() {
            return headings.stream().anyMatch(Heading::isUnitAlone);
        }
    }

    private final List<String> above;
    private final TableLayout layout;
    /** The cells that the rows of data fill. */
    private final List<Integer> filled;

    private final List<Row> rows = new ArrayList<>();
    private final List<Integer> used = new ArrayList<>();

    /** @param above the lines above the data, without their comment signs */
    HeadingRows(List<String> above, TableLayout layout, List<Integer> filled) {
        this.layout = layout;
        this.filled = filled;
        this.above = above;
        for (int line = above.size() - 1; line >= Math.max(0, above.size() - LINES_SEARCHED); line--) {
            int at = line;
            if (!rows.isEmpty() && layout.fits(layout.separator().split(above.get(line)))) {
                // What stands above a row of numbers heads that row.
                break;
            }
            if (START_OF_DATA.matcher(above.get(line)).matches()) {
                break;
            }
            if (!TableSettings.isSetting(above.get(line))) {
                split(above.get(line))
                        .filter(headings -> !isNameAndValue(headings) && !statesQuantities(headings))
                        .ifPresent(headings -> rows.add(new Row(at, headings)));
            }
        }
    }

    /** Whether {@link #headings} drew on this line. */
    boolean uses(int line) {
        return used.contains(line);
    }

    /** One for each cell from the first, as far as there are any. */
    List<Heading> headings(Mistake mistake) {
        if (rows.stream().allMatch(row -> row.telling() == 0)) {
            above.reversed().stream()
                    .limit(2)
                    .filter(HeadingRows::namesAxes)
                    .findFirst()
                    .ifPresent(line -> {
                        throw mistake.error(
                                "cannot match the headings " + Spelling.quote(line) + " to the " + filled.size()
                                        + " columns",
                                "give each column one heading, and separate them by commas or tabs");
                    });
        }
        if (rows.isEmpty()) {
            return List.of();
        }
        Row lowest = rows.getFirst();
        Row names = rows.stream()
                .filter(row -> row.line > lowest.line - 3 || lowest.telling() == 0)
                .filter(row -> row.telling() > 0)
                .reduce((best, next) -> next.telling() > best.telling() ? next : best)
                .orElse(lowest.hasUnitAlone() && rows.size() > 1 ? rows.get(1) : lowest);
        List<Heading> headings = new ArrayList<>(names.headings);
        used.add(names.line);
        for (Row row : rows) {
            if (row.line != names.line && (row.line >= names.line - 1 || row.line == lowest.line)) {
                for (int i = 0; i < Math.min(headings.size(), row.headings.size()); i++) {
                    headings.set(i, joined(headings.get(i), row, i, row.line > names.line, mistake));
                }
            }
        }
        return headings;
    }

    private Heading joined(Heading name, Row row, int column, boolean below, Mistake mistake) {
        Heading other = row.headings.get(column);
        if (other.meaning() == Meaning.INDEX && below) {
            return other;
        }
        // In a row of units, a word that is no known unit is an unknown one.
        boolean unknownUnit = below
                && row.hasUnitAlone()
                && !other.isTelling()
                && other.name().matches("[\\p{L}.]++");
        String unit = unknownUnit ? other.name() : other.unit();
        if (unit.isEmpty() || (!below && (UnitWords.symbol(unit).isEmpty() || other.meaning() == Meaning.OTHER))) {
            return name;
        }
        used.add(row.line);
        // In PicoScope's "average(A)", the letter is a channel.
        if (name.unit().isEmpty()
                || (below && (name.isUnitAlone() || name.unit().matches("[A-D]")))) {
            return name.withUnit(unit);
        }
        if (below && !unknownUnit && !UnitWords.symbol(unit).equals(UnitWords.symbol(name.unit()))) {
            throw mistake.error(
                    "the column " + Spelling.quote(name.text()) + " has a second unit, " + Spelling.quote(unit),
                    "state one unit for each column");
        }
        return name;
    }

    private Optional<List<Heading>> split(String line) {
        if (layout.separator() != Separator.SPACE) {
            List<String> cells = layout.separator().split(line);
            boolean reaches = cells.size() >= layout.numeric().length();
            long named = filled.stream()
                    .filter(i -> i < cells.size() && !cells.get(i).isEmpty())
                    .count();
            List<Heading> headings = cells.stream().map(HeadingRows::heading).toList();
            boolean title = named == 1 && filled.size() > 1 && !cells.getFirst().isEmpty();
            if (reaches && named > 0 && (!title || headings.getFirst().isUnitAlone())) {
                return Optional.of(headings);
            }
        }
        List<List<String>> attempts = new ArrayList<>();
        attempts.add(List.of(WIDE_GAP.split(line.strip())));
        Stream.of(Separator.COMMA, Separator.SEMICOLON).forEach(separator -> attempts.add(separator.split(line)));
        if (line.contains("\"")) {
            attempts.add(Separator.SPACE.split(line));
        } else if (!PROSE.matcher(line).matches()) {
            List<String> words = List.of(
                    GAP.split(line.replaceAll("@ ?\\S++( \\p{L}*Hz)?", "").strip()));
            attempts.add(words);
            attempts.add(phrases(words, (_, _) -> false));
            attempts.add(phrases(words, HeadingRows::areTwoQuantities));
            attempts.add(phrases(
                    words,
                    (open, next) ->
                            areTwoQuantities(open, next) || (open.meaning() == Meaning.ELEMENT && isQuantity(next))));
        }
        List<List<Heading>> parsed = attempts.stream()
                .map(cells -> cells.stream()
                        .filter(cell -> !cell.isEmpty())
                        .map(cell -> heading(cell.replace("\"", "")))
                        .toList())
                .filter(headings -> !isTitle(headings))
                .filter(headings -> headings.stream().noneMatch(HeadingRows::holdsTwo))
                .toList();
        return parsed.stream()
                .filter(headings -> headings.size() == filled.size())
                .findFirst()
                .or(() -> parsed.stream().filter(this::lacksOnlyTheIndex).findFirst())
                .map(this::placed);
    }

    /** Whether the line names x and y so that the order of the columns cannot be trusted. */
    private static boolean namesAxes(String line) {
        List<Meaning> words = Stream.of(line.split("[\\s,;]++"))
                .map(word -> Meaning.of(word, ""))
                .toList();
        int x = words.indexOf(Meaning.X);
        int y = words.indexOf(Meaning.Y);
        return x >= 0 && y >= 0 && (y < x || words.subList(0, x).contains(Meaning.CHANNEL));
    }

    /** Such as "Frequency,2e6". Oscilloscopes head their channels by numbers too, but after the time. */
    private static boolean isNameAndValue(List<Heading> headings) {
        Heading first = headings.getFirst();
        return !first.name().isEmpty()
                && !List.of(Meaning.X, Meaning.TIME, Meaning.RADIUS).contains(first.meaning())
                && headings.size() > 1
                && headings.get(1).text().matches("[-+.]?\\d.*");
    }

    /** A title such as "Burst, amplitude 500 mV". */
    private static boolean statesQuantities(List<Heading> headings) {
        List<Heading> plain = headings.stream()
                .filter(heading -> heading.unit().isEmpty()
                        || !heading.text().matches("(?i).*(?<!channel|ch)[ =]\\d[\\d.]*+ ?\\p{L}++"))
                .toList();
        return plain.size() < headings.size()
                && plain.stream()
                        .map(Heading::meaning)
                        .noneMatch(List.of(Meaning.TIME, Meaning.X, Meaning.Y, Meaning.RADIUS)::contains);
    }

    /** Words such as "Voltage trace" happen to be as many as the columns. */
    private static boolean isTitle(List<Heading> headings) {
        return headings.size() > 1
                && headings.stream().allMatch(heading -> heading.unit().isEmpty())
                && headings.stream()
                        .map(Heading::meaning)
                        .noneMatch(List.of(
                                Meaning.TIME,
                                Meaning.X,
                                Meaning.Y,
                                Meaning.RADIUS,
                                Meaning.INDEX,
                                Meaning.SAMPLE,
                                Meaning.NORMAL_DEFLECTION,
                                Meaning.OTHER)::contains);
    }

    /** As "Time (ns) Voltage (mV)" does. */
    private static boolean holdsTwo(Heading heading) {
        return heading.name().matches(".*[(\\[][pnuμm]?[sm][)\\]].*");
    }

    /** R and pandas print no heading above the numbers of the rows. */
    private boolean lacksOnlyTheIndex(List<Heading> headings) {
        return headings.size() > 1
                && headings.size() == filled.size() - 1
                && headings.stream().allMatch(Heading::isTelling);
    }

    private List<Heading> placed(List<Heading> headings) {
        List<Heading> placed = new ArrayList<>(Collections.nCopies(filled.getLast() + 1, Heading.NONE));
        for (int i = 0; i < headings.size(); i++) {
            placed.set(filled.get(filled.size() - headings.size() + i), headings.get(i));
        }
        return placed;
    }

    /** Joins words into headings. One ends with its unit, or where a word names another quantity. */
    private static List<String> phrases(List<String> words, BiPredicate<Heading, Heading> apart) {
        List<String> phrases = new ArrayList<>();
        for (String word : words) {
            Heading open = Heading.parse(phrases.isEmpty() ? "" : phrases.getLast());
            if (phrases.isEmpty() || !open.unit().isEmpty() || apart.test(open, Heading.parse(word))) {
                phrases.add(word);
            } else {
                phrases.add(phrases.removeLast() + " " + word);
            }
        }
        return phrases;
    }

    private static boolean isQuantity(Heading heading) {
        return !List.of(Meaning.UNKNOWN, Meaning.LENGTH, Meaning.ELEMENT).contains(Meaning.of(heading.name(), ""));
    }

    /** After a comma, COMSOL goes on with the component: "Displacement field, Z component". */
    private static boolean areTwoQuantities(Heading open, Heading next) {
        return isQuantity(open) && isQuantity(next) && !open.text().endsWith(",");
    }

    private static Heading heading(String cell) {
        return NAMELESS.matcher(cell).matches() ? new Heading(cell, "", "", Meaning.UNKNOWN) : Heading.parse(cell);
    }
}
