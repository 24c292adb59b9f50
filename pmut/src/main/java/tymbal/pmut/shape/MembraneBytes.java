package tymbal.pmut.shape;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import tymbal.model.Outline;

/** The form in which a reduced membrane passes between processes. Checkpoints hold it too, so it must stay readable. */
final class MembraneBytes {
    private static final int VERSION = 1;

    private MembraneBytes() {}

    static byte[] write(ReducedMembrane membrane) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(VERSION);
            out.writeBoolean(membrane.outline() instanceof Outline.Circle);
            out.writeDouble(membrane.outline().halfX());
            out.writeDouble(membrane.outline().halfY());
            out.writeDouble(membrane.capacitance());
            out.writeInt(membrane.modes().size());
            for (Mode mode : membrane.modes()) {
                out.writeBoolean(mode.shape() instanceof RadialShape);
                ((SampledShape) mode.shape()).write(out);
                out.writeDouble(mode.frequency());
                out.writeDouble(mode.mass());
                out.writeDouble(mode.coupling());
                out.writeDouble(mode.dampingRatio());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static ReducedMembrane read(byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            if (in.readInt() != VERSION) {
                throw new IOException("the membrane was written by another version");
            }
            boolean round = in.readBoolean();
            double halfX = in.readDouble();
            double halfY = in.readDouble();
            double capacitance = in.readDouble();
            List<Mode> modes = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                ModeShape shape = in.readBoolean() ? new RadialShape(in) : new GridShape(in);
                modes.add(new Mode(shape, in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble()));
            }
            return new ReducedMembrane(
                    round ? new Outline.Circle(halfX) : new Outline.Rectangle(halfX, halfY), capacitance, modes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
