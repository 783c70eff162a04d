package org.tracesheet.course.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.FileSystemUtils;
import org.tracesheet.worksheet.Worksheet;

/**
 * The YAML files of one course in the exercises folder, by file name.
 *
 * @param fingerprint differs whenever a file has been added, removed or changed
 */
record CourseFolder(String name, Map<String, Resource> files, String fingerprint) {

    private static final Pattern YAML = Pattern.compile("(?i)[^.].*\\.ya?ml");

    static List<CourseFolder> under(Path exercises) throws IOException {
        List<CourseFolder> folders = new ArrayList<>();
        for (Path path : list(exercises)) {
            if (Files.isDirectory(path) && !nameOf(path).startsWith(".")) {
                folders.add(at(path));
            }
        }
        folders.removeIf(folder -> folder.files.isEmpty());
        return folders;
    }

    /** The courses that come in the jar. */
    static Collection<CourseFolder> bundled() throws IOException {
        Map<String, CourseFolder> byName = new TreeMap<>();
        var resolver = new PathMatchingResourcePatternResolver();
        for (Resource file : resolver.getResources("classpath*:bundled-exercises/*/*.y*ml")) {
            String[] path = file.getURL().toString().split("/", -1);
            var folder = byName.computeIfAbsent(
                    path[path.length - 2], name -> new CourseFolder(name, new TreeMap<>(), "bundled"));
            folder.files.put(path[path.length - 1], file);
        }
        return byName.values();
    }

    /** Creates the exercises folder with the courses that come in the jar. It appears whole or not at all. */
    static void unpackBundled(Path exercises) throws IOException {
        Path partial = Files.createDirectory(exercises.resolveSibling(".exercises-" + UUID.randomUUID()));
        try {
            for (CourseFolder course : bundled()) {
                Path folder = Files.createDirectory(partial.resolve(course.name));
                for (String fileName : course.files.keySet()) {
                    Files.write(folder.resolve(fileName), course.read(fileName));
                }
            }
            Files.move(partial, exercises, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            FileSystemUtils.deleteRecursively(partial);
        }
    }

    /** Reads at most one byte more than a worksheet may have, which is enough to refuse a larger file. */
    byte[] read(String fileName) throws IOException {
        try (InputStream in = Objects.requireNonNull(files.get(fileName)).getInputStream()) {
            return in.readNBytes(Worksheet.MAX_BYTES + 1);
        }
    }

    private static CourseFolder at(Path folder) throws IOException {
        Map<String, Resource> files = new TreeMap<>();
        List<Object> fingerprint = new ArrayList<>();
        for (Path file : list(folder)) {
            if (YAML.matcher(nameOf(file)).matches() && Files.isRegularFile(file)) {
                files.put(nameOf(file), new FileSystemResource(file));
                fingerprint.add(nameOf(file));
                fingerprint.add(new TreeMap<>(Files.readAttributes(file, "size,lastModifiedTime,fileKey")));
                fingerprint.add(Files.isReadable(file));
            }
        }
        return new CourseFolder(nameOf(folder), files, fingerprint.toString());
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isReadable(folder)) {
            return List.of(); // such as lost+found, where the folder is a volume of its own
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName());
    }
}
