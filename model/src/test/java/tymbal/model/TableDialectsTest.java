package tymbal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.model.ArrayLayout.Site;

/** One table of positions, written in many ways. */
class TableDialectsTest {
    private static final List<String> TITLES =
            List.of("", "Run of 3 May\n\n", "% Model: plate.mph\n", "# 1, 2\n", "Operator: Ada\nRevision,7\n\n");
    private static final List<String> NAMES = List.of("@", "Center @", "@ position", "pos_@", "Element @ coordinate");
    private static final List<String> UNIT_STYLES =
            List.of("% (@)", "% [@]", "%_@", "% in @", "%/@", "row", "line", "cell");
    private static final List<String> UNITS = List.of("um", "µm", "microns", "mm", "millimetres", "nm", "m");
    private static final double[] PER_METRE = {1e6, 1e6, 1e6, 1e3, 1e3, 1e9, 1};

    @Test
    void everyDialectGivesTheSameArray(@TempDir Path folder) {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed * 7919L);
            List<Site> sites = IntStream.range(0, random.nextInt(1, 5))
                    .mapToObj(i -> new Site((i - 1.5) * 130e-6, random.nextDouble(-2e-4, 2e-4), i / 2, 1))
                    .toList();
            String text = written(sites, random);
            List<Site> read = new ArrayList<>();
            assertThatCode(() -> read.addAll(Tables.withPositions(Tables.write(folder, text))
                            .array()
                            .sites()))
                    .as(text)
                    .doesNotThrowAnyException();
            assertThat(read)
                    .as(text)
                    .usingRecursiveComparison()
                    .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-17, Double.class)
                    .isEqualTo(sites);
        }
    }

    private static String written(List<Site> sites, Random random) {
        String separator = pick(random, List.of(",", ", ", ";", "\t", " ", "    "));
        char mark = !separator.contains(",") && random.nextBoolean() ? ',' : '.';
        String style = pick(random, UNIT_STYLES);
        int unit = random.nextInt(UNITS.size());
        String name = pick(random, NAMES);
        List<List<String>> columns = new ArrayList<>();
        for (String axis : List.of("X", "Y")) {
            String heading = name.replace("@", axis);
            List<String> column = new ArrayList<>(List.of(
                    style.contains("@") ? style.replace("@", UNITS.get(unit)).replace("%", heading) : heading,
                    UNITS.get(unit)));
            for (Site site : sites) {
                double value = (axis.equals("X") ? site.x() : site.y()) * PER_METRE[unit];
                column.add(String.valueOf(value).replace('.', mark) + (style.equals("cell") ? UNITS.get(unit) : ""));
            }
            columns.add(column);
        }
        String prefix = pick(random, List.of("", "CH"));
        int first = random.nextInt(2);
        columns.add(new ArrayList<>(List.of(pick(random, List.of("channel", "Ch", "CHANNEL")), "-")));
        sites.forEach(site -> columns.getLast().add(prefix + (site.channel() + first)));
        if (random.nextBoolean()) {
            columns.add(new ArrayList<>(List.of("layer", "-")));
            sites.forEach(_ -> columns.getLast().add("top"));
        }
        Collections.shuffle(columns, random);
        String quote = random.nextInt(4) == 0 ? "\"" : "";
        StringBuilder text = new StringBuilder(pick(random, TITLES));
        text.append(style.equals("line") ? "% Length unit: " + UNITS.get(unit) + "\n" : "");
        text.append(pick(random, List.of("", "% ", "# ")));
        for (int row = 0; row < sites.size() + 2; row++) {
            int at = row;
            if (row != 1 || style.equals("row")) {
                text.append(columns.stream()
                        .map(column -> quote + column.get(at) + quote)
                        .collect(Collectors.joining(separator)));
                text.append(
                        row < 2 ? "\n" : pick(random, List.of("\n", "\r\n", "\n\n", separator + "\n", " # note\n")));
            }
        }
        return text.toString();
    }

    private static String pick(Random random, List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
