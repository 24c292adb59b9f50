package tymbal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tymbal.model.Case;
import tymbal.runtime.step.CoupledSystem;

/**
 * After other cases, a caller that is already hot has a new kernel optimised before the JDK's vector methods have type
 * profiles. A kernel that needs those then boxes for good. Here the compiler is denied them, so that it always would.
 */
@Tag("slow")
class BoxingTest {
    @Test
    void noKernelNeedsATypeProfile() throws IOException, InterruptedException {
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=jdk.incubator.vector",
                        "--enable-native-access=ALL-UNNAMED",
                        "-XX:+UseSerialGC",
                        "-XX:CompileCommand=quiet",
                        "-XX:CompileCommand=BackgroundCompilation,tymbal.simd.*::*,false",
                        "-XX:-UseTypeProfile",
                        "-cp",
                        System.getProperty("java.class.path"),
                        BoxingTest.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(jvm.getInputStream().readAllBytes())).contains("100 steps allocated 0 bytes");
        assertThat(jvm.waitFor()).isZero();
    }

    /** Grids and hexahedra, with a PML, attenuation, and nodes that several bricks share. */
    public static void main(String[] arguments) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Case theCase = Rigs.box(
                "mesh.tiles=true",
                "mesh.inner.degree=2",
                "mesh.precision=double",
                "domain.bottom=pml",
                "medium[1].attenuation=5 dB/cm/MHz");
        try (CoupledSystem simulation = Rigs.start(theCase, 1500)) {
            simulation.continueFrom(0);
            long allocated = 1;
            while (allocated > 0 && simulation.level() < 10_000) {
                long before = threads.getCurrentThreadAllocatedBytes();
                Rigs.advance(simulation, 100);
                allocated = threads.getCurrentThreadAllocatedBytes() - before;
            }
            System.out.println("100 steps allocated " + allocated + " bytes");
        }
    }
}
