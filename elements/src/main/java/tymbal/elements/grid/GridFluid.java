package tymbal.elements.grid;

import java.util.List;
import java.util.stream.IntStream;
import tymbal.elements.brick.Layout;
import tymbal.elements.brick.MeshedFluid;
import tymbal.mesh.grid.GridBlock;
import tymbal.mesh.grid.GridBricks;
import tymbal.mesh.grid.GridMesh;
import tymbal.mesh.grid.StableStep;
import tymbal.model.Point;
import tymbal.pmut.array.SurfaceLoad;
import tymbal.simd.Precision;

/** A fluid meshed with grid blocks alone. */
public record GridFluid(GridMesh mesh) implements MeshedFluid {
    @Override
    public long nodes() {
        return mesh.nodes();
    }

    @Override
    public double stableStep(SurfaceLoad membranes) {
        return StableStep.of(mesh, membranes);
    }

    @Override
    public Layout cut(Precision precision, long nodesPerBrick) {
        BrickedGrid inner = new BrickedGrid(new GridBricks(mesh.inner(), precision, nodesPerBrick), 0, precision);
        if (mesh.outer().isEmpty()) {
            return new Layout(List.of(inner), List.of());
        }
        BrickedGrid outer = new BrickedGrid(
                new GridBricks(mesh.outer().get(), precision, nodesPerBrick), inner.brickCount(), precision);
        return new Layout(List.of(inner, outer), List.of(new GridInterface(mesh, inner, outer)));
    }

    @Override
    public double elementSizeAt(Point point) {
        GridBlock inner = mesh.inner();
        boolean inside = IntStream.range(0, 3)
                .allMatch(n -> inner.axis(n).from() <= point.along(n)
                        && point.along(n) <= inner.axis(n).to());
        return (inside ? inner : mesh.outer().orElse(inner)).elementSizeAt(point);
    }
}
