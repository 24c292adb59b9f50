package tymbal.meshfree.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.complex.Complex;
import tymbal.model.Medium;

/**
 * Bounds the wavenumbers of the waves that solids guide. Beyond the wavenumber of sound, a fluid is a mere mass on each
 * face of a slab of bonded solids. No wave exists where these masses times the faces' compliances add up to less than
 * 1/ω². That covers Scholte waves, a plate's bending and the wave in a thin gap.
 */
final class SlowWaves {
    /** A solid counts as a fluid once its shear waves have lost this much. */
    private static final double DEAD_NEPERS = 16;

    /** Over the wavenumber of shear waves; Rayleigh's is at most 1.15 times that, unless Poisson's ratio is negative. */
    private static final double SURFACE = 1.2;

    /** Between the frequencies, and between the wavenumbers, that are tried. */
    private static final double STRIDE = 1.04;

    private static final Medium VACUUM = new Medium("vacuum", 1e-12, 1e9, Double.POSITIVE_INFINITY, Optional.empty());

    /** At ω = STRIDE^step, and with the media that count as solids. */
    private record State(int step, List<Boolean> solid) {}

    private final List<Medium> media;
    private final Map<State, Double> known = new ConcurrentHashMap<>();

    SlowWaves(List<Medium> media) {
        this.media = media;
    }

    /** It holds for all lower frequencies too, at which shear waves may go farther. */
    double highest(double omega, double distance) {
        int top = (int) Math.ceil(Math.log(Math.max(omega, 1)) / Math.log(STRIDE));
        List<Integer> lastHeard =
                media.stream().map(medium -> lastHeard(medium, top, distance)).toList();
        double highest = 0;
        for (int step : lastHeard) {
            if (step >= 0) {
                State state = new State(
                        step, lastHeard.stream().map(last -> last >= step).toList());
                highest = Math.max(highest, known.computeIfAbsent(state, this::search));
            }
        }
        return highest;
    }

    /** The highest step up to the top at which shear waves last the distance, or −1. */
    private static int lastHeard(Medium medium, int top, double distance) {
        int heard = -1;
        int dead = medium.isSolid() ? top + 1 : 0;
        while (dead - heard > 1) {
            int step = (heard + dead) / 2;
            if (shearRate(medium, Math.pow(STRIDE, step)).getReal() * distance < DEAD_NEPERS) {
                heard = step;
            } else {
                dead = step;
            }
        }
        return heard;
    }

    /** The attenuation, and as the imaginary part the wavenumber. */
    private static Complex shearRate(Medium medium, double omega) {
        Complex s = new Complex(0, omega);
        return s.divide(medium.shear().orElseThrow().squaredSpeed(s).sqrt());
    }

    private double search(State state) {
        double omega = Math.pow(STRIDE, state.step());
        List<Medium> lossless = new ArrayList<>();
        double floor = 0;
        double thinnest = Double.POSITIVE_INFINITY;
        for (Medium medium : media) {
            Medium plain = lossless(medium, omega, state.solid().get(lossless.size()));
            lossless.add(plain);
            floor = Math.max(
                    floor,
                    omega * plain.shear().map(shear -> SURFACE / shear.speed()).orElse(STRIDE / plain.speed()));
            thinnest = Math.min(thinnest, medium.thickness());
        }
        double highest = floor;
        int from = 0;
        while (from < lossless.size()) {
            int to = runEnd(lossless, from);
            if (lossless.get(from).isSolid()) {
                highest = new Slab(lossless, from, to, omega).highest(highest, Math.max(4 * highest, 4 / thinnest));
            }
            from = to;
        }
        return highest;
    }

    private static Medium lossless(Medium medium, double omega, boolean solid) {
        Medium fluid =
                new Medium(medium.name(), medium.density(), medium.speed(), medium.thickness(), Optional.empty());
        return solid
                ? fluid.withShear(
                        new Medium.Shear(omega / shearRate(medium, omega).getImaginary(), Optional.empty()))
                : fluid;
    }

    /** Where the fluids, or the solids, that begin at an index end. */
    private static int runEnd(List<Medium> media, int from) {
        int to = from;
        while (to < media.size() && media.get(to).isSolid() == media.get(from).isSolid()) {
            to++;
        }
        return to;
    }

    /** Solids that are bonded to each other. */
    private static final class Slab {
        private final List<Face> faces = new ArrayList<>();

        Slab(List<Medium> media, int from, int to, double omega) {
            List<Medium> solids = media.subList(from, to);
            List<Medium> above = media.subList(0, from).reversed();
            List<Medium> below = media.subList(to, media.size());
            if (!above.isEmpty()) {
                faces.add(Face.of(solids, !below.isEmpty(), above, omega));
            }
            if (!below.isEmpty()) {
                faces.add(Face.of(solids.reversed(), !above.isEmpty(), below, omega));
            }
        }

        /** Comes down from a wavenumber at which each layer is thick. */
        double highest(double floor, double start) {
            double k = start;
            while (!isStiff(k)) {
                k *= 2;
            }
            while (k > floor && isStiff(Math.max(floor, k / STRIDE))) {
                k /= STRIDE;
            }
            return k > floor ? STRIDE * k : floor;
        }

        private boolean isStiff(double k) {
            return !(faces.stream().mapToDouble(face -> face.yielding(k)).sum() >= 1);
        }
    }

    /** Its fluid is as dense and as slow as any of those that it stands for, and ends at a wall. */
    private record Face(Stack slab, double inertia, double sound, double gap) {
        static Face of(List<Medium> solids, boolean otherFaceFree, List<Medium> outside, double omega) {
            List<Medium> slab = new ArrayList<>(solids);
            if (otherFaceFree) {
                slab.add(VACUUM);
            }
            List<Medium> fluids = outside.subList(0, runEnd(outside, 0));
            double gap = fluids.stream().mapToDouble(Medium::thickness).sum();
            return new Face(
                    new Stack(slab, new Complex(1e-9 * omega, omega), true),
                    omega
                            * omega
                            * fluids.stream().mapToDouble(Medium::density).max().orElseThrow(),
                    omega / fluids.stream().mapToDouble(Medium::speed).min().orElseThrow(),
                    // Two slabs that squeeze a gap have half of it each.
                    fluids.size() < outside.size() ? gap / 2 : gap);
        }

        /** The fluid's inertia over the slab's stiffness; 1 where the slab's own inertia outweighs that. */
        double yielding(double k) {
            double stiffness = slab.solve(k, 0, 0).ww.real;
            double q = Math.sqrt(k * k - sound * sound);
            return stiffness <= 0 ? 1 : inertia / (q * Math.tanh(q * gap) * stiffness);
        }
    }
}
