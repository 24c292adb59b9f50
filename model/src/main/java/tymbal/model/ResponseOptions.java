package tymbal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.model.input.Dimension;
import tymbal.model.input.Limits;
import tymbal.model.input.Quantity;
import tymbal.model.input.Table;
import tymbal.model.input.Value;

/**
 * What the user fixed about the steady state.
 *
 * @param frequencies evenly spaced; empty where Tymbal is to choose them
 * @param network whether to solve for the channels as an N-port; absent where its cost is to decide
 */
public record ResponseOptions(List<Double> frequencies, Optional<Boolean> network) {
    private static final String[] BAND_KEYS = {"from", "to", "points"};

    static ResponseOptions read(Table root) {
        Table table = root.table("response", "from", "to", "points", "network");
        return new ResponseOptions(
                Stream.of(BAND_KEYS).anyMatch(table::has) ? frequencies(table) : List.of(),
                table.find("network").map(Value::flag));
    }

    private static List<Double> frequencies(Table table) {
        for (String key : BAND_KEYS) {
            if (!table.has(key)) {
                throw table.error(
                        key,
                        "missing",
                        "give from, to and points together, or none of them for a band around the resonance");
            }
        }
        double from = table.get("from").positive(Dimension.FREQUENCY);
        double to = table.get("to").positive(Dimension.FREQUENCY);
        int points = table.get("points").integer(1, Limits.FREQUENCIES);
        if (points == 1 && to != from) {
            throw table.error(
                    "points", "one frequency cannot be both ends of the band", "raise it, or make from and to equal");
        }
        if (points > 1 && to - from < (points - 1) * from * 1e-9) {
            throw table.error(
                    "to",
                    "it does not lie above response.from, " + Quantity.format(from, "Hz"),
                    "raise it; for one frequency, set points = 1");
        }
        return IntStream.range(0, points)
                .mapToObj(i -> i == points - 1 ? to : from + i * (to - from) / (points - 1))
                .toList();
    }
}
