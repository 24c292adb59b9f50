package tymbal.results.hdf5;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import tymbal.model.SampleGrid;
import tymbal.results.FileNames;

/**
 * Writes results.xdmf, which shows ParaView the maps and the membranes in the results file. VTK's Xdmf3 reader shows
 * only what has the very time asked for, and no part of a dataset. So each time has every map, with its nearest frame.
 */
final class Xdmf {
    private final StringBuilder xml = new StringBuilder();

    private Xdmf() {}

    static void write(List<MapEntry> maps, int membranes, Path folder) throws IOException {
        Xdmf xdmf = new Xdmf();
        xdmf.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        xdmf.line("<Xdmf Version=\"2.0\"><Domain>");
        List<Double> times = maps.stream()
                .flatMap(map -> map.times().stream())
                .sorted()
                .distinct()
                .toList();
        if (times.isEmpty()) {
            xdmf.all(maps, 0, membranes);
        } else {
            xdmf.line("<Grid Name=\"results\" GridType=\"Collection\" CollectionType=\"Temporal\">");
            for (double time : times) {
                xdmf.line("<Grid Name=\"results\" GridType=\"Collection\" CollectionType=\"Spatial\">");
                xdmf.line("<Time Value=\"" + time + "\"/>");
                xdmf.all(maps, time, membranes);
                xdmf.line("</Grid>");
            }
            xdmf.line("</Grid>");
        }
        xdmf.line("</Domain></Xdmf>");
        Files.writeString(folder.resolve(FileNames.XDMF), xdmf.xml);
    }

    private void all(List<MapEntry> maps, double time, int membranes) {
        for (MapEntry map : maps) {
            grid(map, map.times().isEmpty() ? map.path() : map.framePath(nearest(map.times(), time)));
        }
        membranes(membranes);
    }

    private static int nearest(List<Double> ascending, double time) {
        int found = Collections.binarySearch(ascending, time);
        int after = Math.min(found >= 0 ? found : -found - 1, ascending.size() - 1);
        return after > 0 && time - ascending.get(after - 1) < ascending.get(after) - time ? after - 1 : after;
    }

    /** Coordinates are listed, because readers disagree on the order of an origin's and a spacing's axes. */
    private void grid(MapEntry map, String path) {
        SampleGrid grid = map.grid();
        line("<Grid Name=\"" + escaped(map.name()) + "\" GridType=\"Uniform\">");
        line("  <Topology TopologyType=\"3DRectMesh\" Dimensions=\""
                + words(grid.countZ(), grid.countY(), grid.countX()) + "\"/>");
        line("  <Geometry GeometryType=\"VXVYVZ\">");
        for (int axis = 0; axis < 3; axis++) {
            line("    " + item(map.axisPath(ResultsFile.AXES.get(axis)), Double.BYTES, grid.count(axis)));
        }
        line("  </Geometry>");
        attribute(map.field() + "_Pa", item(path, Float.BYTES, grid.countZ(), grid.countY(), grid.countX()));
        line("</Grid>");
    }

    private void membranes(int count) {
        line("<Grid Name=\"membranes\" GridType=\"Uniform\">");
        line("  <Topology TopologyType=\"Polyvertex\" NumberOfElements=\"" + count + "\" NodesPerElement=\"1\"/>");
        line("  <Geometry GeometryType=\"XYZ\">" + item(ResultsFile.POSITION, Double.BYTES, count, 3) + "</Geometry>");
        attribute("peak_deflection_m", item(ResultsFile.PEAK_DEFLECTION, Double.BYTES, count));
        line("</Grid>");
    }

    private void attribute(String name, String values) {
        line("  <Attribute Name=\"" + name + "\" AttributeType=\"Scalar\" Center=\"Node\">" + values + "</Attribute>");
    }

    private static String item(String path, int bytes, long... shape) {
        return "<DataItem Dimensions=\"" + words(shape) + "\" NumberType=\"Float\" Precision=\"" + bytes
                + "\" Format=\"HDF\">" + FileNames.RESULTS + ":/" + path + "</DataItem>";
    }

    private static String words(long... numbers) {
        return Arrays.stream(numbers).mapToObj(Long::toString).collect(Collectors.joining(" "));
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}]", " ");
    }

    private void line(String text) {
        xml.append(text).append('\n');
    }
}
