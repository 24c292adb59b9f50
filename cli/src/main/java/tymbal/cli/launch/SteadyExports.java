package tymbal.cli.launch;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.steady.SteadySolver;
import tymbal.meshfree.steady.SteadyState;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.Medium;
import tymbal.pmut.array.Aperture;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.report.export.Exports;
import tymbal.results.ColumnName;

/** Hands a steady state to the writers of other programs' files. */
record SteadyExports(Case theCase, Supplier<ReducedMembrane> membrane) implements SteadySolver.Exporter {
    @Override
    public List<String> write(Path folder, SteadyState state) {
        try {
            return Exports.write(folder, data(state));
        } catch (UncheckedIOException e) {
            // As with the report: only a failed write may cost the run its results.
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            return List.of("the files for other programs are incomplete: "
                    + Failure.of(e).text());
        }
    }

    private Exports.Data data(SteadyState state) {
        ReducedMembrane reduced = membrane.get();
        double areaPerFarad =
                Aperture.of(theCase, reduced).area() / (theCase.array().sites().size() * reduced.capacitance());
        List<Exports.Channel> channels = new ArrayList<>();
        for (int channel = 0; channel < theCase.array().channels(); channel++) {
            double area = areaPerFarad * state.blockedCapacitance(channel);
            channels.add(new Exports.Channel(
                    ColumnName.channel(channel),
                    state.blockedCapacitance(channel),
                    area,
                    state.impedance(channel).orElse(null),
                    state.volumeVelocity(channel)
                            .map(flows -> Stream.of(flows)
                                    .map(flow -> flow.divide(area))
                                    .toArray(Complex[]::new))
                            .orElse(null),
                    state.sensitivity(channel)));
        }
        Medium first = theCase.media().getFirst();
        boolean layered = theCase.media().size() > 1 || theCase.domain().bottom() == Domain.Boundary.RIGID;
        return new Exports.Data(
                state.frequencies(),
                channels,
                state.admittance().orElse(null),
                new Exports.Fluid(first.density(), first.speed(), layered));
    }
}
