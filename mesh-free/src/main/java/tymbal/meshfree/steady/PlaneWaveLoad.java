package tymbal.meshfree.steady;

import java.util.List;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.ShapeSpectrum;
import tymbal.meshfree.layers.Layers;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.Direction;
import tymbal.model.Medium;
import tymbal.pmut.shape.ReducedMembrane;

/** The forces of a steady plane wave on membranes that are held still. Threads share it. */
final class PlaneWaveLoad {
    private final List<Site> sites;
    private final List<ShapeSpectrum> shapes;
    private final Layers layers;

    private final double depth;
    private final double slownessX;
    private final double slownessY;

    PlaneWaveLoad(Case theCase, ReducedMembrane membrane, Layers layers, Direction from, double topOmega) {
        this.layers = layers;
        sites = theCase.array().sites();
        Medium last = theCase.media().getLast();

        depth = theCase.media().stream()
                .mapToDouble(Medium::thickness)
                .filter(Double::isFinite)
                .sum();
        slownessX = Math.sin(from.towardsX()) / last.speed();
        slownessY = Math.sin(from.towardsY()) / last.speed();
        shapes = membrane.modes().stream()
                .map(mode -> new ShapeSpectrum(
                        mode.shape(), membrane.outline(), topOmega * Math.hypot(slownessX, slownessY)))
                .toList();
    }

    boolean isStraight() {
        return slownessX == 0 && slownessY == 0;
    }

    /** ∫ W of each mode. */
    double[] volumes() {
        double[] spectrum = new double[2];
        double[] volumes = new double[shapes.size()];
        for (int mode = 0; mode < volumes.length; mode++) {
            shapes.get(mode).at(0, 0, spectrum);
            volumes[mode] = spectrum[0];
        }
        return volumes;
    }

    /** The pressure on the baffle over the wave's at the top of the last medium, both on the axis. */
    Complex onBaffle(Complex s) {
        if (depth == 0) {
            return new Complex(2);
        }
        double[] pressure = new double[2];
        layers.ofRisingWave(s, depth).pressure(s.getImaginary() * Math.hypot(slownessX, slownessY), 0, 0, pressure);
        return new Complex(pressure[0], pressure[1]);
    }

    /** −∫ W p, where p is the given pressure times exp(i k·x). */
    void fill(List<Complex> variables, int firstLane, double pressure, ModalField forces) {
        double[][] spectra = new double[shapes.size()][2];
        for (int lane = 0; lane < variables.size(); lane++) {
            double kx = variables.get(lane).getImaginary() * slownessX;
            double ky = variables.get(lane).getImaginary() * slownessY;
            for (int mode = 0; mode < spectra.length; mode++) {
                shapes.get(mode).at(-kx, -ky, spectra[mode]);
            }
            for (int site = 0; site < sites.size(); site++) {
                double phase = kx * sites.get(site).x() + ky * sites.get(site).y();
                double real = -pressure * Math.cos(phase);
                double imaginary = -pressure * Math.sin(phase);
                for (int mode = 0; mode < spectra.length; mode++) {
                    double[] shape = spectra[mode];
                    forces.set(
                            site,
                            mode,
                            firstLane + lane,
                            real * shape[0] - imaginary * shape[1],
                            real * shape[1] + imaginary * shape[0]);
                }
            }
        }
    }
}
