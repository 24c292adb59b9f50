package tymbal.model.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A table of the case file whose keys are all known. */
public final class Table {
    private final Value self;
    private final Map<String, Value> entries;
    private final List<String> accepted;

    Table(Value self, Map<String, Value> entries, List<String> accepted) {
        this.self = self;
        this.entries = entries;
        this.accepted = accepted;
    }

    /** The value of a key that must be there. */
    public Value get(String key) {
        return find(key).orElseThrow(() -> error(key, "missing", "add this key"));
    }

    public Optional<Value> find(String key) {
        if (!accepted.contains(key)) {
            throw new IllegalArgumentException(key + " is not among " + accepted);
        }
        return Optional.ofNullable(entries.get(key));
    }

    public boolean has(String key) {
        return find(key).isPresent();
    }

    /** A table within this one; if it is left out, an empty one. */
    public Table table(String key, String... keys) {
        return find(key).orElseGet(() -> self.absentTable(key)).table(keys);
    }

    /** The entries of a list; none if it is left out. */
    public List<Value> list(String key) {
        return find(key).map(Value::list).orElse(List.of());
    }

    /** The entries of a list that has a limit; none if it is left out. */
    public List<Value> list(String key, int max) {
        return find(key).map(value -> value.listOf(0, max)).orElse(List.of());
    }

    /** Zero if the key is left out. */
    public double nonNegative(String key, Dimension dimension) {
        return has(key) ? get(key).nonNegative(dimension) : 0;
    }

    public OptionalDouble optionalPositive(String key, Dimension dimension) {
        return has(key) ? OptionalDouble.of(get(key).positive(dimension)) : OptionalDouble.empty();
    }

    /** One of the options, or the fallback if the key is left out. */
    public <E extends Enum<E>> E choice(String key, E fallback) {
        return find(key)
                .map(value -> value.choice(fallback.getDeclaringClass()))
                .orElse(fallback);
    }

    /** Refuses keys that would have no effect; the reason reads like "with a mesh file". */
    public void refuse(String reason, String... keys) {
        for (String key : keys) {
            if (has(key)) {
                throw get(key).error("this key has no meaning " + reason, "remove it");
            }
        }
    }

    /** An error about a key of this table, given or not. */
    public BadInputException error(String key, String problem, String fix) {
        return entries.getOrDefault(key, self.absentTable(key)).error(problem, fix);
    }
}
