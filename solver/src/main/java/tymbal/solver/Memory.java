package tymbal.solver;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import tymbal.model.Case;

/** How much memory there is, and how much this process has used. */
public final class Memory {
    /** What the JVM and the libraries take on each rank. */
    public static final long PROCESS_BYTES = 200L << 20;

    private Memory() {}

    /** Refuses a mesh before it is built, if an estimate of its bytes exceeds the memory by a factor. */
    public static void requireRoughly(Case theCase, double nodes, double bytes, double factor, int ranks) {
        if (!fits(bytes / ranks / factor, ranks)) {
            require(theCase, nodes, bytes / ranks, ranks);
        }
    }

    public static boolean fits(double bytesPerRank, int ranks) {
        return bytesPerRank * ranksOnThisHost(ranks) <= installed();
    }

    public static void require(Case theCase, double nodes, double bytesPerRank, int ranks) {
        double needed = bytesPerRank * ranksOnThisHost(ranks);
        if (!fits(bytesPerRank, ranks)) {
            throw theCase.source()
                    .error(
                            "domain.size",
                            String.format(
                                    Locale.ROOT,
                                    "the case has about %,.0f nodes and needs about %s of memory here, but this machine has %s",
                                    nodes,
                                    format(needed),
                                    format((double) installed())),
                            "check the units, shrink the domain, raise mesh.tolerance, lower mesh.max_frequency, or run on a cluster");
        }
    }

    public static String format(double bytes) {
        return bytes < 1L << 30
                ? String.format(Locale.ROOT, "%.0f MiB", bytes / (1 << 20))
                : String.format(Locale.ROOT, "%,.1f GiB", bytes / (1 << 30));
    }

    /** The most that this process has held at once; 0 where the system does not tell. */
    public static long peakResident() {
        try {
            return Files.readAllLines(Path.of("/proc/self/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException notLinux) {
            return 0;
        }
    }

    /** A container's limit counts. */
    private static long installed() {
        return ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getTotalMemorySize();
    }

    /** Outside mpirun, more ranks than cores are taken to be meant for a cluster of machines like this one. */
    private static int ranksOnThisHost(int ranks) {
        String local = System.getenv("OMPI_COMM_WORLD_LOCAL_SIZE");
        return Math.min(
                ranks,
                local != null ? Integer.parseInt(local) : Runtime.getRuntime().availableProcessors());
    }
}
