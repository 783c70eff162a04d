package org.tracesheet.course;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.ZoneId;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.tracesheet.account.Names;
import org.tracesheet.language.Text;
import org.tracesheet.security.Tokens;
import org.tracesheet.worksheet.CourseSettings;

/** A course: its settings, and the code with which students may join it. */
@Entity
@DynamicUpdate
public class Course {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private Long id;

    private String slug;
    private String title;
    private String timeZone;
    private String settings;
    private @Nullable String joinCode;
    private boolean inFolder;
    private boolean administered;

    protected Course() {}

    public Course(String slug, CourseSettings settings) {
        this.slug = Slugs.requireValid(slug);
        applySettings(settings);
        renewJoinCode();
    }

    public long id() {
        return id;
    }

    public String slug() {
        return slug;
    }

    public String title() {
        return title;
    }

    /** The path of its front page. */
    public String path() {
        return "/courses/" + slug;
    }

    public ZoneId zone() {
        return ZoneId.of(timeZone);
    }

    /** The title, and the time zone and conventions with which its worksheets are read. */
    public CourseSettings settings() {
        return CourseSettings.read("course.yaml", settings);
    }

    /** Whether its settings come from the exercises folder, and so cannot be changed in any other way. */
    public boolean isInFolder() {
        return inFolder;
    }

    /** Whether every administrator is one of its instructors. */
    public boolean isAdministered() {
        return administered;
    }

    /** The path of the link by which students enrol themselves, unless that is switched off. */
    public Optional<String> joinPath() {
        return Optional.ofNullable(joinCode).map(code -> "/join/" + code);
    }

    public final void applySettings(CourseSettings changed) {
        title = Names.required(changed.title(), Text.of("course.title"));
        timeZone = changed.zone().getId();
        settings = changed.yaml();
    }

    public final void renewJoinCode() {
        joinCode = Tokens.random().substring(0, 12);
    }

    public void closeJoining() {
        joinCode = null;
    }

    public void makeAdministered() {
        administered = true;
    }

    public void setInFolder(boolean inFolder) {
        this.inFolder = inFolder;
        administered |= inFolder;
    }
}
