package tymbal.model.input;

import java.util.ArrayList;
import java.util.List;

/** What stands between the cells of a row, in the order in which the kinds are tried. */
enum Separator {
    SEMICOLON(';'),
    TAB('\t'),
    COMMA(','),
    BAR('|'),
    /** Any run of spaces and tabs. */
    SPACE(' ');

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** The cells, without their quotes. */
    List<String> split(String text) {
        List<String> row = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : mark;
            quoted ^= c == '"';
            if (i == text.length() || (!quoted && (c == mark || (this == SPACE && c == '\t')))) {
                add(text.substring(start, i).replace("\"", "").strip(), row);
                start = i + 1;
            }
        }
        return row;
    }

    private void add(String cell, List<String> row) {
        if (this == SPACE && !row.isEmpty() && UnitWords.isCommon(cell) && Numeral.isPlain(row.getLast())) {
            row.add(row.removeLast() + " " + cell);
        } else if (this != SPACE || !cell.isEmpty()) {
            row.add(cell);
        }
    }
}
