package tymbal.bindings.mpi;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises a parallel launcher by the variables it gives its processes. */
public final class Launcher {
    /** What schedulers and launchers tell their processes. The user's own PMIX_MCA settings are none of it. */
    private static final Pattern OF_A_JOB =
            Pattern.compile("(SLURM|PBS|LSB|PMI)_.*|PE_HOSTFILE|PMIX_(?!MCA_).*|OMPI_COMM_WORLD_.*");

    private Launcher() {}

    /** Whether mpirun, or srun with several tasks that can find each other, started this process. */
    public static boolean started(Map<String, String> environment) {
        return environment.containsKey("OMPI_COMM_WORLD_SIZE")
                || (tasks(environment) > 1 && hasProcessManager(environment));
    }

    /** Whether srun started this process as one of several that cannot find each other. */
    public static boolean stranded(Map<String, String> environment) {
        return tasks(environment) > 1 && !started(environment);
    }

    /** Whether a variable would tie a new mpirun to the job that this process runs in, and to its count of slots. */
    public static boolean tiesToJob(String variable) {
        return OF_A_JOB.matcher(variable).matches();
    }

    /** The shell of {@code srun --pty} is one task's alone, so the others will never join what it starts. */
    private static int tasks(Map<String, String> environment) {
        return environment.containsKey("SLURM_PTY_PORT") ? 1 : announcedRanks(environment);
    }

    private static boolean hasProcessManager(Map<String, String> environment) {
        return Stream.of("PMIX_RANK", "PMI_RANK", "PMI_SIZE").anyMatch(environment::containsKey);
    }

    /** A batch script has SLURM_NTASKS too, so only the count of a job step tells of srun. */
    static int announcedRanks(Map<String, String> environment) {
        for (String name : new String[] {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS"}) {
            String count = environment.getOrDefault(name, "");
            if (count.matches("\\d{1,9}")) {
                return Integer.parseInt(count);
            }
        }
        return 1;
    }

    /** Settings for Open MPI and its network libraries, each of which the user's environment overrides. */
    static Map<String, String> defaultSettings(Map<String, String> environment) {
        Map<String, String> settings = new HashMap<>();
        // These would take SIGSEGV from the JVM to print a backtrace.
        settings.put("OMPI_MCA_opal_signal", "");
        settings.put("UCX_ERROR_SIGNALS", "");
        settings.put("IPATH_NO_BACKTRACE", "1");
        settings.put("HFI_NO_BACKTRACE", "1");
        // HDF5 uses no shared file pointers. These providers of them open files for each rank in the results folder.
        settings.put("OMPI_MCA_sharedfp", "^lockedfile,individual");
        int ranks = announcedRanks(environment);
        if (ranks == 1 || String.valueOf(ranks).equals(environment.get("OMPI_COMM_WORLD_LOCAL_SIZE"))) {
            // On one host, probing for networks is most of the time that MPI_Init takes.
            settings.put("OMPI_MCA_pml", "ob1");
            settings.put("OMPI_MCA_btl", "self,vader");
        }
        return settings;
    }
}
