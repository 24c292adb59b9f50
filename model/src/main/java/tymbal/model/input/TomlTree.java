package tymbal.model.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Parses TOML into nodes that know their lines. */
final class TomlTree {
    private TomlTree() {}

    static Node.Mapping parse(String file, String text) {
        return new Node.Mapping(parse(text, line -> file + ":" + line).entries(), file);
    }

    static Node.Mapping parse(String text, IntFunction<String> placeOfLine) {
        checkNesting(text, placeOfLine);
        TomlParseResult result;
        try {
            result = Toml.parse(text);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            // The parser's error recovery gives up on some garbled text without naming a position.
            throw new BadInputException(
                    placeOfLine.apply(1), "the text is not valid TOML", "check its quotes and brackets");
        }
        if (result.hasErrors()) {
            TomlParseError first = Collections.min(
                    result.errors(),
                    Comparator.comparing(error -> error.position().line()));
            int line = first.position().line();
            String written = text.lines().skip(line - 1L).findFirst().orElse("").strip();
            throw new BadInputException(
                    placeOfLine.apply(line),
                    "not valid TOML in " + Spelling.quote(written) + ": "
                            + Spelling.shorten(String.valueOf(first.getMessage())),
                    advice(written, String.valueOf(first.getMessage())));
        }
        return (Node.Mapping) convert(result, 1, 0, placeOfLine);
    }

    private static String advice(String line, String message) {
        if (message.contains("previously defined")) {
            return "give each key and table once";
        } else if (line.matches(".*[“”„‘’].*")) {
            return "replace the curly quotes by straight ones";
        } else if (line.matches(".*[\\p{Zs}&&[^ ]].*")) {
            return "replace the non-breaking spaces by plain ones";
        } else if (line.contains("\\")) {
            return "write paths with / in place of \\";
        } else if (line.matches("[^\"]*=[^\"]*(\\d *\\p{L}|\\p{L}{2}|%)[^\"]*")) {
            return "put text and quantities in quotes, like \"65 um\"";
        }
        return "write key = value, and check the quotes, commas and brackets on this line and the one before";
    }

    /** The parser recurses once for each open bracket, so depth is checked before it starts. */
    private static void checkNesting(String text, IntFunction<String> placeOfLine) {
        int depth = 0;
        int line = 1;
        char closer = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n') {
                line++;
                closer = 0;
            } else if (closer == '"' && c == '\\') {
                i++;
            } else if (closer != 0) {
                closer = c == closer ? 0 : closer;
            } else if (c == '"' || c == '\'' || c == '#') {
                closer = c == '#' ? '\n' : c;
            } else if (c == ']' || c == '}') {
                depth = Math.max(0, depth - 1);
            } else if ((c == '[' || c == '{') && ++depth > Limits.NESTING) {
                throw tooDeep(placeOfLine.apply(line));
            }
        }
    }

    private static BadInputException tooDeep(String place) {
        return new BadInputException(
                place,
                "values are nested more than " + Limits.NESTING + " deep",
                "check for brackets that are not closed");
    }

    private static Node convert(Object value, int line, int depth, IntFunction<String> placeOfLine) {
        String place = placeOfLine.apply(line);
        if (depth > Limits.NESTING) {
            throw tooDeep(place);
        }
        if (value instanceof TomlTable table) {
            Map<String, Node> entries = new LinkedHashMap<>();
            for (Map.Entry<String, Object> entry : table.entrySet()) {
                TomlPosition position = table.inputPositionOf(List.of(entry.getKey()));
                entries.put(
                        entry.getKey(),
                        convert(entry.getValue(), position == null ? line : position.line(), depth + 1, placeOfLine));
            }
            return new Node.Mapping(entries, place);
        }
        if (value instanceof TomlArray array) {
            List<Node> items = new ArrayList<>();
            for (int i = 0; i < array.size(); i++) {
                items.add(convert(array.get(i), array.inputPositionOf(i).line(), depth + 1, placeOfLine));
            }
            return new Node.Sequence(items, place);
        }
        return new Node.Scalar(value instanceof Number || value instanceof Boolean ? value : value.toString(), place);
    }
}
