package tymbal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tymbal.model.input.BadInputException;

/** One {@code --vary}: a key and the values that it takes, as the user wrote them. */
record Variation(String key, List<String> values) {
    private static final int MAX_RUNS = 1000;

    static Variation parse(String text) {
        String[] keyAndValues = text.split("=", 2);
        List<String> values = keyAndValues.length < 2 ? List.of("") : split(keyAndValues[1]);
        if (keyAndValues[0].isBlank() || values.contains("")) {
            throw new BadInputException(
                    "--vary " + text,
                    "this is not KEY=VALUE,VALUE,...",
                    "write it like --vary array.pitch=\"140 um,150 um,160 um\"");
        }
        if (Set.copyOf(values).size() < values.size()) {
            throw new BadInputException("--vary " + text, "a value is given twice", "give each once");
        }
        return new Variation(keyAndValues[0].strip(), values);
    }

    /** Every choice of one value for each key; the last key changes fastest. */
    static List<List<String>> combinations(List<Variation> variations) {
        if (variations.stream().map(Variation::key).distinct().count() < variations.size()) {
            throw new BadInputException("--vary", "a key is varied twice", "give all its values in one --vary");
        }
        List<List<String>> combinations = List.of(List.of());
        for (Variation variation : variations) {
            if ((long) combinations.size() * variation.values.size() > MAX_RUNS) {
                throw new BadInputException(
                        "--vary", "the sweep has more than " + MAX_RUNS + " runs", "give fewer values or keys");
            }
            combinations = combinations.stream()
                    .flatMap(start -> variation.values.stream()
                            .map(value -> Stream.concat(start.stream(), Stream.of(value))
                                    .toList()))
                    .toList();
        }
        return combinations;
    }

    /** At the commas outside brackets and quotes, so that a value may itself be a list. */
    private static List<String> split(String text) {
        List<String> values = new ArrayList<>();
        int depth = 0;
        char quote = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char sign = text.charAt(i);
            if (quote != 0) {
                quote = sign == quote ? 0 : quote;
            } else if (sign == '"' || sign == '\'') {
                quote = sign;
            } else if (sign == '[' || sign == '{') {
                depth++;
            } else if (sign == ']' || sign == '}') {
                depth--;
            } else if (sign == ',' && depth == 0) {
                values.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        values.add(text.substring(start).strip());
        return values;
    }
}
