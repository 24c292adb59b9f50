package tymbal.pmut.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tymbal.model.LayeredMembrane;
import tymbal.model.stack.Material;
import tymbal.model.stack.Piezoelectricity;
import tymbal.pmut.shape.OpenCircuit;
import tymbal.pmut.shape.ReducedMembrane;

class ElectricalTest {
    /**
     * A PZT plate that cannot move sideways. Its lower face is held: it is the half of a free plate twice as thick, whose
     * middle is at rest. With x = ω t / v, it resonates at tan x = x / k² when shorted and at x = π/2 when open.
     */
    @ParameterizedTest
    @EnumSource
    void thicknessModeHasItsResonanceAndAntiresonance(PlanarMesh.Form form) {
        LayeredMembrane plate = Stacks.parse(
                (form == PlanarMesh.Form.RECTANGLE ? "size = [\"20 um\", \"30 um\"]" : "radius = \"10 um\"")
                        + "\nmode_count = 1\nlayers = [{ material = \"PZT\", thickness = \"10 um\" }]");
        Material pzt = plate.layers().getFirst().material();
        Piezoelectricity e = pzt.piezoelectricity().orElseThrow();
        double stiffening = e.e33() * e.e33() / (e.eps33() * Piezoelectricity.VACUUM_PERMITTIVITY);
        double stiffened = pzt.stiffness().c33() + stiffening;
        double perRadian = Math.sqrt(stiffened / pzt.density()) / (2 * Math.PI * plate.thickness());
        double resonance = new BrentSolver(1e-12).solve(100, x -> stiffening / stiffened * Math.tan(x) - x, 0.5, 1.57);

        StackMesh mesh = new StackMesh(plate, form, StackResolution.RECTANGLE);
        Set<Integer> base = deflectionsOfTheBase(mesh);
        IntPredicate open = unknown -> mesh.field(unknown) < StackMesh.NORMAL || base.contains(unknown);
        assertThat(lowest(mesh, open.or(unknown -> unknown == mesh.terminal())))
                .isCloseTo(resonance * perRadian, withinPercentage(0.007));
        assertThat(lowest(mesh, open)).isCloseTo(Math.PI / 2 * perRadian, withinPercentage(0.007));
    }

    /** A cell's last functions carry its columns. */
    private static Set<Integer> deflectionsOfTheBase(StackMesh mesh) {
        int columns = mesh.planar().elements().getFirst().length;
        return mesh.cells().stream()
                .map(cell -> cell.unknowns(StackMesh.NORMAL))
                .flatMap(unknowns -> Arrays.stream(unknowns, unknowns.length - columns, unknowns.length)
                        .boxed())
                .collect(Collectors.toSet());
    }

    @Test
    void reducedOpenCircuitApproachesTheFullOne() {
        StackMesh mesh = new StackMesh(
                Stacks.example("membrane.mode_count=8"), PlanarMesh.Form.SECTION, StackResolution.SECTION);
        Sector sector = Sector.symmetric(mesh);
        double shift = lowest(mesh, sector.open()) / lowest(mesh, sector.shorted()) - 1;
        // Each count has its own mesh, so compare the rise above the shorted frequency.
        double[] errors = IntStream.of(1, 3, 8)
                .mapToObj(count -> ReducedMembrane.of(Stacks.example("membrane.mode_count=" + count)))
                .mapToDouble(reduced ->
                        Math.abs(OpenCircuit.frequency(reduced, reduced.modes().getFirst())
                                        / reduced.modes().getFirst().frequency()
                                        / (1 + shift)
                                - 1))
                .toArray();
        assertThat(shift).isGreaterThan(0.01);
        assertThat(errors[0]).isLessThan(10e-6);
        assertThat(errors[1]).isLessThan(errors[0]).isLessThan(5.5e-6);
        assertThat(errors[2]).isLessThan(errors[1]).isLessThan(5e-6);
    }

    @Test
    void blockedAndMotionalCapacitancesAddUpToTheStaticOne() {
        LayeredMembrane stack = Stacks.example();
        ReducedMembrane reduced = ReducedMembrane.of(stack);
        assertThat(reduced.staticCapacitance())
                .isCloseTo(StackModes.of(stack).staticCapacitance(), withinPercentage(1e-10));
        assertThat(reduced.capacitance())
                .isBetween(0.8 * reduced.staticCapacitance(), 0.99 * reduced.staticCapacitance());
    }

    private static double lowest(StackMesh mesh, IntPredicate held) {
        Sector sector = Sector.symmetric(mesh);
        return new Eigenproblem(sector, new StiffnessMatrix(sector, Optional.empty()), new MassMatrix(mesh), held)
                .bendingModes(1, Double.POSITIVE_INFINITY)
                .getFirst()
                .frequency();
    }
}
