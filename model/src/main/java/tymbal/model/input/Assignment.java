package tymbal.model.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One override, such as {@code medium[0].speed=1500 m/s}.
 *
 * @param steps the way to the key: names of keys, and indices in brackets
 */
record Assignment(List<String> steps, Node value) {
    private static final Pattern STEP = Pattern.compile("\\.([\\p{L}\\d_-]+)|(\\[\\d{1,7}])");
    /** Text between brackets, commas and equals signs, unless it is quoted or is a key. */
    private static final Pattern BARE_ENTRY =
            Pattern.compile("\"[^\"]*+\"|'[^']*+'|([^\\s\\[\\]{},=\"'][^\\[\\]{},=\"']*+)(=?)");

    static Assignment parse(String text) {
        String place = "--set " + Spelling.shorten(text);
        int equals = text.indexOf('=');
        String key = "." + text.substring(0, Math.max(equals, 0)).strip();
        List<String> steps = new ArrayList<>();
        Matcher step = STEP.matcher(key);
        for (int at = 0; at < key.length(); at = step.end()) {
            if (!step.region(at, key.length()).lookingAt() || steps.size() == Limits.NESTING) {
                throw new BadInputException(
                        place,
                        "this is not KEY=VALUE",
                        "write it like mesh.tolerance=\"0.3 %\" or medium[0].speed=\"1500 m/s\"");
            }
            steps.add(step.group(1) != null ? step.group(1) : step.group(2));
        }
        return new Assignment(steps, value(text.substring(equals + 1).strip(), place));
    }

    /** The shell has removed the user's quotes, so text without any is taken as it stands, also inside a list. */
    private static Node value(String text, String place) {
        if (!text.matches("(?s)[\\[{\"'].*") && !isLiteral(text)) {
            return new Node.Scalar(text, place);
        }
        String toml = BARE_ENTRY.matcher(text).replaceAll(entry -> {
            boolean bare = entry.group(1) != null
                    && entry.group(2).isEmpty()
                    && !isLiteral(entry.group().strip());
            return Matcher.quoteReplacement(bare ? "'" + entry.group().strip() + "'" : entry.group());
        });
        return Objects.requireNonNull(
                TomlTree.parse("value = " + toml, line -> place).entries().get("value"));
    }

    private static boolean isLiteral(String text) {
        return text.matches("true|false|-?(0|[1-9]\\d{0,17})(\\.\\d+)?([eE][+-]?\\d{1,2})?");
    }

    /** A copy of the tree with the value in place. Missing tables are made, and the index after a list's last appends. */
    Node applyTo(Node root) {
        return replaced(root, 0);
    }

    private Node replaced(@Nullable Node node, int depth) {
        if (depth == steps.size()) {
            return value;
        }
        String step = steps.get(depth);
        String reached = String.join(".", steps.subList(0, depth)).replace(".[", "[");
        if (step.startsWith("[")) {
            if (!((node == null ? new Node.Sequence(List.of(), value.place()) : node) instanceof Node.Sequence list)) {
                throw new BadInputException(value.place(), reached + " is not a list", "leave out " + step);
            }
            int index = Integer.parseInt(step.substring(1, step.length() - 1));
            List<Node> items = new ArrayList<>(list.items());
            if (index > items.size()) {
                throw new BadInputException(
                        value.place(),
                        reached + " has no entry " + step,
                        "count from 0; index " + items.size() + " adds an entry");
            } else if (index == items.size()) {
                items.add(replaced(null, depth + 1));
            } else {
                items.set(index, replaced(items.get(index), depth + 1));
            }
            return new Node.Sequence(items, list.place());
        }
        if (!((node == null ? new Node.Mapping(Map.of(), value.place()) : node) instanceof Node.Mapping table)) {
            throw new BadInputException(
                    value.place(),
                    reached + " is not a table",
                    node instanceof Node.Sequence
                            ? "choose an entry: " + reached + "[0]." + step
                            : "set " + reached + " itself");
        }
        Map<String, Node> entries = new LinkedHashMap<>(table.entries());
        entries.put(step, replaced(entries.get(step), depth + 1));
        return new Node.Mapping(entries, table.place());
    }
}
