package tymbal.tests.store;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tymbal.bindings.ChildProcess;

/**
 * Two hosts on this machine. Each has a name and a network of its own, and one cable joins them, so nothing that
 * listens there can be reached from outside. They share the file system, as a cluster's nodes do.
 */
final class TwoHosts implements AutoCloseable {
    static final List<String> NAMES = List.of("node1", "node2");

    private final Path folder;
    private final List<ChildProcess> keepers = new ArrayList<>();
    private final List<Path> networks = new ArrayList<>();

    /** Skips the test where namespaces cannot be made. */
    TwoHosts(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        try (ChildProcess trial = ChildProcess.in(
                folder, Map.of(), "unshare", "--net", "--uts", "--mount", "ip", "link", "add", "type", "veth")) {
            assumeTrue(trial.status() == 0, "network namespaces need root and iproute2: " + trial.output());
        }
        Path names =
                Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost\n10.77.0.1 node1\n10.77.0.2 node2\n");
        for (String name : NAMES) {
            // It ends with this JVM, whose pipe it reads.
            ChildProcess keeper = ChildProcess.in(
                    folder,
                    Map.of(),
                    "unshare",
                    "--net",
                    "--uts",
                    "--mount",
                    "sh",
                    "-ec",
                    "hostname $0; mount --bind \"$1\" /etc/hosts; ip link set lo up; echo ready; exec cat",
                    name,
                    names);
            keepers.add(keeper);
            keeper.awaitOutput("ready");
            networks.add(Files.readSymbolicLink(networkOf(keeper.process().toHandle())));
        }
        on(0, Map.of(), "ip", "link", "add", "cable", "type", "veth", "peer", "name", "cable", "netns", pid(1))
                .succeed();
        for (int host = 0; host < NAMES.size(); host++) {
            on(
                            host,
                            Map.of(),
                            "sh",
                            "-ec",
                            "ip address add 10.77.0." + (host + 1) + "/24 dev cable; ip link set cable up")
                    .succeed();
        }
    }

    ChildProcess on(int host, Map<String, String> environment, Object... command) throws IOException {
        Stream<Object> enter =
                Stream.of("nsenter", "--target", pid(host), "--net", "--uts", "--mount", "env", "--chdir", folder);
        return ChildProcess.in(
                folder, environment, Stream.concat(enter, Stream.of(command)).toArray());
    }

    /** A program that stands in for ssh, and leads to the second host. It leaves no parent that would notice an end there. */
    Path remoteShell() throws IOException {
        Path script = Files.writeString(
                folder.resolve("remote"),
                "#!/bin/sh\nshift\nexec setsid --fork nsenter --target " + pid(1)
                        + " --net --uts --mount sh -c \"$*\"\n");
        return Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    }

    /** The cable goes first, so that the other host hears nothing of it. */
    void lose(int host) throws IOException, InterruptedException {
        on(host, Map.of(), "ip", "link", "set", "cable", "down").succeed();
        processesOn(host).forEach(ProcessHandle::destroyForcibly);
    }

    /** All were started by this test, as only it can enter these namespaces by their keepers. */
    List<ProcessHandle> processesOn(int host) {
        return ProcessHandle.allProcesses()
                .filter(process -> {
                    try {
                        return !process.equals(keepers.get(host).process().toHandle())
                                && Files.readSymbolicLink(networkOf(process)).equals(networks.get(host));
                    } catch (IOException ended) {
                        return false;
                    }
                })
                .toList();
    }

    private static Path networkOf(ProcessHandle process) {
        return Path.of("/proc/" + process.pid() + "/ns/net");
    }

    private long pid(int host) {
        return keepers.get(host).process().pid();
    }

    @Override
    public void close() {
        for (int host = 0; host < networks.size(); host++) {
            processesOn(host).forEach(ProcessHandle::destroyForcibly);
        }
        keepers.forEach(ChildProcess::close);
    }
}
