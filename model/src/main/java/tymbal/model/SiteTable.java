package tymbal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tymbal.model.input.Column;
import tymbal.model.input.Dimension;
import tymbal.model.input.Limits;
import tymbal.model.input.Meaning;
import tymbal.model.input.NumericTable;
import tymbal.model.input.Quantity;
import tymbal.model.input.Spelling;
import tymbal.model.input.TableFile;
import tymbal.model.input.Value;

/** Takes the membranes' positions and channels from {@code array.file}. */
final class SiteTable {
    private static final String HEAD_THEM = "head the columns like \"x (um)\", \"y (um)\" and \"channel\"";
    private static final Pattern DIGITS = Pattern.compile("\\d{1,20}");
    /** Rounding in a drawing, as a share of the membrane's half width. */
    private static final double FLAT = 1e-3;

    private static final int NAMES_TOLD = 8;

    private SiteTable() {}

    /** The columns x and y in metres, and the channel, counted from 0. */
    static NumericTable read(Value key, Outline outline) {
        TableFile file = TableFile.read(key);
        if (file.rows() > Limits.MEMBRANES) {
            throw file.error("the array has more than " + Limits.MEMBRANES + " membranes", "use fewer");
        }
        Optional<Column> namedX = file.find("x", Dimension.LENGTH, Meaning.X);
        Optional<Column> namedY = file.find("y", Dimension.LENGTH, Meaning.Y);
        Optional<Column> channel = channelColumn(file, Meaning.CHANNEL);
        List<String> unnamed = new ArrayList<>(List.of("x", "y"));
        namedX.ifPresent(_ -> unnamed.remove("x"));
        namedY.ifPresent(_ -> unnamed.remove("y"));
        List<Column> untold = file.candidates(Dimension.LENGTH, Meaning.UNKNOWN, Meaning.LENGTH);
        // A third column in order is the channel, or z.
        int inOrder = unnamed.isEmpty() || untold.size() == unnamed.size() + 1 ? unnamed.size() : untold.size();
        List<Column> ordered = file.inOrder(unnamed, untold.subList(0, inOrder), HEAD_THEM);
        double[] x = file.numbers("x", namedX.orElseGet(ordered::getFirst), Dimension.LENGTH);
        double[] y = file.numbers("y", namedY.orElseGet(ordered::getLast), Dimension.LENGTH);
        file.find("z", Dimension.LENGTH, Meaning.Z).ifPresent(z -> requireFlat(file, z, outline));
        double[] channels = channel.or(() -> channelColumn(file, Meaning.ELEMENT))
                .or(() -> thirdColumn(file))
                .map(column -> column.isNumeric() ? numbered(file, column) : named(file, column))
                .orElseGet(() -> {
                    file.tell("no column gives channels, so each membrane has its own, in the order of the rows");
                    return IntStream.range(0, file.rows()).asDoubleStream().toArray();
                });
        file.finish();
        return file.table(x, y, channels);
    }

    private static Optional<Column> channelColumn(TableFile file, Meaning meaning) {
        return file.choose(
                "channel",
                file.free(column -> column.meaning() == meaning),
                "head the right one \"channel\", or remove the others");
    }

    /** The last of three is the channel if it has no heading, or under any name holds the numbers of channels. */
    private static Optional<Column> thirdColumn(TableFile file) {
        return file.free(column -> file.columns().size() == 3 && !column.hasUnit()).stream()
                .filter(column -> column.hasName()
                        ? List.of(Meaning.UNKNOWN, Meaning.INDEX).contains(column.meaning())
                                && IntStream.range(0, file.rows())
                                        .anyMatch(row -> column.cell(row).matches("0(\\.0*+)?"))
                                && IntStream.range(0, file.rows())
                                        .allMatch(row -> column.cell(row).matches("\\d++(\\.0*+)?"))
                        : column.meaning() == Meaning.UNKNOWN && column.number() == 3)
                .findFirst()
                .map(column -> file.inOrder(List.of("channel"), List.of(column), HEAD_THEM)
                        .getFirst());
    }

    private static void requireFlat(TableFile file, Column column, Outline outline) {
        double[] z = file.numbers("z", column, Dimension.LENGTH);
        for (int row = 1; row < z.length; row++) {
            if (Math.abs(z[row] - z[0]) > FLAT * outline.halfX()) {
                throw file.error(
                        row,
                        "z is " + Quantity.format(z[row], "m") + " here and " + Quantity.format(z[0], "m")
                                + " in the first row, but the array is flat",
                        "give every membrane the same z");
            }
        }
        if (z[0] != 0) {
            file.tell("that plane is taken as z = 0");
        }
    }

    private static double[] numbered(TableFile file, Column column) {
        double[] numbers = file.numbers("channel", column, null);
        for (int row = 0; row < numbers.length; row++) {
            if (numbers[row] != Math.rint(numbers[row]) || numbers[row] < 0 || numbers[row] > Limits.MEMBRANES) {
                throw file.error(
                        row, numbers[row] + " is not a channel", "number the channels from 0 or 1, without gaps");
            }
        }
        double[] distinct =
                DoubleStream.of(numbers).map(Math::abs).sorted().distinct().toArray();
        int first = distinct[0] == 0 ? 0 : 1;
        for (int i = 0; i < distinct.length; i++) {
            if (distinct[i] != first + i) {
                if (column.meaning() == Meaning.ELEMENT) {
                    return named(file, column);
                }
                throw file.error(
                        "channel " + (first + i) + " has no membrane", "number the channels from 0 or 1, without gaps");
            }
        }
        if (first == 1) {
            file.tell((column.meaning() == Meaning.ELEMENT ? "element" : "channel") + " 1 is ch0");
        }
        return DoubleStream.of(numbers).map(number -> number - first).toArray();
    }

    /** Names are sorted with their numbers by value, so that CH2 comes before CH10. */
    private static double[] named(TableFile file, Column column) {
        List<String> cells = IntStream.range(0, file.rows())
                .mapToObj(row -> file.name(column, row))
                .toList();
        Map<String, String> sortKeys = new HashMap<>();
        cells.forEach(cell -> sortKeys.computeIfAbsent(
                cell,
                name -> DIGITS.matcher(name)
                        .replaceAll(digits -> "0".repeat(20 - digits.group().length()) + digits.group())));
        List<String> names = sortKeys.entrySet().stream()
                .sorted(Map.Entry.<String, String>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .toList();
        Map<String, Integer> channels = new HashMap<>();
        names.forEach(name -> channels.put(name, channels.size()));
        file.tell("channels by name from " + column.label() + ": "
                + IntStream.range(0, names.size())
                        .filter(i -> i < NAMES_TOLD || i == names.size() - 1)
                        .mapToObj(i -> (i > NAMES_TOLD ? "and so on until " : "") + Spelling.quote(names.get(i))
                                + " is ch" + i)
                        .collect(Collectors.joining(", ")));
        return cells.stream()
                .mapToDouble(cell -> channels.getOrDefault(cell, 0))
                .toArray();
    }
}
