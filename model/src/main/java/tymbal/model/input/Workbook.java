package tymbal.model.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Turns the sheets of an .xlsx file into text, with a line for each row and tabs between the cells. */
final class Workbook {
    record SheetText(String name, String text) {}

    private Workbook() {}

    /** The visible sheets that have rows of numbers; at least one. */
    static List<SheetText> sheets(Path file) {
        List<SheetText> sheets = new ArrayList<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                String text = sheet.getVisibility() == SheetVisibility.VISIBLE ? text(file, sheet) : "";
                if (TableParser.layoutOf(new TableLines(file, text)).isPresent()) {
                    sheets.add(new SheetText(sheet.getName(), text));
                }
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets a damaged or foreign archive with exceptions of many kinds.
            throw new BadInputException(
                    file.toString(), "this is no .xlsx workbook, or a damaged one", "save it again as .xlsx or as CSV");
        }
        if (sheets.isEmpty()) {
            throw new BadInputException(
                    file.toString(),
                    "no sheet has a row of numbers",
                    "put each number in a cell of its own; if they are formulas, save the workbook from a spreadsheet program");
        }
        return sheets;
    }

    private static String text(Path file, Sheet sheet) throws IOException {
        StringBuilder text = new StringBuilder();
        int line = 1;
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
                Row row = rows.next();
                if (text.length() + (long) row.getRowNum() > Limits.TABLE_BYTES) {
                    throw TextFile.tooLarge(file, Limits.TABLE_BYTES);
                }
                for (; line < row.getRowNum(); line++) {
                    text.append('\n');
                }
                for (int i = 0; i < row.getCellCount(); i++) {
                    text.append(row.getOptionalCell(i).map(Workbook::text).orElse(""))
                            .append('\t');
                }
            }
        }
        return text.toString();
    }

    /** A formula gives the value that was saved with it. */
    private static String text(Cell cell) {
        if (cell.getType() == CellType.FORMULA && cell.getText().isEmpty() && cell.getRawValue() == null) {
            return "#UNCALCULATED!";
        }
        String text = cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText();
        return text.isBlank() ? "" : '"' + text.replaceAll("[\\s\"]++", " ") + '"';
    }
}
