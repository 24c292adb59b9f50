package tymbal.model.input;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** Refuses a table whose points and commas could be read in two ways. */
final class DecimalMarks {
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** How one of the two marks has been used so far. */
    private static final class Use {
        int firstLine;
        String first = "";
        boolean couldGroupThousands = true;

        void note(String cell, int line) {
            if (couldGroupThousands && Numeral.isNumber(cell)) {
                if (firstLine == 0) {
                    firstLine = line;
                    first = cell;
                }
                couldGroupThousands = GROUPED.matcher(cell).matches();
            }
        }
    }

    private final Path file;
    private final Use point = new Use();
    private final Use comma = new Use();

    DecimalMarks(Path file) {
        this.file = file;
    }

    void note(String cell, int line) {
        if (cell.contains(",")) {
            comma.note(cell, line);
        } else if (cell.contains(".")) {
            point.note(cell, line);
        }
    }

    /** @param semicolons whether these stand between the cells; they go with decimal commas, and all else with points */
    void requireOneReading(boolean semicolons) {
        if (point.firstLine > 0 && comma.firstLine > 0) {
            throw new BadInputException(
                    file + ":" + Math.max(point.firstLine, comma.firstLine),
                    "the table has both " + point.first + " and " + comma.first,
                    "use one decimal mark, and no thousands separator");
        }
        Use unusual = semicolons ? point : comma;
        if (unusual.firstLine > 0 && unusual.couldGroupThousands) {
            throw new BadInputException(
                    file + ":" + unusual.firstLine,
                    unusual.first + " is ambiguous: its mark could stand for decimals or for thousands",
                    "save the table with commas between the cells, decimal points and no thousands separator");
        }
    }
}
