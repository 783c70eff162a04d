package org.tracesheet.course.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Slugs;

/**
 * Loads the exercises folder before the server opens, and looks at it again each second. It looks rather than listens,
 * because mounted volumes send no events.
 */
@Component
@ConditionalOnWebApplication
class ExercisesFolderWatcher implements SmartInitializingSingleton {

    private static final Logger LOG = LoggerFactory.getLogger(ExercisesFolderWatcher.class);

    private final Path exercises;
    private final CourseFolderLoader loader;
    private final CourseRepository courses;
    private final Map<String, String> loaded = new HashMap<>();
    private Map<String, String> lastSeen = Map.of();
    private boolean troubled;

    ExercisesFolderWatcher(
            @Value("${tracesheet.exercises}") String exercises, CourseFolderLoader loader, CourseRepository courses) {
        this.exercises = Path.of(exercises).toAbsolutePath().normalize();
        this.loader = loader;
        this.courses = courses;
    }

    @Override
    public synchronized void afterSingletonsInstantiated() {
        courses.findByInFolderTrue().forEach(course -> loaded.put(course.slug(), ""));
        if (loaded.isEmpty() && Files.notExists(exercises)) {
            unpackBundled();
        }
        try {
            if (Files.isDirectory(exercises)) {
                load(CourseFolder.under(exercises));
            } else {
                LOG.info("There is no folder {}, so the bundled course is served.", exercises);
                load(CourseFolder.bundled());
            }
        } catch (IOException | DataIntegrityViolationException trouble) {
            report(trouble); // another node may have stored the same course a moment ago
        }
    }

    /** Acts only on what two looks agree about, so that a file in the middle of being saved is left alone. */
    @Scheduled(initialDelay = 1000, fixedDelay = 1000)
    synchronized void look() {
        if (!Files.isDirectory(exercises)) {
            return; // what is live stays live while a volume is away
        }
        try {
            List<CourseFolder> folders = CourseFolder.under(exercises);
            Map<String, String> seen = stamps(folders);
            if (seen.equals(lastSeen)) {
                load(folders);
                troubled = false;
            }
            lastSeen = seen;
        } catch (IOException | RuntimeException trouble) {
            report(trouble);
        }
    }

    /** Served from the jar, the course would be withdrawn as soon as someone made the folder for a worksheet. */
    private void unpackBundled() {
        try {
            CourseFolder.unpackBundled(exercises);
            LOG.info("The bundled course is now in {}.", exercises);
        } catch (IOException readOnly) {
            LOG.info("Could not make the folder {}: {}", exercises, readOnly.toString());
        }
    }

    private void load(List<CourseFolder> folders) {
        Set<String> present = new HashSet<>();
        for (CourseFolder folder : folders) {
            String slug = Slugs.fromFileName(folder.name());
            if (present.add(slug) && !folder.stamp().equals(loaded.get(slug))) {
                loader.load(folder);
                loaded.put(slug, folder.stamp());
            }
        }
        for (String slug : List.copyOf(loaded.keySet())) {
            if (!present.contains(slug)) {
                loader.unload(slug);
                loaded.remove(slug);
            }
        }
    }

    private void report(Exception trouble) {
        if (!troubled) {
            LOG.warn("Could not load {}, and will keep trying.", exercises, trouble);
        }
        troubled = true;
    }

    private static Map<String, String> stamps(List<CourseFolder> folders) {
        return folders.stream().collect(Collectors.toMap(CourseFolder::name, CourseFolder::stamp));
    }
}
