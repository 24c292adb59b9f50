package tymbal.model.input;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * How the rows of data look: the pattern that most of a file's last lines share.
 *
 * @param numeric the cells that hold numbers
 */
record TableLayout(Separator separator, BitSet numeric) {
    /** How many lines from the end are looked at. */
    static final int SAMPLE = 200;

    /** The weight of a line that starts with a number or has no text below it, against one that may be a setting. */
    private static final int LIKELY_DATA = 10;

    private static final Pattern SEVERAL_NUMBERS = Pattern.compile("[-+.,\\deE]*\\d\\s++[-+.]*+\\d[-+.,\\deE\\s]*+");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d++(,\\d++)?([eE][+-]?\\d++)?");
    /** No pair of whole numbers is written so. */
    private static final Pattern ONLY_A_FRACTION = Pattern.compile("-0,.*|.*,0\\d.*");

    /** @param lines the last ones, from the bottom up, without comments */
    static Optional<TableLayout> of(List<String> lines) {
        List<String> pairs = lines.stream()
                .map(String::strip)
                .takeWhile(line -> DECIMAL_COMMA.matcher(line).matches())
                .toList();
        if (pairs.stream().anyMatch(line -> ONLY_A_FRACTION.matcher(line).matches())) {
            return Optional.of(new TableLayout(Separator.SEMICOLON, numbersIn(List.of("0"))));
        }
        Map<TableLayout, Integer> votes = new LinkedHashMap<>();
        for (Separator separator : Separator.values()) {
            boolean lastBlock = true;
            for (String line : lines) {
                List<String> cells = separator.split(line);
                List<String> filled =
                        cells.stream().filter(cell -> !cell.isEmpty()).toList();
                BitSet numeric = numbersIn(cells);
                lastBlock &= !numeric.isEmpty();
                if (numeric.cardinality() > 2 && !numeric.get(0) && TableSettings.isSetting(line)) {
                    // The value of a setting that stands beside the data.
                    numeric.clear(1);
                }
                boolean alone = filled.size() == 1
                        && !numeric.isEmpty()
                        && !line.strip().matches("[^,;]*+,\\d.*");
                if ((alone || numeric.cardinality() > 1)
                        && !(separator == Separator.COMMA && hasOnlyDecimalCommas(line))
                        && filled.stream()
                                .noneMatch(cell -> SEVERAL_NUMBERS.matcher(cell).matches())) {
                    int weight = lastBlock || Numeral.isNumber(filled.getFirst()) ? LIKELY_DATA : 1;
                    // A tie goes to the wider pattern, so that a cell left empty is seen as one.
                    votes.merge(new TableLayout(separator, numeric), alone ? weight - 1 : weight, Integer::sum);
                }
            }
        }
        return votes.entrySet().stream()
                .reduce((best, next) -> beats(next, best) ? next : best)
                .map(Map.Entry::getKey);
    }

    /** As in "1,5 top 2,5", where the spaces part the cells. */
    private static boolean hasOnlyDecimalCommas(String line) {
        List<String> cells = Separator.SPACE.split(line);
        return cells.size() > 1
                && cells.stream().filter(cell -> cell.contains(",")).allMatch(Numeral::isNumber);
    }

    private static boolean beats(Map.Entry<TableLayout, Integer> next, Map.Entry<TableLayout, Integer> best) {
        return next.getValue() > best.getValue()
                || (next.getValue().equals(best.getValue()) && next.getKey().separator == best.getKey().separator);
    }

    static BitSet numbersIn(List<String> cells) {
        BitSet numbers = new BitSet();
        for (int i = 0; i < cells.size(); i++) {
            numbers.set(i, Numeral.isNumber(cells.get(i)));
        }
        return numbers;
    }

    /** How many of the cells that should hold numbers do. */
    int numbers(List<String> cells) {
        BitSet numbers = numbersIn(cells);
        numbers.and(numeric);
        return numbers.cardinality();
    }

    boolean fits(List<String> cells) {
        return numbers(cells) == numeric.cardinality();
    }
}
