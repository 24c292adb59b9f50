package tymbal.model.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The cells below one heading, as text. They are stored end to end, as a table may have millions. */
public final class Column {
    private final StringBuilder cells = new StringBuilder();
    private final boolean numeric;
    private int[] ends = new int[16];
    private int rows;
    private int number;
    private Heading heading;

    Column(Heading heading, boolean numeric) {
        this.heading = heading;
        this.numeric = numeric;
    }

    void add(String cell) {
        if (rows == ends.length) {
            ends = Arrays.copyOf(ends, 2 * rows);
        }
        ends[rows++] = cells.append(cell).length();
    }

    /** Once all cells are in, gives the column its place, and the meaning that its cells reveal. */
    void complete(int place, boolean othersAreNamed) {
        number = place;
        if (heading.text().isEmpty() && othersAreNamed && place == 1 && isWhole()) {
            heading = new Heading("", "", "", Meaning.INDEX);
        }
        Optional<String> suffix =
                Numeral.parse(cell(rows - 1)).map(Numeral::suffix).filter(text -> !Numeral.isPrefix(text));
        if (!heading.isTelling() && suffix.isPresent()) {
            heading = new Heading(heading.text(), heading.name(), heading.unit(), Meaning.of("", suffix.get()));
        }
    }

    /** Drops the rows before the one and from the other on. */
    void keep(int from, int to) {
        List<String> kept = IntStream.range(from, to).mapToObj(this::cell).toList();
        cells.setLength(0);
        rows = 0;
        kept.forEach(this::add);
    }

    public String cell(int row) {
        return cells.substring(row == 0 ? 0 : ends[row - 1], ends[row]);
    }

    /** From 1. */
    public int number() {
        return number;
    }

    public Meaning meaning() {
        return heading.meaning();
    }

    /** Whether most of its cells are numbers. */
    public boolean isNumeric() {
        return numeric;
    }

    public boolean hasName() {
        return !heading.name().isEmpty();
    }

    public boolean hasUnit() {
        return !heading.unit().isEmpty();
    }

    /** Whether its unit is one of a level or an angle. */
    public boolean isLevelOrAngle() {
        return heading.unit().startsWith("dB") || UnitWords.measures(heading.unit(), Dimension.ANGLE);
    }

    /** Whether the heading, with or without its unit, is this text in any letter case. */
    public boolean isNamed(String name) {
        return heading.text().equalsIgnoreCase(name) || heading.name().equalsIgnoreCase(name);
    }

    public boolean isConstant() {
        return IntStream.range(1, rows).allMatch(row -> value(row) == value(0));
    }

    /** Whether each cell is a whole number, one more than the last. */
    public boolean counts() {
        return isWhole() && IntStream.range(1, rows).allMatch(row -> value(row) == value(0) + row);
    }

    private boolean isWhole() {
        return IntStream.range(0, rows).allMatch(row -> value(row) == Math.rint(value(row)));
    }

    private double value(int row) {
        return Numeral.parse(cell(row))
                .filter(cell -> cell.suffix().isEmpty() || cell.real() == 0)
                .map(Numeral::real)
                .orElse(Double.NaN);
    }

    boolean repeats(Column other) {
        return heading.equals(other.heading) && cells.compareTo(other.cells) == 0;
    }

    boolean isEmpty() {
        return cells.isEmpty();
    }

    Heading heading() {
        return heading;
    }

    /** As messages name it: {@code column 2 "CH1"}. */
    public String label() {
        return "column " + number + (heading.text().isEmpty() ? "" : " " + Spelling.quote(heading.text()));
    }
}
