package org.tracesheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a command of the program in a process of its own. */
public final class ChildJvm {

    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** The options for a JVM that lives for seconds. */
    public static final List<String> QUICK_START = List.of("@.mvn/quick-start.args");

    private ChildJvm() {}

    public static ProcessBuilder of(List<String> jvmOptions, String... arguments) {
        List<String> command = new ArrayList<>(List.of(JAVA));
        command.addAll(jvmOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "org.tracesheet.cli.Main"));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }
}
