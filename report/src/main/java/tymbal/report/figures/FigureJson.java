package tymbal.report.figures;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import tymbal.report.figures.Figure.Group;
import tymbal.report.figures.Figure.Subject;
import tymbal.results.SummaryKeys;

/** Figures as {@code summary.json} holds them: by group, by name, then by key, with reasons under {@code left_out}. */
public final class FigureJson {

    private FigureJson() {}

    public static JsonObject of(List<Figure> figures) {
        JsonObject all = new JsonObject();
        for (Figure figure : figures) {
            JsonObject group = child(all, figure.subject().group().key());
            JsonObject subject = figure.subject().group() == Group.ARRAY
                    ? group
                    : child(group, figure.subject().name());
            if (figure.value().isPresent()) {
                subject.addProperty(
                        figure.measure().key(), (float) figure.value().getAsDouble());
            } else {
                child(subject, SummaryKeys.LEFT_OUT)
                        .addProperty(figure.measure().key(), figure.reason());
            }
        }
        return all;
    }

    public static List<Figure> read(JsonObject all) {
        List<Figure> figures = new ArrayList<>();
        read(Subject.ARRAY, child(all, Group.ARRAY.key()), figures);
        for (Group group : Group.values()) {
            if (group != Group.ARRAY) {
                child(all, group.key())
                        .asMap()
                        .forEach((name, subject) -> read(new Subject(group, name), subject.getAsJsonObject(), figures));
            }
        }
        return figures;
    }

    private static void read(Subject subject, JsonObject json, List<Figure> figures) {
        for (Measure measure : Measure.values()) {
            if (json.get(measure.key()) instanceof JsonPrimitive value) {
                figures.add(new Figure(subject, measure, OptionalDouble.of(value.getAsDouble()), ""));
            } else if (child(json, SummaryKeys.LEFT_OUT).get(measure.key()) instanceof JsonPrimitive reason) {
                figures.add(new Figure(subject, measure, OptionalDouble.empty(), reason.getAsString()));
            }
        }
    }

    private static JsonObject child(JsonObject parent, String key) {
        return parent.asMap().computeIfAbsent(key, _ -> new JsonObject()).getAsJsonObject();
    }
}
