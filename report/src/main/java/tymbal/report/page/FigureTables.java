package tymbal.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tymbal.report.figures.Figure;
import tymbal.report.figures.Measure;
import tymbal.report.page.Item.Cell;
import tymbal.results.FileNames;

/** The key figures as tiles, all figures as tables, and why some are left out. */
final class FigureTables {
    private static final int MAX_ROWS = 256;
    private static final int MAX_NAMES = 4;
    private static final List<Measure> KEY_MEASURES = List.of(
            Measure.PEAK_PRESSURE,
            Measure.TRANSMIT_SENSITIVITY,
            Measure.RECEIVE_SENSITIVITY,
            Measure.TWO_WAY_SENSITIVITY,
            Measure.RESONANCE,
            Measure.CENTRE_FREQUENCY,
            Measure.BANDWIDTH,
            Measure.QUALITY_FACTOR,
            Measure.RING_DOWN,
            Measure.IMPEDANCE,
            Measure.CROSSTALK,
            Measure.RADIATED_ENERGY,
            Measure.FOCAL_DEPTH,
            Measure.BEAM_WIDTH_X,
            Measure.BEAM_ANGLE,
            Measure.SIDE_LOBE);

    private FigureTables() {}

    static List<Item> of(List<Figure> figures) {
        List<Item> items = new ArrayList<>(List.of(tiles(figures)));
        grouped(figures, figure -> figure.subject().group()).forEach((group, members) -> {
            if (members.stream().anyMatch(figure -> figure.value().isPresent())) {
                items.add(table(group, members));
            }
        });
        List<Figure> leftOut =
                figures.stream().filter(figure -> figure.value().isEmpty()).toList();
        List<List<Cell>> reasons = new ArrayList<>();
        grouped(leftOut, Figure::reason)
                .forEach((reason, members) -> reasons.add(cells(
                        some(members.stream().map(figure -> figure.measure().label()), Integer.MAX_VALUE),
                        some(members.stream().map(FigureTables::subject), MAX_NAMES),
                        reason)));
        if (!reasons.isEmpty()) {
            items.add(new Item.Table("Left out", List.of("Figure", "Of", "Because"), reasons));
        }
        return items;
    }

    static List<Cell> cells(String... texts) {
        return Stream.of(texts).map(text -> new Cell(text, "")).toList();
    }

    static String name(Figure.Subject subject) {
        return subject.group() == Figure.Group.ARRAY ? "the array" : subject.name();
    }

    private static String subject(Figure figure) {
        return name(figure.subject());
    }

    /** Each figure of the loudest probe, so that they belong together; else of the first subject that has it. */
    private static Item tiles(List<Figure> figures) {
        List<Figure> known =
                figures.stream().filter(figure -> figure.value().isPresent()).toList();
        List<Figure.Subject> loudest = known.stream()
                .filter(figure -> figure.measure() == Measure.PEAK_PRESSURE)
                .max(Comparator.comparingDouble(figure -> figure.value().getAsDouble()))
                .map(Figure::subject)
                .stream()
                .toList();
        return new Item.Tiles(KEY_MEASURES.stream()
                .flatMap(measure -> known.stream()
                        .filter(figure -> figure.measure() == measure)
                        .min(Comparator.comparing((Figure figure) -> !loudest.contains(figure.subject()))
                                .thenComparing(figure -> figure.subject().group()))
                        .stream())
                .map(figure ->
                        new Item.Tile(figure.measure().label(), cell(figure).text(), subject(figure)))
                .toList());
    }

    private static Item table(Figure.Group group, List<Figure> figures) {
        List<Measure> measures = figures.stream()
                .filter(figure -> figure.value().isPresent())
                .map(Figure::measure)
                .distinct()
                .sorted()
                .toList();
        Map<String, List<Figure>> bySubject = grouped(figures, FigureTables::subject);
        bySubject
                .values()
                .removeIf(own -> own.stream().allMatch(figure -> figure.value().isEmpty()));
        List<List<Cell>> rows = new ArrayList<>();
        bySubject.entrySet().stream().limit(MAX_ROWS).forEach(subject -> {
            List<Cell> row = new ArrayList<>(cells(subject.getKey()));
            measures.forEach(measure -> row.add(subject.getValue().stream()
                    .filter(figure -> figure.measure() == measure)
                    .map(FigureTables::cell)
                    .findFirst()
                    .orElse(new Cell("", ""))));
            rows.add(row);
        });
        String title = group.name().charAt(0)
                + group.key().substring(1).replace('_', ' ')
                + (bySubject.size() > MAX_ROWS
                        ? " (the first " + MAX_ROWS + "; " + FileNames.FIGURES + " has all)"
                        : "");
        return new Item.Table(
                title,
                Stream.concat(Stream.of(""), measures.stream().map(Measure::label))
                        .toList(),
                rows);
    }

    static Cell cell(Figure figure) {
        return figure.value().isPresent()
                ? new Cell(
                        Units.format(
                                figure.value().getAsDouble(), figure.measure().unit()),
                        "")
                : new Cell("–", figure.reason());
    }

    private static String some(Stream<String> names, int most) {
        List<String> distinct = names.distinct().toList();
        return distinct.stream().limit(most).collect(Collectors.joining(", "))
                + (distinct.size() > most ? " and " + (distinct.size() - most) + " more" : "");
    }

    private static <K> Map<K, List<Figure>> grouped(List<Figure> figures, Function<Figure, K> key) {
        return figures.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
