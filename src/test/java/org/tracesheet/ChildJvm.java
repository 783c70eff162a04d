package org.tracesheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a command of the program in a process of its own. */
public final class ChildJvm {

    private ChildJvm() {}

    public static ProcessBuilder of(String jvmOption, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                jvmOption,
                "-cp",
                System.getProperty("java.class.path"),
                "org.tracesheet.cli.Main"));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }
}
