package tymbal.model.input;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A value of the case file. Each getter checks its kind, and notes what it read for the case's flat map. */
public final class Value implements Mistake {
    private final Document document;
    private final Node node;
    private final String key;
    /** The key as the manual lists it: without indices, and with NAME for what the user named. */
    private final String pattern;

    Value(Document document, Node node, String key, String pattern) {
        this.document = document;
        this.node = node;
        this.key = key;
        this.pattern = pattern;
    }

    @Override
    public BadInputException error(String problem, String fix) {
        return new BadInputException(node.place() + ": " + key, problem, fix);
    }

    /** Accepts the value with a warning, which {@code check} and every run give. */
    public void warn(String problem, String fix) {
        document.addWarning(key + ": " + problem + "; " + fix);
    }

    /** Says what was taken from the file that this value names. */
    public void tell(String reading) {
        document.addReading(key + ": " + reading);
    }

    /** The key of the table that holds this value, such as {@code drive}. */
    public String owner() {
        return key.substring(0, Math.max(0, key.lastIndexOf('.')));
    }

    public boolean isList() {
        return node instanceof Node.Sequence;
    }

    public boolean isTable() {
        return node instanceof Node.Mapping;
    }

    /** The value in SI units. Plain numbers have the dimension {@link Dimension#NUMBER}. */
    public double quantity(Dimension dimension) {
        return noted(Quantity.parse(scalar(dimension.noun(), dimension.example()), dimension, this));
    }

    public double positive(Dimension dimension) {
        double value = quantity(dimension);
        if (value <= 0) {
            throw error("must be above zero", "give a positive value, like " + dimension.example());
        }
        return value;
    }

    public double nonNegative(Dimension dimension) {
        double value = quantity(dimension);
        if (value < 0) {
            throw error("must not be negative", "give zero or more, like " + dimension.example());
        }
        return value;
    }

    /** SI units per unit named, as in {@code unit = "um"}. */
    public double unit(Dimension dimension) {
        return noted(Quantity.unit(Quantity.plain(scalar("a unit", "\"um\"")), dimension, this)
                .toSi(BigDecimal.ONE));
    }

    /** A whole number from min to max, both included. */
    public int integer(int min, int max) {
        String text = Quantity.plain(scalar("a whole number", String.valueOf(min)));
        double value = text.matches(Quantity.NUMBER) ? Double.parseDouble(text) : Double.NaN;
        if (value != Math.rint(value) || value < min || value > max) {
            throw error(Spelling.shorten(text) + " is not allowed", "give a whole number from " + min + " to " + max);
        }
        return noted((int) value);
    }

    public boolean flag() {
        String text = scalar("true or false", "true").strip().toLowerCase(Locale.ROOT);
        if (!text.equals("true") && !text.equals("false")) {
            throw error(Spelling.quote(text) + " is neither true nor false", "write true or false");
        }
        return noted(text.equals("true"));
    }

    public String text() {
        return noted(Normalizer.normalize(scalar("text", "\"name\""), Normalizer.Form.NFC));
    }

    /** A name that is not among those taken, to which it is added. */
    public String uniqueName(Set<String> taken) {
        String name = text();
        if (name.isBlank() || name.length() > Limits.NAME_LENGTH || name.chars().anyMatch(Character::isISOControl)) {
            throw error(
                    Spelling.quote(name) + " cannot be a name",
                    "give 1 to " + Limits.NAME_LENGTH + " printable characters");
        }
        if (!taken.add(name)) {
            throw error(Spelling.quote(name) + " is used twice", "give each its own name");
        }
        return name;
    }

    /** The constant of that name, in any letter case. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        List<String> names = Stream.of(type.getEnumConstants())
                .map(option -> option.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        String text = text().strip().toLowerCase(Locale.ROOT);
        if (!names.contains(text)) {
            throw error("unknown option " + Spelling.quote(text), Spelling.suggest(text, names));
        }
        return type.getEnumConstants()[names.indexOf(noted(text))];
    }

    /** A file that exists, relative to the case file. */
    public Path file() {
        String name = scalar("a file's name", "\"data.csv\"");
        try {
            Path path = document.file().resolveSibling(name);
            if (!Files.isRegularFile(path)) {
                throw error("no such file: " + Spelling.quote(name), "give its path from the case file's folder");
            }
            noted(TextFile.digest(path));
            return path;
        } catch (InvalidPathException e) {
            throw error(Spelling.quote(name) + " is not a valid path", "give its path from the case file's folder");
        }
    }

    public List<Value> list() {
        if (!(node instanceof Node.Sequence sequence)) {
            throw error(
                    "expected a list",
                    isTable() ? "write [[" + key + "]], with two brackets" : "write it in brackets: [a, b]");
        }
        List<Node> items = sequence.items();
        return IntStream.range(0, items.size())
                .mapToObj(i -> new Value(document, items.get(i), key + "[" + i + "]", pattern))
                .toList();
    }

    /** A list of a fixed length; the meaning reads like "one for each channel". */
    public List<Value> list(int length, String meaning) {
        List<Value> items = list();
        if (items.size() != length) {
            throw error(
                    "the list has " + items.size() + (items.size() == 1 ? " entry" : " entries"),
                    "give " + length + ": " + meaning);
        }
        return items;
    }

    /** A list with min to max entries. */
    public List<Value> listOf(int min, int max) {
        List<Value> items = list();
        if (items.size() < min || items.size() > max) {
            throw error("the list has " + items.size() + " entries", "give from " + min + " to " + max);
        }
        return items;
    }

    /** A table that may hold these keys and no others. */
    public Table table(String... keys) {
        List<String> accepted = List.of(keys);
        accepted.forEach(name -> document.accept(join(pattern, name)));
        Map<String, Value> entries = entries(name -> name);
        entries.forEach((name, value) -> {
            if (!accepted.contains(name)) {
                throw value.error("unknown key", Spelling.suggest(name, accepted));
            }
        });
        return new Table(this, entries, accepted);
    }

    /** A table whose keys the user chooses, as in {@code [material.NAME]}, in the file's order. */
    public Map<String, Value> named() {
        return entries(name -> "NAME");
    }

    Value absentTable(String name) {
        return new Value(document, new Node.Mapping(Map.of(), node.place()), join(key, name), join(pattern, name));
    }

    static String join(String table, String name) {
        return table.isEmpty() ? Spelling.shorten(name) : table + "." + Spelling.shorten(name);
    }

    private Map<String, Value> entries(Function<String, String> listedAs) {
        if (!(node instanceof Node.Mapping mapping)) {
            throw error("expected a table", "write [" + pattern + "] with its keys below, or { key = value }");
        }
        Map<String, Value> entries = new LinkedHashMap<>();
        mapping.entries()
                .forEach((name, child) -> entries.put(
                        name, new Value(document, child, join(key, name), join(pattern, listedAs.apply(name)))));
        return entries;
    }

    private String scalar(String expected, String example) {
        if (!(node instanceof Node.Scalar scalar)) {
            throw error(
                    "expected " + expected + ", found a " + (isList() ? "list" : "table"), "write it like " + example);
        }
        return scalar.value().toString();
    }

    private <T> T noted(T value) {
        document.note(key, value.toString());
        return value;
    }
}
