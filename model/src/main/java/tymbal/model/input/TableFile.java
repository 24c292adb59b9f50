package tymbal.model.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The table that a key names. A reader takes its columns by what their headings say, converts them, and calls
 * {@link #finish}, which tells what was taken and warns of what was not.
 */
public final class TableFile implements Mistake {
    /** What spreadsheets and statistics programs write where there is no value. */
    private static final Set<String> MISSING = Set.of("", "nan", "-nan", "na", "n/a", "#n/a");

    /** A column's real and imaginary parts; both NaN where a value is missing. */
    public static final class Phasors {
        public final double[] real;
        public final double[] imaginary;

        private Phasors(int rows) {
            real = new double[rows];
            imaginary = new double[rows];
        }
    }

    private final Value key;
    private final Path file;
    private TableParser.Block block;
    private final List<Column> free;
    private final List<String> readings = new ArrayList<>();

    private TableFile(Value key, Path file, String text) {
        this.key = key;
        this.file = file;
        this.block = TableParser.parse(file, text);
        this.free = new ArrayList<>(block.columns());
    }

    public static TableFile read(Value key) {
        Path file = key.file();
        String start = TextFile.firstBytes(file);
        if (start.equals("d0cf11e0")) {
            throw new BadInputException(
                    file.toString(), "this is an .xls workbook, or one with a password", "save it as .xlsx or as CSV");
        } else if (!start.equals("504b0304")) {
            return new TableFile(key, file, TextFile.read(file, Limits.TABLE_BYTES));
        }
        List<Workbook.SheetText> sheets = Workbook.sheets(file);
        TableFile table = new TableFile(key, file, sheets.getFirst().text());
        table.tell("sheet " + Spelling.quote(sheets.getFirst().name()));
        if (sheets.size() > 1) {
            table.warn(
                    "only the first sheet with numbers is read, and not "
                            + sheets.stream()
                                    .skip(1)
                                    .map(sheet -> Spelling.quote(sheet.name()))
                                    .collect(Collectors.joining(", ")),
                    "move the sheet that you mean to the front");
        }
        return table;
    }

    public int rows() {
        return block.lines().length;
    }

    public List<Column> columns() {
        return block.columns();
    }

    /** The columns of numbers not yet taken that have one of these meanings, and no unit of another dimension. */
    public List<Column> candidates(@Nullable Dimension dimension, Meaning... meanings) {
        return free(column -> column.isNumeric()
                && List.of(meanings).contains(column.meaning())
                && (dimension == null
                        || UnitWords.symbol(column.heading().unit()).isEmpty()
                        || UnitWords.measures(column.heading().unit(), dimension)));
    }

    /** The columns not yet taken, of numbers or of text, that pass a test. */
    public List<Column> free(Predicate<Column> test) {
        return free.stream().filter(test).toList();
    }

    /**
     * Takes the one candidate, or the one among them that is headed by the role's own name.
     *
     * @param fix what to do if several could serve
     */
    public Optional<Column> choose(String role, List<Column> candidates, String fix) {
        List<Column> named =
                candidates.stream().filter(column -> column.isNamed(role)).toList();
        List<Column> best = named.isEmpty() ? candidates : named;
        if (best.stream().anyMatch(column -> !column.repeats(best.getFirst()))) {
            throw error("several columns could be " + role + ": " + labels(best), fix);
        }
        return best.stream().findFirst().map(this::take);
    }

    /** Takes the column for a role, if a heading has one of these meanings. */
    public Optional<Column> find(String role, @Nullable Dimension dimension, Meaning... meanings) {
        return choose(
                role, candidates(dimension, meanings), "head the right one \"" + role + "\", or remove the others");
    }

    /** Takes columns in the file's order, if just as many as there are roles are left whose headings do not tell. */
    public List<Column> inOrder(List<String> roles, List<Column> candidates, String fix) {
        if (candidates.size() != roles.size()) {
            throw missing(String.join(", ", roles), fix);
        }
        if (candidates.stream()
                .anyMatch(column -> column.hasName() && (column.meaning() == Meaning.UNKNOWN || roles.size() > 1))) {
            warn(
                    "no heading says " + String.join(", ", roles) + ", so the order decides: " + labels(candidates),
                    "check that this is right, and " + fix);
        }
        return candidates.stream().map(this::take).toList();
    }

    public Column take(Column column) {
        free.remove(column);
        return column;
    }

    /** The error for a role that no column can fill. It names a stray text that kept a column from counting as numbers. */
    public BadInputException missing(String role, String fix) {
        for (Column column :
                free(column -> !column.isNumeric() && column.heading().isTelling())) {
            if (!List.of(Meaning.CHANNEL, Meaning.ELEMENT, Meaning.OTHER).contains(column.meaning())) {
                convert(column, null, false);
            }
        }
        return error("cannot tell which column is " + role + "; the table has " + labels(columns()), fix);
    }

    /** Leaves out the first and last rows in which this column is empty, as an oscilloscope's record may have. */
    public void trimTo(Column column) {
        int[] filled = IntStream.range(0, rows())
                .filter(row -> !column.cell(row).isEmpty())
                .toArray();
        int from = filled[0];
        int to = filled[filled.length - 1] + 1;
        if (to - from < rows()) {
            warn(
                    column.label() + " has values only from line " + block.lines()[from] + " to line "
                            + block.lines()[to - 1] + ", and the other rows are left out",
                    "fill or remove them");
            columns().forEach(each -> each.keep(from, to));
            block = new TableParser.Block(
                    columns(), Arrays.copyOfRange(block.lines(), from, to), block.settings(), block.skipped());
        }
    }

    /** Whether a column seems to hold a converter's raw counts: bare whole numbers, under a setting that scales them. */
    public boolean holdsCounts(Column column) {
        return block.settings().statesScale()
                && !column.hasUnit()
                && IntStream.range(0, rows()).allMatch(row -> column.cell(row).matches("[-+]?\\d++"));
    }

    /** A column in SI units; without a dimension, as it stands. */
    public double[] numbers(String role, Column column, @Nullable Dimension dimension) {
        double[] values = convert(column, dimension, false).real;
        String unit = dimension == null ? "" : unitOf(column, dimension);
        boolean suffixed = Numeral.parse(column.cell(rows() - 1))
                .filter(last -> !last.suffix().isEmpty())
                .isPresent();
        String in = dimension == null
                ? ""
                : suffixed
                        ? " in the units of its cells"
                        : unit.isEmpty() ? " in " + dimension.siUnit() + " (no unit is stated)" : " in " + unit;
        tell(role + " from " + column.label() + in + ", " + range(values, dimension));
        return values;
    }

    /** A column as it stands, which may hold complex numbers and gaps. */
    public Phasors phasors(String role, Column column) {
        Phasors values = convert(column, null, true);
        tell(role + " from " + column.label() + ", " + range(values.real, null));
        return values;
    }

    /** The text of a cell, which must have some. */
    public String name(Column column, int row) {
        String cell = column.cell(row);
        if (MISSING.contains(cell.toLowerCase(Locale.ROOT)) || TableLines.isSpreadsheetError(cell)) {
            throw error(row, column.label() + " has no value here", "fill every cell");
        }
        return cell;
    }

    private Phasors convert(Column column, @Nullable Dimension dimension, boolean complex) {
        String unit = dimension == null ? "" : unitOf(column, dimension);
        double factor = dimension == null || unit.isEmpty() ? 1 : UnitWords.factor(unit, dimension, inHeading(column));
        Phasors values = new Phasors(rows());
        int bare = -1;
        boolean cellsHaveUnits = false;
        for (int row = 0; row < rows(); row++) {
            String cell = column.cell(row);
            Numeral number = Numeral.parse(cell).orElse(new Numeral(Double.NaN, 0, ""));
            boolean gap = complex && Double.isNaN(number.real()) && MISSING.contains(cell.toLowerCase(Locale.ROOT));
            if ((!Double.isFinite(number.real()) && !gap) || (number.imaginary() != 0 && !complex)) {
                throw error(
                        row,
                        Spelling.quote(cell) + " is not a finite " + (number.imaginary() != 0 ? "real " : "")
                                + "number",
                        "in " + column.label() + ", write plain numbers without thousands separators");
            }
            double scale = number.suffix().isEmpty() ? factor : suffixFactor(number.suffix(), dimension, factor, row);
            values.real[row] = number.real() * scale;
            values.imaginary[row] = gap ? Double.NaN : number.imaginary() * scale;
            if (Math.max(Math.abs(values.real[row]), Math.abs(values.imaginary[row])) > Quantity.LARGEST) {
                throw error(
                        row,
                        Spelling.quote(cell) + " is out of range",
                        "check its exponent and its unit; an instrument writes such a value where it was overloaded");
            }
            bare = bare < 0 && number.suffix().isEmpty() && Math.abs(number.real()) > 0 ? row : bare;
            cellsHaveUnits |= !number.suffix().isEmpty() && !Numeral.isPrefix(number.suffix());
        }
        if (cellsHaveUnits && bare >= 0 && unit.isEmpty()) {
            throw error(
                    bare,
                    column.cell(bare) + " has no unit, and others in " + column.label() + " have",
                    "add its unit");
        }
        return values;
    }

    private double suffixFactor(String suffix, @Nullable Dimension dimension, double columnFactor, int row) {
        if (Numeral.isPrefix(suffix) && !(dimension == Dimension.LENGTH && suffix.equals("m"))) {
            if (columnFactor != 1) {
                throw error(row, "both this number and its column's unit have a prefix", "remove one of them");
            }
            return Numeral.PREFIXES.getOrDefault(suffix.toLowerCase(Locale.ROOT), Double.NaN);
        }
        Dimension measured = dimension != null
                ? dimension
                : Stream.of(Dimension.values())
                        .filter(any -> UnitWords.measures(suffix, any))
                        .findFirst()
                        .orElse(Dimension.NUMBER);
        return UnitWords.factor(suffix, measured, (problem, fix) -> error(row, problem, fix));
    }

    private String unitOf(Column column, Dimension dimension) {
        Heading heading = column.heading();
        return (column.hasUnit() && !heading.isVoltAlone()) || dimension == Dimension.ANGLE
                ? heading.unit()
                : block.settings()
                        .unit(dimension, heading, column.number(), this)
                        .orElse(heading.unit());
    }

    private Mistake inHeading(Column column) {
        return (problem, fix) ->
                error((column.hasUnit() ? "heading" : "unit") + " of column " + column.number() + ": " + problem, fix);
    }

    private static String range(double[] values, @Nullable Dimension dimension) {
        var range = DoubleStream.of(values).filter(Double::isFinite).summaryStatistics();
        return DoubleStream.of(range.getMin(), range.getMax())
                .mapToObj(value -> dimension == null || dimension == Dimension.VOLUME_FLOW
                        ? String.format(Locale.ROOT, "%.5g", value + 0.0)
                                        .replaceFirst("(\\.\\d*?[1-9])0++(?!\\d)|\\.0++(?!\\d)", "$1")
                                + (dimension == null ? "" : " m^3/s")
                        : Quantity.format(value, dimension.siUnit()))
                .collect(Collectors.joining(" to "));
    }

    /** The time between samples that the file's settings give. */
    public OptionalDouble statedInterval() {
        return block.settings().interval((problem, fix) -> error("its sample interval: " + problem, fix));
    }

    /** These values, with the lines of their rows. */
    public NumericTable table(double[]... columns) {
        return new NumericTable(file, block.lines(), columns);
    }

    /** Adds a clause to what {@code check} says of this table. */
    public void tell(String reading) {
        readings.add(reading);
    }

    public void warn(String problem, String fix) {
        key.warn("in " + fileName() + ", " + problem, fix);
    }

    public void finish() {
        key.tell(fileName() + ", " + rows() + (rows() == 1 ? " row: " : " rows: ") + String.join("; ", readings));
        List<Column> unused = free(column -> column.meaning() != Meaning.INDEX || !column.counts());
        if (!unused.isEmpty()) {
            warn(
                    labels(unused) + (unused.size() == 1 ? " is" : " are") + " not used",
                    "remove what is not needed, or correct its heading");
        }
        List<Integer> skipped = block.skipped();
        if (!skipped.isEmpty()) {
            warn(
                    "line " + skipped.getFirst()
                            + (skipped.size() == 1 ? " is" : " and " + (skipped.size() - 1) + " more are")
                            + " not read, being outside the block of data or behind a comment sign",
                    "check that no row of data is lost; only remarks start with #, %, * or !");
        }
    }

    private String fileName() {
        return Spelling.shorten(String.valueOf(file.getFileName()));
    }

    public static String labels(List<Column> columns) {
        return columns.stream().map(Column::label).collect(Collectors.joining(", "));
    }

    @Override
    public BadInputException error(String problem, String fix) {
        return new BadInputException(file.toString(), problem, fix);
    }

    public BadInputException error(int row, String problem, String fix) {
        return table().error(row, problem, fix);
    }
}
