package tymbal.bindings;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A library that is found, loaded and checked once, when first asked for. */
public final class NativeLibrary implements SymbolLookup {
    private final LibrarySearch search;
    private final Supplier<String> versionCheck;

    private @Nullable LibraryStatus status;

    /** The check returns the loaded library's version, or throws {@link LibraryUnavailableException}. */
    public NativeLibrary(LibrarySearch search, Supplier<String> versionCheck) {
        this.search = search;
        this.versionCheck = versionCheck;
    }

    public synchronized LibraryStatus status() {
        if (status == null) {
            String where = "";
            try {
                where = " (" + path() + ")";
                status = new LibraryStatus(search.name(), true, versionCheck.get() + where);
            } catch (LibraryUnavailableException e) {
                status = new LibraryStatus(search.name(), false, e.getMessage() + where + ". " + search.fix());
            }
        }
        return status;
    }

    /** Throws {@link LibraryUnavailableException} unless the library can be used. */
    public void require() {
        if (!status().available()) {
            throw new LibraryUnavailableException(search.name() + ": " + status().detail());
        }
    }

    @Override
    public Optional<MemorySegment> find(String symbol) {
        return search.find(symbol);
    }

    /** The file that was loaded. */
    public Path path() {
        return Path.of(search.file().fileOf(search.marker()));
    }

    /** Lets libraries loaded later, such as plug-ins, see this one's symbols. */
    public void shareSymbols() {
        search.file().shareSymbols();
    }
}
