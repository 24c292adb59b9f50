package tymbal.bindings.libc;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Optional;

/** A library opened by dlopen, which unlike the JDK's loaders tells why it failed and which file it took. */
public final class SharedObject {
    private static final int RTLD_LAZY = 1;
    private static final int RTLD_GLOBAL = 0x100;
    private static final CFunction DLOPEN = CFunction.of("dlopen", ADDRESS, ADDRESS, JAVA_INT);
    private static final CFunction DLERROR = CFunction.of("dlerror", ADDRESS);
    private static final CFunction DLSYM = CFunction.of("dlsym", ADDRESS, ADDRESS, ADDRESS);
    private static final CFunction DLADDR = CFunction.of("dladdr", JAVA_INT, ADDRESS, ADDRESS);

    private final String name;
    private final MemorySegment handle;

    private SharedObject(String name, int flags) {
        this.name = name;
        // The JVM may call dlsym while it links a first call, which would wipe the message.
        DLERROR.call();
        try (Arena arena = Arena.ofConfined()) {
            handle = (MemorySegment) DLOPEN.call(arena.allocateFrom(name), flags);
            if (handle.address() == 0) {
                throw new IllegalArgumentException(CString.read((MemorySegment) DLERROR.call()));
            }
        }
    }

    /**
     * Opens a path, or a bare name by the loader's own search. It stays loaded for good.
     *
     * @throws IllegalArgumentException with the loader's message, if that fails
     */
    public static SharedObject open(String name) {
        // Network libraries that MPI depends on set signal handlers as they load.
        return SignalHandlers.preservedAcross(() -> new SharedObject(name, RTLD_LAZY));
    }

    public void shareSymbols() {
        var _ = new SharedObject(name, RTLD_LAZY | RTLD_GLOBAL);
    }

    /** Looks in this library and in those it depends on. */
    public Optional<MemorySegment> find(String symbol) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment address = (MemorySegment) DLSYM.call(handle, arena.allocateFrom(symbol));
            return address.address() == 0 ? Optional.empty() : Optional.of(address);
        }
    }

    public String fileOf(String symbol) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment info = arena.allocate(ADDRESS, 4);
            boolean known = (int) DLADDR.call(find(symbol).orElseThrow(), info) != 0;
            return known ? CString.read(info.get(ADDRESS, 0)) : name;
        }
    }
}
