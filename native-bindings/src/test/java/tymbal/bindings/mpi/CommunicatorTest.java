package tymbal.bindings.mpi;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.bindings.FreshJvm;

class CommunicatorTest {
    @Test
    void oneProcessKeepsTheContract() {
        Contract.check(Communicator.single());
    }

    @ParameterizedTest
    @ValueSource(ints = 3)
    @Tag("slow")
    void openMpiKeepsTheContract(int ranks, @TempDir Path folder) throws Exception {
        String output = FreshJvm.onRanks(folder, ranks, Contract.class).succeed();

        assertThat(output.lines()).hasSize(ranks).containsOnly("passed on " + ranks);
    }

    @Test
    void twoRanksKeepTheContract(@TempDir Path folder) throws Exception {
        openMpiKeepsTheContract(2, folder);
    }

    @Test
    void abortEndsARankThatWaits(@TempDir Path folder) throws Exception {
        FreshJvm.onRanks(folder, 2, Aborts.class).endWith(7);
    }

    @Test
    void aBatchScriptIsNotAParallelStart() {
        assertThat(Launcher.started(Map.of("SLURM_NTASKS", "8"))).isFalse();
        assertThat(Launcher.started(Map.of("SLURM_STEP_NUM_TASKS", "1"))).isFalse();
        assertThat(Launcher.started(Map.of("SLURM_STEP_NUM_TASKS", "8", "PMIX_RANK", "0")))
                .isTrue();
        assertThat(Launcher.stranded(Map.of("SLURM_STEP_NUM_TASKS", "8"))).isTrue();
        Map<String, String> shell = Map.of("SLURM_STEP_NUM_TASKS", "8", "PMIX_RANK", "0", "SLURM_PTY_PORT", "1");
        assertThat(Launcher.started(shell) || Launcher.stranded(shell)).isFalse();
        assertThat(Launcher.started(Map.of("OMPI_COMM_WORLD_SIZE", "1"))).isTrue();
    }

    @Test
    void theNetworkIsLeftOutOnlyOnOneHost() {
        assertThat(Launcher.defaultSettings(Map.of("OMPI_COMM_WORLD_SIZE", "4", "OMPI_COMM_WORLD_LOCAL_SIZE", "4")))
                .containsKey("OMPI_MCA_btl");
        assertThat(Launcher.defaultSettings(Map.of("OMPI_COMM_WORLD_SIZE", "4", "OMPI_COMM_WORLD_LOCAL_SIZE", "2")))
                .doesNotContainKeys("OMPI_MCA_btl", "OMPI_MCA_pml");
        assertThat(Launcher.defaultSettings(Map.of("SLURM_STEP_NUM_TASKS", "4")))
                .doesNotContainKey("OMPI_MCA_btl");
    }

    @Test
    void versionsWithAnotherInterfaceAreRefused() {
        assertThat(OpenMpi.supportedVersion("Open MPI v5.0.7, package: x")).isEqualTo("5.0.7");
        assertThatThrownBy(() -> OpenMpi.supportedVersion("Open MPI v2.1.1, package: x"))
                .hasMessage("found Open MPI v2.1.1, but need Open MPI 3 to 5");
    }

    static final class Aborts {
        public static void main(String[] arguments) {
            try (Communicator world = Communicator.world()) {
                if (world.rank() == 1) {
                    world.abort(7);
                }
                world.barrier();
            }
        }
    }

    static final class Contract {
        public static void main(String[] arguments) {
            assertThat(Launcher.started(System.getenv())).isTrue();
            Communicator world = Communicator.world();
            check(world);
            world.close();
            assertThatThrownBy(world::barrier).hasMessageContaining("closed");
            assertThatThrownBy(Communicator::world).hasMessageContaining("only once");
            System.out.println("passed on " + world.size());
        }

        static void check(Communicator ranks) {
            try (Arena arena = Arena.ofConfined()) {
                ring(ranks, arena);
                reductions(ranks, arena);
            }
            bytes(ranks);
            assertThat(nullPointersCaught()).isEqualTo(20_000 / 1000);
        }

        /** A megabyte, too large to be sent eagerly, goes one way round; one number goes the other. */
        private static void ring(Communicator ranks, Arena arena) {
            int next = (ranks.rank() + 1) % ranks.size();
            int previous = (ranks.rank() + ranks.size() - 1) % ranks.size();
            MemorySegment largeOut = arena.allocate(JAVA_DOUBLE, 1 << 17);
            MemorySegment largeIn = arena.allocate(JAVA_DOUBLE, 1 << 17);
            MemorySegment smallOut = arena.allocate(JAVA_DOUBLE);
            MemorySegment smallIn = arena.allocate(JAVA_DOUBLE);
            try (Transfers transfers = ranks.transfers(
                    List.of(new Message(next, 1, largeOut), new Message(previous, 2, smallOut)),
                    List.of(new Message(next, 2, smallIn), new Message(previous, 1, largeIn)))) {
                for (int step = 0; step < 3; step++) {
                    largeOut.setAtIndex(JAVA_DOUBLE, (1 << 17) - 1, 100 * step + ranks.rank());
                    smallOut.set(JAVA_DOUBLE, 0, -100 * step - ranks.rank());
                    transfers.start();
                    while (step == 1 && !transfers.progress()) {
                        Thread.yield();
                    }
                    transfers.await();
                    assertThat(largeIn.getAtIndex(JAVA_DOUBLE, (1 << 17) - 1)).isEqualTo(100 * step + previous);
                    assertThat(smallIn.get(JAVA_DOUBLE, 0)).isEqualTo(-100 * step - next);
                }
            }
            try (Transfers small = ranks.transfers(
                    List.of(new Message(next, 0, smallOut)), List.of(new Message(previous, 0, smallIn)))) {
                allocatedBySteps(ranks, small, smallIn);
                assertThat(allocatedBySteps(ranks, small, smallIn))
                        .as("bytes in 300 steps")
                        .isLessThan(300);
            }
            assertThatThrownBy(() -> ranks.transfers(List.of(new Message(ranks.size(), 0, smallOut)), List.of()))
                    .hasMessageContaining("no rank");
        }

        private static long allocatedBySteps(Communicator ranks, Transfers transfers, MemorySegment number) {
            var thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            long before = thread.getCurrentThreadAllocatedBytes();
            for (int step = 0; step < 300; step++) {
                transfers.start();
                transfers.progress();
                transfers.await();
                ranks.allReduce(number, Reduction.MAX);
            }
            return thread.getCurrentThreadAllocatedBytes() - before;
        }

        private static void reductions(Communicator ranks, Arena arena) {
            int n = ranks.size();
            MemorySegment pair = arena.allocateFrom(JAVA_DOUBLE, ranks.rank() + 1, -1);
            ranks.allReduce(pair, Reduction.SUM);
            assertThat(pair.toArray(JAVA_DOUBLE)).containsExactly(n * (n + 1) / 2.0, -n);
            assertThat(ranks.allReduce(ranks.rank(), Reduction.MAX)).isEqualTo(n - 1);
            ranks.reduceToRoot(pair, Reduction.SUM);
            assertThat(pair.getAtIndex(JAVA_DOUBLE, 1)).isEqualTo(ranks.isRoot() ? -n * n : -n);
        }

        private static void bytes(Communicator ranks) {
            assertThat(ranks.broadcast(ranks.isRoot() ? new byte[] {4, 5} : new byte[0]))
                    .containsExactly(4, 5);
            assertThat(ranks.broadcast(new byte[ranks.rank()])).isEmpty();
            List<byte[]> parts = ranks.gather(bytesOf(ranks.rank()));
            assertThat(parts).hasSize(ranks.isRoot() ? ranks.size() : 0);
            for (int rank = 0; rank < parts.size(); rank++) {
                assertThat(parts.get(rank)).isEqualTo(bytesOf(rank));
            }
            assertThat(ranks.scatter(Contract::bytesOf)).isEqualTo(bytesOf(ranks.rank()));
            ranks.barrier();
        }

        private static byte[] bytesOf(int rank) {
            byte[] bytes = new byte[3 * rank];
            Arrays.fill(bytes, (byte) rank);
            return bytes;
        }

        /** The JVM finds a null pointer by its SIGSEGV, so this ends the process if MPI has taken the handler. */
        private static int nullPointersCaught() {
            int caught = 0;
            for (int i = 0; i < 20_000; i++) {
                int[] array = i % 1000 == 0 ? null : new int[1];
                try {
                    array[0]++;
                } catch (NullPointerException _) {
                    caught++;
                }
            }
            return caught;
        }
    }
}
