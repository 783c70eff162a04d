package org.tracesheet.course.folder;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.tracesheet.course.Slugs;

/** Loads the exercises folder at start, then polls it each second, because mounted volumes send no file events. */
@Component
@ConditionalOnWebApplication
class ExercisesFolderWatcher implements SmartInitializingSingleton {

    private static final Logger LOG = LoggerFactory.getLogger(ExercisesFolderWatcher.class);

    private final Path exercises;
    private final CourseFolderLoader loader;
    private final Map<String, String> loadedFingerprints = new HashMap<>();
    private Map<String, String> previousFingerprints = Map.of();
    private boolean failing;

    ExercisesFolderWatcher(@Value("${tracesheet.exercises}") String exercises, CourseFolderLoader loader) {
        this.exercises = Path.of(exercises).toAbsolutePath().normalize();
        this.loader = loader;
    }

    @Override
    public synchronized void afterSingletonsInstantiated() {
        loader.loadedCourses().forEach(course -> loadedFingerprints.put(course.slug(), ""));
        if (loadedFingerprints.isEmpty() && Files.notExists(exercises)) {
            unpackBundled();
        }
        try {
            if (Files.isDirectory(exercises)) {
                load(CourseFolder.under(exercises));
            } else {
                LOG.info("There is no folder {}, so the bundled course is served.", exercises);
                load(CourseFolder.bundled());
            }
        } catch (IOException | DataIntegrityViolationException failure) {
            logOnce(failure); // another node may have stored the same course a moment ago
        }
    }

    /** Acts only when two polls in a row agree, so that a file that is being saved is left alone. */
    @Scheduled(initialDelay = 1000, fixedDelay = 1000)
    synchronized void poll() {
        if (!Files.isDirectory(exercises)) {
            return; // what is live stays live while a volume is unmounted
        }
        try {
            List<CourseFolder> folders = CourseFolder.under(exercises);
            var fingerprints = folders.stream().collect(toMap(CourseFolder::name, CourseFolder::fingerprint));
            if (fingerprints.equals(previousFingerprints)) {
                load(folders);
                failing = false;
            }
            previousFingerprints = fingerprints;
        } catch (IOException | RuntimeException failure) {
            logOnce(failure);
        }
    }

    /** If it were served from the jar, the course would be withdrawn as soon as someone created the folder. */
    private void unpackBundled() {
        try {
            CourseFolder.unpackBundled(exercises);
            LOG.info("The bundled course is now in {}.", exercises);
        } catch (IOException readOnly) {
            LOG.info("Could not make the folder {}: {}", exercises, readOnly.toString());
        }
    }

    private void load(Collection<CourseFolder> folders) {
        Set<String> present = new HashSet<>();
        for (CourseFolder folder : folders) {
            String slug = Slugs.fromFileName(folder.name());
            if (present.add(slug) && !folder.fingerprint().equals(loadedFingerprints.get(slug))) {
                loader.load(folder);
                loadedFingerprints.put(slug, folder.fingerprint());
            }
        }
        for (String slug : List.copyOf(loadedFingerprints.keySet())) {
            if (!present.contains(slug)) {
                loader.unload(slug);
                loadedFingerprints.remove(slug);
            }
        }
    }

    private void logOnce(Exception failure) {
        if (!failing) {
            LOG.warn("Could not load {}, and will keep trying.", exercises, failure);
        }
        failing = true;
    }
}
