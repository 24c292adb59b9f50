package tymbal.results.hdf5;

import java.util.List;
import java.util.Locale;
import tymbal.model.BeamMap;
import tymbal.model.SampleGrid;
import tymbal.model.Snapshot;

/** A map of pressures, and where the results file keeps it. */
public record MapEntry(String group, String name, String field, SampleGrid grid, List<Double> times) {
    public static MapEntry of(Snapshot snapshot) {
        String field = snapshot.field().name().toLowerCase(Locale.ROOT);
        return new MapEntry(ResultsFile.SNAPSHOTS, snapshot.name(), field, snapshot.grid(), snapshot.times());
    }

    public static MapEntry of(BeamMap map) {
        return new MapEntry(ResultsFile.BEAM_MAPS, map.name(), "peak", map.grid(), List.of());
    }

    String path() {
        return group + "/" + ResultsFile.key(name);
    }

    /** Of the coordinates along x, y or z, or of the times. */
    String axisPath(String axis) {
        return "axes/" + path() + "/" + axis;
    }

    /** Of a view of one frame, for readers that cannot take a part of a dataset. */
    String framePath(int frame) {
        return "frames/" + path() + "/" + frame;
    }

    long[] shape() {
        return times.isEmpty()
                ? new long[] {grid.countZ(), grid.countY(), grid.countX()}
                : new long[] {times.size(), grid.countZ(), grid.countY(), grid.countX()};
    }
}
