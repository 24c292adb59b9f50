package tymbal.bindings.libc;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.Arena;

/** The environment as native code sees it; Java's own copy is fixed at start. */
public final class ProcessEnvironment {
    private static final CFunction SETENV = CFunction.of("setenv", JAVA_INT, ADDRESS, ADDRESS, JAVA_INT);

    private ProcessEnvironment() {}

    public static void set(String name, String value) {
        set(name, value, 1);
    }

    public static void setIfAbsent(String name, String value) {
        set(name, value, 0);
    }

    private static void set(String name, String value, int overwrite) {
        try (Arena arena = Arena.ofConfined()) {
            SETENV.call(arena.allocateFrom(name), arena.allocateFrom(value), overwrite);
        }
    }
}
