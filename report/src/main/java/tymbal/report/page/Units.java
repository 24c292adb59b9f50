package tymbal.report.page;

import java.util.Locale;
import tymbal.model.input.Quantity;

/** Numbers as a page shows them. */
final class Units {
    private Units() {}

    /** The sign of a unit that a key spells in ASCII. */
    static String symbol(String unit) {
        return switch (unit) {
            case "ohm" -> "Ω";
            case "deg" -> "°";
            default -> unit;
        };
    }

    static String format(double value, String unit) {
        String text =
                switch (unit) {
                    case "dB", "%" -> String.format(Locale.ROOT, unit.equals("%") ? "%.2f %s" : "%.1f %s", value, unit);
                    case "" -> String.format(Locale.ROOT, value < 100 ? "%.3g" : "%.0f", value);
                    case "deg" -> String.format(Locale.ROOT, "%.1f°", value);
                    default ->
                        Quantity.format(value, symbol(unit)).replace(" u", " µ").strip();
                };
        return text.replace('-', '−');
    }
}
