package org.tracesheet.course;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.tracesheet.language.BadInput;
import org.tracesheet.language.Text;
import org.tracesheet.worksheet.BadYaml;
import org.tracesheet.worksheet.CourseSettings;

/** Brings a stored course in line with its folder. A broken file leaves its last good version live. */
@Component
class FolderLoader {

    private static final Logger LOG = LoggerFactory.getLogger(FolderLoader.class);

    private final Courses courses;
    private final CourseEditor editor;
    private final Worksheets worksheets;
    private final Publisher publisher;
    private final FolderFaults storedFaults;

    FolderLoader(
            Courses courses,
            CourseEditor editor,
            Worksheets worksheets,
            Publisher publisher,
            FolderFaults storedFaults) {
        this.courses = courses;
        this.editor = editor;
        this.worksheets = worksheets;
        this.publisher = publisher;
        this.storedFaults = storedFaults;
    }

    void load(CourseFolder folder) {
        List<Text> faults = new ArrayList<>();
        noting(faults, folder.name(), () -> {
            Course course = editor.adopt(Slugs.ofFile(folder.name()));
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
                    String slug = Slugs.checked(Slugs.ofFile(name));
                    if (!slugs.add(slug)) {
                        throw new BadInput("course.folder.twin", slug);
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

    private interface Step {
        void take() throws IOException;
    }

    private static void noting(List<Text> faults, String file, Step step) {
        try {
            step.take();
        } catch (BadYaml bad) {
            bad.faults().forEach(fault -> faults.add(fault.text()));
        } catch (BadInput bad) {
            faults.add(Text.of("course.folder.fault", file, bad.text()));
        } catch (IOException unreadable) {
            faults.add(Text.of("course.folder.fault", file, Text.of("course.folder.unreadable")));
        }
    }
}
