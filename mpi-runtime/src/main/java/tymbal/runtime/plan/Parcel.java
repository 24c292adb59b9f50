package tymbal.runtime.plan;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Java serialisation between the ranks of one run. Public records and {@link Optional}s need not be serialisable: they
 * travel as their components. It is no stored format, as it changes with the classes.
 */
final class Parcel {
    private final List<Object> known;

    private record Known(int index) implements Serializable {}

    private record Maybe(@Nullable Object value) implements Serializable {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Components(Class<?> type, Object[] values) implements Serializable {}

    /** Both ends have these objects already, in this order, so they are not sent. */
    Parcel(Object... known) {
        this.known = List.of(known);
    }

    byte[] pack(Object content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Packer out = new Packer(bytes)) {
            out.writeObject(content);
        } catch (IOException e) {
            throw new IllegalStateException("cannot pack " + content.getClass(), e);
        }
        return bytes.toByteArray();
    }

    <T> T unpack(byte[] bytes, Class<T> type) {
        try (Unpacker in = new Unpacker(bytes)) {
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("cannot unpack " + type, e);
        }
    }

    private final class Packer extends ObjectOutputStream {
        Packer(ByteArrayOutputStream bytes) throws IOException {
            super(bytes);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object object) throws IOException {
            for (int index = 0; index < known.size(); index++) {
                if (known.get(index) == object) {
                    return new Known(index);
                }
            }
            return switch (object) {
                case Serializable _ -> object;
                case Optional<?> optional -> new Maybe(optional.orElse(null));
                case Record record -> components(record);
                default -> object;
            };
        }

        private static Components components(Record record) throws IOException {
            RecordComponent[] components = record.getClass().getRecordComponents();
            Object[] values = new Object[components.length];
            try {
                for (int n = 0; n < values.length; n++) {
                    values[n] = components[n].getAccessor().invoke(record);
                }
            } catch (ReflectiveOperationException e) {
                throw new IOException(e);
            }
            return new Components(record.getClass(), values);
        }
    }

    private final class Unpacker extends ObjectInputStream {
        Unpacker(byte[] bytes) throws IOException {
            super(new ByteArrayInputStream(bytes));
            enableResolveObject(true);
        }

        @Override
        protected Object resolveObject(Object object) throws IOException {
            return switch (object) {
                case Known(int index) -> known.get(index);
                case Maybe maybe -> Optional.ofNullable(maybe.value());
                case Components components -> record(components);
                default -> object;
            };
        }

        private static Object record(Components components) throws IOException {
            Class<?>[] types = Stream.of(components.type().getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new);
            try {
                return components.type().getConstructor(types).newInstance(components.values());
            } catch (ReflectiveOperationException e) {
                throw new IOException(e);
            }
        }
    }
}
