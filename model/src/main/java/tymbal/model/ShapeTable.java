package tymbal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tymbal.model.input.Column;
import tymbal.model.input.Dimension;
import tymbal.model.input.Meaning;
import tymbal.model.input.NumericTable;
import tymbal.model.input.Quantity;
import tymbal.model.input.TableFile;
import tymbal.model.input.Value;

/** Takes the samples of a mode's shape from its table. */
final class ShapeTable {
    private static final String HEAD_THEM = "head the columns like \"r (um)\", \"w\" or \"x (um)\", \"y (um)\", \"w\"";
    /** The rms of what is out of phase, over that of the shape, that passes as noise. */
    private static final double OUT_OF_PHASE = 0.05;
    /** A meshed rim is a polygon, so this share of the half width on either side of it counts as the rim. */
    private static final double RIM = 0.03;
    /** The share of the peak deflection that a support may show. */
    private static final double AT_REST = 0.1;

    private final TableFile file;
    private final Outline outline;

    private ShapeTable(TableFile file, Outline outline) {
        this.file = file;
        this.outline = outline;
    }

    /** Two columns (r, w) or three (x, y, w), with the coordinates in metres. */
    static NumericTable read(Value key, Outline outline) {
        return new ShapeTable(TableFile.read(key), outline).samples();
    }

    private NumericTable samples() {
        Column deflection = deflectionColumn();
        if (deflection.isLevelOrAngle()) {
            throw file.error(
                    deflection.label() + " is not a deflection", "export it on a linear scale, like \"w (nm)\"");
        } else if (deflection.isNamed("u") || deflection.isNamed("v")) {
            file.warn(
                    deflection.label() + " is taken as w, though it may lie in the plane",
                    "if it is along z, head it \"w\"");
        }
        List<double[]> columns = new ArrayList<>(coordinates());
        columns.add(realDeflection(deflection));
        NumericTable samples = withoutGaps(file.table(columns.toArray(double[][]::new)));
        checkRim(samples);
        file.free(column -> column.meaning() == Meaning.Z && column.isConstant())
                .forEach(z -> file.tell(file.take(z).label() + " is constant"));
        file.finish();
        return samples;
    }

    /** Without a telling heading, the deflection is the last column; a profile may call it y or z. */
    private Column deflectionColumn() {
        List<Column> numeric = file.free(column -> column.isNumeric() && column.meaning() != Meaning.INDEX);
        return file.find("w", null, Meaning.NORMAL_DEFLECTION)
                .or(() -> file.find("w", null, Meaning.DEFLECTION))
                .or(() -> file.find("w", null, Meaning.VALUE))
                .or(() -> {
                    List<Column> untold = file.candidates(null, Meaning.UNKNOWN, Meaning.LENGTH);
                    boolean placed =
                            !file.candidates(null, Meaning.X, Meaning.RADIUS).isEmpty();
                    return placed || untold.isEmpty()
                            ? file.find("w", null, Meaning.UNKNOWN, Meaning.LENGTH)
                            : Optional.of(untold.getLast())
                                    .filter(_ -> numeric.size() > 1)
                                    .map(file::take);
                })
                .or(() -> file.candidates(null, numeric.size() == 2 ? Meaning.Y : Meaning.Z, Meaning.Z).stream()
                        .filter(column -> numeric.size() > 1 && !column.isConstant())
                        .filter(_ ->
                                file.candidates(null, Meaning.OTHER).stream().allMatch(Column::isConstant))
                        .findFirst()
                        .map(file::take))
                .orElseThrow(() -> file.missing("the deflection w", HEAD_THEM));
    }

    private List<double[]> coordinates() {
        Optional<Column> x =
                file.candidates(Dimension.LENGTH, Meaning.X).stream().findFirst();
        Optional<Column> y =
                file.candidates(Dimension.LENGTH, Meaning.Y).stream().findFirst();
        boolean alongX = x.filter(column -> !column.isConstant()).isPresent();
        boolean alongY = y.filter(column -> !column.isConstant()).isPresent();
        if (alongX && alongY) {
            return planar(length("x", Meaning.X), length("y", Meaning.Y));
        }
        if (!file.candidates(Dimension.LENGTH, Meaning.RADIUS).isEmpty()) {
            return polar(length("r", Meaning.RADIUS));
        }
        if (alongX || alongY) {
            return x.isPresent() && y.isPresent()
                    ? planar(length("x", Meaning.X), length("y", Meaning.Y))
                    : List.of(length("r", alongX ? Meaning.X : Meaning.Y));
        }
        List<Column> untold = file.candidates(Dimension.LENGTH, Meaning.UNKNOWN, Meaning.LENGTH);
        if (untold.size() == 3 && untold.getLast().isConstant()) {
            file.tell(file.take(untold.getLast()).label() + " is constant");
            untold = untold.subList(0, 2);
        }
        List<String> roles = untold.size() == 1 ? List.of("r") : List.of("x", "y");
        List<Column> ordered = file.inOrder(roles, untold, HEAD_THEM);
        return IntStream.range(0, roles.size())
                .mapToObj(i -> file.numbers(roles.get(i), ordered.get(i), Dimension.LENGTH))
                .toList();
    }

    private double[] length(String role, Meaning meaning) {
        return file.numbers(role, file.find(role, Dimension.LENGTH, meaning).orElseThrow(), Dimension.LENGTH);
    }

    /** Points on one line through the centre are a profile. */
    private List<double[]> planar(double[] x, double[] y) {
        double[] r = IntStream.range(0, x.length)
                .mapToDouble(i -> Math.hypot(x[i], y[i]))
                .toArray();
        int far = IntStream.range(0, r.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> r[i]))
                .orElseThrow();
        if (IntStream.range(0, r.length)
                .anyMatch(i -> Math.abs(x[i] * y[far] - y[i] * x[far]) > 1e-3 * r[far] * r[far])) {
            return List.of(x, y);
        }
        file.warn(
                "the points lie on one line through the centre, so the shape is taken to be the same in every direction",
                "if it is, give one column \"r\"; if not, sample the whole membrane");
        return List.of(r);
    }

    private List<double[]> polar(double[] r) {
        Optional<Column> column = file.choose(
                "angle",
                file.free(angle -> angle.meaning() == Meaning.ANGLE && angle.isNumeric() && !angle.isConstant()),
                HEAD_THEM);
        if (column.isEmpty()) {
            return List.of(r);
        }
        double[] angle = angles("angle", column.get());
        return planar(
                IntStream.range(0, r.length)
                        .mapToDouble(i -> r[i] * Math.cos(angle[i]))
                        .toArray(),
                IntStream.range(0, r.length)
                        .mapToDouble(i -> r[i] * Math.sin(angle[i]))
                        .toArray());
    }

    private double[] angles(String role, Column column) {
        if (!column.hasUnit()) {
            throw file.error(column.label() + " has no unit", "add (deg) or (rad) to its heading");
        }
        return file.numbers(role, column, Dimension.ANGLE);
    }

    private double[] realDeflection(Column column) {
        TableFile.Phasors w = file.phasors("w", column);
        file.find("imaginary part", null, Meaning.IMAGINARY)
                .ifPresent(part -> System.arraycopy(
                        file.phasors("its imaginary part", part).real, 0, w.imaginary, 0, file.rows()));
        file.find("phase", null, Meaning.PHASE).ifPresent(phases -> {
            double[] phase = angles("its phase", phases);
            for (int row = 0; row < phase.length; row++) {
                w.imaginary[row] = w.real[row] * Math.sin(phase[row]);
                w.real[row] *= Math.cos(phase[row]);
            }
        });
        return DoubleStream.of(w.imaginary).anyMatch(part -> Math.abs(part) > 0)
                ? inPhase(w.real, w.imaginary)
                : w.real;
    }

    /** The phase that leaves the least imaginary part is half that of Σ w². */
    private double[] inPhase(double[] real, double[] imaginary) {
        double cosine = 0;
        double sine = 0;
        double total = 0;
        for (int row = 0; row < real.length; row++) {
            if (!Double.isNaN(real[row] + imaginary[row])) {
                cosine += real[row] * real[row] - imaginary[row] * imaginary[row];
                sine += 2 * real[row] * imaginary[row];
                total += real[row] * real[row] + imaginary[row] * imaginary[row];
            }
        }
        double phase = Math.atan2(sine, cosine) / 2;
        double rest = Math.sqrt(Math.max(0, 1 - Math.hypot(cosine, sine) / total) / 2);
        if (rest > OUT_OF_PHASE) {
            throw file.error(
                    String.format(
                            Locale.ROOT,
                            "the shape is complex: %.0f %% of it is out of phase with the rest",
                            100 * rest),
                    "export an undamped mode, whose points all move in phase or in opposition");
        }
        file.tell(String.format(
                Locale.ROOT, "w is complex, and real once its phase of %.1f deg is taken out", Math.toDegrees(phase)));
        return IntStream.range(0, real.length)
                .mapToDouble(row -> real[row] * Math.cos(phase) + imaginary[row] * Math.sin(phase))
                .toArray();
    }

    private NumericTable withoutGaps(NumericTable all) {
        int w = all.columns() - 1;
        for (int row = 0; row < all.rows(); row++) {
            if (Double.isNaN(all.get(row, w)) && reach(all, row) < 1 - RIM) {
                throw all.error(
                        row,
                        "w has no value at this point, which lies on the membrane",
                        "check the unit of the coordinates and the membrane's size, or remove the row");
            }
        }
        NumericTable samples = all.where(row -> !Double.isNaN(all.get(row, w)));
        if (samples.rows() == 0) {
            throw file.error("w has no value in any row", "export the displacement normal to the membrane");
        } else if (samples.rows() < all.rows()) {
            file.tell((all.rows() - samples.rows()) + " rows outside the outline have no value, and are left out");
        }
        return samples;
    }

    private void checkRim(NumericTable samples) {
        int w = samples.columns() - 1;
        double moving = AT_REST * samples.peak(w);
        if (samples.where(row -> reach(samples, row) > 1 + RIM).peak(w) <= moving) {
            return;
        }
        NumericTable centre = samples.where(row -> reach(samples, row) < RIM);
        if (w == 1
                && DoubleStream.of(samples.column(0)).allMatch(r -> r > -RIM * outline.halfX())
                && samples.peak(0) > 1.5 * outline.halfX()
                && centre.peak(w) <= moving) {
            throw file.error(
                    "the table seems to run from rim to rim: it is at rest at 0 and goes on to "
                            + Quantity.format(samples.peak(0), "m") + ", and the radius is "
                            + Quantity.format(outline.halfX(), "m"),
                    "measure r from the membrane's centre, and check its unit; negative values are allowed");
        }
        file.warn(
                "the shape moves beyond the membrane's rim, where it is cut off",
                "check the membrane's size, and the unit and origin of the coordinates");
    }

    /** The distance from the centre, as a share of the way to the rim. */
    private double reach(NumericTable samples, int row) {
        double u = samples.get(row, 0) / outline.halfX();
        double v = samples.columns() == 2 ? 0 : samples.get(row, 1) / outline.halfY();
        return outline instanceof Outline.Circle ? Math.hypot(u, v) : Math.max(Math.abs(u), Math.abs(v));
    }
}
