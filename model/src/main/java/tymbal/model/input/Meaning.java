package tymbal.model.input;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a heading says that its column holds. Of the meanings whose words it has, the first counts. */
public enum Meaning {
    /** Something that no table is read for. */
    OTHER("freq|frequency|frequenz|eigenfrequency|current|strom|temp|temperature|diameter|dia|width|thickness|size"
            + "|pitch|area|delay|weight|gain|apod|apodi[sz]ation|rotation|rot|error|std|stress|strain|mass|power"
            + "|energy|charge|capacitance|impedance|resistance|coherence|date|layer|ux|uy|ur"
            + "|force|branch|slope|active|enabled|polarity|coverage|cells"),
    IMAGINARY("im|imag|imaginary"),
    PHASE("phase|arg"),
    ANGLE("angle|theta|azimuth|θ"),
    /** A deflection that is said to be along z. */
    NORMAL_DEFLECTION("w|uz|dz"),
    DEFLECTION("deflection|displacement|disp|deformation|velocity|height|auslenkung|\\p{L}*(verschiebung|verformung)"),
    /** The count of a waveform's samples, or of a table's rows. */
    INDEX("index|idx|sequence|seq|unnamed"),
    TIME("time|times|t|zeit|temps|tiempo|tempo|timestamp"),
    X(axis("x") + "|east"),
    Y(axis("y") + "|north"),
    Z(axis("z")),
    RADIUS("r|radius|radii|radial|rho|ρ"),
    VOLTAGE("voltage|volts?|potential|spannung|tension|v(out|in|drive|src|tx)"),
    PRESSURE("pressure|druck|pression"),
    FLOW("flow"),
    VALUE("values?|val|amplitude|ampl|amp|signal|magnitude|mag|abs|real|re|data|trace|math|shape|mode|wert|u|v"),
    CHANNEL("channels?|chan|chn|chnl|ch|kanal|canal|voie|net|group|electrode"),
    /** A length that is not said to be along any axis. */
    LENGTH("length|distance|position|pos|coordinate|coord|location"),
    /** A count of samples that is not called an index. */
    SAMPLE("samples?|points?|node"),
    /** The number or name of an element of the array. */
    ELEMENT("elements?|elem|el|id|no|nr|number|num"),
    UNKNOWN("");

    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}]++|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");

    private final Pattern words;

    Meaning(String words) {
        this.words = Pattern.compile(words);
    }

    private static String axis(String letter) {
        return "[cdp]?#|#c|#(pos|coord|cent|loc|off)\\w*|(pos|position|coord|center|centre|loc|offset)#"
                .replace("#", letter);
    }

    /** @param unit as written; it decides where the name does not */
    static Meaning of(String name, String unit) {
        List<String> words = BETWEEN_WORDS
                .splitAsStream(name)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        Meaning named = Stream.of(values())
                .filter(meaning -> meaning.isAmong(words))
                .findFirst()
                .orElse(UNKNOWN);
        boolean inPlane = X.isAmong(words) || Y.isAmong(words) || RADIUS.isAmong(words);
        if ((named == UNKNOWN || named == LENGTH) && (words.contains("horizontal") || words.contains("lateral"))) {
            return X;
        }
        if (name.matches("(.*[-. ])?U3")) {
            // Abaqus counts the components from 1.
            return NORMAL_DEFLECTION;
        }
        return switch (named) {
            case TIME ->
                words.getLast().equals("samples")
                        ? SAMPLE
                        : VALUE.isAmong(words) || VOLTAGE.isAmong(words) ? ofUnit(unit, named) : named;
            case DEFLECTION -> inPlane ? OTHER : Z.isAmong(words) ? NORMAL_DEFLECTION : named;
            case X, Y, RADIUS -> words.contains("u") ? OTHER : named;
            case Z -> words.contains("u") ? NORMAL_DEFLECTION : named;
            case INDEX ->
                inPlane
                        ? OTHER
                        : ofUnit(unit, CHANNEL.isAmong(words) ? CHANNEL : ELEMENT.isAmong(words) ? ELEMENT : INDEX);
            case CHANNEL, SAMPLE, ELEMENT, UNKNOWN -> ofUnit(unit, name.equals("I") ? OTHER : named);
            default -> named;
        };
    }

    private static Meaning ofUnit(String unit, Meaning otherwise) {
        if (UnitWords.symbol(unit).isEmpty() || UnitWords.measures(unit, Dimension.NUMBER)) {
            return otherwise;
        }
        return Stream.of(Dimension.values())
                .filter(dimension -> UnitWords.measures(unit, dimension))
                .findFirst()
                .map(Meaning::of)
                .orElse(OTHER);
    }

    /** What a column is taken for if only its unit is known. */
    public static Meaning of(Dimension dimension) {
        return switch (dimension) {
            case TIME -> TIME;
            case LENGTH -> LENGTH;
            case VOLTAGE -> VOLTAGE;
            case PRESSURE -> PRESSURE;
            case VOLUME_FLOW -> FLOW;
            default -> OTHER;
        };
    }

    private boolean isAmong(List<String> found) {
        return found.stream().anyMatch(word -> words.matcher(word).matches());
    }
}
