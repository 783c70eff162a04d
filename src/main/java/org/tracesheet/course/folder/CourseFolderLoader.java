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
import org.tracesheet.course.publishing.WorksheetService;
import org.tracesheet.course.settings.CourseService;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.CourseSettings;
import org.tracesheet.worksheet.yaml.BadYamlException;

/** Brings a stored course in line with its folder. A broken file leaves its last good version live. */
@Component
class CourseFolderLoader {

    private static final Logger LOG = LoggerFactory.getLogger(CourseFolderLoader.class);

    private final CourseRepository courses;
    private final CourseService editor;
    private final WorksheetService worksheets;
    private final WorksheetPublisher publisher;
    private final FolderFaultRepository storedFaults;

    CourseFolderLoader(
            CourseRepository courses,
            CourseService editor,
            WorksheetService worksheets,
            WorksheetPublisher publisher,
            FolderFaultRepository storedFaults) {
        this.courses = courses;
        this.editor = editor;
        this.worksheets = worksheets;
        this.publisher = publisher;
        this.storedFaults = storedFaults;
    }

    void load(CourseFolder folder) {
        List<Text> faults = new ArrayList<>();
        noting(faults, folder.name(), () -> {
            Course course = editor.adopt(Slugs.fromFileName(folder.name()));
            folder.files().forEach((name, file) -> {
                if (CourseSettings.isSettingsFile(name)) {
                    noting(
                            faults,
                            name,
                            () -> editor.settle(course.id(), CourseSettings.read(name, CourseFolder.read(file))));
                }
            });
            withdrawAllBut(loadWorksheets(course, folder, faults), course);
            storedFaults.replace(course.id(), faults);
        });
        faults.forEach(fault -> LOG.warn("{}: {}", folder.name(), fault.inEnglish()));
    }

    /** A course whose folder has gone keeps its people and their work. */
    void unload(String slug) {
        courses.findBySlug(slug).ifPresent(course -> {
            withdrawAllBut(Set.of(), course);
            storedFaults.replace(course.id(), List.of());
            editor.update(course.id(), gone -> gone.setInFolder(false));
        });
    }

    private Set<String> loadWorksheets(Course course, CourseFolder folder, List<Text> faults) {
        Set<String> slugs = new HashSet<>();
        folder.files().forEach((name, file) -> {
            if (!CourseSettings.isSettingsFile(name)) {
                noting(faults, name, () -> {
                    String slug = Slugs.requireValid(Slugs.fromFileName(name));
                    if (!slugs.add(slug)) {
                        throw new BadInputException("course.folder.twin", slug);
                    }
                    publisher.publishFile(course.id(), slug, name, CourseFolder.read(file));
                });
            }
        });
        return slugs;
    }

    private void withdrawAllBut(Set<String> slugs, Course course) {
        worksheets.slugsInFolder(course.id()).stream()
                .filter(slug -> !slugs.contains(slug))
                .forEach(slug -> publisher.markWithdrawn(course.id(), slug));
    }

    private interface LoadStep {
        void take() throws IOException;
    }

    private static void noting(List<Text> faults, String file, LoadStep loadStep) {
        try {
            loadStep.take();
        } catch (BadYamlException bad) {
            bad.errors().forEach(error -> faults.add(error.text()));
        } catch (BadInputException bad) {
            faults.add(Text.of("course.folder.fault", file, bad.text()));
        } catch (IOException unreadable) {
            faults.add(Text.of("course.folder.fault", file, Text.of("course.folder.unreadable")));
        }
    }
}
