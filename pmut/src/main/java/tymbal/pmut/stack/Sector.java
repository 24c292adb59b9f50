package tymbal.pmut.stack;

import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import tymbal.pmut.stack.Symmetry.Harmonic;
import tymbal.pmut.stack.Symmetry.Parity;

/** The meshed part of a membrane under one symmetry: what is held on its borders, and how it stands for the whole. */
record Sector(StackMesh mesh, Symmetry symmetry) {
    /** The class of the electrode, of the residual stress and of every mode that a voltage drives. */
    static Sector symmetric(StackMesh mesh) {
        return new Sector(
                mesh, mesh.planar().form() == PlanarMesh.Form.SECTION ? new Harmonic(0, 0) : new Parity(false, false));
    }

    boolean isSymmetric() {
        return equals(symmetric(mesh));
    }

    /** An integral over the whole membrane, divided by that over the mesh. */
    double measure() {
        return symmetry instanceof Harmonic harmonic ? (harmonic.order() == 0 ? 2 : 1) * Math.PI : 4;
    }

    /** The unknowns that are zero when the rim is clamped and the electrodes are shorted. */
    IntPredicate shorted() {
        return open().or(unknown -> unknown == mesh.terminal());
    }

    /** The same with the terminal left free, so that it holds no charge. */
    IntPredicate open() {
        return unknown ->
                unknown == mesh.terminal() ? !isSymmetric() : isHeld(mesh.column(unknown), mesh.field(unknown));
    }

    private boolean isHeld(int column, int field) {
        PlanarMesh planar = mesh.planar();
        if (planar.onRim(column) && field != StackMesh.POTENTIAL) {
            return true;
        }
        return switch (symmetry) {
            // On the axis, order 0 moves only along it and order 1 only across it. Order 0 does not twist.
            case Harmonic(int order, double _) when order == 0 -> field == 1 || (field == 0 && planar.onYAxis(column));
            case Harmonic(int order, double _) -> planar.onYAxis(column) && (order > 1 || field >= StackMesh.NORMAL);
            // A mirror holds the displacement across it if the mode is even, and all else if it is odd.
            case Parity(boolean oddInX, boolean oddInY) ->
                (planar.onYAxis(column) && (field == 0) != oddInX)
                        || (planar.onXAxis(column) && (field == 1) != oddInY);
        };
    }

    /** The deflection of the whole wetted face. */
    DoubleBinaryOperator face(double[] solution) {
        PlanarMesh planar = mesh.planar();
        double[] face = mesh.wettedFace(solution);
        return switch (symmetry) {
            case Harmonic _ -> (x, y) -> planar.interpolate(face, Math.hypot(x, y), 0);
            case Parity(boolean oddInX, boolean oddInY) ->
                (x, y) -> (oddInX && x < 0 ? -1 : 1)
                        * (oddInY && y < 0 ? -1 : 1)
                        * planar.interpolate(face, Math.abs(x), Math.abs(y));
        };
    }

    /**
     * Turns the derivatives of the basis into the gradient of the fields; entry 3f + d is derivative d of field f. For
     * (u_r, u_θ, w, φ) = (U cos nθ, V sin nθ, W cos nθ, Φ cos nθ) the derivatives around the axis are
     * −(nU + V)/r, (U + nV)/r, −nW/r and −nΦ/r. Sines and cosines never meet in the energy, so they can be dropped.
     */
    double[][] gradientMap() {
        double[][] map = new double[Constitution.SIZE][Constitution.SIZE];
        for (int i = 0; i < map.length; i++) {
            map[i][i] = 1;
        }
        if (symmetry instanceof Harmonic harmonic) {
            for (int field = 0; field < StackMesh.FIELDS; field++) {
                map[3 * field + 1][3 * field + 1] = field == 1 ? harmonic.order() : -harmonic.order();
            }
            map[1][4] = -1;
            map[4][1] = 1;
        }
        return map;
    }
}
