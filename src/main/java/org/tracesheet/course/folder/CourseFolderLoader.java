package org.tracesheet.course.folder;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.tracesheet.course.Course;
import org.tracesheet.course.CourseRepository;
import org.tracesheet.course.Slugs;
import org.tracesheet.course.publishing.WorksheetPublisher;
import org.tracesheet.course.settings.CourseService;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.yaml.BadYamlException;

/** Updates a stored course from its folder. A file with errors leaves its last good version live. */
@Component
class CourseFolderLoader {

    private static final Logger LOG = LoggerFactory.getLogger(CourseFolderLoader.class);

    private interface LoadStep {
        void run() throws IOException;
    }

    private final CourseRepository courses;
    private final CourseService courseService;
    private final WorksheetPublisher publisher;
    private final FolderFaultRepository folderFaults;

    CourseFolderLoader(
            CourseRepository courses,
            CourseService courseService,
            WorksheetPublisher publisher,
            FolderFaultRepository folderFaults) {
        this.courses = courses;
        this.courseService = courseService;
        this.publisher = publisher;
        this.folderFaults = folderFaults;
    }

    List<Course> loadedCourses() {
        return courses.findByInFolderTrue();
    }

    void load(CourseFolder folder) {
        String slug = Slugs.fromFileName(folder.name());
        List<Text> faults = new ArrayList<>();
        collectFaults(faults, folder.name(), () -> {
            long courseId = courseService.adoptFolder(slug).id();
            for (String name : folder.files().keySet()) {
                if (CourseSettings.isSettingsFile(name)) {
                    collectFaults(faults, name, () -> loadSettings(courseId, name, folder.read(name)));
                }
            }
            publisher.withdrawFilesExcept(courseId, loadWorksheets(courseId, folder, faults));
            folderFaults.replace(courseId, faults);
        });
        faults.forEach(fault -> LOG.warn("{}: {}", folder.name(), fault.inEnglish()));
    }

    /** A course whose folder has gone keeps its people and their work. */
    void unload(String slug) {
        courses.findBySlug(slug).ifPresent(course -> {
            publisher.withdrawFilesExcept(course.id(), Set.of());
            folderFaults.replace(course.id(), List.of());
            courseService.update(course.id(), gone -> gone.setInFolder(false));
        });
    }

    private void loadSettings(long courseId, String fileName, byte[] yaml) {
        courseService.applyFolderSettings(courseId, CourseSettings.read(fileName, yaml));
    }

    /** Returns the slugs of the files, including those with errors. */
    private Set<String> loadWorksheets(long courseId, CourseFolder folder, List<Text> faults) {
        Set<String> slugs = new HashSet<>();
        for (String name : folder.files().keySet()) {
            if (!CourseSettings.isSettingsFile(name)) {
                collectFaults(faults, name, () -> {
                    String slug = Slugs.requireValid(Slugs.fromFileName(name));
                    if (!slugs.add(slug)) {
                        throw new BadInputException("course.folder.twin", slug);
                    }
                    publisher.publishFile(courseId, slug, name, folder.read(name));
                });
            }
        }
        return slugs;
    }

    private static void collectFaults(List<Text> faults, String fileName, LoadStep step) {
        try {
            step.run();
        } catch (BadYamlException bad) {
            bad.errors().forEach(error -> faults.add(error.text()));
        } catch (BadInputException bad) {
            faults.add(Text.of("course.folder.fault", fileName, bad.text()));
        } catch (IOException unreadable) {
            faults.add(Text.of("course.folder.fault", fileName, Text.of("course.folder.unreadable")));
        }
    }
}
