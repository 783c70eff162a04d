package org.tracesheet.lti;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tracesheet.course.Role;
import tools.jackson.databind.JsonNode;

/** Someone as an LMS describes them, in a launch or in its list of members. What it withholds is empty. */
public record LmsUser(String subject, String name, String email, String studentId, List<String> roles) {

    public static LmsUser of(JsonNode person, JsonNode subject, JsonNode studentId, JsonNode roles) {
        String name = LmsJson.line(person.path("name"));
        String inParts = LmsJson.text(person.path("given_name")) + " " + LmsJson.text(person.path("family_name"));
        String id = LmsJson.line(studentId);
        return new LmsUser(
                LmsJson.text(subject),
                name.isEmpty() ? LmsJson.line(inParts) : name,
                LmsJson.line(person.path("email")),
                id.startsWith("$") ? "" : id, // a variable that the LMS had no value for
                LmsJson.texts(roles));
    }

    public boolean isIdentified() {
        return !subject.isEmpty() && subject.length() <= Platform.LONGEST_ID;
    }

    /** The role of a new seat: the least that fits, and never an instructor's. Observers have none. */
    public Optional<Role> seatRole() {
        return is("Learner") ? Optional.of(Role.STUDENT) : isStaff() ? Optional.of(Role.ASSISTANT) : Optional.empty();
    }

    public boolean isStudent() {
        return is("Learner");
    }

    public boolean isStaff() {
        return is("Instructor") || assists();
    }

    /** Canvas calls its assistants instructors too. */
    public boolean isInstructor() {
        return is("Instructor") && !assists();
    }

    public boolean mayAddLinks() {
        return isStaff() || is("ContentDeveloper");
    }

    /** Something to call them by, even where the LMS withholds names. */
    public String label() {
        return Stream.of(name, email, studentId, LmsJson.line("#" + subject))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private boolean assists() {
        return roles.contains(LtiClaims.ROLE + "/Instructor#TeachingAssistant");
    }

    /** Only roles in the course count. Moodle's list of members gives them by their short names. */
    private boolean is(String role) {
        return roles.contains(LtiClaims.ROLE + "#" + role) || roles.contains(role);
    }
}
