package org.tracesheet.course.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
 * One course's YAML files, as they were when the exercises folder was last looked at.
 *
 * @param stamp differs whenever a file has come, gone or changed
 */
record CourseFolder(String name, Map<String, Resource> files, String stamp) {

    private static final Pattern YAML = Pattern.compile("(?i)[^.].*\\.ya?ml");

    static List<CourseFolder> under(Path exercises) throws IOException {
        List<CourseFolder> folders = new ArrayList<>();
        for (Path folder : entries(exercises)) {
            if (Files.isDirectory(folder) && !nameOf(folder).startsWith(".")) {
                Map<String, Resource> files = new TreeMap<>();
                List<Object> stamp = new ArrayList<>();
                for (Path file : entries(folder)) {
                    if (YAML.matcher(nameOf(file)).matches() && Files.isRegularFile(file)) {
                        files.put(nameOf(file), new FileSystemResource(file));
                        BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
                        stamp.addAll(Arrays.asList(
                                nameOf(file),
                                about.size(),
                                about.lastModifiedTime(),
                                about.fileKey(),
                                Files.isReadable(file)));
                    }
                }
                if (!files.isEmpty()) {
                    folders.add(new CourseFolder(nameOf(folder), files, stamp.toString()));
                }
            }
        }
        return folders;
    }

    /** The courses that come in the jar. */
    static List<CourseFolder> bundled() throws IOException {
        Map<String, Map<String, Resource>> byCourse = new TreeMap<>();
        for (Resource file :
                new PathMatchingResourcePatternResolver().getResources("classpath*:bundled-exercises/*/*.y*ml")) {
            List<String> path = List.of(file.getURL().toString().split("/", -1));
            byCourse.computeIfAbsent(path.get(path.size() - 2), name -> new TreeMap<>())
                    .put(path.get(path.size() - 1), file);
        }
        return byCourse.entrySet().stream()
                .map(course -> new CourseFolder(course.getKey(), course.getValue(), "bundled"))
                .toList();
    }

    /** Makes a folder of the courses that come in the jar. It appears whole or not at all. */
    static void unpackBundled(Path exercises) throws IOException {
        Path partial = Files.createDirectory(exercises.resolveSibling(".exercises-" + UUID.randomUUID()));
        try {
            for (CourseFolder course : bundled()) {
                Path folder = Files.createDirectory(partial.resolve(course.name()));
                for (Map.Entry<String, Resource> file : course.files().entrySet()) {
                    Files.write(folder.resolve(file.getKey()), read(file.getValue()));
                }
            }
            Files.move(partial, exercises, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            FileSystemUtils.deleteRecursively(partial);
        }
    }

    /** One byte more than a worksheet may have, so that a larger file is refused without being read. */
    static byte[] read(Resource file) throws IOException {
        try (InputStream in = file.getInputStream()) {
            return in.readNBytes(Worksheet.MOST_BYTES + 1);
        }
    }

    private static List<Path> entries(Path folder) throws IOException {
        if (!Files.isReadable(folder)) {
            return List.of(); // such as lost+found on a volume of its own
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName());
    }
}
